package main

import (
	"docgen/internal/compose"
	"docgen/internal/diag"
)

// review gives the judgement that documents pass before they are set.
func (s *session) review(*compose.Project) func(*compose.Edition, []*compose.Document, diag.List) diag.List {
	return nil
}
