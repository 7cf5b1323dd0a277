# Written by docgen approve. Only publish_from is for editing.
approvals:
  - by: "Platzhalter"
    date: 2025-04-01
    digest: "v1:44d3b8dce251a51bf9bf2c7a1d6465c61acfd98e3203a14fcb2c23b1c8b1eb11"
    parts:
      "(edition)": "b5752412cdc1"
      "(prices)": "a07d55c611b4"
      "preisblatt": "322b78ad2983"
