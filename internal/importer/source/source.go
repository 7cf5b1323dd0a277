// Package source reads Word, PDF, Markdown and plain text into one form: lines of styled text, each with what its
// format tells about it. It knows nothing of clauses. A number that Word counts is written out as if it were typed.
package source

import (
	"bytes"
	"fmt"
	"path"
	"strings"

	"docgen/internal/diag"
	"docgen/render/doc"
)

// Limits on what a file holds. The longest terms have a twentieth of this text.
const (
	MaxText  = 1 << 20
	MaxLines = 40_000
	// maxNotes bounds the list of remarks, which nobody would read to the end.
	maxNotes = 1000
)

// The rules of the remarks.
const (
	Dropped = "import-dropped"
	Unsure  = "import-unsure"
)

// Format is a kind of file.
type Format uint8

// The formats.
const (
	PlainText Format = iota
	Markdown
	PDF
	Word
)

// Options say what to read.
type Options struct {
	Pages Pages
	// PDFToText is the path of the program pdftotext. It is empty where that is not installed.
	PDFToText string
}

// Source is a file that has been read.
type Source struct {
	Name   string
	Format Format
	// Title is set where the file names one outside its text, as Markdown's front matter does.
	Title string
	Lines []Line
	// Links and IDs are what a Char points to. The first of each is unused.
	Links []Link
	IDs   []Bookmark
	// Notes lists what was dropped or is in doubt.
	Notes diag.List

	// pageOf gives the page of each line of a PDF, whose lines no editor shows.
	pageOf []int
}

// Link is a web address, a reference to a bookmark, or a footnote.
type Link struct {
	URL      string
	Bookmark string
	Footnote Text
	// Starred marks a footnote with stars in place of a number.
	Starred bool
}

// Bookmark holds the names that a Word file gives to one place.
type Bookmark struct {
	Names []string
	// Clause and Sentence are the ids that docgen left there. Sentence names the sentence that starts there.
	Clause, Sentence string
}

// Break says how a line is parted from the one before it.
type Break uint8

// The breaks, from the weakest.
const (
	Wrap      Break = iota // a line's end, which may mean nothing
	Hard                   // a line break within a paragraph
	Gap                    // an empty line or a new page, which a scanner may have put into a sentence
	Paragraph              // a new paragraph for certain
)

// Line is a line of a page, a paragraph of a Word file, or a table.
type Line struct {
	Text  Text
	Break Break
	// Full says that the next line's first word would not have fitted.
	Full bool
	// Cut says that the line lacks the closing space that its neighbours have, so it may end within a word.
	Cut bool
	// Indent is in characters, roughly.
	Indent int
	// Heading is the level that the file gives it, from 1 for the title. It is 0 for running text.
	Heading int
	// Bullet says that a bullet stood before Text.
	Bullet bool
	// Counted says that the number at its start was made by a program, and so is one for certain.
	Counted bool
	Table   *Table

	page int
	// edge marks the top and the foot of a page, where running heads stand.
	edge bool
	// apart says that it stands off from the text there, as no line of a paragraph does.
	apart bool
	place
}

// place is where a line of a PDF stands: how far down, whether in the margin above or below the text, and in small type.
type place struct {
	y                   int
	above, below, small bool
}

// Table has rows of equal length.
type Table struct {
	Rows    [][]Text
	HasHead bool
	// Right marks the columns that are set flush right. It may be short.
	Right []bool
}

// Read reads a file, telling its format from its first bytes and its name. Errors are diag findings.
func Read(name string, data []byte, options Options) (*Source, error) {
	s := &Source{Name: name, Links: []Link{{}}, IDs: []Bookmark{{}}}
	extension := strings.ToLower(path.Ext(name))
	var err error
	switch {
	case bytes.HasPrefix(data, []byte("PK\x03\x04")):
		s.Format = Word
		err = s.readWord(data, options.Pages)
	case bytes.Contains(data[:min(len(data), 1024)], []byte("%PDF-")):
		s.Format = PDF
		err = s.readPDF(data, options)
	case bytes.HasPrefix(data, []byte("\xd0\xcf\x11\xe0")):
		err = s.refuse("this is a Word file of the old kind, or one with a password").WithHint("save it as .docx without a password")
	case bytes.HasPrefix(data, []byte(`{\rtf`)), extension == ".html", extension == ".htm":
		err = s.refuse("import reads neither RTF nor HTML").WithHint("open the file in Word, and save it as .docx")
	case extension == ".docx", extension == ".pdf":
		err = s.refuse("the file is named %s, but is damaged or of another kind", extension).WithHint("open it, and save it anew")
	default:
		err = s.readText(data, options.Pages, extension == ".md" || extension == ".markdown")
	}
	if err != nil {
		return nil, err
	}
	s.readStatuteMarks()
	if s.Format != Word {
		s.Lines = s.tabulate(s.Lines)
	}
	if len(s.Lines) == 0 {
		return nil, s.refuse("there is no text to import")
	}
	return s, nil
}

// Note adds a remark about a line.
func (s *Source) Note(rule string, line int, hint, format string, args ...any) {
	switch {
	case len(s.Notes) < maxNotes:
		finding := s.Finding(rule, line, format, args...)
		finding.Severity, finding.Hint = diag.Warning, hint
		s.Notes.Add(finding)
	case len(s.Notes) == maxNotes:
		s.Notes.Add(diag.Warnf(Unsure, doc.Pos{File: s.Name}, "there are more than %d remarks, and the rest are not listed", maxNotes))
	}
}

// Finding makes an error about a line. In a Word file, lines are paragraphs.
func (s *Source) Finding(rule string, line int, format string, args ...any) diag.Finding {
	finding := diag.Errorf(rule, doc.Pos{File: s.Name, Line: line}, format, args...)
	if line > 0 && line <= len(s.pageOf) {
		finding.Message = fmt.Sprintf("page %d: %s", s.pageOf[line-1], finding.Message)
	}
	return finding
}

func (s *Source) refuse(format string, args ...any) diag.Finding {
	return s.Finding("import-unreadable", 0, format, args...)
}

func (s *Source) tooLong() diag.Finding {
	return s.Finding("limit", 0, "the text is beyond the limit of %d MiB or %d lines", MaxText>>20, MaxLines).
		WithHint("import it in parts")
}

func (s *Source) link(link Link) int32 {
	s.Links = append(s.Links, link)
	return int32(len(s.Links) - 1)
}

// webLink gives the link for an address, or 0 with a remark for one that the markup does not allow.
func (s *Source) webLink(url string, line int) int32 {
	scheme, _, _ := strings.Cut(strings.ToLower(url), ":")
	switch scheme {
	case "http", "https", "mailto", "tel":
		return s.link(Link{URL: url})
	}
	if !strings.HasPrefix(url, "#") {
		s.Note(Dropped, line, "", "dropped the link to %s, and kept its text", Quote(url))
	}
	return 0
}

// Quote shows the start of a text in a message.
func Quote(text string) string {
	const shown = 70
	text = strings.Join(strings.Fields(strings.ReplaceAll(text, string(FootnoteMark), "")), " ")
	if runes := []rune(text); len(runes) > shown {
		text = string(runes[:shown]) + "…"
	}
	return `"` + text + `"`
}
