# The look of every document. A theme.yaml under content/ overrules single keys.
colors:
  text: "#1a1a1a cmyk(0, 0, 0, 100)"
  muted: "#555c63 cmyk(0, 0, 0, 75)"
  accent: "#00587a cmyk(100, 30, 10, 40)"
  tint: "#eef4f7 cmyk(6, 1, 1, 1)"
  rule: "#c5ced4 cmyk(0, 0, 0, 25)"
  field: "#7c8891 cmyk(0, 0, 0, 55)"
  # For the label's sources in turn: three renewable ones, then greys. Neighbours differ in lightness, for greyscale.
  chart: ["#00587a cmyk(100, 30, 10, 40)", "#8fc1d4", "#5aa5be", "#d0d5da", "#5b636a", "#a0a7ae", "#23282c"]
sizes: # points
  title: 20
  figure: 22
  lead: 11
  body: 9.5
  terms: 8.2
  form: 7.5
  small: 7
  label: 6.5
leading: 1.3
margins: {top: 10, right: 14, bottom: 8, left: 18} # mm, as are the next two
column_gap: 6
field_height: 8
fonts:
  regular: SourceSans3-Regular.ttf
  bold: SourceSans3-Semibold.ttf
  italic: SourceSans3-It.ttf
  bold_italic: SourceSans3-SemiboldIt.ttf
