facts:
  preisaenderungstage: 1. und 15. # of a month, § 38 Abs. 3 EnWG

periods:
  hoechstdauer: 3 Monate # § 38 Abs. 4 EnWG
  preisarchiv: 6 Monate # how long earlier prices stay online
