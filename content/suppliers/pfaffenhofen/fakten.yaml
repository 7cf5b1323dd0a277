facts:
  widerrufsfunktion: www.stadtwerke-pfaffenhofen.de/widerruf # made up for the sample

contacts:
  kundencenter:
    name: Kundencenter
    phone: 08441 4052-4000
    email: kundencenter@stadtwerke-pfaffenhofen.de
