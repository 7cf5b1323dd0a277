# yaml-language-server: $schema=../../../schemas/product.schema.json
# The folder's name is what --product takes. For another product, copy the folder.
name: Hausstrom
supplier: musterwerke # a folder under suppliers/
kind: sondervertrag # or grundversorgung, ersatzversorgung
consumptions: [1500, 2500, 3500] # kWh a year, for the table of yearly cost
