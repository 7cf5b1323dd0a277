# In ct/kWh, net, for consumption without privileges. They end with the year.
# The transmission operators publish the next ones each October at www.netztransparenz.de.
levies:
  - id: eeg
    name: EEG-Umlage
    law: § 60 EEG
    net: 0,000
  - id: kwkg
    name: KWKG-Umlage
    law: § 26 KWKG
    net: 0,378
  - id: netznutzung
    name: StromNEV-Umlage
    law: § 19 Abs. 2 StromNEV
    net: 0,437
  - id: offshore
    name: Offshore-Netzumlage
    law: § 17f EnWG
    net: 0,419
  - id: ablav
    name: Umlage für abschaltbare Lasten
    law: § 18 AbLaV
    net: 0,003
