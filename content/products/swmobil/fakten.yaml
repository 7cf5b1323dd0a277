facts:
  hochtarifzeit: Montag bis Freitag von 6 bis 22 Uhr
  feiertagsort: München # whose public holidays count as off-peak
  sperrschutz-ende: 30. April 2024 # the last day of § 118b EnWG

periods:
  erstlaufzeit: 1 Monat # open-ended after that, as § 309 Nr. 9 BGB allows no fixed renewal
  kuendigung: 1 Monat
  preisaenderung: 1 Monat
  vertragsaenderung: 1 Monat
  umzug-anzeige: 10 Werktage
  verzug-wiederholung: 12 Monate # repeated arrears within this time justify a prepayment
  messsystem-kuendigung: 2 Monate
