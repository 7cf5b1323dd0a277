package layout

import (
	"strings"

	"docgen/render/doc"
)

const (
	// legendShare is the part of a chart's width that the categories get, if the figures can spare it.
	legendShare = 0.3
	// barHeight and keySide are multiples of the type size.
	barHeight, keySide = 0.55, 1.1
)

// chartGrid is a chart's columns: the legend, and one for each series. Charts of as many series share one grid.
type chartGrid struct {
	chart  *doc.Chart
	frame  frame
	legend frame
	series []frame
	// padding is the space above and below a row's text.
	padding float64
}

func (b *builder) chart(out *stack, f frame, chart *doc.Chart) {
	for _, series := range chart.Series {
		if len(series.Figures) != len(chart.Categories) {
			b.fault(chart.Pos, "Give it one for each category.", "the series %q has %d figures for %d categories", series.Title, len(series.Figures), len(chart.Categories))
			return
		}
		for _, figure := range series.Figures {
			if !(figure.Size >= 0 && figure.Size < endless) {
				b.fault(chart.Pos, "Use a table for such figures.", "a chart cannot show the figure %s", figure.Text)
				return
			}
		}
	}
	f.parent = &Tag{Role: "Figure", Parent: f.parent, Alt: chartAlt(chart)}
	g, fits := b.chartGrid(f, chart)
	if !fits {
		return
	}
	var rows stack
	rows.add(b.chartHead(g))
	for i := range chart.Categories {
		if i == 0 {
			rows.bind(tied)
		}
		rows.add(b.chartRow(g, i))
	}
	// Rings bring a rim of their own.
	if chart.Kind == doc.SharesChart {
		out.space(b.spacing.paragraph * f.size)
	} else {
		out.space(b.spacing.figure * f.size)
	}
	b.enclose(out, rows, surround{}, chart.Pos)
	out.space(b.spacing.block * f.size)
}

// chartAlt says all that a chart shows, for those who cannot see it.
func chartAlt(chart *doc.Chart) string {
	kind := "Balkendiagramm"
	if chart.Kind == doc.SharesChart {
		kind = "Ringdiagramm"
	}
	sentences := []string{strings.TrimSuffix(kind+": "+chart.Title, ": ")}
	for _, series := range chart.Series {
		var figures []string
		for i, figure := range series.Figures {
			if figure.Text != "" {
				figures = append(figures, chart.Categories[i]+" "+figure.Text)
			}
		}
		if len(figures) == 0 {
			figures = []string{"keine Angaben"}
		}
		sentences = append(sentences, strings.TrimSpace(series.Title+" "+series.Note)+": "+strings.Join(figures, "; "))
	}
	return strings.ReplaceAll(strings.Join(sentences, ". ")+".", "\u00ad", "")
}

func (b *builder) chartGrid(f frame, chart *doc.Chart) (chartGrid, bool) {
	f.align = doc.Left
	g := chartGrid{chart: chart, frame: f, legend: f, padding: b.spacing.row * f.size}
	figures, gap := make([]figureExtent, len(chart.Series)), cellPadding*f.size
	var widest figureExtent
	for i, series := range chart.Series {
		for _, figure := range series.Figures {
			figures[i].include(b.Engine, f, doc.Plain(figure.Text))
			widest.before = max(widest.before, figures[i].before)
			widest.after = max(widest.after, figures[i].after, b.naturalWidth(f, doc.Plain(figure.Text))-widest.before)
		}
	}
	count := float64(len(chart.Series))
	step := max(f.width*(1-legendShare)/max(count, 1), max(widest.width(), 3*f.size)+gap)
	g.legend.width = f.width - count*step
	if least := 6 * f.size; g.legend.width < least {
		b.fault(chart.Pos, "Give it the page's whole width, or fewer series.", "this chart is too wide for its place by %s", millimetres(least-g.legend.width))
		return g, false
	}
	for i := range chart.Series {
		column := f
		column.x, column.width, column.align = f.x+g.legend.width+float64(i)*step+gap, step-gap, doc.Center
		column.decimals = widest.after + (column.width-widest.width())/2
		g.series = append(g.series, column)
	}
	return g, true
}

