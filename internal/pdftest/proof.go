//go:build proof

package pdftest

import (
	"bytes"
	"encoding/xml"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"
)

// The standards that veraPDF checks for us, by its names for them.
const (
	Archival   = "2a"
	Accessible = "ua1"
)

// Validate fails the test unless veraPDF passes each file as PDF/A-2a and PDF/UA-1. Java starts slowly,
// so give it all files at once.
func Validate(t testing.TB, paths ...string) {
	t.Helper()
	for _, standard := range []string{Archival, Accessible} {
		for _, violation := range Violations(t, standard, paths...) {
			t.Error(violation)
		}
	}
}

type veraReport struct {
	Jobs []struct {
		Name   string `xml:"item>name"`
		Result struct {
			Compliant bool `xml:"isCompliant,attr"`
			Rules     []struct {
				Clause      string   `xml:"clause,attr"`
				Test        string   `xml:"testNumber,attr"`
				Description string   `xml:"description"`
				Contexts    []string `xml:"check>context"`
			} `xml:"details>rule"`
		} `xml:"validationReport"`
	} `xml:"jobs>job"`
}

// Violations gives the rules of one standard that the files break, from one run of veraPDF.
func Violations(t testing.TB, standard string, paths ...string) []string {
	t.Helper()
	if len(paths) == 0 {
		t.Fatal("no files to validate")
	}
	command := exec.Command("java", append([]string{
		"-XX:+UseSerialGC", "-XX:TieredStopAtLevel=1", "-cp", veraJar(t), "org.verapdf.apps.GreenfieldCliWrapper",
		"--flavour", standard, "--format", "xml", "--maxfailuresdisplayed", "1",
	}, paths...)...)
	var complaints bytes.Buffer
	command.Stderr = &complaints
	output, exit := command.Output() // it also exits with 1 for a file that is not compliant
	var report veraReport
	if err := xml.Unmarshal(output, &report); err != nil || len(report.Jobs) != len(paths) {
		t.Fatalf("veraPDF reported on %d of %d files (%v, %v): %s", len(report.Jobs), len(paths), exit, err, &complaints)
	}
	var violations []string
	for _, job := range report.Jobs {
		for _, rule := range job.Result.Rules {
			violations = append(violations, fmt.Sprintf("%s: %s %s-%s: %s %s",
				job.Name, standard, rule.Clause, rule.Test, rule.Description, rule.Contexts))
		}
		if !job.Result.Compliant && len(job.Result.Rules) == 0 {
			violations = append(violations, fmt.Sprintf("%s: %s: veraPDF could not read it", job.Name, standard))
		}
	}
	if complaints.Len() > 0 {
		violations = append(violations, "veraPDF warns: "+complaints.String())
	}
	return violations
}

func veraJar(t testing.TB) string {
	t.Helper()
	module := strings.TrimSpace(Run(t, "go", "env", "GOMOD"))
	jar := filepath.Join(filepath.Dir(module), ".ci", "cache", "verapdf.jar")
	if _, err := os.Stat(jar); err != nil {
		t.Fatalf("%v: run .ci/tools/verapdf.sh", err)
	}
	return jar
}

// OpensCleanly fails the test unless qpdf finds a file sound, and Poppler, MuPDF and PDFium draw each of its pages
// without a warning.
func OpensCleanly(t testing.TB, path string) {
	t.Helper()
	const dpi = 20
	scratch := t.TempDir()
	Run(t, "qpdf", "--check", path)
	Run(t, "pdfinfo", "-struct", path)
	Run(t, "pdftoppm", "-r", fmt.Sprint(dpi), path, filepath.Join(scratch, "poppler"))
	// -N leaves colour management off, which Debian's MuPDF lacks and would warn of for any file.
	Run(t, "mutool", "draw", "-q", "-N", "-r", fmt.Sprint(dpi), "-o", filepath.Join(scratch, "mupdf%d.ppm"), path)
	file := OpenFile(t, path)
	for page := range file.Pages {
		file.Raster(page, dpi)
	}
}

// Run gives a program's output. It ends the test if the program is missing, fails or warns.
func Run(t testing.TB, program string, arguments ...string) string {
	t.Helper()
	command := exec.Command(program, arguments...)
	var warnings bytes.Buffer
	command.Stderr = &warnings
	output, err := command.Output()
	if err != nil || warnings.Len() > 0 {
		t.Fatalf("%s: %v\n%s", command, err, &warnings)
	}
	return string(output)
}
