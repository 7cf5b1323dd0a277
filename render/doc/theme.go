package doc

import (
	"fmt"
	"math"
)

// Theme is the look of a supplier's documents. Type sizes are points, and all other measures mm.
type Theme struct {
	Colors Colors
	Sizes  Sizes
	// Leading is the distance between baselines, as a multiple of the type size.
	Leading float64
	// Margins run from the paper's edge to the header, the footer and the text.
	Margins   Margins
	ColumnGap float64
	// FieldHeight is the height of a box to write in, its label included.
	FieldHeight float64
	Fonts       Fonts
	// Hyphenation lists words that the patterns divide badly, with a hyphen at each allowed place: "Netz-ent-gelt".
	Hyphenation []string
}

// Colors are a theme's colours. Paper is white.
type Colors struct {
	Text   Color
	Muted  Color // labels and remarks
	Accent Color // titles, clause numbers and links
	Tint   Color // behind boxes and table heads
	Rule   Color // hairlines
	Field  Color // the outline of a form field
	// Chart has a colour for each category, in order. Neighbours differ in lightness, for greyscale.
	Chart []Color
}

// Sizes are a theme's type sizes.
type Sizes struct {
	Title, Figure, Lead, Body, Terms, Form, Small float64
	// Label is the size of a form field's label.
	Label float64
}

// Of gives the size that a TextSize names.
func (s Sizes) Of(size TextSize) float64 {
	switch size {
	case FigureSize:
		return s.Figure
	case LeadSize:
		return s.Lead
	case TermsSize:
		return s.Terms
	case FormSize:
		return s.Form
	case SmallSize:
		return s.Small
	default:
		return s.Body
	}
}

// Margins are the four margins of a page.
type Margins struct{ Top, Right, Bottom, Left float64 }

// Fonts are the four faces of a theme.
type Fonts struct{ Regular, Bold, Italic, BoldItalic FontFile }

// FontFile is a TrueType font. Name is its file's name, for messages.
type FontFile struct {
	Name string
	Data []byte
}

// Color is one colour for the screen (sRGB) and for the press (per cent of each ink).
type Color struct {
	R, G, B    uint8
	C, M, Y, K uint8
}

// White is the colour of the paper.
func White() Color { return Color{R: 255, G: 255, B: 255} }

// RGB makes a colour whose inks follow from the screen colour by plain conversion. Greys use black ink alone.
func RGB(r, g, b uint8) Color {
	brightest := float64(max(r, g, b))
	if brightest == 0 {
		return Color{K: 100}
	}
	ink := func(channel, full float64) uint8 { return uint8(math.Round(100 * (1 - channel/full))) }
	return Color{
		R: r, G: g, B: b,
		C: ink(float64(r), brightest), M: ink(float64(g), brightest), Y: ink(float64(b), brightest),
		K: ink(brightest, 255),
	}
}

// Hex gives the screen colour as #rrggbb.
func (c Color) Hex() string { return fmt.Sprintf("#%02x%02x%02x", c.R, c.G, c.B) }

// MinContrast is the ratio that WCAG's level AA asks of text.
const MinContrast = 4.5

// Contrast is the WCAG contrast ratio of two colours, from 1 to 21.
func (c Color) Contrast(other Color) float64 {
	a, b := c.luminance()+0.05, other.luminance()+0.05
	return max(a, b) / min(a, b)
}

func (c Color) luminance() float64 {
	linear := func(channel uint8) float64 {
		v := float64(channel) / 255
		if v <= 0.04045 {
			return v / 12.92
		}
		return math.Pow((v+0.055)/1.055, 2.4)
	}
	return 0.2126*linear(c.R) + 0.7152*linear(c.G) + 0.0722*linear(c.B)
}
