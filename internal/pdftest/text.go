package pdftest

import (
	"strings"
	"unicode"

	"github.com/klippa-app/go-pdfium/references"
	"github.com/klippa-app/go-pdfium/requests"
)

// PDFium puts one of these in place of a hyphen at a line's end, and joins the lines.
const lineEndHyphens = "\x02\uFFFE"

// Word is a word with the box around its ink. A divided word has the box of its first part.
type Word struct {
	Text string
	Box
}

// Text gives a page's text in the order of painting, letterhead included. A word that is divided at a line's end
// comes whole, on its first line. No-break spaces and hyphens come as plain ones.
func (f *File) Text(page int) string {
	defer f.report()
	text := must(f.engine.GetPageText(&requests.GetPageText{Page: f.page(page)})).Text
	return strings.Map(func(r rune) rune {
		if r == '\r' || strings.ContainsRune(lineEndHyphens, r) {
			return -1
		}
		return r
	}, text)
}

// Flow gives the text of all pages, with single spaces between its words.
func (f *File) Flow() string {
	var words []string
	for page := range f.Pages {
		words = append(words, strings.Fields(f.Text(page))...)
	}
	return strings.Join(words, " ")
}

// Words gives a page's words.
func (f *File) Words(page int) []Word {
	defer f.report()
	_, height := f.Size(page)
	chars := must(f.engine.GetPageTextStructured(&requests.GetPageTextStructured{
		Page: f.page(page), Mode: requests.GetPageTextStructuredModeChars,
	})).Chars
	var words []Word
	open := false
	for _, char := range chars {
		text, at := char.Text, char.PointPosition
		if strings.TrimFunc(text, unicode.IsSpace) == "" && text != "" {
			open = false
			continue
		}
		box := Box{at.Left, height - at.Top, at.Right, height - at.Bottom}
		if !open {
			words = append(words, Word{Box: box})
		}
		if open = text != "" && !strings.Contains(lineEndHyphens, text); !open {
			text = "-"
		}
		w := &words[len(words)-1]
		w.Text += text
		w.Box = Box{min(w.Left, box.Left), min(w.Top, box.Top), max(w.Right, box.Right), max(w.Bottom, box.Bottom)}
	}
	return words
}

// Finds reports whether PDFium's search finds a phrase on a page.
func (f *File) Finds(page int, phrase string) bool {
	defer f.report()
	search := must(f.engine.FPDFText_FindStart(&requests.FPDFText_FindStart{TextPage: f.textPage(page), Find: phrase})).Search
	return must(f.engine.FPDFText_FindNext(&requests.FPDFText_FindNext{Search: search})).GotMatch
}

func (f *File) textPage(page int) references.FPDF_TEXTPAGE {
	return must(f.engine.FPDFText_LoadPage(&requests.FPDFText_LoadPage{Page: f.page(page)})).TextPage
}
