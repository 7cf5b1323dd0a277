concession: {id: konzessionsabgabe, name: Konzessionsabgabe, unit: ct/kWh, net: 1.32, nt: 0.61}
network:
  - {id: netzentgelt, name: Netzentgelt, unit: ct/kWh, net: 6.00}
