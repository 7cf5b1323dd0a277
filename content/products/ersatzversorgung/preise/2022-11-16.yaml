# docgen:allow price-day The published sheet took effect on the 16th, and the sample keeps its date.
tariffs:
  - id: ersatzversorgung
    name: Ersatzversorgung mit Standardlastprofil
    prices:
      - id: arbeitspreis
        name: Arbeitspreis
        unit: ct/kWh
        net: 59,32
      - id: grundpreis
        name: Grundpreis
        unit: EUR/Monat
        net: 6,54
fees:
  - id: mahnung
    name: Zahlungserinnerung
    unit: EUR
    gross: 1,50
    vat: none
  - id: zweite-mahnung
    name: Weitere Mahnung
    unit: EUR
    gross: 2,50
    vat: none
