facts:
  verbrauchsgrenze: 100.000 kWh # a year

periods:
  erstlaufzeit: 12 Monate # open-ended after that, as § 309 Nr. 9 BGB allows no fixed renewal
  kuendigung: 1 Monat
  preisaenderung: 6 Wochen
  vertragsaenderung: 6 Wochen
  umzug-anzeige: 4 Wochen
  annahme: 4 Wochen # to confirm an order
  lieferbeginn: 6 Monate # from the order, at the latest
  kostenpruefung: 12 Monate
  bonus: 3 Monate # of supply, before a bonus is due
