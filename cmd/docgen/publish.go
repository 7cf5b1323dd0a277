package main

import (
	"cmp"
	"net/url"
	"path/filepath"
	"strings"

	"docgen/internal/input"
	"docgen/internal/site"
)

type publishCmd struct {
	Site            string `required:"" placeholder:"DIR" help:"The site's folder. Keep it from run to run: it is the archive."`
	AllowUnapproved bool   `help:"Make a preview that says so on each page."`
	Correction      string `placeholder:"REASON" help:"Publish changed words of published editions beside the former ones. The site shows the reason."`
	URL             string `name:"url" placeholder:"URL" help:"The site's address, for absolute links in the feed."`
}

func (*publishCmd) Help() string {
	return `Run it daily, so that <product>/aktuell/ switches on time. Published files never change.

Examples:

	docgen publish --site public
	docgen publish --site vorschau --allow-unapproved --today 2026-02-15
	docgen publish --site public --correction "Die Faxnummer war falsch."`
}

func (c *publishCmd) Run(s *session) error {
	if err := c.checkCall(s); err != nil {
		return err
	}
	options, err := s.siteOptions()
	if err != nil {
		return err
	}
	options.Preview, options.Correction, options.URL = c.AllowUnapproved, input.Plain(c.Correction), c.URL
	result := site.Publish(c.Site, options, func() { s.notef("waiting for another run on %s", c.Site) })
	for _, text := range append(result.Redlines, result.Events...) {
		s.printf("%s\n", text)
	}
	if err := s.report(result.Findings); err != nil {
		return err
	}
	s.printf("%s: %s changed\n", c.Site, counted(result.Changed, "file"))
	return nil
}

func (c *publishCmd) checkCall(s *session) error {
	if c.Site == "" {
		return badCallf("name a folder", "--site is empty")
	}
	if c.URL != "" {
		if u, err := url.Parse(c.URL); err != nil || u.Scheme != "http" && u.Scheme != "https" || u.Host == "" || u.RawQuery+u.Fragment != "" {
			return badCallf("write it as https://www.example.org/unterlagen/", "--url %s is no address of a site", c.URL)
		}
		c.URL = strings.TrimSuffix(c.URL, "/") + "/"
	}
	for _, source := range s.sourceFolders() {
		if within(c.Site, source) || within(source, c.Site) {
			return badCallf("choose a folder beside it", "the site would be mixed up with %s", source)
		}
	}
	return nil
}

func (s *session) sourceFolders() []string {
	return []string{cmp.Or(s.Content, "content"), cmp.Or(s.Templates, "templates"), cmp.Or(s.Fonts, "fonts")}
}

// within reports whether a path is an existing folder, or lies in it.
func within(path, folder string) bool {
	path, err := filepath.Abs(path)
	for ; err == nil && path != filepath.Dir(path); path = filepath.Dir(path) {
		if sameFile(path, folder) {
			return true
		}
	}
	return false
}

// siteOptions reads all that a site is made from.
func (s *session) siteOptions() (site.Options, error) {
	project, err := s.project()
	if err != nil {
		return site.Options{}, err
	}
	checker, err := s.checker()
	if err != nil {
		return site.Options{}, err
	}
	editions, err := s.survey(project, "")
	if err == nil && s.findings.Failed() {
		err = errReported
	}
	return site.Options{Editions: editions, Today: s.today(), Templates: s.folders.Templates, Review: checker.Review}, err
}
