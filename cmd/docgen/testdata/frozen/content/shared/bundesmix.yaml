years:
  2028: {source: Musterwerte, shares: {wasser: 60, kohle: 40}, co2: 300, waste: 0}
