package input

import (
	"bufio"
	"bytes"
	"errors"
	"io"
	"io/fs"
	"strings"
	"unicode/utf8"

	"golang.org/x/text/encoding"

	"docgen/internal/diag"
	"docgen/render/doc"
)

// maxCellLines is how far a quoted cell may run. Beyond it, the quote was never closed.
const maxCellLines = 50

func openCSV(fsys fs.FS, file, name string, h headings) (*Table, error) {
	source, err := fsys.Open(file)
	if err != nil {
		return nil, Unreadable(name, err)
	}
	charset, err := detectEncoding(name, source)
	_ = source.Close()
	if err != nil {
		return nil, err
	}
	// The separator is the one that gives a header. Counting signs would be misled by a title or by decimal commas.
	var closest Row
	for _, separator := range []byte(";\t,|") {
		if source, err = fsys.Open(file); err != nil {
			return nil, Unreadable(name, err)
		}
		reader := newCSVReader(name, source, charset, separator)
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
	name      string
	separator byte
	scanner   *bufio.Scanner
	ahead     []string // lines that are read, but not yet part of a row
	line      int      // the number of ahead[0]
}

func newCSVReader(name string, source io.Reader, charset encoding.Encoding, separator byte) *csvReader {
	scanner := bufio.NewScanner(charset.NewDecoder().Reader(source))
	scanner.Buffer(nil, maxRecordSize)
	scanner.Split(splitLines)
	return &csvReader{name: name, separator: separator, scanner: scanner, line: 1}
}

// splitLines ends a line at \n, \r, \r\n, or the \r\r\n of a file that was converted twice.
func splitLines(data []byte, atEOF bool) (advance int, line []byte, err error) {
	i := bytes.IndexAny(data, "\r\n")
	switch {
	case i < 0 && atEOF && len(data) > 0:
		return len(data), bytes.TrimSuffix(data, []byte(endOfFile)), nil
	case i < 0 || data[i] == '\r' && len(data) < i+3 && !atEOF:
		return 0, nil, nil
	case bytes.HasPrefix(data[i:], []byte("\r\r\n")):
		return i + 3, data[:i], nil
	case bytes.HasPrefix(data[i:], []byte("\r\n")):
		return i + 2, data[:i], nil
	}
	return i + 1, data[:i], nil
}

func (r *csvReader) peek(n int) (string, bool) {
	for len(r.ahead) <= n {
		if r.scanner.Err() != nil || !r.scanner.Scan() {
			return "", false
		}
		r.ahead = append(r.ahead, strings.TrimPrefix(r.scanner.Text(), "\ufeff"))
	}
	return r.ahead[n], true
}

func (r *csvReader) next() (Row, error) {
	if _, ok := r.peek(0); !ok {
		switch err := r.scanner.Err(); {
		case errors.Is(err, bufio.ErrTooLong):
			return Row{}, diag.Errorf("limit", doc.Pos{File: r.name, Line: r.line}, "the line is longer than the limit of %d KiB", maxRecordSize>>10)
		case err != nil:
			return Row{}, Unreadable(r.name, err)
		}
		return Row{}, io.EOF
	}
	row, lines := r.record(true)
	if lines == 0 {
		row, lines = r.record(false)
		row.Fault = diag.Errorf("bad-row", row.Pos, "a quote opens a cell here, and nothing closes it").
			WithHint("close it, or put the whole cell in quotes and double those inside")
	}
	r.ahead, r.line = r.ahead[lines:], r.line+lines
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
			if rest, found = r.peek(last); !found {
				return "", "", last, false
			}
		}
	}
	return "", "", last, false
}
