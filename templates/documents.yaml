# The documents that a product can have. It has those whose part it finds; docs/templates.md explains the keys.
documents:
  - name: auftrag
    pages: 1
    text: form
    sent_back: true
  - name: kundenkopie
    part: auftrag
    template: auftrag.md
    pages: 1
    text: form
  - name: widerrufsbelehrung
    pages: 1
  - name: widerrufsformular
    pages: 1
    sent_back: true
    fold_marks: [105, 210]
  - name: sepa-mandat
    pages: 1
    sent_back: true
    fold_marks: [105, 210]
  - name: preisblatt
    dated_by: preise
  - name: stromkennzeichnung
    part: kennzeichnung
    dated_by: stromkennzeichnung
    pages: 1
  - name: agb
    text: terms
  - name: datenschutz
    text: terms
  - name: vertragszusammenfassung
    per_customer: true
    letterhead: letterhead-brief.md
    pages: 1
    fold_marks: [105, 148.5, 210]
  - name: preisaenderung
    per_customer: true
    letterhead: letterhead-brief.md
    fold_marks: [105, 148.5, 210]
    enclosure: preisbestandteile
  - name: preisbestandteile
    per_customer: true
    letterhead: letterhead-anlage.md
    text: terms

# The withdrawal instruction comes twice, so that it stays with the customer once the order form is sent back.
pack:
  - auftrag
  - widerrufsbelehrung
  - kundenkopie
  - widerrufsbelehrung
  - widerrufsformular
  - sepa-mandat
  - preisblatt
  - stromkennzeichnung
  - agb
  - datenschutz
