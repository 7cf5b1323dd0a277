# Overrules single keys of templates/theme.yaml.
colors:
  accent: "#25663a cmyk(85, 20, 90, 35)"
  tint: "#eff5ee cmyk(6, 0, 8, 1)"
  chart: ["#25663a", "#9cc79a", "#5a9c63", "#dcdfdb", "#343935", "#abb1ab", "#6d746e"]
sizes:
  form: 8.2
  label: 6.8
field_height: 8.8
