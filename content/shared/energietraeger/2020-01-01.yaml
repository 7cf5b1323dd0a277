# The label's categories under § 42 EnWG up to July 2021, in the order in which they are printed.
# The file is dated by the first year of the rate tables; the rule is older.
sources:
  - id: eeg
    name: Erneuerbare Energien, finanziert aus der EEG-Umlage
  - id: herkunftsnachweis
    name: Sonstige erneuerbare Energien
  - id: mieterstrom
    name: Mieterstrom, finanziert aus der EEG-Umlage
  - id: kernkraft
    name: Kernkraft
  - id: kohle
    name: Kohle
  - id: erdgas
    name: Erdgas
  - id: fossil
    name: Sonstige fossile Energieträger
mixes:
  company: Gesamtmix des Unternehmens
  product: Produktmix
  remaining: Verbleibender Energieträgermix
  sales: Unternehmensverkaufsmix
  national: Stromerzeugung in Deutschland
