package compose_test

import (
	"fmt"
	"strings"
	"testing"
	"testing/fstest"

	"docgen/internal/compose"
	"docgen/internal/diag"
	"docgen/internal/input"
	"docgen/render/doc"
)

const product = "products/strom/"

// open makes a project of one product with the documents agb and auftrag, from pairs of file name and text.
func open(t *testing.T, files ...string) *compose.Project {
	t.Helper()
	content := fstest.MapFS{}
	files = append([]string{
		"docgen.yaml", "format: 1",
		"suppliers/werk/supplier.yaml", "name: Werk\nstreet: Weg 1\npostcode: 01067\ncity: Ort",
		product + "product.yaml", "name: Strom\nsupplier: werk\nstart: 2025-01-01\ndocuments: [agb, auftrag]",
		product + "fakten.yaml", "periods: {kuendigung: 1 Monat}",
		product + "auftrag.md", "Auftrag",
	}, files...)
	for i := 0; i < len(files); i += 2 {
		content[files[i]] = &fstest.MapFile{Data: []byte(files[i+1])}
	}
	body := &fstest.MapFile{Data: []byte("{{ body }}")}
	project, findings := compose.Open(compose.Folders{
		Content:   compose.Folder{FS: content, Name: "content"},
		Templates: compose.Folder{FS: fstest.MapFS{"agb.md": body, "auftrag.md": body}, Name: "templates"},
	})
	if findings.Failed() {
		t.Fatal(findings)
	}
	return project
}

func document(t *testing.T, project *compose.Project, name, day string) *compose.Document {
	t.Helper()
	date, _ := input.ParseDate(day)
	edition, err := project.Edition("strom", date)
	if err != nil {
		t.Fatal(err)
	}
	return edition.Document(name)
}

func words(t *testing.T, d *compose.Document) string {
	t.Helper()
	if len(d.Findings) > 0 {
		t.Fatal(d.Findings)
	}
	var texts []string
	for text := range doc.Texts(d.Tree.Blocks) {
		texts = append(texts, text.String())
	}
	return strings.Join(texts, " / ")
}

func TestClauseTakesNumberAndDeadlineFromItsUse(t *testing.T) {
	project := open(t,
		"shared/klauseln/frist.md", "1. {#frist} Mit {{ period \"kuendigung\" | dative }} Frist.\n1. Siehe [](#frist).\n",
		"shared/belehrung.md", "---\ntitle: B\n---\n## Recht\nText",
		product+"agb.md", "---\nnumbering: paragraph\n---\n## A\n1. Eins\n   {{ clause \"frist\" }}\n## B\n{{ include \"belehrung\" 1 }}\n## C {#c}\n[](#c)",
	)
	want := "A / Eins / Mit einem Monat Frist. / Siehe § 1 Abs. 1 Buchst. a. / B / Recht / Text / C / § 3"
	if got := words(t, document(t, project, "agb", "2025-01-01")); got != want {
		t.Errorf("got  %s\nwant %s", got, want)
	}
}

func TestFirstLineKeepsItsIndentation(t *testing.T) {
	tree := document(t, open(t, product+"agb.md", "\n   1. Eins\n   1. Zwei"), "agb", "2025-01-01").Tree
	if list, ok := tree.Blocks[0].(*doc.List); !ok || len(list.Items) != 2 {
		t.Errorf("got %+v, want a list of two", tree.Blocks[0])
	}
}

func TestEditionsFollowWhatIsRead(t *testing.T) {
	project := open(t,
		"shared/klauseln/a/2020-01-01.md", "alt", "shared/klauseln/a/2025-06-01.md", "neu", "shared/klauseln/a/2027-01-01.md", "später",
		"shared/klauseln/ungenutzt/2020-01-01.md", "alt", "shared/klauseln/ungenutzt/2025-03-01.md", "neu",
		product+"agb/2025-01-01.md", "---\nnumbering: decimal\n---\n## A {#a}\n{{ clause \"a\" }}",
		product+"agb/2026-01-01.md", "---\nnumbering: decimal\n---\n## Neu\n## A {#a}\n{{ if since \"2026-05-01\" }}ab Mai{{ end }}",
		product+"auftrag.md", "Siehe [](agb#a).",
	)
	history, err := project.History("strom")
	var got []string
	for _, entry := range history {
		order := entry.Edition.Document("auftrag")
		got = append(got, fmt.Sprint(entry.Day.ISO(), entry.Changes, " ", words(t, order), " ", order.ValidFrom.ISO(), " ", order.Revised == entry.Day))
	}
	want := `2025-01-01[] Siehe Ziffer 1. 2025-01-01 false
2025-06-01[klauseln/a] Siehe Ziffer 1. 2025-01-01 true
2026-01-01[agb] Siehe Ziffer 2. 2025-01-01 true
2026-05-01[wording] Siehe Ziffer 2. 2025-01-01 true`
	if err != nil || strings.Join(got, "\n") != want {
		t.Errorf("%v; got\n%s\nwant\n%s", err, strings.Join(got, "\n"), want)
	}
}

