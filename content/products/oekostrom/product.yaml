name: Öko-Strom
description: Strom für Haushalt, Heizung und Ladepunkt
supplier: pfaffenhofen
kind: sondervertrag
