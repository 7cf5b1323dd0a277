//go:build proof

package redline

import (
	"context"
	"math/rand/v2"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"docgen/render/doc"
)

// tool runs a program on a file of that name and content, in a folder of its own, and gives its output and the folder.
func tool(t *testing.T, name string, data []byte, command ...string) (string, string) {
	t.Helper()
	dir := t.TempDir()
	if err := os.WriteFile(filepath.Join(dir, name), data, 0o600); err != nil {
		t.Fatal(err)
	}
	ctx, cancel := context.WithTimeout(t.Context(), 3*time.Minute)
	defer cancel()
	run := exec.CommandContext(ctx, command[0], command[1:]...)
	run.Dir = dir
	out, err := run.Output()
	if err != nil {
		t.Fatalf("%s: %v", command[0], err)
	}
	return string(out), dir
}

// pandocWords gives the words of a Word file, without the rules and list markers that pandoc draws.
func pandocWords(t *testing.T, file []byte, changes string) string {
	t.Helper()
	const bare = `
function OrderedList(list) local all = pandoc.List() for _, item in ipairs(list.content) do all:extend(item) end return all end
BulletList = OrderedList`
	filter := filepath.Join(t.TempDir(), "bare.lua")
	if err := os.WriteFile(filter, []byte(bare), 0o600); err != nil {
		t.Fatal(err)
	}
	out, _ := tool(t, "file.docx", file, "pandoc", "--track-changes="+changes, "--lua-filter", filter, "--standalone", "--wrap=none", "-t", "plain", "file.docx")
	var words []string
	for word := range strings.FieldsSeq(out) {
		if strings.Trim(word, "-") != "" {
			words = append(words, normalized(word))
		}
	}
	return strings.Join(words, " ")
}

func TestPandocAcceptsAndRejects(t *testing.T) {
	reports := []*Report{sample(t)}
	for seed := range uint64(4) {
		a := &author{Rand: rand.New(rand.NewPCG(seed, 2))}
		before := a.contract(4)
		after, _ := a.edit(before, 12)
		reports = append(reports, compared(t, before.markdown(seed%2 == 0), after.markdown(seed%2 == 0)))
	}
	for _, report := range reports {
		tracked := trackedWord(t, report)
		before, after := pandocWords(t, cleanWord(t, only(report).old), "accept"), pandocWords(t, cleanWord(t, only(report).new), "accept")
		if before == after || !strings.Contains(after, normalized(unitsOf(only(report).new)[1].text.String())) {
			t.Fatalf("pandoc does not read the text: %s", after)
		}
		for changes, want := range map[string]string{"accept": after, "reject": before} {
			if got := pandocWords(t, tracked, changes); got != want {
				t.Errorf("%s:\n got %s\nwant %s", changes, got, want)
			}
		}
	}
}

func libreOffice(t *testing.T, file []byte, format string) string {
	t.Helper()
	_, dir := tool(t, "file.docx", file, "soffice", "-env:UserInstallation=file://"+t.TempDir(), "--headless", "--convert-to", format, "file.docx")
	extension, _, _ := strings.Cut(format, ":")
	converted, err := os.ReadFile(filepath.Join(dir, "file."+extension))
	if err != nil {
		t.Fatalf("LibreOffice did not open the file: %v", err)
	}
	return string(converted)
}

func TestLibreOfficeSeesTheChanges(t *testing.T) {
	converted := libreOffice(t, trackedWord(t, sample(t)), "fodt")
	for _, want := range []string{"<text:insertion>", "<text:deletion>", "<dc:creator>docgen</dc:creator>", "zwei Wochen", "einem Monat", "<text:note "} {
		if !strings.Contains(converted, want) {
			t.Errorf("LibreOffice does not see %q", want)
		}
	}
}

// resolveMacro accepts or rejects all changes of a file, as a user of LibreOffice would, and saves the text.
const resolveMacro = `<?xml version="1.0" encoding="UTF-8"?>
<script:module xmlns:script="http://openoffice.org/2000/script" script:name="Module1" script:language="StarBasic">
Sub Resolve(dir, command)
  Dim hidden(0) As New com.sun.star.beans.PropertyValue, filter(1) As New com.sun.star.beans.PropertyValue
  hidden(0).Name = "Hidden" : hidden(0).Value = True
  filter(0).Name = "FilterName" : filter(0).Value = "Text (encoded)"
  filter(1).Name = "FilterOptions" : filter(1).Value = "UTF8"
  file = StarDesktop.loadComponentFromURL("file://" + dir + "/file.docx", "_blank", 0, hidden())
  createUnoService("com.sun.star.frame.DispatchHelper").executeDispatch(file.CurrentController.Frame, ".uno:" + command, "", 0, Array())
  file.storeToURL("file://" + dir + "/" + command + ".txt", filter())
  file.close(True)
End Sub
</script:module>`

func TestLibreOfficeAcceptsAndRejects(t *testing.T) {
	report, profile := sample(t), t.TempDir()
	office := []string{"soffice", "-env:UserInstallation=file://" + profile, "--headless"}
	_, dir := tool(t, "file.docx", trackedWord(t, report), append(office, "--terminate_after_init")...)
	if err := os.WriteFile(filepath.Join(profile, "user/basic/Standard/Module1.xba"), []byte(resolveMacro), 0o600); err != nil {
		t.Fatal(err)
	}
	for command, document := range map[string]*doc.Document{"AcceptAllTrackedChanges": only(report).new, "RejectAllTrackedChanges": only(report).old} {
		tool(t, "unused", nil, append(office, `macro:///Standard.Module1.Resolve("`+dir+`","`+command+`")`)...)
		got, err := os.ReadFile(filepath.Join(dir, command+".txt"))
		if err != nil {
			t.Fatal(err)
		}
		if want := libreOffice(t, cleanWord(t, document), "txt:Text (encoded):UTF8"); normalized(string(got)) != normalized(want) {
			t.Errorf("%s:\n%s\nwant:\n%s", command, got, want)
		}
	}
}

func TestLibreOfficeCountsThePrintedLabels(t *testing.T) {
	for _, scheme := range []string{"decimal", "paragraph", "roman", "none"} {
		document := parsed(t, "agb", "---\nnumbering: "+scheme+"\n---\n"+oddNumbers)
		shown := normalized(libreOffice(t, cleanWord(t, document), "txt:Text (encoded):UTF8"))
		for _, u := range unitsOf(document) {
			if want := normalized(u.label + " " + u.text.String()); !strings.Contains(shown, want) {
				t.Errorf("%s: no %q in %s", scheme, want, shown)
			}
		}
	}
}
