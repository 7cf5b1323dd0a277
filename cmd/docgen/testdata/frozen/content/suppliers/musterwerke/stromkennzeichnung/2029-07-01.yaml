year: 2028
mixes:
  - {kind: company, note: alle Produkte, shares: {wasser: 90, kohle: 10}, co2: 80, waste: 0}
origins:
  - {country: Norwegen, share: 70}
  - {country: Österreich, share: 30}
