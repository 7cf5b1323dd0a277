# yaml-language-server: $schema=../../../schemas/vat.schema.json
# When the rate changes, add a file named by that day. Derived prices follow by themselves.
percent: 19
