package audit

import (
	"fmt"
	"math/big"
	"slices"
)

// wrapping is the claim that a value does not fit, and what is kept of it. Without one, kept is nil.
type wrapping struct {
	bits   int
	signed bool
	kept   *big.Int
}

func readWrap(said []string) wrapping {
	if said[2] == "" {
		return wrapping{}
	}
	return wrapping{int(number(said[0]).Int64()), said[1] == "signed", number(said[2])}
}

// keep is what so many bits keep of n.
func keep(n *big.Int, bits int, signed bool) *big.Int {
	kept := new(big.Int).Mod(n, power(bits))
	if signed && kept.Bit(bits-1) == 1 {
		kept.Sub(kept, power(bits))
	}
	return kept
}

func (w wrapping) falsehood(exact *big.Int) string {
	switch {
	case w.kept == nil:
		return ""
	case !slices.Contains([]int{8, 16, 32, 64, 128}, w.bits):
		return fmt.Sprintf("nothing has %d bits", w.bits)
	case w.kept.Cmp(exact) == 0:
		return fmt.Sprintf("%s fits", exact)
	}
	want := keep(exact, w.bits, w.signed)
	if want.Cmp(w.kept) != 0 {
		return fmt.Sprintf("%s wraps to %s", exact, want)
	}
	return ""
}

// result is what the cells should hold.
func (w wrapping) result(exact *big.Int) *big.Int {
	if w.kept != nil {
		return w.kept
	}
	return exact
}

// wrapMismatch checks that a sentence of its own about wrapping speaks of what the step took.
func (s *Step) wrapMismatch(exact *big.Int, w wrapping) string {
	if at("+!", "-!")(s) {
		return place(target).contents().bits().judge(s, w.kept.String())
	}
	for depth := range min(len(s.before.data), operands) {
		if len(s.spans(s.before.data[depth:], []*big.Int{exact})) > 0 {
			return ""
		}
	}
	return s.notOnStacks()
}
