name: SparINstrom
description: Ökostrom für Haushalt und Gewerbe, mit Eintarif- oder Doppeltarifzähler
supplier: ingolstadt
kind: sondervertrag
consumptions: [1500, 2500, 3500] # kWh a year, for the table of yearly cost
nt_share: 40 # per cent of that in off-peak hours; made up for the sample
# Without the label, which is a section of the price sheet.
pack: [auftrag, widerrufsbelehrung, kundenkopie, widerrufsbelehrung, widerrufsformular, preisblatt, agb, datenschutz]
