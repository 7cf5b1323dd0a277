package check

import (
	"slices"
	"strings"

	"docgen/internal/diag"
	"docgen/render/doc"
)

const waiverWord = "docgen:allow"

// waiver is a comment "docgen:allow RULE reason". It covers its own line and, standing alone, the paragraph or item after it.
type waiver struct {
	rule, reason string
	pos          doc.Pos
	lastLine     int
}

// waive drops the warnings that a comment waives with a reason.
func (c *Checker) waive(findings diag.List) diag.List {
	files := map[string][]waiver{}
	var kept diag.List
	for _, finding := range findings {
		waivers, known := files[finding.Pos.File]
		if !known {
			text, _ := c.source(finding.Pos.File) // no text, no waivers
			waivers = waiversIn(finding.Pos.File, text)
			files[finding.Pos.File] = waivers
		}
		// A finding in line 1 is about the whole file, whose first line may have no room for a comment.
		i := slices.IndexFunc(waivers, func(w waiver) bool {
			return w.rule == finding.Rule && (finding.Pos.Line <= 1 || w.pos.Line <= finding.Pos.Line && finding.Pos.Line <= w.lastLine)
		})
		switch {
		case i < 0:
		case finding.Severity == diag.Error:
			finding.Hint = strings.TrimPrefix(finding.Hint+"; an error cannot be waived", "; ")
		case waivers[i].reason == "":
			kept.Add(diag.Warnf("waiver", waivers[i].pos, "this waiver gives no reason, so it waives nothing").WithHint("write the reason after the rule"))
		default:
			continue
		}
		kept.Add(finding)
	}
	return kept
}

func waiversIn(file, text string) []waiver {
	if !strings.Contains(text, waiverWord) {
		return nil
	}
	var waivers []waiver
	lines := strings.Split(text, "\n")
	for i, line := range lines {
		before, rest, found := strings.Cut(line, waiverWord)
		if !found {
			continue
		}
		rest, _, _ = strings.Cut(rest, "-->")
		rule, reason, _ := strings.Cut(strings.TrimSpace(rest), " ")
		w := waiver{strings.TrimSuffix(rule, ":"), strings.Trim(reason, " :-–"), doc.Pos{File: file, Line: i + 1}, i + 1}
		if strings.Trim(before, " <!-#") == "" {
			w.lastLine = blockEnd(lines, i+1)
		}
		waivers = append(waivers, w)
	}
	return waivers
}

// blockEnd gives the number of the last line of the paragraph or item that starts at an index or after it.
func blockEnd(lines []string, i int) int {
	for i < len(lines) && (strings.TrimSpace(lines[i]) == "" || strings.Contains(lines[i], waiverWord)) {
		i++
	}
	for i++; i < len(lines); i++ {
		line := strings.TrimSpace(lines[i])
		if line == "" || strings.HasPrefix(line, "1. ") || strings.HasPrefix(line, "- ") || strings.HasPrefix(line, "#") {
			break
		}
	}
	return i
}
