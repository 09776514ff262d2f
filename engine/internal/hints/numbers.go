package hints

import (
	"fmt"
	"strings"

	"github.com/forthnum/forthnum/engine/internal/forth"
	"github.com/forthnum/forthnum/engine/internal/mistakes"
)

const (
	binary      forth.Cell = 2
	decimal     forth.Cell = 10
	hexadecimal forth.Cell = 16
)

func (r refusal) asNumber() string { return join(r.otherForm(), r.otherBase()) }

// otherForm recognises the ways in which other systems spell numbers.
func (r refusal) otherForm() string {
	if !r.tried {
		return ""
	}
	return join(first(r.basePrefix, r.plusSign, r.characterLiteral), r.numberElsewhere())
}

func (r refusal) basePrefix() string {
	m, d := r.m, r.m.Dialect
	unsigned := strings.TrimPrefix(r.name, "-")
	sign := strings.TrimSuffix(r.name, unsigned)
	// & is not here, because it means decimal in one system and hex in another.
	for prefix, base := range map[string]forth.Cell{"$": hexadecimal, "0X": hexadecimal, "%": binary, "#": decimal} {
		digits, found := strings.CutPrefix(unsigned, prefix)
		plain := sign + digits
		if !found || !mistakes.LooksLikeNumber(d.Numbers, plain, base) || !reads(d, plain, base) {
			continue
		}
		if !reads(d, prefix+"1", decimal) {
			return fmt.Sprintf("%s has no %s prefix: write %s.",
				WhoLacks(d, r.name), strings.ToLower(prefix), join(r.setBase(base), m.AsNumber(plain)))
		}
	}
	return ""
}

// setBase is Forth that makes base the one in which the next token is read.
func (r refusal) setBase(base forth.Cell) string {
	var set string
	switch base {
	case r.m.Base():
		return ""
	case hexadecimal:
		set = "HEX"
	case decimal:
		set = "DECIMAL"
	default:
		set = fmt.Sprintf(r.m.Dialect.Format.SetBase, base)
	}
	if r.m.Compiling() {
		return "[ " + set + " ]"
	}
	return set
}

func (r refusal) plusSign() string {
	m, d := r.m, r.m.Dialect
	digits, found := strings.CutPrefix(r.text, "+")
	if !found || digits == "" || strings.Contains(d.Numbers.Prefixes, "+") || !reads(d, digits, m.Base()) {
		return ""
	}
	if !forth.IsDecimal(digits) {
		digits = m.AsNumber(digits)
	}
	return fmt.Sprintf("%s has no + sign: write %s.", WhoLacks(d, r.name), digits)
}

func (r refusal) characterLiteral() string {
	inSingles := len(strings.TrimSuffix(r.text, "'")) == 2 && r.text[0] == '\''
	inDoubles := len(r.text) == 3 && r.text[0] == '"' && r.text[2] == '"'
	if !inSingles && !inDoubles {
		return ""
	}
	return fmt.Sprintf("%s has no character literals: write %s and then the character.",
		WhoLacks(r.m.Dialect, r.name), r.characterWord())
}

func (r refusal) otherBase() string {
	base := r.plausibleBase()
	if base == 0 {
		return ""
	}
	hint := fmt.Sprintf("It would be a number in base %d", base)
	if written := r.m.AsNumber(r.text); written != r.text {
		hint += ", written " + written
	}
	return hint + "."
}

// inHex is for a word of the real system, such as A, that may be a forgotten HEX.
func (r refusal) inHex() string {
	if r.plausibleBase() != hexadecimal {
		return ""
	}
	return fmt.Sprintf("For the hex number, write %s %s.", r.setBase(hexadecimal), r.m.AsNumber(r.text))
}

// plausibleBase is a larger base in which the token may have been meant, or 0.
// Any run of letters is a number in some base, so beyond hex it must start
// with a decimal digit and be a near miss, as 2G is in hex.
func (r refusal) plausibleBase() forth.Cell {
	const nearMiss = 4
	m, rules := r.m, r.m.Dialect.Numbers
	base := decimal
	for _, c := range []byte(m.Fold(r.text)) {
		base = max(base, forth.Cell(rules.DigitValue(c)+1))
	}
	if base > decimal {
		base = max(base, hexadecimal)
	}
	unsigned := strings.TrimPrefix(r.text, "-")
	startsAsNumber := unsigned != "" && forth.IsDecimal(unsigned[:1])
	switch {
	case !r.tried, base <= m.Base(), base > forth.Cell(rules.MaxBase):
		return 0
	case base > hexadecimal && (!startsAsNumber || base > m.Base()+nearMiss):
		return 0
	case !reads(m.Dialect, r.text, base):
		return 0
	}
	return base
}
