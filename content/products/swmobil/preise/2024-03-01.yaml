# The gross prices lead, and the net ones are derived.
tariffs:
  - id: swmobil
    name: SWmobil.ökostrom
    prices:
      - id: arbeitspreis-ht
        name: Arbeitspreis HT
        unit: ct/kWh
        gross: 33,88
      - id: arbeitspreis-nt
        name: Arbeitspreis NT
        unit: ct/kWh
        gross: 32,09
      - id: grundpreis
        name: Grundpreis
        unit: EUR/Jahr
        gross: 65,69
      - id: tarifschaltung
        name: Messentgelt Tarifschaltung
        unit: EUR/Jahr
        gross: 17,74
      - id: messeinrichtung
        name: Messentgelt moderne Messeinrichtung
        unit: EUR/Jahr
        gross: 20,00
