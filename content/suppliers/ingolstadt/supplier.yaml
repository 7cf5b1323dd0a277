name: Stadtwerke Ingolstadt Energie GmbH
short_name: Stadtwerke Ingolstadt
street: Ringlerstraße 28
postcode: "85057"
city: Ingolstadt
phone: 0800 8000230
fax: 0841 80-4469
email: kundenservice@sw-i.de
web: www.sw-i.de
register: Amtsgericht Ingolstadt, HRB 2847
creditor_id: DE09ZZZ00000575308
logo: logo.svg
notice: Mustertext, nicht von der Stadtwerke Ingolstadt Energie GmbH herausgegeben.
