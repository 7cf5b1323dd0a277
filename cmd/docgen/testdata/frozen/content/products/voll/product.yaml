name: Vollstrom
supplier: musterwerke
kind: ersatzversorgung
consumptions: [2500]
nt_share: 40
