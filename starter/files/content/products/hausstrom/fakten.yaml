# yaml-language-server: $schema=../../../schemas/facts.schema.json
# The order form and the terms both print these, in the grammatical case that the sentence needs.
periods:
  erstlaufzeit: 12 Monate
  kuendigung: 1 Monat
  preisaenderung: 1 Monat
