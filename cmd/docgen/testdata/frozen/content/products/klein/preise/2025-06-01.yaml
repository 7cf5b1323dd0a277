tariffs:
  - id: basis
    name: Basis
    prices:
      - id: arbeitspreis
        name: Arbeitspreis
        unit: ct/kWh
        net: 26,125
