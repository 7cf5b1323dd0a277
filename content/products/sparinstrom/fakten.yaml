facts:
  verbrauchsgrenze: 100.000 kWh # a year
  monatsrechnung-tag: "15." # of the following month, where a smart meter allows monthly bills

periods:
  erstlaufzeit: 12 Monate # open-ended after that
  kuendigung: 1 Monat
  preisaenderung: 1 Monat
  vertragsaenderung: 1 Monat
  abschlag-abstand: 2 Monate # the longest gap between instalments
  umzug-anzeige: 10 Werktage
  vorauszahlung: 2 Monate # the supply that a prepayment may cover
  portal-kuendigung: 1 Monat
  portal-abruf: 6 Monate # made up for the sample: access to the portal after the contract ends
