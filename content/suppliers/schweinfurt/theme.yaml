# Overrules single keys of templates/theme.yaml.
colors:
  accent: "#9c2a2e cmyk(15, 95, 80, 25)"
  tint: "#f8f1ef cmyk(1, 5, 5, 1)"
  chart: ["#9c2a2e", "#e8b0a6", "#c9665c", "#e0dcda", "#3a3534", "#b4aeab", "#777170"]
sizes:
  form: 7.8
field_height: 8.4
