//go:build proof

package main

import (
	"archive/zip"
	"maps"
	"net/http"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"

	"go.yaml.in/yaml/v3"
)

func TestWorkflowsPassActionlint(t *testing.T) {
	t.Chdir("../..")
	workflows, err := filepath.Glob(".github/workflows/*.yml")
	if err != nil || len(workflows) == 0 {
		t.Fatal("there are no workflows", err)
	}
	if out, err := exec.Command(".ci/cache/bin/actionlint", workflows...).CombinedOutput(); err != nil {
		t.Errorf("actionlint, which .ci/tools/actionlint.sh installs: %v\n%s", err, out)
	}
}

// shell runs a script as a runner does, away from the user's git configuration.
func shell(dir, script string, env map[string]string) (string, error) {
	command := exec.Command("bash", "-e", "-c", script)
	command.Dir, command.Env = dir, append(os.Environ(), "GIT_CONFIG_GLOBAL="+os.DevNull, "GIT_CONFIG_NOSYSTEM=1")
	for name, value := range env {
		command.Env = append(command.Env, name+"="+value)
	}
	out, err := command.CombinedOutput()
	return string(out), err
}

// stage is a repository with a remote, an author's clone, and a stand-in for GitHub's runners.
type stage struct {
	*testing.T
	workflows, dir string
}

func (s stage) author(script string) string {
	s.Helper()
	out, err := shell(s.dir, script, nil)
	if err != nil {
		s.Fatalf("%s: %v\n%s", script, err, out)
	}
	return out
}

// play runs a workflow's own shell steps in a fresh clone on a day. It gives the runner's folder and the log.
// A clone stands in for the checkout action, and the test's docgen for the installed one.
func (s stage) play(workflow, branch, day string, env map[string]string) (temp, log string, err error) {
	s.Helper()
	var file struct {
		Jobs map[string]struct{ Steps []struct{ Name, Run string } }
	}
	data, err := os.ReadFile(filepath.Join(s.workflows, workflow+".yml"))
	must(s, err)
	must(s, yaml.Unmarshal(data, &file))
	temp = s.TempDir()
	s.author("git clone --quiet --branch " + branch + " remote.git '" + temp + "/clone'")
	all := map[string]string{
		"RUNNER_TEMP": temp, "GITHUB_STEP_SUMMARY": temp + "/summary.md", "BASE": "origin/main", "URL": "https://example.org/strom", "CORRECTION": "", "PREVIEW": "",
	}
	maps.Copy(all, env)
	for _, step := range file.Jobs[workflow].Steps {
		if step.Run == "" || step.Name == "Install docgen" {
			continue
		}
		out, err := shell(temp+"/clone", `docgen() { command docgen "$@" --today `+day+"; }\n"+step.Run, all)
		if log += out; err != nil {
			return temp, log, err
		}
	}
	return temp, log, nil
}

// publish gives the address of what the workflow would hand to GitHub Pages.
func (s stage) publish(day string, env map[string]string) string {
	s.Helper()
	temp, log, err := s.play("publish", "main", day, env)
	if err != nil {
		s.Fatalf("publishing on %s: %v\n%s", day, err, log)
	}
	return host(s.T, temp+"/site")
}

func (s stage) expect(what, text, words string) {
	s.Helper()
	if !strings.Contains(text, words) {
		s.Errorf("%s lacks %q:\n%.2000s", what, words, text)
	}
}

func (s stage) get(address string) string {
	s.Helper()
	status, body := fetch(s.T, address)
	if status != http.StatusOK {
		s.Fatalf("%s: %d", address, status)
	}
	return body
}

