package input

import (
	"encoding/xml"
	"errors"
	"fmt"
	"io"
	"strconv"
	"strings"

	"docgen/render/doc"
)

// rows streams a sheet.
func (w *workbook) rows(part string) (rowSource, error) {
	tokens, err := w.tokens(part, maxUnpackedSize)
	if err != nil {
		return nil, err
	}
	line := 0
	return func() (Row, error) {
		row, err := w.row(tokens, &line)
		if errors.Is(err, io.EOF) {
			return row, io.EOF
		}
		return row, w.explain(err)
	}, nil
}

func attribute(element xml.StartElement, name string) string {
	for _, attr := range element.Attr {
		if attr.Name.Local == name {
			return attr.Value
		}
	}
	return ""
}

func (w *workbook) row(tokens *xmlTokens, line *int) (Row, error) {
	var row Row
	column, size := 0, 0
	for {
		token, err := tokens.Token()
		if err != nil {
			return Row{}, err
		}
		if end, ok := token.(xml.EndElement); ok && end.Name.Local == "row" {
			return row, nil
		}
		start, _ := token.(xml.StartElement)
		switch start.Name.Local {
		case "row":
			number, _ := strconv.Atoi(attribute(start, "r"))
			*line = max(number, *line+1)
			row.Pos = doc.Pos{File: w.name, Line: *line}
		case "c":
			column = max(columnNumber(attribute(start, "r")), column+1)
			cell, err := w.cell(tokens, start, doc.Pos{File: w.name, Line: *line, Column: column})
			size += len(cell.Text)
			switch {
			case err != nil:
				return Row{}, err
			case cell.Text == "" && cell.Fault == nil:
				continue
			case column > maxColumns || size > maxRecordSize:
				return Row{}, At(cell.Pos, refusal("limit", "the row is larger than the limit of %d cells or %d KiB", maxColumns, maxRecordSize>>10))
			}
			for len(row.Cells) < column-1 {
				row.Cells = append(row.Cells, Cell{Pos: doc.Pos{File: w.name, Line: *line, Column: len(row.Cells) + 1}})
			}
			row.Cells = append(row.Cells, cell)
		}
	}
}

// columnNumber gives 28 for "AB7".
func columnNumber(reference string) int {
	number := 0
	for _, r := range reference {
		if !isCapital(r) || number > maxColumns {
			break
		}
		number = number*26 + int(r-'A') + 1
	}
	return number
}

func (w *workbook) cell(tokens *xmlTokens, start xml.StartElement, pos doc.Pos) (Cell, error) {
	content, formula, hasValue, err := tokens.content()
	if err != nil {
		return Cell{}, err
	}
	value, kind := string(content), attribute(start, "t")
	switch {
	case formula && (!hasValue || value == "" && kind != "str"):
		return Cell{Pos: pos, Fault: refusal("bad-cell", "the formula in this cell was never calculated").
			WithHint("open the workbook in Excel and save it")}, nil
	case value == "":
		return Cell{Pos: pos}, nil
	}
	switch kind {
	case "s":
		i, err := strconv.Atoi(value)
		if err != nil || i < 0 || i >= len(w.textEnds) {
			return Cell{}, fmt.Errorf("a cell in row %d refers to a text that is missing", pos.Line)
		}
		from := int32(0)
		if i > 0 {
			from = w.textEnds[i-1]
		}
		return newCell(unescape(string(w.texts[from:w.textEnds[i]])), pos), nil
	case "b":
		return Cell{Text: strconv.FormatBool(value == "1"), Pos: pos}, nil
	case "e":
		return Cell{Text: value, Pos: pos, Fault: refusal("bad-cell", "the cell holds Excel's error %s", quoted(value)).
			WithHint("correct its formula")}, nil
	case "", "n":
		var format numberFormat
		if style, _ := strconv.Atoi(attribute(start, "s")); style >= 0 && style < len(w.formats) {
			format = w.formats[style]
		}
		cell := format.cell(value, w.from1904)
		cell.Pos = pos
		return cell, nil
	}
	return newCell(unescape(value), pos), nil
}

// unescape resolves _x000D_, which is how a workbook writes the characters that XML cannot hold.
func unescape(text string) string {
	var out strings.Builder
	for {
		before, after, found := strings.Cut(text, "_x")
		if !found {
			return out.String() + text
		}
		out.WriteString(before)
		if code, err := strconv.ParseUint(after[:min(4, len(after))], 16, 16); err == nil && len(after) > 4 && after[4] == '_' {
			out.WriteRune(rune(code))
			text = after[5:]
		} else {
			out.WriteString("_x")
			text = after
		}
	}
}
