package mistakes

import (
	"fmt"
	"strconv"
	"strings"

	"github.com/forthnum/forthnum/engine/internal/forth"
	"github.com/forthnum/forthnum/engine/internal/history"
)

// ShadowedNumber is the mistake that this file finds.
const ShadowedNumber Mistake = "shadowed number"

// LooksLikeNumber reports whether token is digits of the base, with only the
// sign and punctuation that the rules allow.
func LooksLikeNumber(rules forth.NumberRules, token string, base forth.Cell) bool {
	digits := 0
	for _, c := range []byte(strings.TrimPrefix(token, "-")) {
		if value := rules.DigitValue(c); value >= 0 && forth.Cell(value) < base {
			digits++
		} else if strings.IndexByte(rules.Punctuation, c) < 0 || digits == 0 && len(rules.Punctuation) == 1 {
			return false
		}
	}
	return digits > 0
}

// checkShadow looks at a token of the typed text that is both a word and a
// number, here or on the real system.
func checkShadow(f *Finder) {
	m, e, stack, token := f.Machine, f.Event, f.Before, f.Site.Token
	if e.Site.Owner != nil || !LooksLikeNumber(m.Dialect.Numbers, m.Fold(token), m.Base()) {
		return
	}
	switch {
	case e.Action == forth.CalledReader && !forth.IsDecimal(token) && m.LeftOut(token):
		f.warn(ShadowedNumber, e.Site, nil, func() string {
			return fmt.Sprintf("%s is read here as a number in base %d.", token, m.Base())
		}).goOn("%s has a word %s, which would be found first. For the number, write `%s`.",
			m.Dialect.Authority(), forth.Upper(token), m.AsNumber(token))
	case e.Site.Word != nil && numberWasMeant(m, e, stack):
		f.warn(ShadowedNumber, e.Site, nil, func() string {
			return fmt.Sprintf("%s is a number in base %d, but it is also a word, "+
				"and the dictionary is searched first.", token, m.Base())
		}).goOn("For the number, write `%s`.", m.AsNumber(token))
	}
}

// numberWasMeant looks for a sign that a word was typed for the number that it
// hides. The name alone is none: D. is a number in hex, as nearly every word is
// in base 36, and whoever defines .3 or ACC means to use it.
func numberWasMeant(m *forth.Machine, e *forth.Event, stack *history.Node) bool {
	const hexadecimal = 16
	word := e.Site.Word
	switch {
	case word.System:
		return e.Action != forth.Compiled && m.Typing == nil && stack.Depth() == 0 && word.Takes() > 0
	case word.Kind == forth.Constant && forth.IsDecimal(word.Name):
		value, err := strconv.ParseUint(word.Name, int(m.Base()), 64)
		return err == nil && forth.Cell(value) != m.Mem.Cell(word.Body)
	}
	return m.Base() <= hexadecimal && onlyPushesANumber(word)
}

// onlyPushesANumber reports whether a colon definition passes for a literal, so
// that nothing but a wrong value would show that it had run.
func onlyPushesANumber(word *forth.Word) bool {
	const numberAndEnd = 2
	if word.Kind != forth.Colon || len(word.Sites) != numberAndEnd {
		return false
	}
	pushed := word.Sites[0].Word
	return pushed == nil || pushed.Kind == forth.Constant && forth.IsDecimal(pushed.Name)
}
