facts:
  widerrufsfunktion: www.stadtwerke-pfaffenhofen.de/widerruf # made up for the sample
