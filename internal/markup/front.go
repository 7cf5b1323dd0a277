package markup

import (
	"slices"
	"strings"

	"docgen/internal/diag"
	"docgen/internal/input"
	"docgen/render/doc"
)

// Front is a text's front matter.
type Front struct {
	Title     string       `yaml:"title"`
	Subtitle  string       `yaml:"subtitle"`
	Numbering string       `yaml:"numbering"`
	Labels    []string     `yaml:"labels"`
	Pages     int          `yaml:"pages"`
	Text      doc.TextSize `yaml:"text"`
}

// File is a Markdown file cut in two. The front matter starts in line 2.
type File struct {
	Front    string
	Body     string
	BodyLine int
}

// Split cuts a file's front matter from its body.
func Split(text string) File {
	first, rest, _ := strings.Cut(text, "\n")
	if strings.TrimRight(first, " \t") == "---" {
		offset, number := 0, 2
		for line := range strings.Lines(rest) {
			if strings.TrimRight(line, " \t\n") == "---" {
				return File{Front: rest[:offset], Body: plainMarkers(rest[offset+len(line):]), BodyLine: number + 1}
			}
			offset, number = offset+len(line), number+1
		}
	}
	return File{Body: plainMarkers(text), BodyLine: 1}
}

// ReadFront decodes the front matter of the named file.
func ReadFront(name string, source *Source) (Front, diag.List) {
	var front Front
	if strings.TrimSpace(string(source.text)) == "" {
		return front, nil
	}
	findings := input.DecodeYAML(name, string(source.text), 2, &front)
	front.Title, front.Subtitle = source.resolve(front.Title), source.resolve(front.Subtitle)

	refuse := func(key, value, hint string) {
		findings.Add(diag.Errorf("front-matter", source.KeyPos(key), "%s cannot be %q", key, value).WithHint("%s", hint))
	}
	if schemes := []string{"decimal", "paragraph", "roman", "none"}; front.Numbering != "" && !slices.Contains(schemes, front.Numbering) {
		refuse("numbering", front.Numbering, diag.Suggest(front.Numbering, schemes))
	}
	if !IsDocumentSize(front.Text) {
		refuse("text", string(front.Text), "write body, terms or form")
	}
	if front.Pages < 0 {
		findings.Add(diag.Errorf("front-matter", source.KeyPos("pages"), "pages cannot be negative"))
	}
	front.Labels = slices.DeleteFunc(front.Labels, func(example string) bool {
		_, ok := parseLabel(example)
		if !ok {
			refuse("labels", example, labelHint)
		}
		return !ok
	})
	return front, findings
}

// IsDocumentSize reports whether a whole document can be set in that size.
func IsDocumentSize(size doc.TextSize) bool {
	return slices.Contains([]doc.TextSize{"", doc.BodySize, doc.TermsSize, doc.FormSize}, size)
}

// KeyPos gives the place of a key's value in a source that holds front matter.
func (s *Source) KeyPos(key string) doc.Pos {
	start := strings.Index("\n"+string(s.text), "\n"+key+":")
	if start < 0 {
		return s.pos(0)
	}
	return s.pos(start + len(key+": "))
}
