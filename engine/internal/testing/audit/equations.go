package audit

import (
	"fmt"
	"math/big"
	"slices"
	"strings"

	"github.com/forthnum/forthnum/engine"
)

// The parts of an equation, as patterns.
const (
	expression = `(%N(?: [-+×÷] \(?%N\)?)+)`
	rounding   = `(?: \(rounded (down|toward zero)\))?`
	// wrap has three groups: the width, "signed" or "unsigned", and the value kept.
	doesNotFit = `does not fit in %n (signed|unsigned) bits, so it wraps to (?:the single |the double )?%n`
	wrap       = `(?:, which ` + doesNotFit + `)?`
	remainder  = `(?:, remainder %n)?`
)

func equationRules() []rule {
	return []rule{
		checks(expression+` = %n`+rounding+wrap+remainder, func(s *Step, said []string) string {
			e := equation{readSum(said[0]), number(said[1]), said[2], readWrap(said[3:6]), said[6]}
			if problem := e.falsehood(); problem != "" {
				return problem
			}
			return e.mismatch(s)
		}),
		checks(`%n,? (?:which )?`+doesNotFit, func(_ *Step, said []string) string {
			return readWrap(said[1:]).falsehood(number(said[0]))
		}),
		checks(`, but the result is %n`, func(*Step, []string) string { return "the result is not accounted for" }),
		checks(`(?:^|\. )%n `+doesNotFit, func(s *Step, said []string) string {
			return s.wrapMismatch(number(said[0]), readWrap(said[1:]))
		}),
		checks(`= %n[^.]*\. That quotient does not fit in %n (signed|unsigned) bits`, overflowProblem),
		says(`Nothing can be divided by zero`).provided(before(0).zero),
		says(`leaves [a-z ]+ and sets OV`).provided(overflowed),
	}
}

// sum is operands with operators between them, worked out from left to right.
type sum struct {
	operands  []*big.Int
	operators []string
}

func readSum(text string) sum {
	var e sum
	for i, field := range strings.Fields(text) {
		if i%2 == 0 {
			e.operands = append(e.operands, number(field))
		} else {
			e.operators = append(e.operators, field)
		}
	}
	return e
}

// fraction is the value of the sum, not yet divided.
func (e sum) fraction() (dividend, divisor *big.Int) {
	dividend, divisor = new(big.Int).Set(e.operands[0]), big.NewInt(1)
	for i, operator := range e.operators {
		switch operand := e.operands[i+1]; operator {
		case "+":
			dividend.Add(dividend, new(big.Int).Mul(operand, divisor))
		case "-":
			dividend.Sub(dividend, new(big.Int).Mul(operand, divisor))
		case "×":
			dividend.Mul(dividend, operand)
		case "÷":
			divisor.Mul(divisor, operand)
		}
	}
	return dividend, divisor
}

func overflowProblem(_ *Step, said []string) string {
	quotient, bits := number(said[0]), int(number(said[1]).Int64())
	if keep(quotient, bits, said[2] == "signed").Cmp(quotient) == 0 {
		return "the quotient fits"
	}
	return ""
}

func (s *Step) operandsAre(e sum) bool {
	cells, _ := s.taken()
	return len(s.spans(cells, e.operands)) > 0
}

// overflowed reports whether a division gave up, as Fig-Forth's do.
func overflowed(s *Step) bool { return s.after.gauge("OV") == "1" && after(0).zero(s) }

type equation struct {
	sum
	exact     *big.Int
	rounding  string
	wrap      wrapping
	remainder string
}

