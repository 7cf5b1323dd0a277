name: Stadtwerke Schweinfurt GmbH
short_name: Stadtwerke Schweinfurt
street: Bodelschwinghstraße 1
postcode: "97421"
city: Schweinfurt
phone: 09721 931-400
fax: 09721 931-584
email: kundenservice@stadtwerke-sw.de
web: www.stadtwerke-sw.de
register: Amtsgericht Schweinfurt, HRB 0000 # a placeholder
creditor_id: DE09ZZZ00000003590
notice: Mustertext, nicht von der Stadtwerke Schweinfurt GmbH herausgegeben.
