# yaml-language-server: $schema=../../../../schemas/prices.schema.json
# The file's name is the day on which these prices take effect. For new prices add a file, and leave this one as it is.
# Give net or gross; the other is derived. An .xlsx or .csv file serves too: see docgen prices --format csv.
tariffs:
  - id: standard
    name: Hausstrom Standard
    prices:
      - id: arbeitspreis
        name: Arbeitspreis
        unit: ct/kWh
        net: 27,50
      - id: grundpreis
        name: Grundpreis
        unit: EUR/Monat
        net: 10,00
fees:
  - id: mahnung
    name: Mahnung
    unit: EUR
    gross: 1,50
    vat: none # free of VAT
