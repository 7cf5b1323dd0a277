package main

import (
	"errors"
	"io/fs"
	"os"
	"path/filepath"

	"docgen/content"
	"docgen/internal/compose"
	"docgen/internal/diag"
	"docgen/render/doc"
)

// project opens the user's folders. Without content of their own, the sample serves.
func (s *session) project() (*compose.Project, error) {
	var err error
	if s.folders.Content, err = openFolder(s.Content, "content"); err != nil {
		return nil, err
	}
	if s.folders.Content.FS == nil {
		s.folders.Content = compose.Folder{FS: content.FS, Name: "content"}
		s.notef("no content folder here, so this is the built-in sample; docgen init DIR starts your own")
	}
	return s.looseProject()
}

// looseProject opens templates and fonts, which is all that a loose file needs.
func (s *session) looseProject() (*compose.Project, error) {
	var err error
	if s.folders.Templates, err = openFolder(s.Templates, "templates"); err != nil {
		return nil, err
	}
	if s.folders.Fonts, err = openFolder(s.Fonts, "fonts"); err != nil {
		return nil, err
	}
	project, findings := compose.Open(s.folders)
	return project, s.report(findings)
}

// openFolder opens the folder that a flag gives, else the usual one if it is there. No link leads out of it,
// and the usual one cannot itself be a link out of the working directory, since a pull request could make it one.
func openFolder(given, usual string) (compose.Folder, error) {
	if given != "" {
		root, err := os.OpenRoot(given)
		if err != nil {
			return compose.Folder{}, badCallf("", "--%s: %v", usual, err)
		}
		return compose.Folder{FS: root.FS(), Name: filepath.ToSlash(filepath.Clean(given))}, nil
	}
	here, err := os.OpenRoot(".")
	if err != nil {
		return compose.Folder{}, err
	}
	defer func() { _ = here.Close() }()
	root, err := here.OpenRoot(usual)
	if errors.Is(err, fs.ErrNotExist) {
		return compose.Folder{}, nil
	}
	if err != nil {
		return compose.Folder{}, diag.Errorf("unreadable", doc.Pos{File: usual}, "%v", err).
			WithHint("name a folder outside the working directory with --%s", usual)
	}
	return compose.Folder{FS: root.FS(), Name: usual}, nil
}
