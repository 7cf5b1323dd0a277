package doc

import "strings"

// Roman writes a count in capital roman numerals. It is empty for a count below 1.
func Roman(count int) string {
	values := [...]int{1000, 900, 500, 400, 100, 90, 50, 40, 10, 9, 5, 4, 1}
	signs := [...]string{"M", "CM", "D", "CD", "C", "XC", "L", "XL", "X", "IX", "V", "IV", "I"}
	var b strings.Builder
	for i, value := range values {
		for ; count >= value; count -= value {
			b.WriteString(signs[i])
		}
	}
	return b.String()
}
