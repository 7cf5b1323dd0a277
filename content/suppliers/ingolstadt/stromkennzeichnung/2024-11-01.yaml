# All figures are made up for the sample.
# Shares are in per cent, co2 and waste in g/kWh.
year: 2023
mixes:
  - kind: company
    shares:
      herkunftsnachweis: 76,4
      kernkraft: 0,9
      kohle: 14,8
      erdgas: 7,1
      fossil: 0,8
    co2: 183
    waste: 0,0000
  - kind: product
    name: Ökostromprodukte
    note: darunter SparINstrom
    shares:
      eeg: 49,1
      herkunftsnachweis: 50,9
    co2: 0
    waste: 0,0000
  - kind: remaining
    shares:
      eeg: 49,1
      herkunftsnachweis: 6,3
      kernkraft: 1,7
      kohle: 28,0
      erdgas: 13,4
      fossil: 1,5
    co2: 346
    waste: 0,0000
origins:
  - country: Norwegen
    share: 58,0
  - country: Österreich
    share: 27,5
  - country: Deutschland
    share: 14,5
