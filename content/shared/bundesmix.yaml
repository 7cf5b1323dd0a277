# Germany's generation mix by year of supply: shares in per cent, co2 and waste in g/kWh.
# A label is set beside that of its own year, so adding a year changes no edition.
years:
  2021:
    source: BDEW
    shares:
      eeg: 39,2
      herkunftsnachweis: 6,0
      kernkraft: 12,9
      kohle: 28,9
      erdgas: 11,8
      fossil: 1,2
    co2: 350
    waste: 0,0003
  2022: # made up for the sample: replace it with the published figures
    source: Musterwerte
    shares:
      eeg: 40,7
      herkunftsnachweis: 8,2
      kernkraft: 6,6
      kohle: 32,5
      erdgas: 10,8
      fossil: 1,2
    co2: 377
    waste: 0,0002
  2023: # made up for the sample: replace it with the published figures
    source: Musterwerte
    shares:
      eeg: 49,1
      herkunftsnachweis: 10,4
      kernkraft: 1,5
      kohle: 25,5
      erdgas: 12,1
      fossil: 1,4
    co2: 324
    waste: 0,0000
  2024:
    source: BDEW
    shares:
      eeg: 50,9
      herkunftsnachweis: 11,4
      kohle: 22,8
      erdgas: 13,4
      fossil: 1,5
    co2: 298
    waste: 0,0000
  2025: # made up for the sample: replace it with the published figures
    source: Musterwerte
    shares:
      eeg: 51,6
      herkunftsnachweis: 11,9
      kohle: 21,4
      erdgas: 13,7
      fossil: 1,4
    co2: 287
    waste: 0,0000
