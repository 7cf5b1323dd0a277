# Overrules single keys of templates/theme.yaml.
colors:
  accent: "#25663a cmyk(85, 20, 90, 35)"
  tint: "#eff5ee cmyk(6, 0, 8, 1)"
  chart: ["#25663a cmyk(85, 20, 90, 35)", "#9cc79a", "#5a9c63", "#d0d5da", "#5b636a", "#a0a7ae", "#23282c"]
sizes:
  terms: 8
  form: 8.2
  label: 6.8
field_height: 8.4
