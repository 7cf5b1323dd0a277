package compose

import (
	"encoding/hex"
	"fmt"
	"strconv"
	"strings"

	"docgen/internal/diag"
	"docgen/render/doc"
)

// color is a colour as theme.yaml writes it: "#00587a", or "#00587a cmyk(100, 30, 10, 40)".
type color struct{ doc.Color }

// UnmarshalText implements encoding.TextUnmarshaler.
func (c *color) UnmarshalText(text []byte) error {
	refusal := diag.Finding{
		Rule: "theme", Severity: diag.Error, Message: fmt.Sprintf("%q is no colour", text),
		Hint: `write "#00587a", or with its inks in per cent "#00587a cmyk(100, 30, 10, 40)"`,
	}
	screen, press, hasInks := strings.Cut(strings.Join(strings.Fields(strings.ToLower(string(text))), ""), "cmyk(")
	rgb, err := hex.DecodeString(strings.TrimPrefix(screen, "#"))
	if err != nil || len(rgb) != 3 {
		return refusal
	}
	c.Color = doc.RGB(rgb[0], rgb[1], rgb[2])
	if !hasInks {
		return nil
	}
	inks, shares := []*uint8{&c.C, &c.M, &c.Y, &c.K}, strings.Split(strings.TrimSuffix(press, ")"), ",")
	if len(shares) != len(inks) {
		return refusal
	}
	for i, share := range shares {
		percent, err := strconv.ParseUint(strings.TrimSuffix(share, "%"), 10, 8)
		if err != nil || percent > 100 {
			return refusal
		}
		*inks[i] = uint8(percent)
	}
	return nil
}
