package redline

import (
	"bytes"
	"embed"
	"fmt"
	"html/template"
	"slices"
	"strings"
	"sync"

	"docgen/render/doc"
)

//go:embed page.html page.css page.js
var pageFiles embed.FS

var pageTemplate = sync.OnceValues(func() (*template.Template, error) { return template.ParseFS(pageFiles, "page.*") })

// Frame fits the HTML page into a website. Its zero value gives a page that stands alone.
type Frame struct {
	// Title replaces "Synopse" and the product's name.
	Title string
	// BackURL and BackText make a link at the top.
	BackURL, BackText string
	// Notice stands out above the page.
	Notice string
}

type page struct {
	Frame
	// Base and Reach open a comparison with a git revision.
	Base        string
	Reach       []pageReach
	Comparisons []pageComparison
	Changes     int
}

type pageReach struct {
	ID, Edition, Documents string
	InForce                bool
}

type pageComparison struct {
	ID, Edition, Old, New, Headline string
	InForce                         bool
	Tables                          []figureTable
	// Documents are all of them, and Sections those that are shown.
	Documents, Sections []pageDocument
}

type pageDocument struct {
	ID, Title, State, Quiet string
	Stretches               []pageStretch
}

// pageStretch is a change, or unchanged rows if it has an Extent.
type pageStretch struct {
	ID, Kind, What, Name, Heading, Extent string
	// Main is the id of the change that this stretch is a further part of.
	Main         string
	Flags, Notes []string
	Rows         []pageRow
}

type pageRow struct {
	Class            string
	Old, New, Inline pageCell
	// Cells are those of a table row, which needs the whole width and is always shown inline.
	Cells []template.HTML
}

type pageCell struct {
	Label, Text template.HTML
	Absence     string
}

// HTML gives the report as one German page that needs no other file: the Synopse, with an inline view.
func (r *Report) HTML(frame Frame) ([]byte, error) {
	layout, err := pageTemplate()
	if err != nil {
		return nil, err
	}
	p := page{Frame: frame, Base: r.Base}
	if p.Title == "" {
		p.Title = r.title()
	}
	repeats := r.repeats()
	for i, c := range r.Comparisons {
		shown := pageComparison{
			ID: fmt.Sprintf("fassung-%d", i+1), Edition: german.edition(c), Old: c.Old.Title, New: c.New.Title, Headline: german.headline(c), InForce: c.InForce,
			Tables: german.priceTables(c),
		}
		for j, d := range c.Documents {
			document := pageDocument{ID: fmt.Sprintf("dokument-%d-%d", i+1, j+1), Title: c.heading(d), Quiet: german.quiet(d)}
			document.State, _ = german.overview(c, d, repeats)
			if _, repeated := repeats[d]; d.Differs() && !repeated {
				document.Stretches = p.stretches(d)
			}
			shown.Documents = append(shown.Documents, document)
		}
		// What needs a decision comes first.
		quietLast := func(d pageDocument) int {
			if slices.ContainsFunc(d.Stretches, func(s pageStretch) bool { return s.ID != "" }) {
				return 0
			}
			return 1
		}
		shown.Sections = slices.DeleteFunc(slices.Clone(shown.Documents), func(d pageDocument) bool { return d.Stretches == nil })
		slices.SortStableFunc(shown.Sections, func(a, b pageDocument) int { return quietLast(a) - quietLast(b) })
		p.Comparisons = append(p.Comparisons, shown)
		p.Reach = append(p.Reach, pageReach{ID: shown.ID, Edition: shown.Edition, Documents: german.reached(c), InForce: c.InForce})
	}
	var out bytes.Buffer
	err = layout.ExecuteTemplate(&out, "page.html", p)
	return out.Bytes(), err
}

func (p *page) stretches(d *Document) []pageStretch {
	var shown []pageStretch
	stretches, ids := synopsis(d), map[*Change]string{}
	for _, s := range stretches {
		if s.change != nil && !s.continued {
			p.Changes++
			ids[s.change] = fmt.Sprintf("aenderung-%d", p.Changes)
		}
	}
	for _, s := range stretches {
		var to pageStretch
		if c := s.change; c == nil {
			to.Extent = s.extent()
		} else {
			to = pageStretch{ID: ids[c], Kind: string(c.Kind), What: german.what(c), Flags: german.flags(c.Flags), Notes: german.notes(c)}
			to.Name, to.Heading = german.where(c)
			if s.continued {
				to = pageStretch{Main: to.ID, Kind: to.Kind, Name: s.continuation()}
			}
		}
		for at := range s.rows {
			to.Rows = append(to.Rows, rowHTML(s, at))
		}
		shown = append(shown, to)
	}
	return shown
}

func rowHTML(s stretch, at int) pageRow {
	r := s.rows[at]
	var shown pageRow
	if u := r.unit(); u.class == heading || u.class == tableRow && u.children > 0 {
		shown.Class = "heading"
	}
	if r.unit().class == tableRow && !r.departed {
		for _, text := range r.cells() {
			shown.Cells = append(shown.Cells, markedHTML(text))
		}
		return shown
	}
	cell := func(v view) pageCell {
		if r.lacks(v) {
			return pageCell{Absence: s.absence(at)}
		}
		return pageCell{Label: labelHTML(r, v), Text: textHTML(r, v)}
	}
	shown.Old, shown.New, shown.Inline = cell(oldView), cell(newView), cell(inlineView)
	if r.departed {
		shown.Class, shown.Inline = "departed", shown.New
	}
	return shown
}

func labelHTML(r *row, v view) template.HTML {
	label := template.HTMLEscapeString(r.label(v))
	switch {
	case label == "" || r.departed:
	case r.old == nil:
		label = "<ins>" + label + "</ins>"
	case r.new == nil:
		label = "<del>" + label + "</del>"
	case r.renumbered():
		label = `<span class="followed">` + label + "</span>"
	}
	return template.HTML(label)
}

func textHTML(r *row, v view) template.HTML {
	var b strings.Builder
	for i, s := range r.segments {
		text := string(markedHTML(marked(r.segments[i:i+1], v)))
		if s.kind == followed {
			text = `<span class="followed">` + text + "</span>"
		}
		b.WriteString(text)
	}
	return template.HTML(b.String())
}

// markedHTML puts each deleted or inserted phrase into one element.
func markedHTML(text doc.Text) template.HTML {
	var b strings.Builder
	open := ""
	for _, span := range append(slices.Clip(text), doc.Span{}) {
		name := ""
		if span.Style.Has(doc.Deleted) {
			name = "del"
		} else if span.Style.Has(doc.Inserted) {
			name = "ins"
		}
		if name != open && open != "" {
			b.WriteString("</" + open + ">")
		}
		if name != open && name != "" {
			b.WriteString("<" + name + ">")
		}
		open = name
		b.WriteString(spanHTML(span))
	}
	return template.HTML(b.String())
}

func spanHTML(span doc.Span) string {
	text := template.HTMLEscapeString(shownText(span))
	switch span.Kind {
	case doc.LineBreak:
		return "<br>"
	case doc.FootnoteMark:
		return "<sup>" + template.HTMLEscapeString(span.Text) + "</sup>"
	}
	if span.Style.Has(doc.Bold) {
		text = "<b>" + text + "</b>"
	}
	if span.Style.Has(doc.Italic) {
		text = "<i>" + text + "</i>"
	}
	return text
}
