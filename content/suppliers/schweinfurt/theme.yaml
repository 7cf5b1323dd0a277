# Overrules single keys of templates/theme.yaml.
colors:
  accent: "#5e3580 cmyk(75, 90, 10, 5)"
  tint: "#f4f0f8 cmyk(4, 6, 0, 0)"
  chart: ["#5e3580", "#c7aede", "#6b737a", "#d9dde0", "#23282c", "#959ca3", "#4a5157"]
sizes:
  terms: 8
  form: 8.2
  label: 6.8
leading: 1.25
field_height: 8.6
