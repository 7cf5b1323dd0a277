# The figures are the supplier's published ones; which belongs to which source is inferred.
# Shares are in per cent, co2 and waste in g/kWh.
year: 2021
mixes:
  - kind: company
    shares:
      herkunftsnachweis: 83,2
      kernkraft: 3,4
      kohle: 9,5
      erdgas: 3,5
      fossil: 0,3
    co2: 110
    waste: 0,0001
  - kind: product
    name: Ökostromprodukte
    note: darunter SparINstrom
    shares:
      eeg: 57,2
      herkunftsnachweis: 42,8
    co2: 0
    waste: 0
  - kind: remaining
    shares:
      eeg: 57,2
      herkunftsnachweis: 34,7
      kernkraft: 1,7
      kohle: 4,6
      erdgas: 1,7
      fossil: 0,2
    co2: 53
    waste: 0,0000
