package input

import (
	"strings"
)

// ibanLengths lists the countries of SEPA, each with the length of its IBAN.
const ibanLengths = "AD24 AL28 AT20 BE16 BG22 CH21 CY28 CZ24 DE22 DK18 EE20 ES24 FI18 FR27 GB22 GI23 GR27 HR21 HU28 IE22 IS26 IT27 " +
	"LI21 LT20 LU20 LV21 MC27 MD24 ME22 MK19 MT31 NL18 NO15 PL28 PT25 RO24 RS22 SE24 SI19 SK24 SM27 VA22"

// Lengths of identifiers. The longest IBAN has 34 characters, and the longest creditor ID 35.
const (
	minIBAN, maxIBAN             = 15, 34
	minCreditorID, maxCreditorID = 8, 35
	germanCreditorID             = 18
	marketLocationDigits         = 11
)

const typingHint = "compare it with the original, character by character"

// ParseIBAN checks an IBAN, however it is grouped, and gives it in capitals without spaces. Like the errors of the other
// identifiers, its error does not repeat the value, so it may go into a log.
func ParseIBAN(s string) (string, error) {
	iban := strings.TrimLeft(strings.TrimPrefix(identifier(s), "IBAN"), ":")
	if !hasCountryAndCheck(iban) || len(iban) < minIBAN || len(iban) > maxIBAN {
		return "", refusal("bad-iban", "this is not an IBAN").WithHint("a German one is DE and 20 digits")
	}
	if _, rest, known := strings.Cut(ibanLengths, iban[:2]); known {
		if length := int(rest[0]-'0')*10 + int(rest[1]-'0'); len(iban) != length {
			return "", refusal("bad-iban", "an IBAN from %s has %d characters, not %d", iban[:2], length, len(iban)).WithHint(typingHint)
		}
	}
	if !checkDigitsHold(iban[4:], iban[:4]) {
		return "", refusal("bad-iban", "the check digits of the IBAN are wrong").WithHint(typingHint)
	}
	return iban, nil
}

// ParseCreditorID checks a SEPA creditor identifier, and gives it in capitals without spaces.
func ParseCreditorID(s string) (string, error) {
	id := identifier(s)
	if !hasCountryAndCheck(id) || len(id) < minCreditorID || len(id) > maxCreditorID || id[:2] == "DE" && len(id) != germanCreditorID {
		return "", refusal("bad-creditor-id", "this is not a creditor ID").
			WithHint("a German one is DE, two check digits, a business code such as ZZZ, and 11 digits")
	}
	// The business code is the creditor's own choice, and stays outside the check.
	if !checkDigitsHold(id[7:], id[:4]) {
		return "", refusal("bad-creditor-id", "the check digits of the creditor ID are wrong").WithHint(typingHint)
	}
	return id, nil
}

// ParseMarketLocation checks a Marktlokations-ID, and gives its 11 digits.
func ParseMarketLocation(s string) (string, error) {
	id := identifier(s)
	if !allDigits(id) || len(id) != marketLocationDigits || id[0] == '0' {
		return "", refusal("bad-market-location", "this is not a Marktlokations-ID").WithHint("it has 11 digits, and the first is not 0")
	}
	// Unlike Luhn's method, this one does not add up the digits of a doubled digit.
	sum := 0
	for i, digit := range id {
		sum += int(digit-'0') * (1 + i%2)
	}
	if sum%10 != 0 {
		return "", refusal("bad-market-location", "the check digit of the Marktlokations-ID is wrong").WithHint(typingHint)
	}
	return id, nil
}

func identifier(s string) string { return strings.ToUpper(strings.ReplaceAll(Compact(s), "-", "")) }

func isCapital(r rune) bool { return r >= 'A' && r <= 'Z' }

func hasCountryAndCheck(s string) bool {
	return len(s) > 4 && isCapital(rune(s[0])) && isCapital(rune(s[1])) && allDigits(s[2:4]) &&
		!strings.ContainsFunc(s, func(r rune) bool { return !isDigit(r) && !isCapital(r) })
}

// checkDigitsHold applies ISO 7064 MOD 97-10, with A as 10 and Z as 35. head is the country and the check digits.
func checkDigitsHold(body, head string) bool {
	remainder := 0
	for _, r := range body + head[:2] + "00" {
		if isDigit(r) {
			remainder = (remainder*10 + int(r-'0')) % 97
		} else {
			remainder = (remainder*100 + int(r-'A') + 10) % 97
		}
	}
	return int(head[2]-'0')*10+int(head[3]-'0') == 98-remainder
}
