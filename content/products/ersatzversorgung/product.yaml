name: Ersatzversorgung mit Strom
description: Belieferung nach § 38 EnWG, solange kein Liefervertrag besteht
supplier: ingolstadt
kind: ersatzversorgung
end: 2022-12-31 # made up for the sample, which has no later prices
documents: [preisblatt] # the label is a section of it
