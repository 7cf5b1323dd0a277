facts:
  zahlungsweisen: SEPA-Lastschrift, Überweisung, Dauerauftrag oder Barzahlung
  portal: www.sw-i.de
  portal-nachricht: Kundenmitteilung # the menu item for messages to the supplier
  widerruf-webformular: www.sw-i.de # a voluntary form, older than the statutory function
  widerrufsfunktion: www.sw-i.de/widerruf # made up for the sample
  datenschutz-web: www.sw-i.de/datenschutz-energie
  datenschutz-email: dsb@sw-i.de
  # Without the network operator, which unbundling keeps out of sales.
  verbundene-unternehmen: >-
    Stadtwerke Ingolstadt Beteiligungen GmbH, Stadtwerke Ingolstadt Freizeitanlagen GmbH
    und COM-IN Telekommunikations GmbH

contacts:
  netzbetreiber:
    name: Stadtwerke Ingolstadt Netze GmbH
    web: www.swi-netze.de
