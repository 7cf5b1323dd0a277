package redline

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"
)

// contract is a made-up text that knows its own clauses, so that a test knows what each edit should be reported as.
type contract [][]clause

type clause struct {
	id, cites int
	words     []string
	// titles is set for the clause that gives its section a title. It is never removed from there.
	titles bool
}

type author struct {
	*rand.Rand
	lastID int
}

// word draws from a few very common words and many rare ones, as real text does.
func (a *author) word() string {
	if common := strings.Fields("der die das und für mit des den zur bei ist wird"); a.IntN(5) < 2 {
		return common[a.IntN(len(common))]
	}
	syllables := strings.Fields("ver trag lie fer netz zäh ler ab schlag mess stel le rech nung preis strom ge bühr ent gelt")
	return syllables[a.IntN(20)] + syllables[a.IntN(20)] + strings.Repeat(syllables[a.IntN(20)], a.IntN(2))
}

func (a *author) clause() clause {
	a.lastID++
	c := clause{id: a.lastID}
	for range 25 + a.IntN(51) {
		c.words = append(c.words, a.word())
	}
	return c
}

// contract writes sections of five clauses and about 250 words. Only the first clause of a section is ever cited.
func (a *author) contract(sections int) contract {
	c := make(contract, sections)
	for i := range c {
		for range 5 {
			c[i] = append(c[i], a.clause())
		}
	}
	for i := range c {
		c[i][0].titles = true
		c[i][1+a.IntN(4)].cites = c[a.IntN(sections)][0].id
	}
	return c
}

func (a *author) reword(c clause) clause {
	c.words = slices.Clone(c.words)
	for range 1 + a.IntN(3) {
		at := 1 + a.IntN(len(c.words)-3)
		c.words = slices.Replace(c.words, at, at+a.IntN(3), a.word()+"neu")
	}
	return c
}

// edit inserts, deletes, moves and rewords clauses, each at most once. It gives what happened to which.
func (a *author) edit(before contract, edits int) (contract, map[int]string) {
	after := make(contract, len(before))
	for i := range before {
		after[i] = slices.Clone(before[i])
	}
	happened := map[int]string{}
	put := func(section int, c clause) {
		after[section] = slices.Insert(after[section], a.IntN(len(after[section])+1), c)
	}
	for range edits {
		section := a.IntN(len(after))
		at := a.IntN(len(after[section]))
		c, elsewhere := after[section][at], (section+1+a.IntN(len(after)-1))%len(after)
		switch choice := a.IntN(5); {
		case choice == 0:
			c = a.clause()
			put(section, c)
			happened[c.id] = "added"
		case happened[c.id] != "":
		case choice == 1:
			after[section][at], happened[c.id] = a.reword(c), "changed"
		case c.titles:
		default:
			after[section], happened[c.id] = slices.Delete(after[section], at, at+1), []string{"removed", "moved", "moved and edited"}[choice-2]
			if choice == 4 {
				c = a.reword(c)
			}
			if choice > 2 {
				put(elsewhere, c)
			}
		}
	}
	return after, happened
}

func (c contract) markdown(ids bool) string {
	var b strings.Builder
	b.WriteString("---\nnumbering: decimal\n---\n")
	for _, section := range c {
		fmt.Fprintf(&b, "\n## Abschnitt Nummer%d\n\n", section[slices.IndexFunc(section, func(c clause) bool { return c.titles })].id)
		for _, one := range section {
			b.WriteString("1. ")
			if ids {
				fmt.Fprintf(&b, "{#k%d} ", one.id)
			}
			b.WriteString(strings.Join(one.words, " "))
			if ids && one.cites != 0 {
				fmt.Fprintf(&b, " nach [](#k%d)", one.cites)
			}
			b.WriteString(".\n")
		}
	}
	return b.String()
}

func (c contract) numbers() map[int]string {
	numbers := map[int]string{}
	for i, section := range c {
		for j, one := range section {
			numbers[one.id] = fmt.Sprintf("%d.%d", i+1, j+1)
		}
	}
	return numbers
}

