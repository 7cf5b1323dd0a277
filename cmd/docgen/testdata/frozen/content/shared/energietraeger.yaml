sources:
  - {id: wasser, name: Wasserkraft, needs_origins: true}
  - {id: kohle, name: Kohle}
mixes: {company: Gesamtmix, product: Produktmix, remaining: Restmix, sales: Verkaufsmix, national: Deutschland}
