package html

import (
	"math"
	"strconv"
	"strings"

	"docgen/render/doc"
)

// A ring's measures, in per cent of its picture.
const (
	ringRadius = 38 // to the middle of the band
	ringBand   = 24
	ringGap    = 0.4 // of the circumference, between two parts
	// leastKeyed is the smallest part that has room for its key.
	leastKeyed = 7
)

// chart draws around the chart's table, which alone holds the words and figures. Titles and keys in the drawings
// come from the style sheet, so that they are neither read aloud nor copied twice.
func (w *writer) chart(chart *doc.Chart) {
	w.raw("<figure class=\"chart\"")
	w.attribute("aria-label", chart.Title)
	w.raw(">\n")
	if chart.Kind == doc.SharesChart {
		w.raw("<div class=\"rings\" aria-hidden=\"true\">\n")
		for _, series := range chart.Series {
			w.ring(series)
		}
		w.raw("</div>\n")
	}
	w.table(chart.Table(), func(category, column int) {
		if column == 0 {
			if chart.Kind == doc.SharesChart {
				w.key(category, "")
			}
		} else if series := chart.Series[column-1]; series.Figures[category].Text != "" {
			w.printf(`<span class="series" aria-hidden="true" data-title="%s"></span>`, series.Title)
			if chart.Kind == doc.BarsChart {
				w.bar(chart, category, series.Figures[category])
			}
		}
	})
	w.raw("</figure>\n")
}

func (w *writer) ring(series doc.Series) {
	total := 0.0
	for _, figure := range series.Figures {
		total += max(figure.Size, 0)
	}
	w.printf(`<div data-title="%s"><div class="ring"><svg viewBox="-50 -50 100 100" fill="none" stroke-width="%d">`,
		strings.TrimSpace(series.Title+" "+series.Note), ringBand)
	if total == 0 {
		w.printf(`<circle r="%d" stroke="%s"/>`, ringRadius, w.theme.Colors.Tint.Hex())
	}
	eachPart := func(draw func(category int, from, size float64)) {
		from := 0.0
		for category, figure := range series.Figures {
			if figure.Size > 0 {
				draw(category, from, 100*figure.Size/total)
				from += 100 * figure.Size / total
			}
		}
	}
	eachPart(func(category int, from, size float64) {
		gap := min(ringGap, size/2, 100-size)
		w.printf(`<circle r="%d" stroke="%s" pathLength="100" stroke-dasharray="%.2f 100" transform="rotate(%.2f)"/>`,
			ringRadius, w.color(category).Hex(), size-gap, 3.6*(from+gap/2)-90)
	})
	w.raw("</svg>")
	eachPart(func(category int, from, size float64) {
		if size >= leastKeyed {
			sin, cos := math.Sincos((from + size/2) / 100 * 2 * math.Pi)
			w.key(category, ";left:"+percent(50+ringRadius*sin)+";top:"+percent(50-ringRadius*cos))
		}
	})
	w.raw("</div></div>\n")
}

func percent(v float64) string { return strconv.FormatFloat(v, 'f', 1, 64) + "%" }

// key marks a category by a letter as well as by its colour.
func (w *writer) key(category int, place string) {
	ground, ink := w.color(category), w.theme.Colors.Text
	if ground.Contrast(doc.White()) > ground.Contrast(ink) {
		ink = doc.White()
	}
	letter := strconv.Itoa(category + 1)
	if category <= 'Z'-'A' {
		letter = string(rune('A' + category))
	}
	w.printf(`<span class="key" aria-hidden="true" data-key="%s" style="background:%s;color:%s%s"></span>`, letter, ground.Hex(), ink.Hex(), place)
}

func (w *writer) color(category int) doc.Color {
	colors := w.theme.Colors.Chart
	if len(colors) == 0 {
		colors = []doc.Color{w.theme.Colors.Accent, w.theme.Colors.Rule}
	}
	return colors[category%len(colors)]
}

func (w *writer) bar(chart *doc.Chart, category int, figure doc.Figure) {
	length := 0.0
	if figure.Size > 0 {
		length = 100
		for _, series := range chart.Series {
			if other := series.Figures[category].Size; other > 0 {
				length = min(length, 100*figure.Size/other)
			}
		}
	}
	w.printf(`<span class="bar" style="--length:%s"></span>`, percent(length))
}
