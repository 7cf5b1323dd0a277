package input

import (
	"errors"
	"io/fs"
	"strings"
	"testing"
	"testing/fstest"
	"unicode/utf8"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/encoding/unicode/utf32"
	"golang.org/x/text/unicode/norm"
)

// savings gives a text as different programs save it.
func savings(t *testing.T, text string) map[string]string {
	saved := map[string]string{
		"clean":      text,
		"CRLF":       strings.ReplaceAll(text, "\n", "\r\n"),
		"CR":         strings.ReplaceAll(text, "\n", "\r"),
		"CRCRLF":     strings.ReplaceAll(text, "\n", "\r\r\n"),
		"decomposed": norm.NFD.String(text),
		"zero width": strings.ReplaceAll(text, "e", "e\u200b"),
		"Ctrl-Z":     text + "\x1a",
	}
	for name, charset := range map[string]encoding.Encoding{
		"BOM": unicode.UTF8BOM, "Windows-1252": charmap.Windows1252, "UTF-32": utf32.UTF32(utf32.LittleEndian, utf32.UseBOM),
		"UTF-16LE": unicode.UTF16(unicode.LittleEndian, unicode.UseBOM), "bare UTF-16LE": unicode.UTF16(unicode.LittleEndian, unicode.IgnoreBOM),
		"UTF-16BE": unicode.UTF16(unicode.BigEndian, unicode.UseBOM), "bare UTF-16BE": unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM),
	} {
		encoded, err := charset.NewEncoder().String(text)
		if err != nil {
			t.Fatal(err)
		}
		saved[name] = encoded
	}
	return saved
}

func TestTextIsTheSameHoweverSaved(t *testing.T) {
	const text = "„Gruß“ an Müller\n§\u00a05 kostet 3 €, Netz\u00adentgelt\n"
	for name, saved := range savings(t, text) {
		if got, findings := Text("a.md", []byte(saved)); got != text || len(findings) > 0 {
			t.Errorf("%s gives %q, %v", name, got, findings)
		}
	}
}

func TestTextNamesTheDamage(t *testing.T) {
	for saved, want := range map[string]string{
		"Grüße\nM\xfcller":     "a.md:2:2: the file is UTF-8, but this character is not",
		"Gr\xfc\xdfe\nMüller":  "a.md:2:2: the file is Windows-1252, but this character is UTF-8",
		"Z\x84hler":            "a.md:1:2: the encoding is neither",
		"Geb\x9fhr":            "a.md:1:4: the encoding is neither",
		"\nMÃ¼ller":            "a.md:2:2: Ã¼ is UTF-8 that was once read as Windows-1252",
		"M\ufffdller":          "a.md:1:2: a character was lost",
		"ü\x1b[0m":             "a.md:1:2: the text holds the control character U+001B",
		"PK\x03\x04\x14\x00ab": "a.md: this is not a text file",
	} {
		if _, findings := Text("a.md", []byte(saved)); !strings.HasPrefix(findings.Error(), want) {
			t.Errorf("%q gives %q, want %q", saved, findings, want)
		}
	}
}

func TestReadFile(t *testing.T) {
	fsys := fstest.MapFS{"full": {Data: make([]byte, MaxFileSize)}, "over": {Data: make([]byte, MaxFileSize+1)}, "empty": {}}
	for name, want := range map[string]int{"full": MaxFileSize, "empty": 0} {
		if data, err := ReadFile(fsys, name); len(data) != want || err != nil {
			t.Errorf("%s gives %d bytes, %v", name, len(data), err)
		}
	}
	if _, err := ReadFile(fsys, "over"); err == nil || !strings.Contains(err.Error(), "limit of 16 MiB") {
		t.Errorf("a file over the limit gives %v", err)
	}
	if _, err := ReadFile(fsys, "none"); !errors.Is(err, fs.ErrNotExist) {
		t.Errorf("a missing file gives %v", err)
	}
}

func FuzzText(f *testing.F) {
	f.Add([]byte("\xff\xfea\x00\r\x00\n\x00"))
	f.Add([]byte("Gr\xfc\xdfe\r\n"))
	f.Fuzz(func(t *testing.T, data []byte) {
		if text, findings := Text("a", data); !findings.Failed() && (!utf8.ValidString(text) || strings.ContainsAny(text, "\r\x00\ufeff")) {
			t.Errorf("not clean: %q", text)
		}
	})
}
