# In ct/kWh, net. Unlike the yearly levies, a tax holds until a later file replaces it.
levies:
  - id: stromsteuer
    name: Stromsteuer
    law: § 3 StromStG
    net: 2,05
