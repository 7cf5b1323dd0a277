package input

import (
	"bufio"
	"bytes"
	"io"
	"io/fs"
	"strings"

	"golang.org/x/text/encoding"

	"docgen/internal/diag"
	"docgen/render/doc"
)

// overlong stands for a line beyond maxRecordSize, so that it costs its own row only. No line holds a line end.
const overlong = "\n"

// lineReader streams the lines of a text file in any encoding.
type lineReader struct {
	name    string
	scanner *bufio.Scanner
	ahead   []string // lines that are read, but not yet part of a row
	line    int      // the number of ahead[0]
	// dropping is set within an overlong line.
	dropping bool
}

func encodingOf(fsys fs.FS, file, name string) (encoding.Encoding, error) {
	source, err := fsys.Open(file)
	if err != nil {
		return nil, Unreadable(name, err)
	}
	defer func() { _ = source.Close() }()
	return detectEncoding(name, source)
}

func newLineReader(name string, source io.Reader, charset encoding.Encoding) *lineReader {
	r := &lineReader{name: name, scanner: bufio.NewScanner(charset.NewDecoder().Reader(source)), line: 1}
	r.scanner.Buffer(nil, maxRecordSize)
	r.scanner.Split(r.split)
	return r
}

func (r *lineReader) split(data []byte, atEOF bool) (advance int, line []byte, err error) {
	advance, line = splitLines(data, atEOF)
	switch {
	case advance == 0 && len(data) >= maxRecordSize:
		r.dropping = true
		return len(data) - len("\r\r"), nil, nil
	case advance > 0 && r.dropping:
		r.dropping = false
		return advance, []byte(overlong), nil
	}
	return advance, line, nil
}

// splitLines ends a line at \n, \r, \r\n, or the \r\r\n of a file that was converted twice.
func splitLines(data []byte, atEOF bool) (advance int, line []byte) {
	i := bytes.IndexAny(data, "\r\n")
	switch {
	case i < 0 && atEOF && len(data) > 0:
		return len(data), bytes.TrimSuffix(data, []byte(endOfFile))
	case i < 0 || data[i] == '\r' && len(data) < i+3 && !atEOF:
		return 0, nil
	case bytes.HasPrefix(data[i:], []byte("\r\r\n")):
		return i + 3, data[:i]
	case bytes.HasPrefix(data[i:], []byte("\r\n")):
		return i + 2, data[:i]
	}
	return i + 1, data[:i]
}

func (r *lineReader) peek(n int) (string, bool) {
	for len(r.ahead) <= n {
		if r.scanner.Err() != nil || !r.scanner.Scan() {
			return "", false
		}
		r.ahead = append(r.ahead, strings.TrimPrefix(r.scanner.Text(), "\ufeff"))
	}
	return r.ahead[n], true
}

func (r *lineReader) skip(lines int) { r.ahead, r.line = r.ahead[lines:], r.line+lines }

// end says why there is no further line.
func (r *lineReader) end() error {
	if err := r.scanner.Err(); err != nil {
		return Unreadable(r.name, err)
	}
	return io.EOF
}

func tooLong(pos doc.Pos) error {
	return diag.Errorf("limit", pos, "the line is longer than the limit of %d KiB", maxRecordSize>>10)
}
