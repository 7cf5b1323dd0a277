levies:
  - {id: stromsteuer, name: Stromsteuer, law: § 3 StromStG, net: 2.05}
