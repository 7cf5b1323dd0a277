# In ct/kWh, net, for consumption without privileges. They end with the year.
# The transmission operators publish the next ones each October at www.netztransparenz.de.
levies:
  - id: kwkg
    name: KWKG-Umlage
    law: § 12 EnFG
    net: 0,277
  - id: netznutzung
    name: Aufschlag für besondere Netznutzung
    law: § 19 Abs. 2 StromNEV
    net: 1,558
  - id: offshore
    name: Offshore-Netzumlage
    law: § 12 EnFG
    net: 0,816
