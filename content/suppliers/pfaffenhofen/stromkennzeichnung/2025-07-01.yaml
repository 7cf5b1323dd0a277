# All figures are made up for the sample.
# Shares are in per cent, co2 and waste in g/kWh.
year: 2024
mixes:
  - kind: company
    shares:
      herkunftsnachweis: 99,6
      mieterstrom: 0,4
    co2: 0
    waste: 0,0000
  - kind: sales
    shares:
      eeg: 50,9
      herkunftsnachweis: 48,9
      mieterstrom: 0,2
    co2: 0
    waste: 0,0000
origins:
  - country: Deutschland
    share: 68,0
  - country: Österreich
    share: 32,0
