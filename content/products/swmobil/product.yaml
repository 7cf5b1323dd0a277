name: SWmobil.ökostrom
description: Ladestrom für Elektrofahrzeuge, getrennt vom Haushalt gemessen
supplier: schweinfurt
kind: sondervertrag
nt_share: 70 # per cent of a typical consumption in off-peak hours; made up for the sample
