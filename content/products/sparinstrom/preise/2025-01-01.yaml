# These prices are made up for the sample.
tariffs:
  - id: prima
    name: Preissystem PRIMA
    prices:
      - id: arbeitspreis
        name: Arbeitspreis Eintarifzähler
        unit: ct/kWh
        net: 27,43
      - id: grundpreis
        name: Grundpreis
        unit: EUR/Monat
        net: 11,24
  - id: spezial
    name: Preissystem SPEZIAL
    prices:
      - id: arbeitspreis-ht
        name: Arbeitspreis Hochtarifzeit (HT)
        unit: ct/kWh
        net: 30,61
      - id: arbeitspreis-nt
        name: Arbeitspreis Niedertarifzeit (NT)
        unit: ct/kWh
        net: 22,94
      - id: grundpreis
        name: Grundpreis
        unit: EUR/Monat
        net: 14,12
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
