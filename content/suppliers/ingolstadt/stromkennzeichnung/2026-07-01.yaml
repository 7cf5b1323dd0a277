# All figures are made up for the sample.
# Shares are in per cent, co2 and waste in g/kWh.
year: 2025
mixes:
  - kind: company
    shares:
      herkunftsnachweis: 77,3
      kohle: 13,6
      erdgas: 8,4
      fossil: 0,7
    co2: 175
    waste: 0,0000
  - kind: product
    name: Ökostromprodukte
    note: darunter SparINstrom
    shares:
      eeg: 51,6
      herkunftsnachweis: 48,4
    co2: 0
    waste: 0,0000
  - kind: remaining
    shares:
      eeg: 51,6
      herkunftsnachweis: 3,9
      kohle: 26,7
      erdgas: 16,5
      fossil: 1,3
    co2: 343
    waste: 0,0000
origins:
  - country: Norwegen
    share: 47,8
  - country: Österreich
    share: 30,1
  - country: Deutschland
    share: 22,1
