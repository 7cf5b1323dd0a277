package redline

import (
	"crypto/sha256"

	"docgen/render"
	"docgen/render/doc"
)

// Word gives the documents that were revised as one Word file with tracked changes. It holds nothing else, so that
// accepting all gives the new documents and rejecting all the old ones. Where none was revised, it holds them all.
func (r *Report) Word() ([]byte, error) {
	var revised, all []render.Revision
	// Of a document that changes alike in several editions, the first stands for all.
	type variant struct {
		product, name, quiet string
		signature            [sha256.Size]byte
	}
	seen := map[variant]bool{}
	for _, c := range r.Comparisons {
		for _, d := range c.Documents {
			revision := d.revision()
			all = append(all, revision)
			if v := (variant{c.Product, d.Name, english.quiet(d), d.signature()}); d.revised() && !seen[v] {
				revised, seen[v] = append(revised, revision), true
			}
		}
	}
	if len(revised) == 0 {
		revised = all
	}
	if len(revised) == 0 {
		empty := &doc.Document{Blocks: []doc.Block{&doc.Paragraph{Text: doc.Plain(german.headline(&Comparison{}))}}}
		return render.Word(r.Theme, r.info(), empty)
	}
	return render.WordChanges(r.Theme, r.info(), revised...)
}

func (d *Document) revision() render.Revision {
	revision := render.Revision{Old: d.old, New: d.new, Merge: d.merge}
	for _, r := range d.rows {
		if r.old != nil && r.new != nil && r.old.part.Block != nil && r.new.part.Block != nil {
			revision.Pairs = append(revision.Pairs, render.Pair{Old: r.old.part, New: r.new.part, Moved: r.movement != stayed})
		}
	}
	return revision
}

// merge marks every word that differs, a reference's new number too: in Word, what is not tracked is in both versions.
func (d *Document) merge(before, after doc.Text) doc.Text {
	words := differ(
		d.links.passage(oldView, d.Name, before, tokenize(before, false), false),
		d.links.passage(newView, d.Name, after, tokenize(after, false), false),
	)
	return marked(words.segments(), inlineView)
}

// info describes the report as a file.
func (r *Report) info() doc.Info {
	info := doc.Info{Title: r.title(), Author: r.Author}
	for _, c := range r.Comparisons {
		if c.Day.Time().After(info.Date) {
			info.Date = c.Day.Time()
		}
	}
	return info
}

func (r *Report) title() string {
	if r.Base == "" && len(r.Comparisons) == 1 && r.Comparisons[0].Title != "" {
		return "Synopse: " + r.Comparisons[0].Title
	}
	return "Synopse"
}
