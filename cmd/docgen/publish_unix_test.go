//go:build unix

package main

import (
	"fmt"
	"os"
	"os/exec"
	"strings"
	"testing"
	"time"
)

// The next run adds an edition, corrects two, and switches the stable addresses.
func prepareBigChange(t *testing.T) (before, after webFiles, publish func(dir string) []string) {
	t.Helper()
	enterFrozen(t)
	const text = "content/products/klein/preisblatt.md"
	rewrite(t, text, text, "monatlich", "wöchentlich")
	addPrices(t, "2025-09-01", "27,00")
	mustRun(t, "approve", "--all", "--by=Test")
	publish = func(dir string) []string {
		return []string{"publish", "--site", dir, "--today=2025-09-01", "--correction=Ein Wort war falsch."}
	}
	must(t, os.CopyFS("wanted", os.DirFS("site")))
	mustRun(t, publish("wanted")...)
	return readSite(t, "site"), readSite(t, "wanted"), publish
}

func TestKilledPublishLeavesAWorkingSite(t *testing.T) {
	before, after, publish := prepareBigChange(t)
	// Each run is killed as soon as one of these files appears.
	for i, sign := range []string{
		".docgen-stage", ".docgen-stage/9", ".docgen-stage/steps.json", "klein/2025-01-01-korrektur-2",
		"klein/2025-06-01-korrektur-1/preisblatt.pdf", "klein/2025-09-01/wortlaut.txt",
	} {
		dir := fmt.Sprint("killed", i)
		must(t, os.CopyFS(dir, os.DirFS("site")))
		command := exec.Command("docgen", publish(dir)...)
		must(t, command.Start())
		ended := make(chan error, 1)
		go func() { ended <- command.Wait() }()
		for _, err := os.Stat(dir + "/" + sign); err != nil && len(ended) == 0; _, err = os.Stat(dir + "/" + sign) {
			time.Sleep(20 * time.Microsecond)
		}
		_ = command.Process.Kill() // it may have won the race
		t.Logf("at %s: %v", sign, <-ended)

		left := readSite(t, dir)
		left.checkWorks(t)
		left.checkKeeps(t, before)
		for name, data := range left {
			if data != before[name] && data != after[name] {
				t.Errorf("killed at %s, %s is neither old nor new", sign, name)
			}
		}
		mustRun(t, publish(dir)...)
		readSite(t, dir).checkEquals(t, after)
	}
}

func TestFailingWritesChangeNothing(t *testing.T) {
	before, after, publish := prepareBigChange(t)
	// The system refuses to let a file grow beyond so many blocks, as it does on a full disk.
	for _, blocks := range []string{"0", "8", "24"} {
		out, err := exec.Command("/bin/sh", append([]string{"-c", "ulimit -f " + blocks + ` && exec docgen "$@"`, "sh"}, publish("site")...)...).CombinedOutput()
		if err == nil || !strings.Contains(string(out), "file too large") || strings.Contains(string(out), "published ") {
			t.Fatalf("with %s blocks: %v\n%s", blocks, err, out)
		}
		readSite(t, "site").checkEquals(t, before)
		if _, err := os.Stat("site/.docgen-stage"); err == nil {
			t.Error("the staged files still fill the disk")
		}
	}
	mustRun(t, publish("site")...)
	readSite(t, "site").checkEquals(t, after)
}

func TestRunsAtOnceDoNotMix(t *testing.T) {
	enterFrozen(t)
	// Each run has its own day, so its own idea of what is in force and of when it was published.
	days := []string{"2025-02-01", "2025-07-01", "2025-03-01", "2025-08-01"}
	var commands []*exec.Cmd
	outputs := make([]strings.Builder, len(days))
	for i, day := range days {
		commands = append(commands, exec.Command("docgen", "publish", "--site=neu", "--today", day))
		commands[i].Stdout = &outputs[i]
		must(t, commands[i].Start())
	}
	first := -1
	for i, command := range commands {
		if must(t, command.Wait()); strings.Contains(outputs[i].String(), "published") {
			if first >= 0 {
				t.Fatal("two runs published the same editions")
			}
			first = i
		}
	}
	site, last := readSite(t, "neu"), days[0]
	if strings.Contains(site["index.json"], `"current": "2025-06-01"`) {
		last = days[1]
	}
	mustRun(t, "publish", "--site=wanted", "--today", days[first])
	mustRun(t, "publish", "--site=wanted", "--today", last)
	site.checkEquals(t, readSite(t, "wanted"))
}
