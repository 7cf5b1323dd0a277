# The brand name is never divided.
hyphenation: [SparINstrom]
