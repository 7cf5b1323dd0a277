package text

import (
	"strings"

	"docgen/render/doc"
)

// addressStub is the fewest characters of an address that stand alone at a line's start or end.
const addressStub = 4

// isAddress is true of web and e-mail addresses, file names and code, where a hyphen would be read as part of the word.
func (p *paragraph) isAddress(from, to int) bool {
	if p.source[p.chars[(from+to)/2].span].Style.Has(doc.Code) {
		return true
	}
	for at := from + 1; at+2 < to; at++ {
		switch after := p.text(at+1, at+3); p.chars[at].r {
		case '@':
			return true
		case ':':
			if after == "//" {
				return true
			}
		case '.':
			if isASCIILetter(after[0]) && isASCIILetter(after[1]) && after[0] >= 'a' && p.stem(from, at) >= 2 {
				return true
			}
		}
	}
	return false
}

// findInAddress allows a break after a slash and before other signs, so that no line ends in what looks like a
// hyphen or a full stop.
func (p *paragraph) findInAddress(from, to int) {
	for at := from + addressStub; at <= to-addressStub; at++ {
		before, c := p.chars[at-1].r, &p.chars[at]
		atSign := before == '/' && c.r != '/' || strings.ContainsRune(".-_@?&#=%~+", c.r)
		if before != '-' && (atSign || c.flags&(afterSoftHyphen|afterZeroWidthSpace) != 0) {
			p.allow(at, inAddress)
		}
	}
}
