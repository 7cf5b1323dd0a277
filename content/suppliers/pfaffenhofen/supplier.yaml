name: Kommunalunternehmen Stadtwerke Pfaffenhofen a. d. Ilm
short_name: Stadtwerke Pfaffenhofen
street: Michael-Weingartner-Straße 11
postcode: "85276"
city: Pfaffenhofen a. d. Ilm
phone: 08441 4052-4000
fax: 08441 4052-3900
email: kundencenter@stadtwerke-pfaffenhofen.de
web: www.stadtwerke-pfaffenhofen.de
register: Amtsgericht Ingolstadt, HRA 2724
vat_id: DE287347220
creditor_id: DE45ZZZ00001091282
logo: logo.svg
notice: Mustertext, nicht von den Stadtwerken Pfaffenhofen herausgegeben.
