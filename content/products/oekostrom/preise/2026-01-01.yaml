# The prices are written onto the order form by hand. The date of this file is made up for the sample.
tariffs:
  - id: bavariastrom
    name: bavariastrom
    prices:
      - id: arbeitspreis
        name: Arbeitspreis
        unit: ct/kWh
        open: true
      - id: grundpreis
        name: Grundpreis
        unit: EUR/Monat
        open: true
  - id: oekostrom
    name: Ökostrom
    prices:
      - id: arbeitspreis
        name: Arbeitspreis
        unit: ct/kWh
        open: true
      - id: grundpreis
        name: Grundpreis
        unit: EUR/Monat
        open: true
  - id: heizstrom
    name: Heizstrom
    prices:
      - id: arbeitspreis
        name: Arbeitspreis
        unit: ct/kWh
        open: true
      - id: grundpreis
        name: Grundpreis
        unit: EUR/Monat
        open: true
  - id: ladestrom
    name: Ladestrom
    prices:
      - id: arbeitspreis
        name: Arbeitspreis
        unit: ct/kWh
        open: true
      - id: grundpreis
        name: Grundpreis
        unit: EUR/Monat
        open: true
fees:
  - id: mahnung
    name: Mahnung mit Sperrandrohung oder Inkassoschreiben
    unit: EUR
    gross: 5,00
    vat: none
  - id: sperrankuendigung
    name: Ankündigung des Sperrtermins
    unit: EUR
    gross: 10,00
    vat: none
  - id: ruecklastschrift
    name: Bearbeitung einer Rücklastschrift
    unit: EUR
    gross: 3,00
    vat: none