func TestAPriceChangeFromPullRequestToWebsite(t *testing.T) {
	workflows, err := filepath.Abs("../../.github/workflows")
	must(t, err)
	s := stage{t, workflows, t.TempDir()}
	s.author(`git init --quiet --bare --initial-branch main remote.git; docgen init work; cd work
		git init --quiet --initial-branch main; git config user.name Test; git config user.email test@example.org
		git remote add origin ../remote.git; git add --all; git commit --quiet -m Start; git push --quiet origin main`)
	s.expect("the preview", s.get(s.publish("2026-01-02", map[string]string{"PREVIEW": "yes"})), "nicht freigegeben")
	if _, log, err := s.play("review", "main", "2026-01-02", nil); err != nil {
		t.Fatalf("a pull request that changes no contract: %v\n%s", err, log)
	}
	s.author(`cd work; docgen approve --all --by Test; git add --all; git commit --quiet -m Freigabe; git push --quiet origin main`)
	first := s.get(s.publish("2026-01-03", nil) + "hausstrom/aktuell/preisblatt.pdf")

	// A slip is annotated, and the mended change is summarised.
	s.author(`cd work; git switch --quiet -c preise; cd content/products/hausstrom/preise
		sed 's/27,50/3O,00/' 2026-01-01.yaml > 2026-04-01.yaml; git add .; git commit --quiet -m Preise; git push --quiet origin preise`)
	if _, log, err := s.play("review", "preise", "2026-02-01", nil); err == nil || !strings.Contains(log, "::error file=content/products/hausstrom/preise/2026-04-01.yaml,line=") {
		t.Errorf("the slip is not annotated: %v\n%s", err, log)
	}
	s.author(`cd work; f=content/products/hausstrom/preise; sed 's/27,50/30,00/' $f/2026-01-01.yaml > $f/2026-04-01.yaml
		git commit --quiet -am Tippfehler; git push --quiet origin preise`)
	temp, log, err := s.play("review", "preise", "2026-02-01", nil)
	if err != nil {
		t.Fatalf("the review: %v\n%s", err, log)
	}
	s.expect("the summary", s.author("cat '"+temp+"/summary.md'"), "35,70")
	s.expect("the artifact", s.author("head -c 5 '"+temp+"/clone/out/hausstrom/2026-04-01/preisblatt.pdf'"), "%PDF-")
	word, err := zip.OpenReader(temp + "/clone/out/synopse.docx")
	must(t, err)
	must(t, word.Close())

	s.author(`cd work; git switch --quiet main; git merge --quiet preise; git push --quiet origin main`)
	if _, log, err := s.play("publish", "main", "2026-02-02", nil); err == nil || !strings.Contains(log, "hausstrom 2026-04-01 is not approved") {
		t.Errorf("an unapproved edition got through: %v\n%s", err, log)
	}
	s.author(`cd work; docgen approve --product hausstrom --valid-from 2026-04-01 --by Test; git add --all; git commit --quiet -m Freigabe; git push --quiet origin main`)
	address := s.publish("2026-02-03", nil)
	s.expect("the stable address", s.get(address+"hausstrom/aktuell/preisblatt.html"), "32,73")
	s.expect("the announcement", s.get(address+"hausstrom/"), "35,70")
	announced := s.get(address + "hausstrom/2026-04-01/preisblatt.pdf")

	s.publish("2026-03-31", nil)
	address = s.publish("2026-04-01", nil)
	if s.get(address+"hausstrom/aktuell/preisblatt.pdf") != announced || s.get(address+"hausstrom/2026-01-01/preisblatt.pdf") != first || first == announced {
		t.Error("the stable address did not switch, or the permanent one did")
	}
	// The preview, the first edition, the announcement and the switch. The day before the switch left no commit.
	s.expect("the site's history", s.author("git -C remote.git rev-list --count site"), "4\n")

	s.author(`cd work; f=content/suppliers/musterwerke/supplier.yaml; sed -i.bak 's/23125000/23125009/' $f; rm $f.bak
		docgen approve --all --by Test; git commit --quiet -am Telefon; git push --quiet origin main`)
	const reason = `-- "Telefon" $(war) falsch`
	s.expect("the index", s.get(s.publish("2026-04-02", map[string]string{"CORRECTION": reason})+"index.json"), `$(war) falsch`)
}
