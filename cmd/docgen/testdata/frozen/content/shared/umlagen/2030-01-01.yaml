levies:
  - {id: musterumlage, name: Musterumlage, net: 0.500}