func TestRandomEditsComeBackExactly(t *testing.T) {
	for seed := range uint64(150) {
		a := &author{Rand: rand.New(rand.NewPCG(seed, 1))}
		before := a.contract(2 + a.IntN(6))
		after, happened := a.edit(before, 1+a.IntN(12))
		old, now := before.numbers(), after.numbers()
		var want []string
		for id := 1; id <= a.lastID; id++ {
			if happened[id] == "" && old[id] != now[id] {
				happened[id] = "renumbered"
			}
			if happened[id] != "" {
				want = append(want, fmt.Sprintf("%s %s>%s", happened[id], old[id], now[id]))
			}
		}
		slices.Sort(want)
		for _, ids := range []bool{true, false} {
			report := compared(t, before.markdown(ids), after.markdown(ids))
			var got []string
			for _, c := range only(report).Changes {
				got = append(got, fmt.Sprintf("%s %s>%s", english.what(c), c.Old, c.New))
			}
			if slices.Sort(got); !slices.Equal(got, want) {
				t.Fatalf("seed %d, ids %v:\n got %q\nwant %q", seed, ids, got, want)
			}
			checkRows(t, only(report))
			if seed%10 == 0 {
				checkWord(t, report)
			}
		}
	}
}

// jump moves one item past at least two others, since of two neighbours that change places either may have moved.
func jump[T any](a *author, items []T) (moved []T, from, to int) {
	for max(from-to, to-from) < 2 {
		from, to = a.IntN(len(items)), a.IntN(len(items))
	}
	return slices.Insert(slices.Delete(slices.Clone(items), from, from+1), to, items[from]), from, to
}

func TestRandomMovesAmongSiblings(t *testing.T) {
	for seed := range uint64(40) {
		a := &author{Rand: rand.New(rand.NewPCG(seed, 4))}
		before := a.contract(5)
		sections, from, to := jump(a, before)
		after := contract(sections)
		want := []string{fmt.Sprintf("moved %d>%d", from+1, to+1)}
		// A clause moves within the section that moved.
		var first, last int
		after[to], first, last = jump(a, after[to])
		want = append(want, fmt.Sprintf("moved %d.%d>%d.%d", from+1, first+1, to+1, last+1))
		for _, ids := range []bool{true, false} {
			report := compared(t, before.markdown(ids), after.markdown(ids))
			if got := strings.Split(outline(only(report)), "\n"); len(got) != 3 || !slices.Equal(got[:2], want) {
				t.Fatalf("seed %d, ids %v: got %q, want %q", seed, ids, got, want)
			}
			checkRows(t, only(report))
			if seed%10 == 0 {
				checkWord(t, report)
			}
		}
	}
}

// checkRows checks that rejecting all changes gives the old text, and accepting them the new one.
func checkRows(t *testing.T, d *Document) {
	t.Helper()
	old, now := unitsOf(d.old), unitsOf(d.new)
	for _, r := range d.rows {
		if r.old != nil && (r.new == nil || r.movement != displaced) {
			if old[r.old.index] == nil || marked(r.segments, oldView).String() != old[r.old.index].text.String() {
				t.Fatalf("rejected: %q, want %q once", marked(r.segments, oldView), r.old.text)
			}
			old[r.old.index] = nil
		}
		if r.new != nil {
			if got := marked(r.segments, newView).String(); got != now[0].text.String() {
				t.Fatalf("accepted: %q, want %q", got, now[0].text)
			}
			now = now[1:]
		}
	}
	if len(now) > 0 || slices.ContainsFunc(old, func(u *unit) bool { return u != nil }) {
		t.Fatal("a unit is in no row")
	}
}

// BenchmarkCompare goes from two Markdown texts to the terminal's output.
func BenchmarkCompare(b *testing.B) {
	for _, sort := range []string{"ids", "no-ids", "all-reworded", "one-paragraph"} {
		for _, words := range []int{5_000, 50_000} {
			a := &author{Rand: rand.New(rand.NewPCG(1, 1))}
			before := a.contract(words / 250)
			after, _ := a.edit(before, words/250)
			for i := 0; sort == "all-reworded" && i < len(after); i++ {
				for j, c := range after[i] {
					after[i][j] = a.reword(c)
				}
			}
			old, now := before.markdown(sort == "ids"), after.markdown(sort == "ids")
			if sort == "one-paragraph" {
				flat := strings.NewReplacer("\n1. ", " ", "\n## ", " ", "\n", " ", "---", "")
				old, now = flat.Replace(old), flat.Replace(now)
			}
			b.Run(fmt.Sprintf("%s/%d", sort, words), func(b *testing.B) {
				b.ReportAllocs()
				for b.Loop() {
					compared(b, old, now).Text(false)
				}
			})
		}
	}
}
