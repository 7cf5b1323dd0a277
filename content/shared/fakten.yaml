# Deadlines, thresholds and addresses that hold for every supplier. A supplier's or product's
# fakten.yaml overrules single keys.
facts:
  sperre-mindestrueckstand: 100,00 EUR # § 41f EnWG
  effizienz-anbieterliste: www.bfee-online.de
  effizienz-energieagentur: www.dena.de
  effizienz-verbraucherzentrale: www.vzbv.de
  netztransparenz: www.netztransparenz.de

periods:
  # Withdrawal and direct debit
  widerruf: 14 Tage # § 355 Abs. 2 BGB
  widerruf-erstattung: 14 Tage
  sepa-erstattung: 8 Wochen

  # Metering and billing
  zutritt: 1 Woche # notice before a visit
  abrechnungszeitraum: 12 Monate # at most
  rechnung: 6 Wochen # from the end of the billing period
  monatsrechnung: 3 Wochen
  guthaben: 2 Wochen
  abrechnungsinformation: 6 Monate # § 40b EnWG
  abrechnungsinformation-auf-wunsch: 3 Monate
  verbrauchshistorie: 3 Jahre
  berechnungsfehler: 3 Jahre # how far a correction reaches back
  faelligkeit: 2 Wochen

  # Termination, moving house and transfer
  kuendigungsbestaetigung: 1 Woche # § 41b Abs. 1 EnWG
  kuendigungsandrohung: 2 Wochen
  umzug-kuendigung: 6 Wochen # § 41b Abs. 5 EnWG
  umzug-angebot: 2 Wochen
  uebertragung: 6 Wochen

  # Disconnection and penalty
  sperre-androhung: 4 Wochen
  sperre-ankuendigung: 8 Werktage
  sperre-ausfuehrung: 6 Werktage # what the network operator may take
  vertragsstrafe: 6 Monate # at most
  vertragsstrafe-nutzung: 10 Stunden # assumed daily use of the appliances

  # Complaints and records
  beschwerde: 4 Wochen # § 111a EnWG
  aufbewahrung: 10 Jahre # the longest term of § 257 HGB and § 147 AO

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
