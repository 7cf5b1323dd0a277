package input

import (
	"math"
	"strconv"
	"strings"
	"time"

	"github.com/shopspring/decimal"
)

// excelDigits is Excel's precision. What a stored number has beyond it is the noise of binary fractions.
const excelDigits = 15

// numberFormat is what matters of the way Excel shows a number. The zero value is "General".
type numberFormat struct {
	fixed bool
	// At least minDecimals and at most maxDecimals are shown. The whole part is filled with zeros up to wholeDigits.
	minDecimals, maxDecimals, wholeDigits int
	percent, date                         bool
}

func (w *workbook) readStyles(part string) error {
	var styles struct {
		Formats []struct {
			ID   int    `xml:"numFmtId,attr"`
			Code string `xml:"formatCode,attr"`
		} `xml:"numFmts>numFmt"`
		Cells []struct {
			Format int `xml:"numFmtId,attr"`
		} `xml:"cellXfs>xf"`
	}
	if err := w.unmarshal(part, &styles); err != nil {
		return err
	}
	formats := map[int]numberFormat{}
	for code, ids := range map[string][]int{
		"0": {1, 3, 5, 6, 37, 38, 41, 42}, "0.00": {2, 4, 7, 8, 39, 40, 43, 44}, "0%": {9}, "0.00%": {10}, "dd.mm.yyyy": {14, 15, 16, 17, 22},
	} { // the formats that a workbook names by number alone
		for _, id := range ids {
			formats[id] = parseFormat(code)
		}
	}
	for _, format := range styles.Formats {
		formats[format.ID] = parseFormat(format.Code)
	}
	for _, style := range styles.Cells {
		w.formats = append(w.formats, formats[style.Format])
	}
	return nil
}

// parseFormat reads the first section of a format code, such as #,##0.000 "ct/kWh".
func parseFormat(code string) numberFormat {
	var format numberFormat
	var behindPoint, skip bool
	var until rune
	code, _, _ = strings.Cut(strings.ReplaceAll(strings.ToLower(code), "general", ""), ";")
	for _, r := range code {
		switch {
		case skip, until != 0 && r != until:
			skip = false
		case until != 0:
			until = 0
		case r == '"':
			until = '"'
		case r == '[':
			until = ']'
		case r == '\\' || r == '_' || r == '*':
			skip = true
		case r == '.':
			behindPoint = true
		case r == '%':
			format.percent = true
		case r == 'd' || r == 'y':
			format.date = true
		case r == '0' || r == '#' || r == '?':
			format.addDigit(r == '0', behindPoint)
		}
	}
	return format
}

func (f *numberFormat) addDigit(always, behindPoint bool) {
	f.fixed = true
	switch {
	case behindPoint && f.maxDecimals < maxDigits:
		f.maxDecimals++
		if always {
			f.minDecimals = f.maxDecimals
		}
	case !behindPoint && always && f.wholeDigits < maxDigits:
		f.wholeDigits++
	}
}

// cell gives a stored number as a German would type it.
func (f numberFormat) cell(stored string, from1904 bool) Cell {
	float, err := strconv.ParseFloat(stored, 64)
	if err != nil || math.IsNaN(float) || math.Abs(float) >= math.Pow10(excelDigits) {
		return Cell{Text: stored, Fault: refusal("bad-cell", "Excel keeps only %d digits of a number, and this is none or a longer one", excelDigits).
			WithHint("format the column as text, and enter the value again")}
	}
	if f.date && !f.fixed {
		return excelDate(float, from1904)
	}
	number, _ := decimal.NewFromString(strconv.FormatFloat(float, 'e', excelDigits-1, 64))
	suffix := ""
	if f.percent {
		number, suffix = number.Shift(2), " %"
	}
	write := func(number decimal.Decimal) string {
		whole, decimals, _ := strings.Cut(number.Abs().String(), ".")
		whole = strings.Repeat("0", max(0, f.wholeDigits-len(whole))) + whole
		decimals += strings.Repeat("0", max(0, f.minDecimals-len(decimals)))
		if number.IsNegative() {
			whole = "-" + whole
		}
		return strings.TrimSuffix(whole+","+decimals, ",") + suffix
	}
	// A difference such as 29,94 - 25,16 can be off in its 15th digit, which no amount is.
	const noise = 10
	if near := number.Round(noise); near.Equal(near.Round(noise / 2)) {
		number = near
	}
	cell := Cell{Text: write(number)}
	if shown := number.Round(int32(f.maxDecimals)); f.fixed && !shown.Equal(number) {
		cell.shown = write(shown)
	}
	return cell
}

func excelDate(serial float64, from1904 bool) Cell {
	// Excel believes in a 29 February 1900, so its day 61 is 1 March 1900.
	const firstTrueDay, lastDay = 61, 2_958_465
	epoch := DateOf(1899, time.December, 30)
	if from1904 {
		epoch = DateOf(1904, time.January, 1)
	}
	if serial < firstTrueDay || serial > lastDay {
		return Cell{Fault: refusal("bad-cell", "the cell is formatted as a date, but holds none").WithHint("format it as a number or as text")}
	}
	return Cell{Text: epoch.AddDays(int(serial)).ISO()}
}
