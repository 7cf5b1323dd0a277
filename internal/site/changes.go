package site

import (
	"fmt"
	"html"
	"slices"
	"strings"

	"docgen/internal/approval"
	"docgen/internal/journal"
	"docgen/internal/redline"
	"docgen/render/doc"
)

const pricesTitle = "Preise"

// compare gives an edition its redline against the one before. A page that still tells the truth keeps its bytes.
func (r *run) compare(p *product, before, e *edition) {
	old, now := before.Release(), e.Release()
	if c := e.Changes; c != nil && c.Old == old.Digest && c.New == now.Digest {
		if page, err := r.read(c.Path); err == nil && journal.Checksum(page) == r.owned[c.Path] {
			r.put(c.Path, page)
			return
		}
	}
	report, err := r.editionsReport(p, before, e)
	if r.failed(err) {
		return
	}
	e.Changes = &changes{Path: e.Releases[0].Folder + "/" + changesPage, Old: old.Digest, New: now.Digest, Titles: changedTitles(report.Comparisons[0])}
	r.put(e.Changes.Path, r.redlinePage(report, fmt.Sprintf("Was hat sich geändert? %s ab %s", p.Name, e.ValidFrom)))
}

// editionsReport compares clause by clause while the content has both editions, and else their published words.
func (r *run) editionsReport(p *product, before, e *edition) (*redline.Report, error) {
	old, hasOld := r.source(p, before)
	now, hasNew := r.source(p, e)
	if hasOld && hasNew {
		return redline.Editions(old.Edition, now.Edition)
	}
	var versions [2]redline.Version
	for i, side := range []*edition{before, e} {
		wording, err := r.wording(side.Release())
		if err != nil {
			return nil, err
		}
		versions[i] = versionOf(wording, side.ValidFrom.ISO(), "Fassung vom "+side.ValidFrom.String())
	}
	return reportOf(versions[0], versions[1]), nil
}

// correctionReport compares the published words of an edition with the content's. It is nil if that fails.
func (r *run) correctionReport(status approval.Status, former *release) *redline.Report {
	wording, err := r.wording(former)
	if r.failed(err) {
		return nil
	}
	return reportOf(
		versionOf(wording, "published", "veröffentlicht am "+former.Published.String()),
		versionOf(status.Wording, "content", "berichtigt am "+r.Today.String()))
}

// explain adds the reason and the redline to a correction.
func (r *run) explain(corrected *release, status approval.Status, former *release) {
	if report := r.correctionReport(status, former); report != nil {
		title := fmt.Sprintf("Was wurde berichtigt? %s ab %s", status.Edition.Product.Name, status.Day)
		corrected.Reason, corrected.Correction = r.Correction, new(r.keep(corrected.Folder+"/"+correctionPage, r.redlinePage(report, title)))
	}
}

func (r *run) wording(published *release) (approval.Wording, error) {
	text, err := r.read(published.Wording.Path)
	if err != nil {
		return nil, err
	}
	return approval.ParseWording(text)
}

func versionOf(wording approval.Wording, name, title string) redline.Version {
	version := redline.Version{Name: name, Title: title}
	for _, section := range wording.Readable() {
		tree := &doc.Document{Name: section.Name, Title: section.Lines[0]}
		for _, line := range section.Lines {
			tree.Blocks = append(tree.Blocks, &doc.Paragraph{Text: doc.Plain(strings.TrimSpace(line))})
		}
		version.Documents = append(version.Documents, tree)
	}
	return version
}

func reportOf(before, after redline.Version) *redline.Report {
	return &redline.Report{Comparisons: []*redline.Comparison{redline.Compare(before, after)}}
}

func changedTitles(c *redline.Comparison) []string {
	titles := []string{}
	if len(c.Prices) > 0 {
		titles = append(titles, pricesTitle)
	}
	for _, d := range c.Documents {
		if slices.ContainsFunc(d.Changes, func(c *redline.Change) bool { return c.Kind != redline.Renumbered }) && !slices.Contains(titles, d.Title) {
			titles = append(titles, d.Title)
		}
	}
	return titles
}

func (r *run) redlinePage(report *redline.Report, title string) []byte {
	frame := redline.Frame{Title: title, BackURL: indexPage, BackText: "Zu den Dokumenten dieser Fassung"}
	var head []byte
	if r.Preview {
		notice, err := r.layout.execute("preview-notice", nil)
		r.failed(err)
		frame.Notice, head = html.UnescapeString(string(notice)), []byte(`<meta name="robots" content="noindex">`)
	}
	page, err := report.HTML(frame)
	r.failed(err)
	return inHead(page, head)
}
