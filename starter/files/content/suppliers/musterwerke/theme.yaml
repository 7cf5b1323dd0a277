# yaml-language-server: $schema=../../../schemas/theme.schema.json
# Name only what differs from the built-in theme.
colors:
  accent: "#3b4a8c" # with inks for the print file: "#3b4a8c cmyk(90, 75, 10, 5)"
  tint: "#f0f1f8"
  chart: ["#3b4a8c", "#aeb7e0", "#8693cd", "#d0d5da", "#5b636a", "#a0a7ae", "#23282c"] # for the electricity label
sizes:
  terms: 9
  form: 9 # points; a crowded order form can go down to 7.5
  label: 7
field_height: 10 # mm

# Your own TrueType fonts go into a folder fonts/ beside content/:
# fonts:
#   regular: Hausschrift-Regular.ttf
#   bold: Hausschrift-Bold.ttf
#   italic: Hausschrift-Italic.ttf
#   bold_italic: Hausschrift-BoldItalic.ttf
