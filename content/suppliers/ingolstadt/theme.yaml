# The brand name is never divided, and the street only at its joint.
hyphenation: [SparINstrom, Ringler-straße]
