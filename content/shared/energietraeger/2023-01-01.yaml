# The label's categories under § 42 EnWG, in the order in which they are printed.
# The renewable ones have new names, and guarantees of origin need their countries.
sources:
  - id: eeg
    name: Erneuerbare Energien, gefördert nach dem EEG
    not_in_company_mix: true
  - id: herkunftsnachweis
    name: Erneuerbare Energien mit Herkunftsnachweis, nicht gefördert nach dem EEG
    needs_origins: true
  - id: mieterstrom
    name: Mieterstrom, gefördert nach dem EEG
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
needs_sales_mix: true
