package check

import (
	_ "embed"
	"slices"
	"strings"

	"docgen/internal/catalog"
	"docgen/internal/diag"
	"docgen/internal/input"
	"docgen/internal/tariff"
	"docgen/render/doc"
)

//go:embed recht.yaml
var builtInLaw string

// law is recht.yaml.
type law struct {
	Compiled       input.Date
	Expired        []expiredRule
	Historic       []string
	Required       []requiredRule
	Limits         []limitRule
	PriceDays      []priceDayRule   `yaml:"price_days"`
	LabelDeadlines []labelRule      `yaml:"label_deadlines"`
	ConcessionCaps []concessionRule `yaml:"concession_caps"`
	Statutes       string
	Subjects       [][]string
}

// basis is what every rule of law states: when and for what it holds, and how sure that is.
type basis struct {
	ID          string `yaml:"id,required,plain"`
	From, Until input.Date
	Kinds       []catalog.Kind
	Source      string `yaml:"source,required"`
	Status      status `yaml:"status,required"`
	Pos         doc.Pos
}

type expiredRule struct {
	Basis              basis `yaml:",inline"`
	Words, Cites, Near []string
	Reason             string `yaml:"reason,required"`
	Fix                string
}

type requiredRule struct {
	Basis basis      `yaml:",inline"`
	In    scope      `yaml:"in,required"`
	What  string     `yaml:"what,required"`
	Needs [][]string `yaml:"needs,required"`
}

type limitRule struct {
	Basis         basis  `yaml:",inline"`
	Period        string `yaml:"period,required,plain"`
	Min, Max      catalog.Period
	OpenEnded     bool `yaml:"open_ended"`
	Sentence      [][]string
	After, Unless []string
	Reason        string `yaml:"reason,required"`
}

type priceDayRule struct {
	Basis    basis `yaml:",inline"`
	Days     []int `yaml:"days,required"`
	Promised []string
}

type labelRule struct {
	Basis basis `yaml:",inline"`
	Month int   `yaml:"month,required"`
}

type concessionRule struct {
	Basis basis         `yaml:",inline"`
	NT    tariff.Amount `yaml:"nt"`
	Bands []struct {
		Inhabitants int
		Cap         tariff.Amount `yaml:"cap,required"`
	} `yaml:"bands,required"`
}

type status string

const notVerified status = "not verified"

// UnmarshalText implements encoding.TextUnmarshaler.
func (s *status) UnmarshalText(text []byte) error {
	*s = status(text)
	return oneOf(string(text), "read in the statute", "secondary source", string(notVerified))
}

// scope is the text in which something is required.
type scope string

const (
	inContract   scope = "contract"   // all documents of a product that has terms
	inTerms      scope = "terms"      // the same, and loose terms too
	inWithdrawal scope = "withdrawal" // the withdrawal instruction
)

// UnmarshalText implements encoding.TextUnmarshaler.
func (s *scope) UnmarshalText(text []byte) error {
	*s = scope(text)
	return oneOf(string(text), string(inContract), string(inTerms), string(inWithdrawal))
}

func oneOf(value string, known ...string) error {
	if slices.Contains(known, value) {
		return nil
	}
	return diag.Errorf("bad-value", doc.Pos{}, "%q has no meaning here", value).WithHint("write one of: %s", strings.Join(known, ", "))
}

// extend adds a user's rules. One with a known id stands in its place.
func (l *law) extend(own law) {
	l.Expired = merged(l.Expired, own.Expired, func(r expiredRule) string { return r.Basis.ID })
	l.Required = merged(l.Required, own.Required, func(r requiredRule) string { return r.Basis.ID })
	l.Limits = merged(l.Limits, own.Limits, func(r limitRule) string { return r.Basis.ID })
	l.PriceDays = merged(l.PriceDays, own.PriceDays, func(r priceDayRule) string { return r.Basis.ID })
	l.LabelDeadlines = merged(l.LabelDeadlines, own.LabelDeadlines, func(r labelRule) string { return r.Basis.ID })
	l.ConcessionCaps = merged(l.ConcessionCaps, own.ConcessionCaps, func(r concessionRule) string { return r.Basis.ID })
	l.Historic, l.Subjects = append(l.Historic, own.Historic...), append(l.Subjects, own.Subjects...)
	l.Statutes += " " + own.Statutes
	l.Compiled = max(l.Compiled, own.Compiled)
}

func merged[Rule any](builtIn, own []Rule, id func(Rule) string) []Rule {
	return append(slices.DeleteFunc(builtIn, func(old Rule) bool {
		return slices.ContainsFunc(own, func(rule Rule) bool { return id(rule) == id(old) })
	}), own...)
}

// holds reports whether a rule applies to what is being judged.
func (j *judgement) holds(b basis) bool {
	return !j.day.Before(b.From) && (b.Until.IsZero() || !j.day.After(b.Until)) && (b.Kinds == nil || slices.Contains(b.Kinds, j.kind))
}

// breach reports what a rule of law forbids. It only warns if the source is not verified, or if the rule came after
// the edition's first day, on which an edition is judged.
func (j *judgement) breach(rule string, b basis, pos doc.Pos, hint, format string, args ...any) {
	finding := diag.Errorf(rule, pos, format+" (%s)", append(args, b.Source)...).WithHint("%s", hint)
	if b.Status == notVerified || j.firstDay.Before(b.From) {
		finding.Severity = diag.Warning
	}
	j.findings.Add(finding)
}

// suspect reports what a rule of law may forbid, going by the wording alone.
func (j *judgement) suspect(rule string, b basis, pos doc.Pos, hint, format string, args ...any) {
	b.Status = notVerified
	j.breach(rule, b, pos, hint, format, args...)
}
