package audit

import (
	"cmp"
	"fmt"
	"math/big"
	"strings"

	"github.com/forthnum/forthnum/engine"
)

// function works out a result from the operands of a sentence.
type function func(x []*big.Int) *big.Int

// computes is a rule for arithmetic put into words. The last group of the pattern is the result, which may wrap,
// and the others are the operands.
func computes(pattern string, f function) rule {
	return computesWith(pattern, func(_ *Step, x []*big.Int) *big.Int { return f(x) })
}

// computesWith is computes for a function that depends on the machine.
func computesWith(pattern string, f func(*Step, []*big.Int) *big.Int) rule {
	return checks(pattern+`(?: \(rounded down\))?`+wrap, func(s *Step, said []string) string {
		last := len(said) - 4
		operands, exact, wrapped := numbers(said[:last]...), number(said[last]), readWrap(said[last+1:])
		if want := f(s, operands); want.Cmp(exact) != 0 {
			return fmt.Sprintf("the true value is %s", want)
		}
		return s.turnProblem(operands, wrapped.result(exact))
	})
}

func shiftCount(n *big.Int) uint {
	const most = 1 << 16
	if n.Sign() < 0 || n.BitLen() > 16 {
		return most
	}
	return uint(n.Uint64())
}

func arithmeticRules() []rule {
	negating := []string{"NEGATE", "DNEGATE", "MINUS", "DMINUS", "QMINUS"}
	return []rule{
		computes(`turns %n into %n`, func(x []*big.Int) *big.Int { return new(big.Int).Neg(x[0]) }).
			only(at(negating...)),
		says(`turns %n into %n`, before(0).bits(), after(0).bits()).only(not(at(append(negating, "APPLY-SIGN")...))),
		computes(`The magnitude of %n is %n`, func(x []*big.Int) *big.Int { return new(big.Int).Abs(x[0]) }),
		computes(`square root of the magnitude of %n is %n`, func(x []*big.Int) *big.Int {
			return new(big.Int).Sqrt(new(big.Int).Abs(x[0]))
		}),
		computes(`The smaller of %n and %n is %n`, func(x []*big.Int) *big.Int { return x[(1+x[0].Cmp(x[1]))/2] }),
		computes(`The larger of %n and %n is %n`, func(x []*big.Int) *big.Int { return x[(1+x[1].Cmp(x[0]))/2] }),
		computes(`%n shifted left %n bits? is %n`, func(x []*big.Int) *big.Int {
			return new(big.Int).Lsh(x[0], shiftCount(x[1]))
		}),
		computes(`%n shifted right %n bits? is %n`, func(x []*big.Int) *big.Int {
			return new(big.Int).Rsh(x[0], shiftCount(x[1]))
		}),
		checks(`%n (AND|OR|XOR) %n = %n`, bitwise),
		checks(`flips every bit: %n becomes %n`, func(s *Step, said []string) string {
			return s.sameBits(new(big.Int).Not(number(said[0])), said[:1], said[1])
		}),
		checks(`%n shifted (left|right)[a-z ]* is %n, and the bit that fell out is %n`, shiftsOut),
		says(`widens %n to a double with a high cell of %n`, before(0).bits(), after(0).bits()).and(keepsValue),
		says(`widens %n to a quad by filling the new cells with its sign, %n`,
			value(after(0).quad), value(after(0).signed)),
		says(`keeps only the low cell of %n\.`, value(before(0).whole)),
		checks(`keeps the low cell of %n: %n`, func(s *Step, said []string) string {
			return s.turnProblem(numbers(said[0]), number(said[1]))
		}),
		checks(`%n is (negative, so %n becomes|not negative, so the number stays) %n`+wrap, appliesSign),
		says(`%n is %n × %N \+ %n`, value(before(0).unsigned), after(0), after(1)).
			and(func(_ *Step, said []string) bool {
				return number(said[0]).Int64() == number(said[1]).Int64()*256+number(said[2]).Int64()
			}),
		says(`Read as (signed|unsigned), %n is %n`, anything{}, anything{}, anything{}).and(rereads),
		says(`%n (?:(rounds up)|has no boundary above it, so it wraps) to %n`, value(before(0).unsigned),
			condition(func(s *Step) bool { return after(0).cell(s) >= before(0).cell(s) }), value(after(0).unsigned)),
		computesWith(`The size of %n cells? in bytes is %n`, func(s *Step, x []*big.Int) *big.Int {
			return new(big.Int).Mul(x[0], cellBytes(s))
		}),
		computesWith(`The cell after %n is at %n`, func(s *Step, x []*big.Int) *big.Int {
			return new(big.Int).Add(x[0], cellBytes(s))
		}),
		checks(`moves %n, in steps of %n bytes?, to %n`+wrap, movesAddress),
		checks(`From %n to %n, in steps of %n bytes?, is %n`+rounding+wrap, measuresAddresses),
		says(`A shift of %n bits? moves every bit out of the cell, leaving %n`,
			value(before(0).unsigned), exactly("0")).provided(after(0).zero).provided(shiftsAllOut),
		says(`the low six bits of the count %n are used, so [^ ]+ leaves %n`,
			value(before(0).unsigned), value(after(0).unsigned)).provided(shiftsAllOut),
		says(`HERE \+ %n = %n`, anything{}, value(after(0).unsigned)).and(func(s *Step, said []string) bool {
			return new(big.Int).Add(number(here(s)), number(said[0])).Cmp(number(said[1])) == 0
		}),
	}
}

