# The look of every document. A theme.yaml under content/ overrules single keys.
colors:
  text: "#1a1a1a cmyk(0, 0, 0, 100)"
  muted: "#555c63 cmyk(0, 0, 0, 75)"
  accent: "#00587a cmyk(100, 30, 10, 40)"
  tint: "#eef4f7 cmyk(6, 1, 1, 1)"
  rule: "#c5ced4 cmyk(0, 0, 0, 25)"
  field: "#7c8891 cmyk(0, 0, 0, 55)"
  # One for each energy source, in the label's order. Neighbours differ in lightness, so they part in greyscale too.
  chart: ["#00587a", "#8fc1d4", "#3f8fab", "#d9dde0", "#33393e", "#a9b0b6", "#6b737a"]
sizes: # points
  title: 20
  figure: 22
  lead: 11
  body: 9.5
  terms: 8.4
  form: 7.5
  small: 7
  label: 6.5
leading: 1.3
margins: {top: 11, right: 15, bottom: 9, left: 18} # mm, as are the next two
column_gap: 6
field_height: 8
fonts:
  regular: SourceSans3-Regular.ttf
  bold: SourceSans3-Semibold.ttf
  italic: SourceSans3-It.ttf
  bold_italic: SourceSans3-SemiboldIt.ttf
