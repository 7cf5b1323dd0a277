package diag

import (
	"fmt"
	"io"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"
)

// excerptWidth is how many characters of a long source line are shown around the column.
const excerptWidth = 110

// maxPrinted is how many findings are printed as text, and maxMessage how many characters of each.
const maxPrinted, maxMessage = 100, 1000

// Print writes the findings in order, each with its source line and hint. Source gives the text of a file, if it can.
func Print(w io.Writer, findings List, source func(file string) (string, bool)) error {
	var b strings.Builder
	var file string
	var lines []string
	findings = findings.Sorted()
	shown := foremost(findings)
	for _, f := range shown {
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
		fmt.Fprintf(&b, "%s: %s: %s", visible(place), f.Severity, shortened(f.Message))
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
			fmt.Fprintf(&b, "  hint: %s\n", shortened(f.Hint))
		}
	}
	if left := len(findings) - len(shown); left > 0 {
		fmt.Fprintf(&b, "docgen: %d more not shown; docgen check --format json lists all\n", left)
	}
	_, err := io.WriteString(w, b.String())
	return err
}

// foremost picks the findings to print: a limit that was passed, since it explains why the list ends, then errors.
func foremost(sorted List) List {
	if len(sorted) <= maxPrinted {
		return sorted
	}
	rank := func(f Finding) int {
		switch {
		case f.Severity != Error:
			return 2
		case f.Rule != "limit":
			return 1
		}
		return 0
	}
	ranked := slices.SortedStableFunc(slices.Values(sorted), func(a, b Finding) int { return rank(a) - rank(b) })
	return List(ranked[:maxPrinted]).Sorted()
}

func shortened(message string) string {
	if utf8.RuneCountInString(message) > maxMessage {
		return fmt.Sprintf("%.*s…", maxMessage, visible(message))
	}
	return visible(message)
}

// excerpt cuts a line down to the stretch around a column, and gives the column's place in it.
func excerpt(line string, column int) (string, int) {
	// Only a stretch of a very long line is decoded.
	if skip := column - 2*excerptWidth; skip > 0 {
		for ; skip > 0 && line != ""; skip, column = skip-1, column-1 {
			_, size := utf8.DecodeRuneInString(line)
			line = line[size:]
		}
	}
	characters := []rune(visible(line[:min(len(line), 4*excerptWidth*utf8.UTFMax)]))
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
