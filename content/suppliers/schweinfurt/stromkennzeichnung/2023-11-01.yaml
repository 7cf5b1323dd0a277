# All figures are made up for the sample.
# Shares are in per cent, co2 and waste in g/kWh.
year: 2022
mixes:
  - kind: company
    shares:
      herkunftsnachweis: 41,5
      kernkraft: 7,6
      kohle: 37,3
      erdgas: 12,3
      fossil: 1,3
    co2: 432
    waste: 0,0002
  - kind: product
    name: Ökostromprodukte
    note: darunter SWmobil.ökostrom
    shares:
      eeg: 58,9
      herkunftsnachweis: 41,1
    co2: 0
    waste: 0,0000
  - kind: remaining
    shares:
      eeg: 58,9
      herkunftsnachweis: 4,2
      kernkraft: 4,8
      kohle: 23,5
      erdgas: 7,8
      fossil: 0,8
    co2: 272
    waste: 0,0001
origins:
  - country: Norwegen
    share: 71,0
  - country: Deutschland
    share: 29,0
