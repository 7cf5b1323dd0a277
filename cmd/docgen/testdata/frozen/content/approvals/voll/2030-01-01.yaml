# Written by docgen approve. Only publish_from is for editing.
publish_from: 2029-12-01
approvals:
  - by: "Platzhalter"
    date: 2024-12-01
    digest: "v1:f6fd240625d2b3ef6aa69f10869de095341a5a6d955bff67de5a8a49c844e0d5"
    parts:
      "(edition)": "d415718370dc"
      "(prices)": "96e280f8e0fd"
      "agb": "0a2e23d5263d"
      "auftrag": "d52f367bb0db"
      "datenschutz": "934526d80bd9"
      "kundenkopie": "8dd947257f3d"
      "preisblatt": "84f0c849241f"
      "sepa-mandat": "da63d0ff1f96"
      "stromkennzeichnung": "60efd36811a6"
      "widerrufsbelehrung": "18541112d9c6"
      "widerrufsformular": "9fa23846e94d"