// falsehood checks the equation as arithmetic, with no machine.
func (e equation) falsehood() string {
	dividend, divisor := e.fraction()
	if divisor.Sign() == 0 {
		return "it divides by zero"
	}
	want, left := new(big.Int).QuoRem(dividend, divisor, new(big.Int))
	inexact := left.Sign() != 0
	negative := dividend.Sign()*divisor.Sign() < 0
	if inexact && negative && e.rounding == "down" {
		want.Sub(want, big.NewInt(1))
		left.Add(left, divisor)
	}
	switch {
	case e.rounding != "" && !inexact:
		return "nothing is rounded"
	case e.rounding == "" && inexact && (negative || e.remainder == ""):
		return "the division is rounded, and it does not say how"
	case want.Cmp(e.exact) != 0:
		return fmt.Sprintf("the true value is %s", want)
	case e.remainder != "" && left.Cmp(number(e.remainder)) != 0:
		return fmt.Sprintf("the true remainder is %s", left)
	}
	return e.wrap.falsehood(e.exact)
}

// mismatch checks that the equation is the one that the machine worked out.
func (e equation) mismatch(s *Step) string {
	result := e.wrap.result(e.exact)
	switch {
	case s.part == reason: // an aside, such as how a constant was arrived at
		return ""
	case overflowed(s) && s.says("sets OV") && s.operandsAre(e.sum):
		return ""
	case at("+!")(s):
		return e.storeMismatch(s)
	case inAssembler(s):
		return e.registerMismatch(s)
	case s.State.Digit && !s.Folded && len(e.operands) == 3:
		return e.digitMismatch(s)
	}
	results := []*big.Int{result}
	if e.remainder != "" {
		results = []*big.Int{number(e.remainder), result}
	}
	// A word may keep only one of a quotient and a remainder.
	switch stack := s.after.data; {
	case e.remainder != "" && at("MOD")(s):
		results = results[:1]
	case e.wrap.kept != nil && !s.holdsInBits(stack, result, e.wrap.bits):
		return fmt.Sprintf("the result is not %s in %d bits", result, e.wrap.bits)
	case e.remainder != "" && s.mislabelled():
		return "the labels put the remainder above the quotient"
	}
	if s.turns(e.operands, results) {
		return ""
	}
	// Words such as 1+ and 2/ bring their own last operand, and UD*+ takes its multiplier last.
	last := len(e.operands) - 1
	if s.turns(e.operands[:last], results) {
		return ""
	}
	if at("UD*+")(s) && last == 2 && s.turns([]*big.Int{e.operands[0], e.operands[2], e.operands[1]}, results) {
		return ""
	}
	return s.notOnStacks()
}

func (s *Step) holdsInBits(stack []engine.Cell, n *big.Int, bits int) bool {
	size := bits / s.bits
	return size > 0 && size <= len(stack) && s.spells(stack[:size], n)
}

func (s *Step) mislabelled() bool {
	items := s.after.items()
	return len(items) > 0 && strings.Contains(items[0].Label, "remainder")
}

// turns reports whether the step took exactly these numbers off the stack, and left exactly those.
func (s *Step) turns(operands, results []*big.Int) bool {
	cells, _ := s.taken()
	for _, in := range s.spans(cells, operands) {
		if slices.Contains(s.spans(s.after.data, results), len(s.after.data)-len(cells)+in) {
			return true
		}
	}
	return false
}

func (s *Step) turnProblem(operands []*big.Int, result *big.Int) string {
	if s.turns(operands, []*big.Int{result}) {
		return ""
	}
	return s.notOnStacks()
}

func (s *Step) notOnStacks() string {
	const shown = 5
	return fmt.Sprintf("the machine went from %v to %v, top first",
		s.before.data[:min(shown, len(s.before.data))], s.after.data[:min(shown, len(s.after.data))])
}

// storeMismatch checks a sum that was worked out in memory.
func (e equation) storeMismatch(s *Step) string {
	at := place(target).cell(s)
	old, now := []engine.Cell{s.fetch(s.before, at)}, []engine.Cell{s.fetch(s.after, at)}
	if !s.spells(old, e.operands[0]) || !s.spells(now, e.wrap.result(e.exact)) {
		return fmt.Sprintf("the cell went from %d to %d", old[0], now[0])
	}
	return ""
}
