package main

import (
	"errors"
	"io/fs"

	"docgen/starter"
)

type initCmd struct {
	Dir string `arg:"" name:"DIR" help:"The folder to make, or an existing one without these files."`
}

func (c *initCmd) Run(s *session) error {
	paths, err := starter.Write(c.Dir)
	if errors.Is(err, fs.ErrExist) {
		return badCallf("choose a new folder; init replaces no file", "%v", err)
	}
	if err != nil {
		return err
	}
	s.printf("Wrote %s to %s. Go there and run:\n\n    docgen build --all\n", counted(len(paths), "file"), c.Dir)
	return nil
}
