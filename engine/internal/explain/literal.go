package explain

import (
	"fmt"
	"math/big"
	"strings"

	"github.com/forthnum/forthnum/engine/internal/forth"
	"github.com/forthnum/forthnum/engine/internal/history"
	"github.com/forthnum/forthnum/engine/text"
)

// explainLiteral speaks of the whole conversion of a token.
func (m *scope) explainLiteral(f *history.Frame) (effect, reason string) {
	literal := m.after.Scene.Literal
	if literal == nil || len(literal.Cells) == 0 {
		return m.expand("{word} is a number that leaves nothing on the data stack."), m.expand(f.Word.Does)
	}
	effect = m.expand("{word}")
	if isAsSpelt(m.Cursor, m.after.Scene, m.site.Token) {
		effect += fmt.Sprintf(", read in base %d,", m.after.Scene.Digits.Base)
	}
	effect += " is " + DescribeLiteral(m.Cursor, m.after.Scene, m.site.Token) + "."
	if literal.Compiled {
		return effect, "It is compiled as that value, so changing BASE later will not affect it."
	}
	if f.Site.Why != "" {
		return effect, text.Visible(f.Site.Why)
	}
	return effect, m.expand(f.Word.Does)
}

// isAsSpelt reports whether the token's digits account for its cells. A learner's own NUMBER may leave anything.
func isAsSpelt(c *history.Cursor, scene *history.Scene, token string) bool {
	spelt := Spelt(c, scene, token)
	if spelt == nil {
		return false
	}
	w, size := c.Mem.Width, len(scene.Literal.Cells)
	kept := scene.Literal.Top().Join(w, size, false)
	return new(big.Int).Mod(spelt, w.Span(size)).Cmp(kept) == 0
}

// DescribeLiteral says what the scene's token became: "the double 12345". If
// its digits spell a number that the cells cannot hold, that number comes first.
func DescribeLiteral(c *history.Cursor, scene *history.Scene, token string) string {
	w, literal := c.Mem.Width, scene.Literal
	top, size := literal.Top(), len(literal.Cells)
	kept := reading{top.Join(w, size, top.Signed()), size * int(w), top.Signed()}
	spelt := Spelt(c, scene, token)
	if spelt == nil || spelt.Cmp(kept.value) == 0 || !kept.wrapsFrom(spelt) || size > 2 {
		return Describe(literal, w)
	}
	const longest = 45 // digits; a little more than the widest double has
	exact := spelt.String()
	if digits := len(strings.TrimPrefix(exact, "-")); digits > longest {
		exact = fmt.Sprintf("a number of %d decimal digits", digits)
	}
	return exact + ", which " + kept.tooSmall() + Describe(literal, w)
}

// Spelt is the exact value of the digits read from token, or nil if none were.
func Spelt(c *history.Cursor, scene *history.Scene, token string) *big.Int {
	if scene.Digits == nil || scene.Digits.Held {
		return nil
	}
	total, place := new(big.Int), big.NewInt(1)
	for d := scene.Digits; d != nil && !d.Held; d = d.Previous {
		worth := big.NewInt(int64(c.Machine.Dialect.Numbers.DigitValue(d.Char)))
		total.Add(total, worth.Mul(worth, place))
		place.Mul(place, c.Mem.Width.Join(false, d.Base))
	}
	// Where a minus may also be punctuation, only one in front is a sign.
	punctuates := strings.Contains(c.Machine.Dialect.Numbers.Punctuation, "-")
	if strings.HasPrefix(token, "-") || !punctuates && strings.Contains(token, "-") {
		total.Neg(total)
	}
	return total
}

// Describe says what a literal is: "the double 12345".
func Describe(l *history.Literal, w forth.Width) string {
	switch len(l.Cells) {
	case 1:
		return "the single " + l.Top().Decimal(w)
	case 2:
		return "the double " + l.Top().Decimal(w)
	}
	return text.Count(len(l.Cells), "cell")
}
