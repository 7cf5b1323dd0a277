//go:build proof

package pdftest_test

import (
	"bytes"
	"image"
	"image/png"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"docgen/internal/pdftest"
)

// TestSample builds every edition of the sample as a user would, and hands its PDFs to programs that we did not write.
func TestSample(t *testing.T) {
	out := t.TempDir()
	build := exec.Command("go", "run", "./cmd/docgen", "build", "--all", "--print", "--out", out)
	build.Dir = "../.."
	if output, err := build.CombinedOutput(); err != nil {
		t.Fatalf("%v\n%s", err, output)
	}
	all := distinct(t, filepath.Join(out, "*", "*", "*.pdf"))
	press := distinct(t, filepath.Join(out, "*", "*", "*-druck.pdf"))
	web := slices.DeleteFunc(slices.Clone(all), func(path string) bool { return slices.Contains(press, path) })
	t.Logf("%d different files for the web, %d for print", len(web), len(press))

	for name, proof := range map[string]func(*testing.T){
		"valid": func(t *testing.T) { pdftest.Validate(t, web...) },
		"opens cleanly": func(t *testing.T) {
			for _, path := range all {
				t.Run(strings.TrimPrefix(path, out), func(t *testing.T) { pdftest.OpensCleanly(t, path) })
			}
		},
		"whole words": func(t *testing.T) { wholeWords(t, distinct(t, filepath.Join(out, "*", "*", "agb.pdf"))) },
		"packs":       func(t *testing.T) { packs(t, distinct(t, filepath.Join(out, "*", "*", "vertragsunterlagen*.pdf"))) },
		"order form": func(t *testing.T) {
			orderForm(t, filepath.Join(out, "sparinstrom", "2026-03-01", "vertragsunterlagen.pdf"))
		},
	} {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			proof(t)
		})
	}
}

// distinct gives the files that match, without those that repeat another byte for byte.
func distinct(t *testing.T, pattern string) []string {
	t.Helper()
	paths, err := filepath.Glob(pattern)
	if err != nil || len(paths) == 0 {
		t.Fatalf("nothing matches %s (%v)", pattern, err)
	}
	seen := map[string]bool{}
	return slices.DeleteFunc(paths, func(path string) bool {
		data := string(read(t, path))
		repeats := seen[data]
		seen[data] = true
		return repeats
	})
}

func read(t *testing.T, path string) []byte {
	t.Helper()
	data, err := os.ReadFile(path)
	if err != nil {
		t.Fatal(err)
	}
	return data
}

func wholeWords(t *testing.T, paths []string) {
	divided := regexp.MustCompile(`\pL+[-\x{AD}] *\n *\p{Ll}+`)
	for _, path := range paths {
		poppler := pdftest.Run(t, "pdftotext", "-raw", path, "-")
		if found := divided.FindAllString(poppler, -1); found != nil {
			t.Errorf("%s: Poppler gives words in two parts: %q", path, found)
		}
		if letters := strings.NewReplacer(" ", "", "\n", "", "\f", ""); letters.Replace(poppler) != letters.Replace(pdftest.OpenFile(t, path).Flow()) {
			t.Errorf("%s: Poppler and PDFium read different texts", path)
		}
	}
}

func packs(t *testing.T, paths []string) {
	const limit = 500 << 10
	for _, path := range paths {
		data := read(t, path)
		if len(data) >= limit {
			t.Errorf("%s has %d bytes", path, len(data))
		}
		if file := pdftest.Open(t, data); strings.HasSuffix(path, "-druck.pdf") && (file.Pages%2 != 0 || len(file.Widgets()) > 0) {
			t.Errorf("%s has %d pages and %d widgets", path, file.Pages, len(file.Widgets()))
		}
	}
}

// orderForm has PDFium fill in every field of the pack's first page. With -artifacts, go test keeps the picture.
func orderForm(t *testing.T, path string) {
	form, want := pdftest.OpenFile(t, path), map[string]string{}
	blank := form.Raster(0, pictureDPI)
	for _, w := range form.Widgets() {
		if w.Tooltip == "" {
			t.Errorf("%s has no tooltip", w.Name)
		}
		if _, done := want[w.Name]; w.Page > 0 || done {
			continue
		}
		keys := map[string]string{"text": "Łukasz Işık-Müßig €", "comb": "0103"}[w.Kind]
		form.Fill(w, keys)
		want[w.Name] = keys + w.Option
	}
	saved := form.Save()
	filled, pictures := pdftest.Open(t, saved), map[int]*image.RGBA{}
	// alone holds the pages with a field that the order form lacks.
	alone := map[int]bool{}
	for _, w := range filled.Widgets() {
		value, typed := want[w.Name]
		if !typed {
			alone[w.Page] = true
			if w.Value != "" && w.Value != "Off" {
				t.Errorf("%s on page %d took the value %q from another field", w.Name, w.Page+1, w.Value)
			}
			continue
		}
		if pictures[w.Page] == nil {
			pictures[w.Page] = filled.Raster(w.Page, pictureDPI)
		}
		if w.Value != value {
			t.Errorf("%s on page %d reads %q, want %q", w.Name, w.Page+1, w.Value, value)
		}
		if shows := w.Option == "" || w.Option == value; w.Page == 0 && differs(blank, pictures[0], w.Box) != shows {
			t.Errorf("the picture of %s %s is wrong", w.Name, w.Option)
		}
	}
	if len(pictures) != 2 {
		t.Errorf("%d pages share the order form's fields, want it and the customer's copy", len(pictures))
	}
	for page := range pictures {
		if alone[page] {
			t.Errorf("the customer's copy on page %d has fields that must be typed again", page+1)
		}
	}

	var picture bytes.Buffer
	if err := png.Encode(&picture, pictures[0]); err != nil {
		t.Fatal(err)
	}
	for name, data := range map[string][]byte{"filled.png": picture.Bytes(), "filled.pdf": saved} {
		if err := os.WriteFile(filepath.Join(t.ArtifactDir(), name), data, 0o600); err != nil {
			t.Fatal(err)
		}
	}
	pdftest.Validate(t, filepath.Join(t.ArtifactDir(), "filled.pdf"))
}

const pictureDPI = 144

func differs(a, b *image.RGBA, box pdftest.Box) bool {
	const scale = pictureDPI / 72
	for y := int(scale * box.Top); y < int(scale*box.Bottom); y++ {
		for x := int(scale * box.Left); x < int(scale*box.Right); x++ {
			if a.RGBAAt(x, y) != b.RGBAAt(x, y) {
				return true
			}
		}
	}
	return false
}
