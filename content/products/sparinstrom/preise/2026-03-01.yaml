# Give net or gross; the other is derived.
# The reason, which price-change letters print, is made up for the sample.
reason: >-
  Wir kaufen den Strom günstiger ein als bei der letzten Kalkulation, und das Netzentgelt je Kilowattstunde ist zum
  Jahresbeginn gesunken. Beides wiegt schwerer als die gestiegenen Umlagen, deshalb sinkt der Arbeitspreis. Der
  Grundpreis steigt, weil der Netzbetreiber seinen Grundpreis angehoben hat und Abrechnung und Service mehr kosten.
tariffs:
  - id: prima
    name: Preissystem PRIMA
    prices:
      - id: arbeitspreis
        name: Arbeitspreis Eintarifzähler
        unit: ct/kWh
        net: 25,16
      - id: grundpreis
        name: Grundpreis
        unit: EUR/Monat
        net: 12,08
  - id: spezial
    name: Preissystem SPEZIAL
    prices:
      - id: arbeitspreis-ht
        name: Arbeitspreis Hochtarifzeit (HT)
        unit: ct/kWh
        net: 28,27
      - id: arbeitspreis-nt
        name: Arbeitspreis Niedertarifzeit (NT)
        unit: ct/kWh
        net: 20,85
      - id: grundpreis
        name: Grundpreis
        unit: EUR/Monat
        net: 14,96
fees:
  - id: mahnung
    name: Zahlungserinnerung
    unit: EUR
    gross: 1,50
    vat: none
  - id: zweite-mahnung
    name: Weitere Mahnung oder Ankündigung einer Sperre
    unit: EUR
    gross: 2,50
    vat: none
  - id: zusatzabrechnung
    name: Jede zusätzliche Abrechnung
    unit: EUR
    gross: 12,50
