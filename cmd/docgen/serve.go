package main

import (
	"context"
	"errors"
	"io"
	"os"
	"os/signal"
	"syscall"

	"docgen/internal/diag"
	"docgen/internal/serve"
)

type serveCmd struct {
	Port uint16 `default:"8080" help:"The port on 127.0.0.1; 0 takes a free one."`
}

func (c *serveCmd) Run(s *session) error {
	// Faults of the content are for the browser to show. Only a wrong call ends the command.
	if _, err := s.project(); errors.As(err, new(callError)) {
		return err
	}
	s.findings = nil
	listener, err := serve.Listen(c.Port)
	if err != nil {
		return badCallf("choose another with --port", "%v", err)
	}
	ctx, stop := signal.NotifyContext(context.Background(), os.Interrupt, syscall.SIGTERM)
	defer stop()
	server := serve.New(serve.Config{Folders: s.sourceFolders(), Today: s.today, Log: s.stderr, Load: func() serve.Content {
		fresh := &session{globals: s.globals, stdout: io.Discard, stderr: io.Discard}
		options, err := fresh.siteOptions()
		if !errors.Is(err, errReported) {
			fresh.findings.Add(diag.From(err)...)
		}
		return serve.Content{Options: options, Findings: fresh.findings, Source: fresh.source}
	}})
	s.printf("Serving on http://%s/ until you press Ctrl+C.\n", listener.Addr())
	return server.Run(ctx, listener)
}
