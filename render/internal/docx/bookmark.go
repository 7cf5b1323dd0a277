package docx

import (
	"crypto/sha256"
	"fmt"
	"net/url"
	"strconv"
	"strings"

	"docgen/render/doc"
)

// Word cuts a bookmark's name off at longestName. A longer id is spread over several bookmarks.
const (
	longestName = 40
	hashLength  = 8
	pieceLength = 24
)

// targets are the places in one document that a link can lead to.
type targets struct {
	prefix, start string
	// ids are those of the old and of the new version.
	ids     [2]map[string]bool
	written map[string]bool
}

func newTargets(documents [2]*doc.Document, index, count int) *targets {
	t := &targets{prefix: "id", start: "doc_" + strconv.Itoa(index+1), written: map[string]bool{}}
	if count > 1 {
		t.prefix = "d" + strconv.Itoa(index+1)
	}
	for at, document := range documents {
		t.ids[at] = map[string]bool{}
		collectIDs(document.Blocks, t.ids[at])
		for _, note := range document.Footnotes {
			collectIDs(note.Blocks, t.ids[at])
		}
	}
	return t
}

func collectIDs(blocks []doc.Block, ids map[string]bool) {
	for block := range doc.Walk(blocks) {
		switch b := block.(type) {
		case *doc.Heading:
			ids[b.ID] = true
		case *doc.List:
			for _, item := range b.Items {
				ids[item.ID] = true
			}
		}
	}
	for text := range doc.Texts(blocks) {
		for _, span := range text {
			ids[span.Anchor] = true
		}
	}
}

// names gives the bookmarks of an id. Links use the first. For a long id that one ends in X and a hash, and the others
// carry the same hash and the rest of the id, so that an import can put it together again.
func (t *targets) names(id string) []string {
	name := t.prefix + "_" + strings.ReplaceAll(id, "-", "_")
	if len(name) <= longestName {
		return []string{name}
	}
	hash := fmt.Sprintf("X%x", sha256.Sum256([]byte(id)))[:1+hashLength]
	cut := longestName - len(hash)
	names := []string{name[:cut] + hash}
	for rest := name[cut:]; rest != ""; rest = rest[min(pieceLength, len(rest)):] {
		names = append(names, fmt.Sprintf("%s%s_%d_%s", t.prefix, hash, len(names), rest[:min(pieceLength, len(rest))]))
	}
	return names
}

// owns reports whether an id gets its bookmark here. It does so once, and in deleted text only if it is gone.
func (s *section) owns(id string, style doc.Style) bool {
	if id == "" || s.targets.written[id] || style.Has(doc.Deleted) && s.targets.ids[newSide][id] {
		return false
	}
	s.targets.written[id] = true
	return true
}

// openBookmarks starts the bookmarks of a paragraph, and gives what ends them.
func (s *section) openBookmarks(out *story, p both[paragraph]) (closing string) {
	if id := p.shown().id; s.owns(id, p.style()) {
		closing = s.bookmark(out, s.targets.names(id))
	}
	if !s.opened {
		s.opened = true
		out.WriteString(s.bookmark(out, []string{s.targets.start}))
	}
	return closing
}

// bookmark starts bookmarks, and gives what ends them.
func (f *file) bookmark(out *story, names []string) (closing string) {
	for _, name := range names {
		id := f.nextID()
		out.WriteString(tag("w:bookmarkStart", "w:id", id, "w:name", name))
		closing += tag("w:bookmarkEnd", "w:id", id)
	}
	return closing
}

// hyperlink gives the tag that starts a link, or nothing where the link has nowhere to lead.
func (s *section) hyperlink(out *story, link *doc.Link) string {
	if link == nil {
		return ""
	}
	target := s.targets
	if link.Document != "" {
		target = s.file.targets[link.Document]
	}
	switch {
	case link.URL != "":
		return "<w:hyperlink" + attributes("r:id", out.relate("hyperlink", strings.ReplaceAll(link.URL, " ", "%20"), true)) + ">"
	case target != nil && link.ID == "":
		return "<w:hyperlink" + attributes("w:anchor", target.start) + ">"
	case target != nil && (target.ids[oldSide][link.ID] || target.ids[newSide][link.ID]):
		return "<w:hyperlink" + attributes("w:anchor", target.names(link.ID)[0]) + ">"
	case target == nil && s.info.Siblings:
		start := "<w:hyperlink" + attributes("r:id", out.relate("hyperlink", url.PathEscape(link.Document)+".docx", true))
		if link.ID != "" {
			start += attributes("w:anchor", (&targets{prefix: "id"}).names(link.ID)[0])
		}
		return start + ">"
	default:
		return ""
	}
}
