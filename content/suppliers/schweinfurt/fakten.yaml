facts:
  widerrufsfunktion: www.stadtwerke-sw.de/widerruf # made up for the sample
  datenschutz-email: datenschutz@stadtwerke-sw.de

periods:
  werbedaten: 2 Jahre # how long data serves advertising after the contract ends

contacts:
  kundencenter:
    name: Kundencenter
    street: Wolfsgasse 5
    postcode: "97421"
    city: Schweinfurt
  auskunftei:
    name: CRIF Bürgel GmbH
    street: Radlkoferstraße 2
    postcode: "81373"
    city: München
