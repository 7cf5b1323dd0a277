percent: 16 # § 28 Abs. 1 UStG, for half a year
