# Overrules single keys of templates/theme.yaml.
colors:
  accent: "#5e3580 cmyk(75, 90, 10, 5)"
  tint: "#f4f0f8 cmyk(4, 6, 0, 0)"
  chart: ["#5e3580 cmyk(75, 90, 10, 5)", "#c7aede", "#a582c4", "#d0d5da", "#5b636a", "#a0a7ae", "#23282c"]
sizes:
  terms: 8
  form: 8.2
  label: 6.8
leading: 1.25
field_height: 9.2
hyphenation: [SWmobil, Radlkofer-straße] # the brand name is never divided
