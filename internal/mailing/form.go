package mailing

import (
	"cmp"
	"iter"
	"regexp"
	"slices"
	"strings"

	"docgen/internal/input"
	"docgen/render/doc"
)

// shownDigits is how much of a masked IBAN's end stays readable.
const shownDigits = 4

func fields(tree *doc.Document) iter.Seq[*doc.Field] {
	return func(yield func(*doc.Field) bool) {
		for block := range doc.Walk(tree.Blocks) {
			row, ok := block.(*doc.FieldRow)
			for i := 0; ok && i < len(row.Fields); i++ {
				if !yield(&row.Fields[i]) {
					return
				}
			}
		}
	}
}

func fieldsByName(tree *doc.Document) map[string][]doc.Field {
	names := map[string][]doc.Field{}
	for field := range fields(tree) {
		if field.Kind != doc.SignatureField {
			names[field.Name] = append(names[field.Name], *field)
		}
	}
	return names
}

// fill writes a customer into a document's fields. A sheet that is sent back stays fillable; any other is fixed.
func fill(tree *doc.Document, c *Customer) {
	named := fieldsByName(tree)
	if len(named) == 0 {
		return
	}
	values := c.formValues(named)
	if tree.SentBack {
		values["iban"] = c.iban
	}
	for field := range fields(tree) {
		field.Fixed = field.Fixed || !tree.SentBack
		value := values[field.Name]
		switch {
		case value == "":
		case field.Kind == doc.ChoiceField && !slices.ContainsFunc(named[field.Name], func(f doc.Field) bool { return f.Option == value }):
		case field.Name == "iban" && tree.SentBack && len(value) > field.Cells():
			// The comb is made for a German IBAN.
			field.Kind, field.Groups, field.Value = doc.TextField, nil, grouped(value)
		case field.Name != "iban" && strings.Contains(field.Name, "iban") && !tree.SentBack:
			field.Value = maskIBAN(input.Compact(value))
		default:
			field.Value = value
		}
	}
}

// formValues gives the value for each field's name. A form asks for one address first, and for the other if it differs.
func (c *Customer) formValues(fields map[string][]doc.Field) map[string]string {
	person := joined(", ", c.LastName, joined(" ", c.Title, c.FirstName))
	values := map[string]string{
		"kundennummer": c.Number, "vorname": c.FirstName, "nachname": c.LastName, "firma": c.Company,
		"name": cmp.Or(c.Company, person), "anrede": c.Salutation,
		"zaehlernummer": c.Meter, "marktlokation": c.MarketLocation, "iban": c.IBAN,
	}
	switch {
	case c.Company != "" && fields["partner_name"] != nil:
		values["anrede"], values["partner_anrede"], values["partner_name"] = "firma", c.Salutation, person
	case c.Company != "":
		values["anrede"], values["name"] = "firma", joined(", ", c.Company, c.Person())
	}
	address := func(prefix string, a Address) {
		values[prefix+"strasse"], values[prefix+"plz"], values[prefix+"ort"] = joined(", ", a.Street, a.Extra), a.Postcode, joined(", ", a.City, a.Country)
	}
	// The mandate and the withdrawal form have fields of their own, since a pack's fields of one name share their value.
	for _, prefix := range []string{"", "mandat_", "widerruf_"} {
		address(prefix, c.Address)
		values[prefix+"name"], values[prefix+"anrede"], values[prefix+"kundennummer"] = values["name"], values["anrede"], c.Number
	}
	switch {
	case c.Site == c.Address:
	case fields["lieferstelle_strasse"] != nil:
		address("lieferstelle_", c.Site)
	default:
		address("", c.Site)
		address("rechnung_", c.Address)
		values["rechnung_name"], values["rechnung_anrede"] = values["name"], values["anrede"]
	}
	if c.Tariff != nil {
		values["tarif"] = c.Tariff.ID
	}
	if !c.Start.IsZero() {
		values["lieferbeginn"] = c.Start.Short()
	}
	switch {
	case c.Consumption.Empty():
	case c.HT.Empty() || fields["verbrauch_nt"] == nil || c.Tariff != nil && !c.Tariff.TwoRate() && !c.Tariff.Open():
		values["verbrauch"] = c.Consumption.String()
	case fields["verbrauch_ht"] != nil:
		values["verbrauch_ht"], values["verbrauch_nt"] = c.HT.String(), c.NT.String()
	default:
		values["verbrauch"], values["verbrauch_nt"] = c.HT.String(), c.NT.String()
	}
	for name, value := range c.others {
		values[name] = value
	}
	return values
}

// maskIBAN keeps the country and the end: "DE** **** **** **** **30 00".
func maskIBAN(iban string) string {
	characters := []rune(iban)
	for i := 2; i < len(characters)-shownDigits; i++ {
		characters[i] = '*'
	}
	return grouped(string(characters))
}

func grouped(iban string) string {
	var groups []string
	for group := range slices.Chunk([]rune(iban), 4) {
		groups = append(groups, string(group))
	}
	return strings.Join(groups, " ")
}

// hideIBAN masks an IBAN that has strayed into another value, however it is grouped there.
func hideIBAN(value, iban string) string {
	if iban == "" || len(value) < len(iban) || !strings.Contains(strings.ToUpper(strings.NewReplacer(" ", "", "-", "").Replace(value)), iban) {
		return value
	}
	return regexp.MustCompile("(?i)"+strings.Join(strings.Split(iban, ""), "[ -]*")).ReplaceAllLiteralString(value, maskIBAN(iban))
}
