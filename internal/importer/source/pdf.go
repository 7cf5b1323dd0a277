package source

import (
	"bytes"
	"context"
	"errors"
	"html"
	"os/exec"
	"strconv"
	"strings"
	"time"
)

// Limits on pdftotext. Its output takes about 100 bytes a word, and it reads some hundred pages a second.
const (
	maxPDFOutput = 32 << 20
	maxPDFTime   = 20 * time.Second
)

// box is a word on a page, in points from the top left corner.
type box struct {
	left, top, right, bottom float64
	text                     string
}

func (b box) height() float64 { return b.bottom - b.top }

type pdfPage struct {
	height float64
	words  []box
}

func (s *Source) readPDF(data []byte, options Options) error {
	if options.PDFToText == "" {
		return s.Finding("import-needs-pdftotext", 0, "reading a PDF takes the program pdftotext, which is not installed").
			WithHint("install Poppler (apt install poppler-utils, brew install poppler, choco install poppler), or import the Word file")
	}
	output, err := s.runPDFToText(options.PDFToText, data)
	if err != nil {
		return err
	}
	return s.readBoxes(output, options.Pages)
}

// boundedBuffer fails once it is full, which ends the program that writes to it.
type boundedBuffer struct {
	text strings.Builder
	full bool
}

func (b *boundedBuffer) Write(data []byte) (int, error) {
	if b.full = b.full || b.text.Len()+len(data) > maxPDFOutput; b.full {
		return 0, errors.New("too much output")
	}
	return b.text.Write(data)
}

// runPDFToText asks for words and their places, in the order in which they are drawn. The program's own text would mix up columns and lose hyphens.
func (s *Source) runPDFToText(program string, data []byte) (string, error) {
	ctx, cancel := context.WithTimeout(context.Background(), maxPDFTime)
	defer cancel()
	var output, complaints boundedBuffer
	command := exec.CommandContext(ctx, program, "-raw", "-bbox", "-enc", "UTF-8", "-", "-")
	command.Stdin, command.Stdout, command.Stderr = bytes.NewReader(data), &output, &complaints
	switch err := command.Run(); {
	case output.full:
		return "", s.tooLong()
	case ctx.Err() != nil:
		return "", s.Finding("limit", 0, "pdftotext took longer than the limit of %v", maxPDFTime)
	case err != nil:
		reason, _, _ := strings.Cut(complaints.text.String()+err.Error(), "\n")
		return "", s.refuse("pdftotext cannot read the file: %s", reason).WithHint("open it, and save a copy without a password")
	}
	return output.text.String(), nil
}

// readBoxes reads the output of pdftotext -bbox.
func (s *Source) readBoxes(output string, chosen Pages) error {
	pages, size := parseBoxes(output)
	if size > MaxText {
		return s.tooLong()
	}
	if err := chosen.check(s, len(pages)); err != nil {
		return err
	}
	var empty []int
	for i, page := range pages {
		if len(page.words) == 0 && chosen.has(i+1) {
			empty = append(empty, i+1)
		}
	}
	s.layOut(pages, chosen)
	if len(s.Lines) > MaxLines {
		return s.tooLong()
	}
	s.takeFootnotes(chosen)
	s.keepBody(chosen)
	s.deferFeet()
	if len(s.Lines) == 0 {
		return s.refuse("the pages hold no text, only pictures at most").WithHint("run text recognition (OCR) on the scan, and import its result")
	}
	for _, page := range empty {
		s.Note(Unsure, 0, "if it is a scan, run text recognition (OCR) first", "page %d holds no text", page)
	}
	s.markBullets()
	return nil
}

// parseBoxes takes the output by lines rather than as XML, which it is not where a word holds a control character.
func parseBoxes(output string) (pages []pdfPage, size int) {
	for line := range strings.Lines(output) {
		tag, rest, _ := strings.Cut(strings.TrimSpace(line), ">")
		number := func(name string) float64 {
			_, value, _ := strings.Cut(tag, name+`="`)
			value, _, _ = strings.Cut(value, `"`)
			n, _ := strconv.ParseFloat(value, 64)
			const largestPage = 14400
			if n > 0 { // also false for NaN
				return min(n, largestPage)
			}
			return 0
		}
		switch {
		case strings.HasPrefix(tag, "<page "):
			pages = append(pages, pdfPage{height: number("height")})
		case strings.HasPrefix(tag, "<word ") && len(pages) > 0:
			word := box{number("xMin"), number("yMin"), number("xMax"), number("yMax"), html.UnescapeString(strings.TrimSuffix(rest, "</word>"))}
			word.right, word.bottom = max(word.right, word.left), max(word.bottom, word.top+1)
			page := &pages[len(pages)-1]
			page.words, size = append(page.words, word), size+len(word.text)+1
		}
	}
	return pages, size
}
