# yaml-language-server: $schema=../../schemas/facts.schema.json
# Each deadline and address stands once. Texts insert them with {{ period "widerruf" }} or {{ contact "…" }}.
# A fakten.yaml of a supplier or a product overrules single keys.
periods:
  widerruf: 14 Tage
  widerruf-erstattung: 14 Tage
  sepa-erstattung: 8 Wochen
  faelligkeit: 2 Wochen
  umzug-kuendigung: 6 Wochen
  umzug-angebot: 2 Wochen
  beschwerde: 4 Wochen

contacts:
  schlichtungsstelle:
    name: Schlichtungsstelle Energie e. V.
    street: Friedrichstraße 133
    postcode: "10117"
    city: Berlin
    phone: 030 2757240-0
    email: info@schlichtungsstelle-energie.de
    web: www.schlichtungsstelle-energie.de
  verbraucherservice:
    name: Bundesnetzagentur, Verbraucherservice Energie
    street: Postfach 8001
    postcode: "53105"
    city: Bonn
    phone: 0228 14-1516
    email: verbraucherservice-energie@bnetza.de
    web: www.bundesnetzagentur.de
