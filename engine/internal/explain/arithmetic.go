package explain

import (
	"fmt"
	"math/big"
	"strings"
)

// An equation in a template is worked out from the very numbers that it shows,
// and then compared with the cells, so wrapping is never passed off as arithmetic.

// arithmetic expands "RESULT = EXPRESSION" in one of the forms calc, value
// and wrap, or an expression alone in the form exact.
func (m *scope) arithmetic(form, equation string) string {
	results, expression, _ := strings.Cut(equation, " = ")
	if form == "exact" {
		results, expression = "", equation
	}
	terms := strings.Fields(m.expand(expression))
	dividend, divisor, ok := evaluate(terms)
	if !ok {
		return Missing
	}
	result, remainder, _ := strings.Cut(results, ",")
	kept, hasResult := m.readOperand(result)
	rest, hasRest := m.readOperand(remainder)
	if !hasResult && !hasRest && form != "exact" {
		return Missing
	}

	exact, rounding := dividend, ""
	if divisor != nil {
		exact, rounding = roundedAs(dividend, divisor, kept, rest)
	}
	if form == "wrap" {
		if !hasResult || exact.Cmp(kept.value) == 0 || !kept.wrapsFrom(exact) {
			return ""
		}
		return " " + exact.String() + " " + kept.wrapping() + "."
	}
	answer := exact.String() + rounding
	if hasResult {
		answer += kept.after(exact)
	}
	if hasRest {
		answer += ", remainder " + rest.value.String()
	}
	if form == "value" {
		return answer
	}
	return writeTerms(terms) + " = " + answer
}

// after is what must follow the exact value of a result that the cells keep as r.
func (r reading) after(exact *big.Int) string {
	switch {
	case exact.Cmp(r.value) == 0:
		return ""
	case r.wrapsFrom(exact):
		return ", which " + r.wrapping()
	}
	return ", but the result is " + r.value.String()
}

func (r reading) sort() string {
	if r.signed {
		return "signed"
	}
	return "unsigned"
}

func (r reading) wrapping() string { return r.tooSmall() + r.value.String() }

// tooSmall leads up to the value that the cells keep.
func (r reading) tooSmall() string {
	return fmt.Sprintf("does not fit in %d %s bits, so it wraps to ", r.bits, r.sort())
}

// wrapsFrom reports whether r is the low bits of exact.
func (r reading) wrapsFrom(exact *big.Int) bool {
	gap := new(big.Int).Sub(exact, r.value)
	return gap.Sign() == 0 || int(gap.TrailingZeroBits()) >= r.bits
}

// roundedAs is the exact quotient, rounded as the machine's quotient or
// remainder shows that it was, and the words that say so. Either may be absent.
func roundedAs(dividend, divisor *big.Int, quotient, remainder reading) (*big.Int, string) {
	truncated, left := new(big.Int).QuoRem(dividend, divisor, new(big.Int))
	negative := dividend.Sign() != divisor.Sign()
	switch {
	case left.Sign() == 0, !negative && remainder.value != nil:
		return truncated, ""
	case !negative:
		return truncated, " (rounded down)"
	case quotient.value != nil && !quotient.wrapsFrom(truncated), remainder.value != nil && !remainder.wrapsFrom(left):
		return truncated.Sub(truncated, big.NewInt(1)), " (rounded down)"
	}
	return truncated, " (rounded toward zero)"
}

// evaluate works out numbers joined by +, - and ×, from left to right. A last
// ÷ is left to the caller, as divisor; without one that is nil.
func evaluate(terms []string) (value, divisor *big.Int, ok bool) {
	if len(terms)%2 == 0 {
		return nil, nil, false
	}
	value, ok = parseTerm(terms[0])
	for i := 1; ok && i < len(terms); i += 2 {
		operand, known := parseTerm(terms[i+1])
		switch operator := terms[i]; {
		case !known:
			return nil, nil, false
		case operator == "+":
			value.Add(value, operand)
		case operator == "-":
			value.Sub(value, operand)
		case operator == "×":
			value.Mul(value, operand)
		default:
			return value, operand, operator == "÷" && i == len(terms)-2 && operand.Sign() != 0
		}
	}
	return value, nil, ok
}

// parseTerm reads an integer, or a power of two written 2^n.
func parseTerm(term string) (*big.Int, bool) {
	const widest = 256
	exponent, isPower := strings.CutPrefix(term, "2^")
	n, ok := parseInteger(exponent)
	if !ok || !isPower {
		return n, ok
	}
	if n.Sign() < 0 || n.Cmp(big.NewInt(widest)) > 0 {
		return nil, false
	}
	return new(big.Int).Lsh(big.NewInt(1), uint(n.Uint64())), true
}

// writeTerms brackets a negative number that is added or subtracted.
func writeTerms(terms []string) string {
	written := terms[0]
	for i := 1; i < len(terms); i += 2 {
		operator, operand := terms[i], terms[i+1]
		if (operator == "+" || operator == "-") && operand[0] == '-' {
			operand = "(" + operand + ")"
		}
		written += " " + operator + " " + operand
	}
	return written
}
