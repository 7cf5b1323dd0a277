// Package input reads files as people save them: any common encoding, German numbers and dates, strict YAML, and
// tables from CSV or Excel. A file gives the same result as a clean one, or a finding that names the cause and the place.
package input

import (
	"errors"
	"fmt"
	"io"
	"io/fs"
	"strings"
	"unicode"
	"unicode/utf8"

	"docgen/internal/diag"
	"docgen/render/doc"
)

// MaxFileSize bounds a file that is read whole. The longest terms are a hundredth of it; a logo is seldom a tenth.
const MaxFileSize = 16 << 20

// shownLength is how many characters of a faulty value a message repeats.
const shownLength = 60

// ReadFile reads a regular file of up to MaxFileSize bytes. The error of a missing file matches fs.ErrNotExist.
func ReadFile(fsys fs.FS, path string) ([]byte, error) {
	// Asking first keeps a named pipe from blocking the run.
	info, err := fs.Stat(fsys, path)
	if err != nil {
		return nil, err
	}
	if !info.Mode().IsRegular() {
		return nil, &fs.PathError{Op: "read", Path: path, Err: errors.New("not a regular file")}
	}
	file, err := fsys.Open(path)
	if err != nil {
		return nil, err
	}
	defer func() { _ = file.Close() }()
	data := make([]byte, min(info.Size(), MaxFileSize)+1)
	n, err := io.ReadFull(file, data)
	switch {
	case n > MaxFileSize:
		return nil, &fs.PathError{Op: "read", Path: path, Err: fmt.Errorf("larger than the limit of %d MiB", MaxFileSize>>20)}
	case err == nil:
		return nil, &fs.PathError{Op: "read", Path: path, Err: errors.New("changed while it was read")}
	case !errors.Is(err, io.ErrUnexpectedEOF) && !errors.Is(err, io.EOF):
		return nil, err
	}
	return data[:n], nil
}

// Unreadable turns the error of ReadFile into a finding about the file that the user knows as name.
func Unreadable(name string, err error) diag.Finding {
	if pathErr, ok := errors.AsType[*fs.PathError](err); ok {
		err = pathErr.Err
	}
	return diag.Errorf("unreadable-file", doc.Pos{File: name}, "cannot read the file: %v", err)
}

// At gives the error of a parser in this package the place of its value.
func At(pos doc.Pos, err error) diag.Finding {
	finding, ok := errors.AsType[diag.Finding](err)
	if !ok {
		return diag.Errorf("bad-value", pos, "%v", err)
	}
	finding.Pos = pos
	return finding
}

// Plain prepares a key, id, number or date: invisible characters go, and any run of spaces becomes one, or none at the ends.
func Plain(s string) string {
	if !strings.ContainsFunc(s, func(r rune) bool { return r <= ' ' || r >= utf8.RuneSelf }) {
		return s
	}
	visible := strings.Map(func(r rune) rune {
		if r == softHyphen || zeroWidth(r) {
			return -1
		}
		return r
	}, s)
	return strings.Join(strings.FieldsFunc(visible, unicode.IsSpace), " ")
}

// Compact is Plain without any spaces, for values that people group as they like, such as an IBAN.
func Compact(s string) string { return strings.ReplaceAll(Plain(s), " ", "") }

// refusal is a parser's finding. The caller knows the place, and adds it with At.
func refusal(rule, format string, args ...any) diag.Finding {
	return diag.Errorf(rule, doc.Pos{}, format, args...)
}

// quoted shows a value in a message.
func quoted(s string) string {
	if utf8.RuneCountInString(s) > shownLength {
		return fmt.Sprintf("%.*q…", shownLength, s)
	}
	return fmt.Sprintf("%q", s)
}

func isDigit(r rune) bool { return r >= '0' && r <= '9' }

func allDigits(s string) bool {
	return s != "" && !strings.ContainsFunc(s, func(r rune) bool { return !isDigit(r) })
}
