package site

import (
	"cmp"
	"encoding/xml"
	"fmt"
	"slices"
	"strings"
	"time"

	"github.com/google/uuid"

	"docgen/internal/input"
)

const feedFile = "feed.xml"

type atomFeed struct {
	XMLName  xml.Name    `xml:"http://www.w3.org/2005/Atom feed"`
	Language string      `xml:"xml:lang,attr"`
	ID       string      `xml:"id"`
	Title    string      `xml:"title"`
	Updated  string      `xml:"updated"`
	Links    []atomLink  `xml:"link"`
	Entries  []atomEntry `xml:"entry"`
}

type atomEntry struct {
	ID      string   `xml:"id"`
	Title   string   `xml:"title"`
	Updated string   `xml:"updated"`
	Author  string   `xml:"author>name"`
	Link    atomLink `xml:"link"`
	Summary string   `xml:"summary"`

	validFrom input.Date
}

type atomLink struct {
	Rel  string `xml:"rel,attr"`
	Href string `xml:"href,attr"`
}

// feed has an entry for each publication, correction and withdrawal, the newest first.
func (r *run) feed(products []*productView) {
	feed := atomFeed{
		Language: "de", Title: "Preise und Vertragsunterlagen", Updated: timestamp(input.DateOf(1970, time.January, 1)),
		Links: []atomLink{{"self", r.URL + feedFile}, {"alternate", r.URL + indexPage}},
	}
	if r.Preview {
		feed.Title = "Vorschau: " + feed.Title
	}
	for _, p := range products {
		for _, e := range p.Editions {
			feed.Entries = append(feed.Entries, r.entries(p, e)...)
		}
	}
	if r.ledger.FeedID == "" && len(feed.Entries) > 0 {
		r.ledger.FeedID = atomID("feed", feed.Entries[0].ID)
	}
	feed.ID = cmp.Or(r.ledger.FeedID, atomID("feed"))
	slices.Reverse(feed.Entries)
	slices.SortStableFunc(feed.Entries, func(a, b atomEntry) int {
		return cmp.Or(strings.Compare(b.Updated, a.Updated), b.validFrom.Compare(a.validFrom))
	})
	if len(feed.Entries) > 0 {
		feed.Updated = feed.Entries[0].Updated
	}
	data, err := xml.MarshalIndent(feed, "", "  ")
	r.failed(err)
	r.put(feedFile, slices.Concat([]byte(xml.Header), data, []byte("\n")))
}

func (r *run) entries(p *productView, e *editionView) []atomEntry {
	entry := func(published *release, event string, day input.Date, summary string) atomEntry {
		return atomEntry{
			ID: atomID(published.Folder, published.Digest, event, fmt.Sprint(r.Preview)), Title: fmt.Sprintf("%s: Fassung ab %s%s", p.Name, e.ValidFrom, event),
			Updated: timestamp(day), Author: p.Supplier.Name, Link: atomLink{"alternate", r.URL + escapePath(e.Page)}, Summary: summary, validFrom: e.ValidFrom,
		}
	}
	summary := fmt.Sprintf("Vertragsunterlagen ab %s.", e.ValidFrom)
	if e.Changes != nil && len(e.Changes.Titles) > 0 {
		summary += " Geändert: " + strings.Join(e.Changes.Titles, ", ") + "."
	}
	entries := []atomEntry{entry(e.Releases[0], "", e.Releases[0].Published, summary)}
	for _, correction := range e.Corrections() {
		entries = append(entries, entry(correction, " berichtigt", correction.Published, correction.Reason))
	}
	if e.State == withdrawn {
		entries = append(entries, entry(e.Release(), " zurückgezogen", e.Withdrawn, "Diese Fassung tritt nicht in Kraft."))
	}
	return entries
}

// atomID does not depend on the site's address, which may change.
func atomID(parts ...string) string {
	return uuid.NewSHA1(uuid.NameSpaceURL, []byte(strings.Join(parts, "\n"))).URN()
}

func timestamp(day input.Date) string { return day.Time().Format(time.RFC3339) }
