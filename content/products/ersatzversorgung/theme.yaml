# A little closer than usual, so that the label and the price composition share the back of one sheet.
sizes:
  terms: 8
leading: 1.22
