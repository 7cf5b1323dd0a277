package source

import (
	"errors"
	"strconv"
	"strings"
)

// Pages is a choice of pages, such as "9-11" or "1,3-". The zero value chooses all.
type Pages struct{ ranges [][2]int }

// UnmarshalText reads a list of pages and ranges.
func (p *Pages) UnmarshalText(text []byte) error {
	p.ranges = nil
	for part := range strings.SplitSeq(strings.ReplaceAll(string(text), "–", "-"), ",") {
		from, to, isRange := strings.Cut(part, "-")
		first, err := strconv.Atoi(strings.TrimSpace(from))
		last := first
		if to = strings.TrimSpace(to); isRange && to == "" {
			last = 0
		} else if isRange && err == nil {
			last, err = strconv.Atoi(to)
		}
		if err != nil || first < 1 || last < first && to != "" {
			return errors.New("expected pages counted from 1, such as 9-11 or 1,3-5")
		}
		p.ranges = append(p.ranges, [2]int{first, last})
	}
	return nil
}

func (p Pages) all() bool { return len(p.ranges) == 0 }

func (p Pages) has(page int) bool {
	for _, r := range p.ranges {
		if page >= r[0] && (page <= r[1] || r[1] == 0) {
			return true
		}
	}
	return p.all()
}

// check refuses a choice that names a page beyond the file's last.
func (p Pages) check(s *Source, count int) error {
	for _, r := range p.ranges {
		if page := max(r[0], r[1]); page > count {
			finding := s.Finding("import-pages", 0, "there is no page %d: the file has %d", page, count)
			if s.Format != PDF {
				finding = finding.WithHint("in a text file, form feeds part the pages")
			}
			return finding
		}
	}
	return nil
}
