percent: 19 # § 12 Abs. 1 UStG
