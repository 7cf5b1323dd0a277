# The label's categories under § 42 EnWG, in the order in which they are printed.
# The EEG share leaves the company's mix, and a supplier without product mixes shows a sales mix.
sources:
  - id: eeg
    name: Erneuerbare Energien, finanziert aus der EEG-Umlage
    not_in_company_mix: true
  - id: herkunftsnachweis
    name: Erneuerbare Energien mit Herkunftsnachweis, nicht finanziert aus der EEG-Umlage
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
needs_sales_mix: true
