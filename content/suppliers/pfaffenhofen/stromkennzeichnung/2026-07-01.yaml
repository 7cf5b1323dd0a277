# All figures are made up for the sample.
# Shares are in per cent, co2 and waste in g/kWh.
year: 2025
mixes:
  - kind: company
    shares:
      herkunftsnachweis: 99,4
      mieterstrom: 0,6
    co2: 0
    waste: 0,0000
  - kind: sales
    shares:
      eeg: 51,6
      herkunftsnachweis: 48,1
      mieterstrom: 0,3
    co2: 0
    waste: 0,0000
origins:
  - country: Deutschland
    share: 73,5
  - country: Österreich
    share: 26,5
