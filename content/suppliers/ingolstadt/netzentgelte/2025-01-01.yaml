# What the municipality and the network operator get out of a price, net. The figures end with the year.
# The network and metering fees are made up for the sample.
inhabitants: 140000 # roughly; it decides the cap on the concession fee
concession:
  id: konzessionsabgabe
  name: Konzessionsabgabe
  unit: ct/kWh
  net: 1,99
  nt: 0,61
network:
  - id: netzentgelt
    name: Netzentgelt je Kilowattstunde
    unit: ct/kWh
    net: 6,84
  - id: netzgrundpreis
    name: Grundpreis des Netzbetreibers
    unit: EUR/Jahr
    net: 72,00
  - id: messstellenbetrieb
    name: Messstellenbetrieb
    unit: EUR/Jahr
    net: 11,20
