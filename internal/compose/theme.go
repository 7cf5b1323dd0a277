package compose

import (
	"errors"
	"io/fs"
	"path"
	"slices"

	"docgen/fonts"
	"docgen/internal/catalog"
	"docgen/internal/diag"
	"docgen/internal/input"
	"docgen/render/doc"
)

// themeFile is theme.yaml. Each layer is decoded onto the one below it.
type themeFile struct {
	Colors struct {
		Text, Muted, Accent, Tint, Rule, Field color
		Chart                                  []color
		Positions                              input.Positions
	}
	Sizes struct {
		Title, Figure, Lead, Body, Terms, Form, Small, Label float64
		Pos                                                  doc.Pos
	}
	Leading float64
	Margins struct {
		Top, Right, Bottom, Left float64
		Pos                      doc.Pos
	}
	ColumnGap   float64 `yaml:"column_gap"`
	FieldHeight float64 `yaml:"field_height"`
	Fonts       struct {
		Regular, Bold, Italic string
		BoldItalic            string `yaml:"bold_italic"`
		Pos                   doc.Pos
	}
	Hyphenation []string
	Pos         doc.Pos
}

type themeResult struct {
	theme    *doc.Theme
	findings diag.List
}

// theme gives the same pointer for the same files, so that editions can share a renderer.
func (p *Project) theme(facts *catalog.Edition) (*doc.Theme, diag.List) {
	builtInData, err := fs.ReadFile(builtIn().FS, "theme.yaml")
	if err != nil {
		return nil, diag.From(err)
	}
	own := p.template("theme.yaml")
	layers := []catalog.Text{{File: "templates/theme.yaml", Source: string(builtInData)}, {File: own.name, Source: own.text}}
	if facts != nil {
		more, err := facts.Layers("theme")
		if err != nil {
			return nil, diag.From(err)
		}
		layers = append(layers, more...)
	}
	key := ""
	for _, layer := range layers {
		key += layer.File + "\n"
	}
	result := p.themes.get(key, func() themeResult {
		var file themeFile
		findings := slices.Clone(own.findings)
		for _, layer := range slices.Compact(layers) {
			findings.Add(input.DecodeYAML(layer.File, layer.Source, 1, &file)...)
		}
		if findings.Failed() {
			return themeResult{findings: findings}
		}
		theme := file.theme()
		findings = slices.Concat(findings, file.checkMeasures(), file.checkContrast(), p.loadFonts(&file, &theme.Fonts))
		if findings.Failed() {
			return themeResult{findings: findings}
		}
		return themeResult{theme, findings}
	})
	return result.theme, result.findings
}

func (f *themeFile) theme() *doc.Theme {
	c, s, m := f.Colors, f.Sizes, f.Margins
	theme := &doc.Theme{
		Colors: doc.Colors{
			Text: c.Text.Color, Muted: c.Muted.Color, Accent: c.Accent.Color, Tint: c.Tint.Color, Rule: c.Rule.Color, Field: c.Field.Color,
		},
		Sizes:   doc.Sizes{Title: s.Title, Figure: s.Figure, Lead: s.Lead, Body: s.Body, Terms: s.Terms, Form: s.Form, Small: s.Small, Label: s.Label},
		Margins: doc.Margins{Top: m.Top, Right: m.Right, Bottom: m.Bottom, Left: m.Left},
		Leading: f.Leading, ColumnGap: f.ColumnGap, FieldHeight: f.FieldHeight, Hyphenation: f.Hyphenation,
	}
	for _, category := range c.Chart {
		theme.Colors.Chart = append(theme.Colors.Chart, category.Color)
	}
	return theme
}

func (f *themeFile) checkMeasures() diag.List {
	var findings diag.List
	within := func(name string, pos doc.Pos, least, most float64, values ...float64) {
		if slices.Min(values) < least || slices.Max(values) > most {
			findings.Add(diag.Errorf("theme", pos, "%s must lie between %g and %g", name, least, most))
		}
	}
	s, m := f.Sizes, f.Margins
	within("type sizes", s.Pos, 4, 72, s.Title, s.Figure, s.Lead, s.Body, s.Terms, s.Form, s.Small, s.Label)
	within("margins", m.Pos, 5, 70, m.Top, m.Right, m.Bottom, m.Left)
	within("leading", f.Pos, 1, 3, f.Leading)
	within("column_gap", f.Pos, 1, 30, f.ColumnGap)
	within("field_height", f.Pos, 4, 30, f.FieldHeight)
	if len(f.Colors.Chart) == 0 {
		findings.Add(diag.Errorf("theme", f.Pos, "the theme has no chart colours"))
	}
	return findings
}

func (f *themeFile) checkContrast() diag.List {
	var findings diag.List
	c := f.Colors
	for _, ink := range []struct {
		name string
		color
	}{{"text", c.Text}, {"muted", c.Muted}, {"accent", c.Accent}} {
		ratio, ground := ink.Contrast(doc.White()), "paper"
		if ratio >= doc.MinContrast {
			ratio, ground = ink.Contrast(c.Tint.Color), "the tint"
		}
		if ratio < doc.MinContrast {
			pos, set := c.Positions[ink.name]
			if !set {
				pos = f.Pos
			}
			findings.Add(diag.Warnf("contrast", pos, "the %s colour has a contrast of only %.2f:1 on %s", ink.name, ratio, ground).
				WithHint("text needs %.1f:1; choose a darker colour or a lighter tint", doc.MinContrast))
		}
	}
	return findings
}

func (p *Project) loadFonts(f *themeFile, into *doc.Fonts) diag.List {
	var findings diag.List
	load := func(name string) doc.FontFile {
		folder := p.folders.Fonts
		if folder.FS != nil {
			switch data, err := input.ReadFile(folder.FS, name); {
			case err == nil:
				return doc.FontFile{Name: path.Join(folder.Name, name), Data: data}
			case !errors.Is(err, fs.ErrNotExist):
				findings.Add(input.Unreadable(path.Join(folder.Name, name), err))
				return doc.FontFile{}
			}
		}
		own := fonts.Default()
		for _, font := range []doc.FontFile{own.Regular, own.Bold, own.Italic, own.BoldItalic} {
			if font.Name == name {
				return font
			}
		}
		findings.Add(diag.Errorf("theme", f.Fonts.Pos, "there is no font %s", name).WithHint("put the TrueType file into the fonts folder"))
		return doc.FontFile{}
	}
	*into = doc.Fonts{Regular: load(f.Fonts.Regular), Bold: load(f.Fonts.Bold), Italic: load(f.Fonts.Italic), BoldItalic: load(f.Fonts.BoldItalic)}
	return findings
}
