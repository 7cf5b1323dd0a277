tariffs:
  - id: zweitarif
    name: Tag und Nacht
    prices:
      - {id: arbeitspreis-ht, name: Arbeitspreis HT, note: tagsüber, unit: ct/kWh, net: 30.00}
      - {id: arbeitspreis-nt, name: Arbeitspreis NT, unit: ct/kWh, net: 22.50}
      - {id: grundpreis, name: Grundpreis, unit: EUR/Monat, gross: 12.00}
      - {id: sperre, name: Sperre, unit: EUR, gross: 40.00, vat: none, optional: true}
fees:
  - {id: mahnung, name: Mahnung, note: je Brief, unit: EUR, gross: 1.50, vat: none}
