# All figures are made up for the sample.
# Shares are in per cent, co2 and waste in g/kWh.
year: 2023
mixes:
  - kind: company
    shares:
      herkunftsnachweis: 45,2
      kernkraft: 2,0
      kohle: 34,5
      erdgas: 16,4
      fossil: 1,9
    co2: 438
    waste: 0,0001
  - kind: product
    name: Ökostromprodukte
    note: darunter SWmobil.ökostrom
    shares:
      eeg: 49,1
      herkunftsnachweis: 50,9
    co2: 0
    waste: 0,0000
  - kind: remaining
    shares:
      eeg: 49,1
      herkunftsnachweis: 6,0
      kernkraft: 1,6
      kohle: 28,3
      erdgas: 13,4
      fossil: 1,6
    co2: 359
    waste: 0,0000
origins:
  - country: Norwegen
    share: 66,4
  - country: Deutschland
    share: 33,6
