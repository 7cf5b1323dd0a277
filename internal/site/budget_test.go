package site

import (
	"strings"
	"testing"
	"testing/fstest"

	"docgen/internal/compose"
)

func TestRunawayTemplatesAreStopped(t *testing.T) {
	for text, want := range map[string]string{
		`{{ range 1000000000000 }}{{ end }}`:                                 "loop rounds",
		`{{ define "a" }}{{ template "a" }}{{ end }}{{ template "a" }}`:      "loop rounds",
		`{{ $a := "x" }}{{ range 99 }}{{ $a = print $a $a }}{{ end }}`:       "16 MiB",
		`{{ $a := "x" }}{{ range 99 }}{{ $a = printf "%s%s" $a $a }}{{end}}`: "16 MiB",
	} {
		l, findings := readLayout(compose.Folder{FS: fstest.MapFS{"site/own.html": {Data: []byte(text)}}, Name: "templates"})
		if _, err := l.execute("own.html", nil); len(findings) > 0 || err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%s: got %v %v, want %s", text, findings, err, want)
		}
	}
}
