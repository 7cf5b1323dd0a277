# yaml-language-server: $schema=../schemas/docgen.schema.json
# Marks this folder as docgen content, and says which version of the format it follows.
format: 1
