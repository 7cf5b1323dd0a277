package input

import (
	"encoding/json"
	"errors"
	"io"
	"io/fs"
	"strings"

	"docgen/internal/diag"
	"docgen/render/doc"
)

// jsonLines reads a file of one flat object a line as a table whose headings are the keys.
type jsonLines struct {
	*lineReader
	headings headings
	header   Row
	// places has the index of each heading: a known one under its column's name, however a line spells it.
	places map[string]int
	// columns remembers what each key stands for.
	columns map[string]string
}

// openJSONLines reads the file twice, since a key may first appear on its last line.
func openJSONLines(fsys fs.FS, file, name string, h headings) (*Table, error) {
	charset, err := encodingOf(fsys, file, name)
	if err != nil {
		return nil, err
	}
	source, err := fsys.Open(file)
	if err != nil {
		return nil, Unreadable(name, err)
	}
	j := &jsonLines{lineReader: newLineReader(name, source, charset), headings: h, places: map[string]int{}, columns: map[string]string{}}
	j.header.Pos = doc.Pos{File: name}
	for err == nil {
		_, err = j.next()
	}
	if _ = source.Close(); !errors.Is(err, io.EOF) {
		return nil, err
	}
	var lacking []string
	if j.header.index, lacking = h.match(j.header); len(j.header.Cells) == 0 {
		return nil, diag.Errorf("no-header", j.header.Pos, "no line of the file is a JSON object").
			WithHint(`write one {"key": "value"} on each line, with no list around them`)
	} else if len(lacking) > 0 {
		return nil, h.noHeader(name, j.header)
	}
	if source, err = fsys.Open(file); err != nil {
		return nil, Unreadable(name, err)
	}
	j.lineReader = newLineReader(name, source, charset)
	return h.table(j.header, j.next, source)
}

func (j *jsonLines) next() (Row, error) {
	line, ok := j.peek(0)
	if !ok {
		return Row{}, j.end()
	}
	row := Row{Pos: doc.Pos{File: j.name, Line: j.line}}
	j.skip(1)
	switch {
	case line == overlong:
		row.Fault = tooLong(row.Pos)
	case strings.TrimSpace(line) != "":
		if err := j.object(line, &row); err != nil {
			row.Fault = At(row.Pos, err)
		}
	}
	return row, nil
}

func (j *jsonLines) object(line string, row *Row) error {
	if !json.Valid([]byte(line)) || strings.TrimSpace(line)[0] != '{' {
		return refusal("bad-row", "the line is not one JSON object")
	}
	decoder := json.NewDecoder(strings.NewReader(line))
	_, _ = decoder.Token() // the line is valid, so nothing fails from here on
	var fault error
	for decoder.More() {
		token, _ := decoder.Token()
		key, _ := token.(string)
		var value json.RawMessage
		_ = decoder.Decode(&value)
		i, ok := j.place(key)
		if !ok {
			return refusal("limit", "the file has more keys than the limit of %d", maxColumns)
		}
		for len(row.Cells) <= i {
			row.Cells = append(row.Cells, Cell{Pos: row.Pos})
		}
		cell := jsonCell(value, row.Pos)
		if earlier := row.Cells[i].Text; earlier == "" {
			row.Cells[i] = cell
		} else if cell.Text != "" && cell.Text != earlier {
			fault = refusal("duplicate-key", "the line gives %s twice", quoted(j.header.Cells[i].Text))
		}
	}
	return fault
}

func (j *jsonLines) place(key string) (int, bool) {
	column, seen := j.columns[key]
	if !seen {
		if len(j.columns) == maxColumns {
			return 0, false
		}
		if column, seen = j.headings.column(clean(key)); !seen {
			column = "#" + key
		}
		j.columns[key] = column
	}
	i, seen := j.places[column]
	if !seen {
		i = len(j.header.Cells)
		j.places[column], j.header.Cells = i, append(j.header.Cells, newCell(key, j.header.Pos))
	}
	return i, true
}

// jsonCell gives a number a decimal comma, as a workbook does, so that 2.500 is not taken for thousands.
func jsonCell(value json.RawMessage, pos doc.Pos) Cell {
	switch value[0] {
	case '"':
		var text string
		_ = json.Unmarshal(value, &text) // it is valid
		return newCell(text, pos)
	case 'n':
		return Cell{Pos: pos}
	case '{', '[':
		return Cell{Text: string(value), Pos: pos, Fault: refusal("bad-cell", "a value is a list or an object, not a text or a number")}
	}
	whole, decimals, _ := strings.Cut(string(value), ".")
	if strings.Trim(decimals, "0") != "" {
		whole += "," + decimals
	}
	return Cell{Text: whole, Pos: pos}
}