// chartHead has the chart's title over the legend, and over each column its ring, if any, its title and its note.
func (b *builder) chartHead(g chartGrid) *strip {
	title := g.legend
	title.bold = true
	heading := b.plain(title, g.chart.Title, g.chart.Pos)
	heading.spaced = true
	titles, notes := make([]*setText, len(g.series)), make([]*setText, len(g.series))
	words := 0.0
	for i, series := range g.chart.Series {
		f := g.series[i]
		f.bold = true
		titles[i] = b.plain(f, series.Title, g.chart.Pos)
		f.bold, f.size, f.color = false, min(f.size, b.theme.Sizes.Small), b.theme.Colors.Muted
		notes[i] = b.plain(f, series.Note, g.chart.Pos)
		titles[i].spaced, notes[i].spaced = true, true
		words = max(words, titles[i].height()+notes[i].height())
	}
	// The keys of small parts stand in a rim around their ring.
	diameter, wordsTop, rim := 0.0, 0.0, keyRim*b.theme.Sizes.Label
	if g.chart.Kind == doc.SharesChart && len(g.series) > 0 {
		diameter = min(g.series[0].width-2*rim, largestRing)
		wordsTop = diameter + 2.6*rim
	}
	height := max(wordsTop+words, heading.height()) + 1.2*g.padding
	return &strip{height: height, baseline: heading.baseline, pos: g.chart.Pos, draw: func(c *canvas, at Point) {
		heading.draw(c, Point{at.X, at.Y + height - 1.2*g.padding - heading.height()})
		for i, f := range g.series {
			if diameter > 0 {
				b.drawRing(c, Point{at.X + f.x + f.width/2, at.Y + rim + diameter/2}, diameter/2, g.chart.Series[i].Figures, f.parent)
			}
			titles[i].draw(c, Point{at.X, at.Y + wordsTop})
			notes[i].draw(c, Point{at.X, at.Y + wordsTop + titles[i].height()})
		}
		c.rule(at.X+g.frame.x, at.Y+height-strongLine/2, g.frame.width, b.theme.Colors.Accent, strongLine)
	}}
}

// chartRow has one category and its figures: with its key under rings, and else with a bar under each figure.
func (b *builder) chartRow(g chartGrid, category int) *strip {
	size, legend, keyed := g.frame.size, g.legend, g.chart.Kind == doc.SharesChart
	if keyed {
		legend = legend.inset((keySide+labelGap)*size, 0)
	}
	name := b.plain(legend, g.chart.Categories[category], g.chart.Pos)
	name.spaced = true
	figures, longest, content := make([]*setText, len(g.series)), 0.0, name.lineHeight
	for i, f := range g.series {
		figure := g.chart.Series[i].Figures[category]
		if keyed {
			f.align = doc.Decimal
		}
		figures[i] = b.plain(f, figure.Text, g.chart.Pos)
		figures[i].spaced = true
		longest, content = max(longest, figure.Size), max(content, figures[i].height())
	}
	barTop := g.padding + content + 0.15*size
	if !keyed {
		content += (barHeight + 0.6) * size
	}
	height := max(content, name.height()) + 2*g.padding
	return &strip{height: height, baseline: g.padding + name.baseline, pos: g.chart.Pos, draw: func(c *canvas, at Point) {
		top := Point{at.X, at.Y + g.padding}
		if keyed {
			side := keySide * size
			b.drawKey(c, Rect{at.X + g.legend.x, top.Y + (name.lineHeight-side)/2, side, side}, category, g.frame.parent)
		}
		name.draw(c, top)
		for i, f := range g.series {
			figures[i].draw(c, top)
			if figure := g.chart.Series[i].Figures[category]; figure.Text == "" {
				c.rule(at.X+f.x+f.width/2-0.25*size, top.Y+name.baseline-0.3*size, 0.5*size, b.theme.Colors.Field, fieldLine)
			} else if !keyed {
				b.drawBar(c, Rect{at.X + f.x + 0.05*f.width, at.Y + barTop, 0.9 * f.width, barHeight * size}, figure.Size, longest, f)
			}
		}
		c.rule(at.X+g.frame.x, at.Y+height-hairline/2, g.frame.width, b.theme.Colors.Rule, hairline)
	}}
}
