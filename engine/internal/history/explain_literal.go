package history

import (
	"fmt"
	"math/big"
	"strings"

	"github.com/forthnum/forthnum/engine/internal/forth"
	"github.com/forthnum/forthnum/engine/text"
)

// explainLiteral speaks of the whole conversion of a token.
func (m *templateScope) explainLiteral(f *Frame) (effect, reason string) {
	literal := m.after.Scene.Literal
	if literal == nil || len(literal.Cells) == 0 {
		return m.expand("{word} is a number that leaves nothing on the data stack."), m.expand(f.Word.Does)
	}
	effect = m.expand("{word}")
	if m.isAsSpelt(m.after.Scene, m.site.Token) {
		effect += fmt.Sprintf(", read in base %d,", m.after.Scene.Digits.Base)
	}
	effect += " is " + m.DescribeLiteral(m.after.Scene, m.site.Token) + "."
	if literal.Compiled {
		return effect, "It is compiled as that value, so changing BASE later will not affect it."
	}
	if f.Site.Why != "" {
		return effect, text.Visible(f.Site.Why)
	}
	return effect, m.expand(f.Word.Does)
}

// isAsSpelt reports whether the token's digits account for its cells. A learner's own NUMBER may leave anything.
func (c *Cursor) isAsSpelt(scene *Scene, token string) bool {
	spelt := c.Spelt(scene, token)
	if spelt == nil {
		return false
	}
	w, size := c.Mem.Width, len(scene.Literal.Cells)
	kept := scene.Literal.top().Join(w, size, false)
	return new(big.Int).Mod(spelt, w.Span(size)).Cmp(kept) == 0
}

// DescribeLiteral says what the scene's token became: "the double 12345". If
// its digits spell a number that the cells cannot hold, that number comes first.
func (c *Cursor) DescribeLiteral(scene *Scene, token string) string {
	w, literal := c.Mem.Width, scene.Literal
	top, size := literal.top(), len(literal.Cells)
	kept := reading{top.Join(w, size, top.signed()), size * int(w), top.signed()}
	spelt := c.Spelt(scene, token)
	if spelt == nil || spelt.Cmp(kept.value) == 0 || !kept.wrapsFrom(spelt) || size > 2 {
		return literal.Describe(w)
	}
	const longest = 45 // digits; a little more than the widest double has
	exact := spelt.String()
	if digits := len(strings.TrimPrefix(exact, "-")); digits > longest {
		exact = fmt.Sprintf("a number of %d decimal digits", digits)
	}
	return exact + ", which " + kept.tooSmall() + literal.Describe(w)
}

// Spelt is the exact value of the digits read from token, or nil if none were.
func (c *Cursor) Spelt(scene *Scene, token string) *big.Int {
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

// top is the literal as a stack of its own.
func (l *Literal) top() *Node {
	var top *Node
	for _, cell := range l.Cells {
		cell.Below = top
		top = new(cell)
	}
	return top
}

// Describe says what a literal is: "the double 12345".
func (l *Literal) Describe(w forth.Width) string {
	switch len(l.Cells) {
	case 1:
		return "the single " + l.top().Decimal(w)
	case 2:
		return "the double " + l.top().Decimal(w)
	}
	return forth.Count(len(l.Cells), "cell")
}
