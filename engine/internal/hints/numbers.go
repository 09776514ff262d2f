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
	d := r.m.Dialect
	unsigned := strings.TrimPrefix(r.name, "-")
	sign := strings.TrimSuffix(r.name, unsigned)
	// & is not here, because it means decimal in one system and hex in another.
	for prefix, base := range map[string]forth.Cell{"$": hexadecimal, "0X": hexadecimal, "%": binary, "#": decimal} {
		digits, found := strings.CutPrefix(unsigned, prefix)
		plain := sign + digits
		if !found || !mistakes.LooksLikeNumber(d.Numbers, plain, base) || !Reads(d, plain, base) {
			continue
		}
		if Reads(d, prefix+"1", decimal) {
			continue
		}
		lacks := fmt.Sprintf("%s has no %s prefix", WhoLacks(d, r.name), strings.ToLower(prefix))
		if r.mended {
			return lacks + "."
		}
		return fmt.Sprintf("%s: write %s.", lacks, r.inBase(base, plain))
	}
	return ""
}

// inBase is Forth that reads one number in a base, and leaves those after it as they were.
func (r refusal) inBase(base forth.Cell, digits string) string {
	if base == r.m.Base() {
		return r.m.AsNumber(digits)
	}
	return join(r.setBase(r.m.Base(), base), r.m.AsNumber(digits), r.setBase(base, r.m.Base()))
}

// setBase is Forth that changes the base in which the next token is read.
func (r refusal) setBase(from, to forth.Cell) string {
	set := r.m.Dialect.SetBase(from, to)
	if r.m.Compiling() {
		return "[ " + set + " ]"
	}
	return set
}

func (r refusal) plusSign() string {
	m, d := r.m, r.m.Dialect
	digits, found := strings.CutPrefix(r.text, "+")
	if !found || digits == "" || strings.Contains(d.Numbers.Prefixes, "+") || !Reads(d, digits, m.Base()) {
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
	if literal := "'" + r.text[1:2] + "'"; inDoubles && Reads(r.m.Dialect, literal, r.m.Base()) {
		return fmt.Sprintf("A character goes in single quotes: write %s.", literal)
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
	return fmt.Sprintf("For the hex number, write %s.", r.inBase(hexadecimal, r.text))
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
	case !Reads(m.Dialect, r.text, base):
		return 0
	}
	return base
}