// rereads reports whether two numbers are the same cells of the stack, the second read the way the sentence says.
func rereads(s *Step, said []string) bool {
	shown, read := number(said[1]), number(said[2])
	for depth := range min(len(s.before.data), 2*operands) {
		for _, size := range s.spans(s.before.data[depth:], []*big.Int{shown}) {
			if shown.Cmp(read) != 0 && s.join(s.before.data[depth:depth+size], said[0] == "signed").Cmp(read) == 0 {
				return true
			}
		}
	}
	return false
}

func cellBytes(s *Step) *big.Int { return big.NewInt(int64(s.bits / 8)) }

func shiftsAllOut(s *Step) bool { return before(0).cell(s) >= engine.Cell(s.bits) }

// movesAddress checks a typed dialect's address arithmetic, which counts in items. 1+ and 1- take no count.
func movesAddress(s *Step, said []string) string {
	from, size, exact := number(said[0]), number(said[1]), number(said[2])
	steps, operands := big.NewInt(1), []*big.Int{from}
	if at("+", "-")(s) {
		steps = number(before(0).shown(s))
		operands = append(operands, steps)
	}
	distance := new(big.Int).Mul(steps, size)
	if at("-", "1-")(s) {
		distance.Neg(distance)
	}
	want := distance.Add(distance, from)
	if want.Cmp(exact) != 0 {
		return fmt.Sprintf("the true value is %s", want)
	}
	return s.turnProblem(operands, readWrap(said[3:]).result(exact))
}

func measuresAddresses(s *Step, said []string) string {
	from, to := number(said[0]), number(said[1])
	e := equation{
		sum:   sum{[]*big.Int{to, from, number(said[2])}, []string{"-", "÷"}},
		exact: number(said[3]), rounding: said[4], wrap: readWrap(said[5:]),
	}
	return cmp.Or(e.falsehood(), s.turnProblem([]*big.Int{to, from}, e.wrap.result(e.exact)))
}

func keepsValue(s *Step, said []string) bool {
	return len(s.after.data) > 1 && s.spells(s.after.data[:2], number(said[0]))
}

func bitwise(s *Step, said []string) string {
	x, y, want := number(said[0]), number(said[2]), new(big.Int)
	switch said[1] {
	case "AND":
		want.And(x, y)
	case "OR":
		want.Or(x, y)
	default:
		want.Xor(x, y)
	}
	return s.sameBits(want, []string{said[0], said[2]}, said[3])
}

// sameBits checks a logical result, which is a pattern of bits whichever way it is read.
func (s *Step) sameBits(want *big.Int, operands []string, result string) string {
	if keep(want, s.bits, false).Cmp(keep(number(result), s.bits, false)) != 0 {
		return fmt.Sprintf("the true value is %s", want)
	}
	return s.turnProblem(numbers(operands...), number(result))
}

func shiftsOut(s *Step, said []string) string {
	n, result, out := number(said[0]), number(said[2]), number(said[3])
	if !s.turns([]*big.Int{n}, []*big.Int{result, out}) {
		return s.notOnStacks()
	}
	bits := s.bits * (len(s.after.data) - len(s.before.data))
	for _, width := range []int{bits, 2 * bits} {
		want, bit := new(big.Int).Rsh(n, 1), n.Bit(0)
		if said[1] == "left" {
			want, bit = keep(new(big.Int).Lsh(n, 1), width, result.Sign() < 0), n.Bit(width-1)
		}
		if want.Cmp(result) == 0 && out.Cmp(big.NewInt(int64(bit))) == 0 {
			return ""
		}
	}
	return "that is not the shifted value"
}

func appliesSign(s *Step, said []string) string {
	sign, exact := number(said[0]), number(said[3])
	operand := exact
	if negated := strings.HasPrefix(said[1], "negative"); negated != (sign.Sign() < 0) {
		return "the sign is the other way"
	} else if negated {
		operand = number(said[2])
		want := new(big.Int).Neg(operand)
		if want.Cmp(exact) != 0 {
			return fmt.Sprintf("the true value is %s", want)
		}
	}
	return s.turnProblem([]*big.Int{operand, sign}, readWrap(said[4:]).result(exact))
}
