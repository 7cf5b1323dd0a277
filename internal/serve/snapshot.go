package serve

import (
	"sync"

	"docgen/internal/diag"
	"docgen/internal/input"
	"docgen/internal/site"
)

// keptDays bounds the memory that the date picker takes.
const keptDays = 4

// snapshot is content that builds, and its site on the days that were asked for.
type snapshot struct {
	mutex   sync.Mutex
	options site.Options
	days    map[input.Date]map[string][]byte
}

// newSnapshot is nil if the findings hold an error. It borrows what it can from the last one, which may be nil.
func newSnapshot(options site.Options, last *snapshot) (*snapshot, diag.List) {
	options.Preview, options.Cache = true, new(site.Cache)
	if last != nil {
		last.mutex.Lock()
		options.Cache = last.options.Cache.Next()
		last.mutex.Unlock()
	}
	// An edition that is held back is to show its faults now.
	for _, edition := range options.Editions {
		options.Today = max(options.Today, edition.PublishFrom)
	}
	files, findings := site.Build(options)
	if findings.Failed() {
		return nil, findings
	}
	options.Review = nil
	return &snapshot{options: options, days: map[input.Date]map[string][]byte{options.Today: files}}, findings
}

// on gives the site's files on a day.
func (s *snapshot) on(day input.Date) (map[string][]byte, error) {
	s.mutex.Lock()
	defer s.mutex.Unlock()
	if files, known := s.days[day]; known {
		return files, nil
	}
	options := s.options
	options.Today = day
	files, findings := site.Build(options)
	if findings.Failed() {
		return nil, findings
	}
	if len(s.days) == keptDays {
		clear(s.days)
	}
	s.days[day] = files
	return files, nil
}
