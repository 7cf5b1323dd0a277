# All figures are made up for the sample.
# Shares are in per cent, co2 and waste in g/kWh.
year: 2025
mixes:
  - kind: company
    shares:
      herkunftsnachweis: 53,6
      kohle: 27,2
      erdgas: 17,4
      fossil: 1,8
    co2: 365
    waste: 0,0000
  - kind: product
    name: Ökostromprodukte
    note: darunter SWmobil.ökostrom
    shares:
      eeg: 51,6
      herkunftsnachweis: 48,4
    co2: 0
    waste: 0,0000
  - kind: remaining
    shares:
      eeg: 51,6
      herkunftsnachweis: 8,5
      kohle: 23,4
      erdgas: 15,0
      fossil: 1,5
    co2: 314
    waste: 0,0000
origins:
  - country: Norwegen
    share: 56,0
  - country: Deutschland
    share: 44,0
