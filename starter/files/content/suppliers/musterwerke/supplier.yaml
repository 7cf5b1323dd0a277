# yaml-language-server: $schema=../../../schemas/supplier.schema.json
# Every value here is a placeholder. The letterhead and all texts take them from this file.
name: Musterwerke GmbH
street: Musterstraße 1
postcode: "12345"
city: Musterstadt
phone: 030 23125000
email: service@musterwerke.example
web: www.musterwerke.example
register: Amtsgericht Musterstadt, HRB 12345
creditor_id: DE98ZZZ09999999999

# A PNG, JPEG or simple SVG file in this folder:
# logo: logo.svg

# Stands small in every page's footer. Remove it once the texts are your own.
notice: Mustertext, nicht für den Versand bestimmt.
