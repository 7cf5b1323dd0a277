package diag

import (
	"fmt"
	"io"
	"strings"
	"unicode"
)

// excerptWidth is how many characters of a long source line are shown around the column.
const excerptWidth = 110

// Print writes the findings in order, each with its source line and hint. Source gives the text of a file, if it can.
func Print(w io.Writer, findings List, source func(file string) (string, bool)) error {
	var b strings.Builder
	var file string
	var lines []string
	for _, f := range findings.Sorted() {
		if f.Pos.File != file {
			file, lines = f.Pos.File, nil
			if text, ok := source(file); ok {
				lines = strings.Split(text, "\n")
			}
		}
		place := "docgen"
		if file != "" {
			place = f.Pos.String()
		}
		fmt.Fprintf(&b, "%s: %s: %s", visible(place), f.Severity, visible(f.Message))
		if f.Rule != "" && file != "" {
			fmt.Fprintf(&b, " [%s]", f.Rule)
		}
		b.WriteByte('\n')
		if f.Pos.Line > 0 && f.Pos.Line <= len(lines) {
			line, column := excerpt(lines[f.Pos.Line-1], f.Pos.Column)
			fmt.Fprintf(&b, "%6d | %s\n", f.Pos.Line, line)
			if column > 0 {
				fmt.Fprintf(&b, "       | %*s\n", column, "^")
			}
		}
		if f.Hint != "" {
			fmt.Fprintf(&b, "  hint: %s\n", visible(f.Hint))
		}
	}
	_, err := io.WriteString(w, b.String())
	return err
}

// excerpt cuts a line down to the stretch around a column, and gives the column's place in it.
func excerpt(line string, column int) (string, int) {
	characters := []rune(visible(line))
	column = min(column, len(characters)+1)
	if start := column - excerptWidth/2; start > 1 && len(characters) > excerptWidth {
		characters, column = append([]rune{'…'}, characters[start:]...), column-start+1
	}
	if len(characters) > excerptWidth {
		characters = append(characters[:excerptWidth], '…')
	}
	return string(characters), column
}

// visible keeps users' text from steering the terminal or posing as a line of its own.
func visible(text string) string {
	return strings.Map(func(r rune) rune {
		if unicode.IsControl(r) {
			return ' '
		}
		return r
	}, text)
}
