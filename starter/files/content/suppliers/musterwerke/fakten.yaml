# yaml-language-server: $schema=../../../schemas/facts.schema.json
facts:
  widerrufsfunktion: www.musterwerke.example/widerruf # where customers withdraw online
  datenschutz-email: datenschutz@musterwerke.example
