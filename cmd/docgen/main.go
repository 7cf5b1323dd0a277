// Docgen builds an energy supplier's contract documents from Markdown and price data.
package main

import (
	"errors"
	"fmt"
	"io"
	"os"

	"github.com/alecthomas/kong"

	"docgen/internal/diag"
)

// version is set by the release build.
var version = "0.1.0"

const (
	exitContent = 1 // the content is at fault
	exitCall    = 2 // the call is
)

const description = `Builds order forms, terms and price sheets for German energy suppliers from Markdown and price data.

Examples:

	docgen build --product sparinstrom --valid-from 2026-03-01
	docgen init meine-vertraege
	docgen list
	docgen render hinweis.md -o hinweis.pdf

Exit codes: 0 done, 1 the content is at fault, 2 the call is.`

type cli struct {
	globals

	Build   buildCmd   `cmd:"" help:"Write a product's documents for a day."`
	Render  renderCmd  `cmd:"" help:"Set one loose Markdown file."`
	List    listCmd    `cmd:"" help:"List products, their editions, and what changes in each."`
	Prices  pricesCmd  `cmd:"" help:"Print a product's net and gross prices."`
	Init    initCmd    `cmd:"" help:"Start a small project of your own."`
	Import  importCmd  `cmd:"" help:"Turn existing terms from Word, PDF or text into Markdown."`
	Check   checkCmd   `cmd:"" help:"Find stale references, outdated law, wrong facts and slips."`
	Diff    diffCmd    `cmd:"" help:"Compare two editions, a git revision, or two files."`
	Approve approveCmd `cmd:"" help:"Record who approved an edition's words and figures."`
	Publish publishCmd `cmd:"" help:"Write the website, with an archive that only grows."`
	Serve   serveCmd   `cmd:"" help:"Show the site in your browser while you write."`
	Merge   mergeCmd   `cmd:"" help:"Write a copy, summary or price-change letter for every customer."`

	Version kong.VersionFlag `help:"Print the version."`
}

func main() {
	tuneMemory()
	os.Exit(run(os.Args[1:], os.Stdout, os.Stderr))
}

func run(args []string, stdout, stderr io.Writer) int {
	var call cli
	parser := kong.Must(&call,
		kong.Name("docgen"), kong.Description(description), kong.Writers(stdout, stderr),
		kong.Vars{"version": "docgen " + version}, kong.ConfigureHelp(kong.HelpOptions{Compact: true, WrapUpperBound: 100}),
	)
	s := &session{globals: &call.globals, stdout: stdout, stderr: stderr}
	if len(args) == 0 {
		_, _ = fmt.Fprintf(stderr, "%s\n\nRun docgen --help for all commands.\n", description)
		return exitCall
	}
	context, err := parser.Parse(args)
	if err != nil {
		return s.exit(badCall(diag.Finding{Severity: diag.Error, Message: err.Error(), Hint: "docgen --help lists the commands, and docgen COMMAND --help their flags"}))
	}
	return s.exit(s.perform(context))
}

func (s *session) perform(context *kong.Context) error {
	defer diag.Recover(&s.findings)
	return context.Run(s)
}

// callError marks an error as the caller's fault.
type callError struct{ error }

func (e callError) Unwrap() error { return e.error }

func badCall(err error) error { return callError{err} }

func badCallf(hint, format string, args ...any) error {
	return badCall(diag.Finding{Severity: diag.Error, Message: fmt.Sprintf(format, args...), Hint: hint})
}

// errReported ends a command that has said all there is to say with exit code 1.
var errReported = errors.New("already reported")

// exit prints the run's findings with those of its error, and gives the exit code.
func (s *session) exit(err error) int {
	if !errors.Is(err, errReported) {
		s.findings.Add(diag.From(err)...)
	}
	findings := s.findings.Sorted()
	_ = diag.Print(s.stderr, findings, s.source) // there is nowhere left to report to
	if failures := findings.Count(diag.Error); failures > 1 {
		s.notef("%d errors", failures)
	}
	if _, isCall := errors.AsType[callError](err); isCall {
		return exitCall
	}
	if err != nil || findings.Failed() {
		return exitContent
	}
	return 0
}
