name: Kleinstrom
supplier: musterwerke
kind: ersatzversorgung
