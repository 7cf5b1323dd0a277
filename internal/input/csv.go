package input

import (
	"io/fs"
	"strings"
	"unicode/utf8"

	"docgen/internal/diag"
	"docgen/render/doc"
)

// maxCellLines is how far a quoted cell may run. Beyond it, the quote was never closed.
const maxCellLines = 50

func openCSV(fsys fs.FS, file, name string, h headings) (*Table, error) {
	charset, err := encodingOf(fsys, file, name)
	if err != nil {
		return nil, err
	}
	// The separator is the one that gives a header. Counting signs would be misled by a title or by decimal commas.
	var closest Row
	for _, separator := range []byte(";\t,|") {
		source, err := fsys.Open(file)
		if err != nil {
			return nil, Unreadable(name, err)
		}
		reader := &csvReader{newLineReader(name, source, charset), separator}
		header, found, err := h.find(reader.next)
		if found {
			table, err := h.table(header, reader.next, source)
			if err == nil {
				table.commas = separator == ','
			}
			return table, err
		}
		if _ = source.Close(); err != nil {
			return nil, err
		}
		if len(header.index) > len(closest.index) {
			closest = header
		}
	}
	return nil, h.noHeader(name, closest)
}

// csvReader differs from encoding/csv in what a stray quote costs: its own row, never the rows after it.
type csvReader struct {
	*lineReader
	separator byte
}

func (r *csvReader) next() (Row, error) {
	switch line, ok := r.peek(0); {
	case !ok:
		return Row{}, r.end()
	case line == overlong:
		pos := doc.Pos{File: r.name, Line: r.line}
		r.skip(1)
		return Row{Pos: pos, Fault: tooLong(pos)}, nil
	}
	row, lines := r.record(true)
	if lines == 0 {
		row, lines = r.record(false)
		row.Fault = diag.Errorf("bad-row", row.Pos, "a quote opens a cell here, and nothing closes it").
			WithHint("close it, or put the whole cell in quotes and double those inside")
	}
	r.skip(lines)
	return row, nil
}

// record parses the row that starts at ahead[0], and counts its lines: 0 if a quote stays open.
func (r *csvReader) record(quotes bool) (row Row, lines int) {
	row.Pos = doc.Pos{File: r.name, Line: r.line}
	rest, last, column := r.ahead[0], 0, 1
	for more := true; more; {
		pos := doc.Pos{File: r.name, Line: r.line + last, Column: column}
		text, after, _ := strings.Cut(rest, string(r.separator))
		more = len(text) < len(rest)
		if inner, opens := strings.CutPrefix(strings.TrimLeft(rest, " "), `"`); opens && quotes {
			value, tail, end, closed := r.quotedCell(inner, last)
			tail = strings.TrimLeft(tail, " ")
			switch {
			case closed && (tail == "" || tail[0] == r.separator):
				if end > last {
					rest, last, column = r.ahead[end], end, 1
				}
				text, after, more = value, strings.TrimPrefix(tail, string(r.separator)), tail != ""
			case !closed || end > last:
				return row, 0
			} // else the quotes are part of the value: "Zum Löwen" GmbH
		}
		if len(row.Cells) == maxColumns {
			row.Fault = diag.Errorf("limit", pos, "the row has more cells than the limit of %d", maxColumns)
			break
		}
		row.Cells = append(row.Cells, newCell(text, pos))
		column += utf8.RuneCountInString(rest[:len(rest)-len(after)])
		rest = after
	}
	return row, last + 1
}

// quotedCell reads from behind an opening quote on line first to the closing one, on line last.
func (r *csvReader) quotedCell(rest string, first int) (value, tail string, last int, closed bool) {
	var out strings.Builder
	for last = first; last < maxCellLines; {
		text, after, found := strings.Cut(rest, `"`)
		out.WriteString(text)
		switch {
		case found && strings.HasPrefix(after, `"`):
			out.WriteByte('"')
			rest = after[1:]
		case found:
			return out.String(), after, last, true
		default:
			out.WriteByte('\n')
			last++
			if rest, found = r.peek(last); !found || rest == overlong {
				return "", "", last, false
			}
		}
	}
	return "", "", last, false
}
