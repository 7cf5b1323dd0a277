package pdf

import (
	"cmp"
	"fmt"

	"codeberg.org/go-pdf/fpdf"

	"docgen/render/doc"
	"docgen/render/internal/layout"
)

// paint has fpdf paint the pages, a part at a time, so that a file of many letters is never held uncompressed.
func (j *job) paint() error {
	pages := j.pages
	for _, part := range j.Parts {
		if len(part.Pages) == 0 {
			continue
		}
		j.tree.startPart(part, len(j.Parts) > 1)
		done, err := j.paintOrRepeat(part, pages)
		if err != nil {
			return err
		}
		for i, content := range done.contents {
			pages[i].content = j.out.stream(flate, content)
		}
		pages = pages[len(part.Pages):]
	}
	return nil
}

func (j *job) paintPart(part Part, pages []*page) (*painting, error) {
	sheets := fpdf.New("P", "pt", "A4", "")
	sheets.SetCompression(false)
	j.divisions = findDivisions(part.Pages)
	done := &painting{}
	for i, source := range part.Pages {
		done.tagging = append(done.tagging, j.paintPage(sheets, pages[i], source.Items))
	}
	painted := &j.out.painted
	painted.Reset()
	if err := sheets.Output(painted); err != nil {
		return nil, fmt.Errorf("painting %s: %w", part.Name, err)
	}
	contents, err := pageContents(painted.Bytes(), len(part.Pages))
	for i, content := range contents {
		contents[i] = compressOnce(content)
	}
	done.contents, done.glyphs = contents, j.fonts.glyphs()
	return done, err
}

// painter paints one page. fpdf draws the paths. It has no calls for kerned text, process colours or marked
// content, so those pass through it as raw operators.
type painter struct {
	*job
	sheets *fpdf.Fpdf
	page   *page
	ops    operators
	// marking says that marked content is open, and tag whose it is.
	marking bool
	tag     *layout.Tag
	tagging []tagCall
}

func (j *job) paintPage(sheets *fpdf.Fpdf, page *page, items []layout.Item) []tagCall {
	sheets.AddPageFormat("P", fpdf.SizeType{Wd: page.width, Ht: page.height})
	p := painter{job: j, sheets: sheets, page: page, ops: operators{height: page.height, cmyk: j.Print}}
	p.ops.data = j.out.operators[:0]
	if j.Print {
		p.ops.startSheet(page, j.CropMarks)
	}
	for _, item := range items {
		p.item(item)
	}
	p.endMark()
	p.flush()
	j.out.operators = p.ops.data
	return p.tagging
}

func (p *painter) item(item layout.Item) {
	switch item := item.(type) {
	case *layout.Text:
		p.text(item)
	case *layout.Shape:
		p.shape(item)
	case *layout.Image:
		p.image(item)
	case *layout.Link:
		p.endMark() // what follows comes after the annotation in the tree
		p.addLink(p.page, item)
	case *layout.Widget:
		p.widget(item)
	case *layout.Empty:
		if p.tagged() {
			p.endMark()
			p.tree.element(item.Tag)
			p.tagging = append(p.tagging, tagCall{item.Tag, true})
		}
	}
}

func (p *painter) text(run *layout.Text) {
	if run.Text == "" && !run.Hyphen {
		return
	}
	p.mark(run.Tag)
	color := run.Color
	if p.Print {
		color = textInk(color, p.Colors)
	}
	p.ops.show(run, p.divisions[run], p.fonts.forPages(run.Font), color)
}

func (p *painter) shape(shape *layout.Shape) {
	if len(shape.Path) == 0 || shape.Fill == nil && shape.Stroke == nil {
		return
	}
	p.mark(shape.Tag)
	p.ops.endText()
	style := ""
	if shape.Fill != nil {
		p.ops.setFill(*shape.Fill)
		style = "F"
	}
	if shape.Stroke != nil {
		p.ops.setStroke(*shape.Stroke)
		p.ops.setLine(lineStyle{shape.LineWidth, cmp.Or(shape.MiterLimit, defaultMiterLimit), shape.Cap, shape.Join})
		style += "D"
	}
	if shape.Fill != nil && shape.EvenOdd {
		style += "*"
	}
	if area := shape.Clip; area != nil {
		p.ops.raw("q ").real(area.X, p.page.height-area.Y-area.Height, area.Width, area.Height).raw("re W n\n")
		defer p.ops.raw("Q\n")
	}
	p.flush()
	for _, segment := range shape.Path {
		p.segment(segment)
	}
	p.sheets.DrawPath(style)
}

func (p *painter) segment(segment layout.Segment) {
	at := segment.Points
	if p.Print {
		for i := range at {
			at[i] = intoBleed(at[i], p.page)
		}
	}
	switch segment.Op {
	case layout.Move:
		p.sheets.MoveTo(at[0].X, at[0].Y)
	case layout.Line:
		p.sheets.LineTo(at[0].X, at[0].Y)
	case layout.Curve:
		p.sheets.CurveBezierCubicTo(at[0].X, at[0].Y, at[1].X, at[1].Y, at[2].X, at[2].Y)
	case layout.Close:
		p.sheets.ClosePath()
	}
}

func (p *painter) image(image *layout.Image) {
	p.mark(image.Tag)
	p.ops.endText()
	area := image.Rect
	p.ops.raw("q ").real(area.Width, 0, 0, area.Height, area.X, p.page.height-area.Y-area.Height).raw("cm/I")
	p.ops.int(p.images.index(image.Picture)).raw("Do Q\n")
}

// widget adds a field, or for the press paints what the field holds.
func (p *painter) widget(widget *layout.Widget) {
	if !p.Print {
		p.endMark()
		p.addWidget(p.page, widget)
		return
	}
	switch field := widget.Field; {
	case !isButton(field):
		for _, run := range p.valueRuns(widget, field.Value, widget.Rect) {
			p.text(&run)
		}
	case field.On():
		p.shape(buttonMark(field.Kind, widget.Rect, doc.Color{K: 100}))
	}
}

// mark makes what is painted next the content of a tag, or an artifact. Neighbours with one tag share a mark.
func (p *painter) mark(tag *layout.Tag) {
	if !p.tagged() || p.marking && p.tag == tag {
		return
	}
	p.endMark()
	p.marking, p.tag = true, tag
	if tag == nil {
		p.ops.raw("/Artifact BMC\n")
		return
	}
	element := p.tree.element(tag)
	p.tagging = append(p.tagging, tagCall{tag, false})
	p.ops.name(element.role).raw("<</MCID ").int(element.addContent(p.page)).raw(">>BDC\n")
}

func (p *painter) endMark() {
	p.ops.endText()
	if p.marking {
		p.ops.raw("EMC\n")
		p.marking = false
	}
}

// flush hands the raw operators to fpdf.
func (p *painter) flush() {
	if len(p.ops.data) > 0 {
		p.sheets.RawWriteStr(string(p.ops.data))
		p.ops.data = p.ops.data[:0]
	}
}
