package check

import "strings"

func (j *judgement) aboutElectricity() bool {
	whole := joined(j.passages())
	return j.facts != nil || strings.Count(whole, "strom")+strings.Count(whole, "elektri") >= max(1, strings.Count(whole, "gas"))
}

// bothFuels are the signs of a sentence that means electricity as well.
func bothFuels() []string {
	return []string{
		"- und gas", "- oder gas", "- bzw. gas", "- und erdgas", "/gas", "/ gas", "/strom",
		"strom und", "strom oder", "strom, ", "und strom", "oder strom", "bzw. strom", "elektrizität und", "stromgvv", "stromversorgung bzw", "stromnzv", " nav ",
	}
}

// gasWording finds a sentence that was copied from a gas product.
func (j *judgement) gasWording() {
	if !j.aboutElectricity() {
		return
	}
	for _, p := range j.passages() {
		i := indexAny(p.lower, []string{"gasliefer", "gasversorg", "gaszähler", "gasnetz", "gasgvv", "gaspreis", "gasverbrauch", "gasbezug",
			"gasvertrag", "gastarif", "gasanschluss", "bedingungen gas", "lieferung von gas", "lieferung von erdgas", "belieferung mit gas", "belieferung mit erdgas",
			"gasanbieter", "gaskunde", "gasrechnung", "sie mit gas", "sie mit erdgas", "kunden mit gas", "kunden mit erdgas", "bezieht gas", "liefert gas", "liefern gas",
			"bezieht erdgas", "liefert erdgas", "liefern erdgas", "zustandszahl", "niederdruckanschluss", " ndav"})
		if i < 0 || hasAny(p.lowerSentence(i), bothFuels()...) {
			continue
		}
		word := max(p.wordAt(i+2)-1, 0)
		j.warn("gas-wording", p.pos(p.words[word].start), "reword it for electricity", "%q speaks of gas in a text about electricity", p.text(word))
	}
}
