# Written by docgen approve. Only publish_from is for editing.
approvals:
  - by: "Platzhalter"
    date: 2024-12-01
    digest: "v1:b8a4c6a1fd603fdff30b4a29c32be60dc90d49c9a24978f1baad56601fce80af"
    parts:
      "(edition)": "9173670f4a42"
      "(prices)": "9b338b23575d"
      "preisblatt": "5a42dd0f5136"
  - by: "Platzhalter"
    date: 2025-04-01
    digest: "v1:a072a0da484f6fe7dc6ae2a0a2c8ad21a28dbe8254bb831d4782d86e6c0c9a3d"
    parts:
      "(edition)": "9173670f4a42"
      "(prices)": "9b338b23575d"
      "preisblatt": "1a7d560cce0a"
