# Overrules single keys of templates/theme.yaml.
colors:
  accent: "#25663a cmyk(85, 20, 90, 35)"
  tint: "#eff5ee cmyk(6, 0, 8, 1)"
  chart: ["#25663a", "#9cc79a", "#6b737a", "#d9dde0", "#23282c", "#959ca3", "#4a5157"]
sizes:
  form: 8.2
  label: 6.8
field_height: 8.4
