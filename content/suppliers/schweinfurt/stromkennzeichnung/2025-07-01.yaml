# All figures are made up for the sample.
# Shares are in per cent, co2 and waste in g/kWh.
year: 2024
mixes:
  - kind: company
    shares:
      herkunftsnachweis: 49,8
      kohle: 30,4
      erdgas: 17,8
      fossil: 2,0
    co2: 397
    waste: 0,0000
  - kind: product
    name: Ökostromprodukte
    note: darunter SWmobil.ökostrom
    shares:
      eeg: 50,9
      herkunftsnachweis: 49,1
    co2: 0
    waste: 0,0000
  - kind: remaining
    shares:
      eeg: 50,9
      herkunftsnachweis: 7,1
      kohle: 25,4
      erdgas: 14,9
      fossil: 1,7
    co2: 332
    waste: 0,0000
origins:
  - country: Norwegen
    share: 61,5
  - country: Deutschland
    share: 38,5