func TestPlainLinkDoesNotDateADocument(t *testing.T) {
	project := open(t, product+"agb/2025-01-01.md", "alt", product+"agb/2026-01-01.md", "neu", product+"auftrag.md", "Siehe [AGB](agb).")
	if revised := document(t, project, "auftrag", "2026-01-01").Revised; !revised.IsZero() {
		t.Errorf("nothing that it prints has changed, but it is revised on %s", revised)
	}
}

func TestFaultInCitedDocumentStopsTheCitingOne(t *testing.T) {
	project := open(t,
		product+"agb.md", "---\nnumbering: decimal\n---\n{{ clause \"fehlt\" }}\n## A {#a}",
		product+"auftrag.md", "Siehe [](agb#a).",
	)
	if findings := document(t, project, "auftrag", "2025-01-01").Findings; !strings.Contains(findings.Error(), "agb.md:4:") {
		t.Errorf("the number may be wrong, but the findings are: %v", findings)
	}
}

func TestTemplateFaults(t *testing.T) {
	for _, c := range [][2]string{
		{"a\n{{ if true }}", "agb.md:2:1: an if, with or range is never closed"},
		{"a\nb {{ .Supplier.Name ", "agb.md:2:1: unclosed action"},
		{"ä {{ .Supplier.Fax }}", "agb.md:1:6: this value is missing"},
		{"{{ .Product.End }}", "this value is missing"},
		{"{{ .Product.Documents }}", "cannot be printed"},
		{"{{ 22.5 }}", "cannot be printed"},
		{"{{ mulf 22.5 1.19 }}", "there is no function mulf"},
		{"{{ if false }}{{ now }}{{ end }}", "there is no function now"},
		{`{{ printf "%.1f" 2 }}`, "printf takes"},
		{`{{ period "kuendigun" }}`, "agb.md:1:4: "},
		{`{{ include "agb" }}`, "include each other: content/products/strom/agb.md → content/products/strom/agb.md"},
		{`{{ include "../../x" }}`, "agb.md:1:4: "},
		{`{{ part "../documents" }}`, "there is no template"},
		{"![a](../../../../logo.png)", "lies outside the content folder"},
		{"{{ range 1000000000000 }}{{ end }}", "steps"},
		{"{{ range 100000 }}" + strings.Repeat("x", 1000) + "{{ end }}", "more than 16 MiB"},
		{`{{ $a := "x" }}{{ range 99 }}{{ $a = print $a $a }}{{ end }}`, "larger than 64 KiB"},
	} {
		findings := document(t, open(t, product+"agb.md", c[0]), "agb", "2025-01-01").Findings
		if !findings.Failed() || !strings.Contains(findings.Error(), c[1]) {
			t.Errorf("%.60s\ngives %v\nwant  %s", c[0], findings, c[1])
		}
	}
}

func TestThemeLayersAndContrast(t *testing.T) {
	project := open(t, "suppliers/werk/theme.yaml", "colors:\n  accent: \"#ffcc00 cmyk(0, 20, 100, 0)\"")
	edition, err := project.Edition("strom", input.DateOf(2025, 1, 1))
	if err != nil {
		t.Fatal(err)
	}
	if want := (doc.Color{R: 255, G: 204, M: 20, Y: 100}); edition.Theme.Colors.Accent != want || edition.Theme.Sizes.Body == 0 {
		t.Errorf("theme: %+v %+v", edition.Theme.Colors, edition.Theme.Sizes)
	}
	if f := edition.Findings; len(f) != 1 || f[0].Rule != "contrast" || f[0].Severity != diag.Warning || f[0].Pos.Line != 2 {
		t.Errorf("findings: %+v", f)
	}
}

func FuzzLoose(f *testing.F) {
	f.Add("---\ntitle: {{ upper \"a\" }}\n---\n{{ $a := list 1 2 }}{{ range $a }}1. {{ . }} [x]{text a}\n{{ else }}{{ end }}{{ part \"titel\" }}")
	project, _ := compose.Open(compose.Folders{})
	f.Fuzz(func(t *testing.T, text string) {
		if d := project.Loose(compose.LooseFile{Name: "t.md", Data: []byte(text)}, nil); d.Tree == nil && !d.Findings.Failed() {
			t.Error("neither a document nor a reason")
		}
	})
}
