periods:
  kuendigung: 1 Monat
