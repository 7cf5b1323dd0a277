package site

import (
	"fmt"
	"path"
	"slices"
	"strings"

	"docgen/internal/approval"
	"docgen/internal/compose"
	"docgen/internal/diag"
	"docgen/internal/input"
	"docgen/render/doc"
)

// admit brings the content's editions into the ledger. It sets none unless all of them may be published.
func (r *run) admit() {
	var due []approval.Status
	heldUntil := map[string]input.Date{}
	for _, status := range r.Editions {
		id := status.Edition.ID
		published := r.ledger.product(id).edition(status.Day)
		if published == nil {
			// A later edition would give away what is new in one that is held back.
			heldUntil[id] = max(heldUntil[id], status.PublishFrom)
		} else if status.PublishFrom.After(r.Today) {
			r.Findings.Add(diag.Warnf("approval", status.Pos, "%s cannot be held back: it is on the site already", status.Name()))
		}
		switch {
		case published == nil && heldUntil[id].After(r.Today):
			r.hold(status, heldUntil[id])
		case published != nil && published.Release().Digest == status.Digest:
		default:
			r.judge(status, published)
			due = append(due, status)
		}
	}
	if r.Findings.Failed() {
		return
	}
	for _, status := range due {
		r.warnIfLate(status)
	}
	for _, status := range due {
		r.add(status)
	}
	slices.SortFunc(r.ledger.Products, func(a, b *product) int { return strings.Compare(a.ID, b.ID) })
	for _, p := range r.ledger.Products {
		r.follow(p)
	}
}

func (r *run) hold(status approval.Status, until input.Date) {
	r.Events = append(r.Events, fmt.Sprintf("held back  %s until %s", status.Name(), until.ISO()))
	if !r.Preview && status.State() != approval.Approved {
		warning := status.Refusal()
		warning.Severity, warning.Message = diag.Warning, warning.Message+", and will stop publishing from "+until.ISO()
		r.Findings.Add(warning)
	}
}

// judge refuses new words that lack an approval or, where they replace published ones, a reason.
func (r *run) judge(status approval.Status, published *edition) {
	if !r.Preview && status.State() != approval.Approved {
		r.Findings.Add(status.Refusal())
	}
	if published == nil || r.Correction != "" {
		return
	}
	former := published.Release()
	r.Findings.Add(diag.Errorf("published-changed", r.at(former.Folder), "the words of %s have changed since it was published on %s", status.Name(), former.Published.ISO()).
		WithHint("undo the change and put it into a file with a later date, or publish it with --correction REASON"))
	if report := r.correctionReport(status, former); report != nil {
		redline := string(report.Text(false))
		if !report.Differs() {
			redline = "The words are the same, but a paragraph has moved into or out of a clause, or was divided.\n"
		}
		r.Redlines = append(r.Redlines, status.Name()+"\n"+redline)
	}
}

// warnIfLate points out a new edition that takes past days away from a published one.
func (r *run) warnIfLate(status approval.Status) {
	p := r.ledger.product(status.Edition.ID)
	if p != nil && p.edition(status.Day) == nil && status.Day.Before(r.Today) && status.Day.After(p.Editions[0].ValidFrom) {
		r.Findings.Add(diag.Warnf("published-late", status.Pos, "%s comes after it took effect, and the site showed other terms until now", status.Name()).
			WithHint("its page gives the day of publication"))
	}
}

func (r *run) add(status approval.Status) {
	id := status.Edition.ID
	p := r.ledger.product(id)
	folder := id + "/" + status.Day.ISO()
	if e := p.edition(status.Day); e != nil {
		if corrected := r.release(status, fmt.Sprintf("%s-korrektur-%d", folder, len(e.Releases))); corrected != nil {
			r.explain(corrected, status, e.Release())
			e.Releases = append(e.Releases, corrected)
			r.Events = append(r.Events, "corrected  "+status.Name())
		}
		return
	}
	first := r.release(status, folder)
	if first == nil {
		return
	}
	if p == nil {
		p = &product{ID: id}
		r.ledger.Products = append(r.ledger.Products, p)
	}
	p.Editions = append(p.Editions, &edition{ValidFrom: status.Day, Releases: []*release{first}})
	slices.SortFunc(p.Editions, func(a, b *edition) int { return a.ValidFrom.Compare(b.ValidFrom) })
	r.Events = append(r.Events, "published  "+status.Name())
}

// follow takes names and colours from the content, and settles the editions that it no longer has.
func (r *run) follow(p *product) {
	var nearest *compose.Edition
	for _, e := range p.Editions {
		if status, ok := r.source(p, e); ok {
			if e.Withdrawn = 0; nearest == nil || !e.ValidFrom.After(r.Today) {
				nearest = status.Edition
			}
		}
	}
	if p.Supplier.Logo = ""; nearest != nil {
		r.describe(p, nearest)
	}
	for i, e := range p.Editions {
		if _, ok := r.source(p, e); ok || !e.Withdrawn.IsZero() {
			continue
		}
		name, at := p.ID+" "+e.ValidFrom.ISO(), r.at(e.Release().Folder)
		switch {
		case e.ValidFrom.After(r.Today) || !p.End.IsZero() && e.ValidFrom.After(p.End):
			e.Withdrawn = r.Today
			r.Findings.Add(diag.Warnf("dropped", at, "the content no longer has %s, so the site lists it as withdrawn", name))
		case !p.until(i).IsZero() && p.until(i).Before(r.Today):
		default:
			r.Findings.Add(diag.Warnf("dropped", at, "the content no longer has %s, which the site still shows as in force", name).
				WithHint("to end it, publish a later edition, or the product with an end in product.yaml"))
		}
	}
}

// source finds a published edition in the content.
func (r *run) source(p *product, e *edition) (approval.Status, bool) {
	if r.sources == nil {
		r.sources = map[string]approval.Status{}
		for _, status := range r.Editions {
			r.sources[status.Name()] = status
		}
	}
	status, ok := r.sources[p.ID+" "+e.ValidFrom.ISO()]
	return status, ok
}

func (r *run) describe(p *product, e *compose.Edition) {
	s := e.Supplier
	p.Name, p.Description, p.End = e.Product.Name, e.Product.Description, e.Product.End
	p.Supplier = supplier{
		Name: s.Name, Address: s.Address(), Phone: s.Phone, Email: s.Email,
		Register: s.Register, Management: s.Management, VATID: s.VATID, Notice: s.Notice,
	}
	if s.Logo != "" {
		logo, err := e.Facts().Asset(s.Pos.File, s.Logo)
		r.failed(err)
		p.Supplier.Logo = p.ID + "/logo" + strings.ToLower(path.Ext(s.Logo))
		r.put(p.Supplier.Logo, logo)
	}
	// The style sheet's grey text needs a pale tint.
	const palest = 1.25
	if c := e.Theme.Colors; c.Accent.Contrast(c.Tint) >= doc.MinContrast && c.Tint.Contrast(doc.White()) <= palest {
		p.Supplier.Accent, p.Supplier.Tint = c.Accent.Hex(), c.Tint.Hex()
	}
}

// until gives the last day of an edition, or zero. It knows only what is published, so it gives nothing away.
func (p *product) until(index int) input.Date {
	if !p.Editions[index].Withdrawn.IsZero() {
		return 0
	}
	for _, next := range p.Editions[index+1:] {
		if next.Withdrawn.IsZero() {
			return next.ValidFrom.AddDays(-1)
		}
	}
	return p.End
}
