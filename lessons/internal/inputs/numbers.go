package inputs

import (
	"cmp"
	"errors"
	"fmt"
	"math/big"
	"math/rand/v2"
	"slices"
	"strings"
)

// numbers is a range of whole numbers, written in decimal.
type numbers struct {
	low, high *big.Int
	plus      string // in front of one that is not negative
	point     string // after a double
	marked    []*big.Int
}

func power(base, exponent int) *big.Int {
	return new(big.Int).Exp(big.NewInt(int64(base)), big.NewInt(int64(exponent)), nil)
}

func offset(n *big.Int, by int) *big.Int { return new(big.Int).Add(n, big.NewInt(int64(by))) }

func negated(n *big.Int) *big.Int { return new(big.Int).Neg(n) }

// parseNumbers reads a kind, bounds, or a kind and then bounds.
func parseNumbers(spec string, bits int) (domain, error) {
	kind, bounds, _ := strings.Cut(spec, " ")
	if strings.Contains(kind, "..") {
		kind, bounds = "", spec
	}
	r := &numbers{}
	if kind == "+n" || kind == "+d" {
		r.plus, kind = "+", kind[1:]
	}
	if kind == "d" || kind == "ud" {
		r.point, bits = ".", 2*bits
	}
	half, whole := power(2, bits-1), power(2, bits)
	switch kind {
	case "n", "d":
		r.low, r.high = negated(half), offset(half, -1)
	case "u", "ud":
		r.low, r.high = new(big.Int), offset(whole, -1)
	case "char":
		r.low, r.high = big.NewInt(' '), big.NewInt('~')
	case "":
		r.low, r.high = negated(half), offset(whole, -1)
	default:
		return nil, errForm()
	}
	if bounds != "" || kind == "" {
		low, high, err := parseBounds(bounds)
		if err != nil {
			return nil, err
		}
		if !r.holds(low) || !r.holds(high) {
			return nil, fmt.Errorf("it must lie within %s..%s", r.low, r.high)
		}
		r.low, r.high = low, high
	}
	r.marked = r.landmarks()
	return r, nil
}

func parseBounds(bounds string) (low, high *big.Int, err error) {
	from, to, _ := strings.Cut(bounds, "..")
	low, lowOK := new(big.Int).SetString(strings.TrimSpace(from), 10)
	high, highOK := new(big.Int).SetString(strings.TrimSpace(to), 10)
	switch {
	case !lowOK || !highOK:
		return nil, nil, errForm()
	case low.Cmp(high) > 0:
		return nil, nil, errors.New("the lower bound comes first")
	}
	return low, high, nil
}

func (r *numbers) holds(n *big.Int) bool { return n.Cmp(r.low) >= 0 && n.Cmp(r.high) <= 0 }

// bySimplicity puts small before large, and positive before negative.
func bySimplicity(a, b *big.Int) int { return cmp.Or(a.CmpAbs(b), b.Cmp(a)) }

// ordered keeps those of the list that are in range, each once, simplest first.
func (r *numbers) ordered(list []*big.Int) []*big.Int {
	list = slices.DeleteFunc(list, func(n *big.Int) bool { return !r.holds(n) })
	slices.SortFunc(list, bySimplicity)
	return slices.CompactFunc(list, func(a, b *big.Int) bool { return a.Cmp(b) == 0 })
}

// landmarks is the whole of a small range. Of a large one it is the ends, and
// the places where a number gains a digit, a byte or a cell, or changes sign.
func (r *numbers) landmarks() []*big.Int {
	const small, mostDigits = 256, 12
	list := []*big.Int{r.low, offset(r.low, 1), offset(r.high, -1), r.high}
	if offset(r.low, small).Cmp(r.high) > 0 {
		for i := range small {
			list = append(list, offset(r.low, i))
		}
		return r.ordered(list)
	}
	steps := []*big.Int{big.NewInt(2)}
	for digits := range mostDigits {
		steps = append(steps, power(10, digits))
	}
	for _, bits := range []int{7, 8, 15, 16, 31, 32, 63, 64, 127} {
		steps = append(steps, power(2, bits))
	}
	for _, n := range steps {
		list = append(list, n, offset(n, -1), negated(n), negated(offset(n, -1)))
	}
	// These lose digits to become a double whose low cell is zero, which a test of one cell takes for the end.
	for _, bits := range []int{16, 64} {
		for _, divisor := range []int64{10, 60, 100, 1000, 3600, 10000} {
			n := new(big.Int).Mul(power(2, bits), big.NewInt(divisor))
			list = append(list, n, negated(n))
		}
	}
	return r.ordered(list)
}

func (r *numbers) spell(n *big.Int) string {
	if n.Sign() < 0 {
		return n.String() + r.point
	}
	return r.plus + n.String() + r.point
}

func (r *numbers) spellAll(list []*big.Int) []string {
	values := make([]string, len(list))
	for i, n := range list {
		values[i] = r.spell(n)
	}
	return values
}

func (r *numbers) edges() []string { return r.spellAll(r.marked) }

// random favours no length of number, as long as the range has room for it.
func (r *numbers) random(dice *rand.Rand) string {
	n := randomBits(dice, 1+dice.IntN(1+max(r.low.BitLen(), r.high.BitLen())))
	if r.low.Sign() < 0 && dice.IntN(2) == 0 {
		n.Neg(n)
	}
	if !r.holds(n) {
		size := offset(new(big.Int).Sub(r.high, r.low), 1)
		n = randomBits(dice, 2*size.BitLen())
		n.Mod(n, size).Add(n, r.low)
	}
	return r.spell(n)
}

func randomBits(dice *rand.Rand, bits int) *big.Int {
	n := new(big.Int)
	for bit := range bits {
		n.SetBit(n, bit, dice.UintN(2))
	}
	return n
}

// simpler offers the smallest numbers, the landmarks, rounder numbers, and
// strides towards the simplest that halve in length.
func (r *numbers) simpler(value string) []string {
	const smallest = 20
	n, _ := new(big.Int).SetString(strings.TrimSuffix(value, "."), 10)
	origin := r.marked[0]
	list := append(slices.Clone(r.marked), negated(n))
	for i := range smallest {
		list = append(list, offset(origin, i), offset(origin, -i))
	}
	for stride := new(big.Int).Sub(n, origin); stride.Sign() != 0; stride.Quo(stride, big.NewInt(2)) {
		list = append(list, new(big.Int).Sub(n, stride))
	}
	for digits := range len(value) {
		tail := new(big.Int).Rem(n, power(10, digits))
		list = append(list, tail, new(big.Int).Sub(n, tail))
	}
	noSimpler := func(other *big.Int) bool { return bySimplicity(other, n) >= 0 }
	return r.spellAll(r.ordered(slices.DeleteFunc(list, noSimpler)))
}
