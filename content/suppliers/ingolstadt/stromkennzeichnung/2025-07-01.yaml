# The figures are the supplier's published ones; which belongs to which source is inferred.
# Shares are in per cent, co2 and waste in g/kWh.
year: 2024
mixes:
  - kind: company
    shares:
      herkunftsnachweis: 74,1
      kohle: 16,2
      erdgas: 9,0
      fossil: 0,7
    co2: 204
    waste: 0,0000
  - kind: product
    name: Ökostromprodukte
    note: darunter SparINstrom
    shares:
      eeg: 50,9
      herkunftsnachweis: 49,1
    co2: 0
    waste: 0,0000
  - kind: remaining
    shares:
      eeg: 50,9
      herkunftsnachweis: 1,8
      kohle: 29,6
      erdgas: 16,4
      fossil: 1,3
    co2: 373
    waste: 0,0000
origins: # made up for the sample
  - country: Norwegen
    share: 54,2
  - country: Österreich
    share: 28,6
  - country: Deutschland
    share: 17,2
