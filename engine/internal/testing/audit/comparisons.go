package audit

import (
	"math/big"
	"slices"
	"strings"
)

// orders gives the results of big.Int.Cmp that make a relation true.
func orders(relation string) []int {
	switch relation {
	case "equal to", "zero":
		return []int{0}
	case "less than", "below", "negative", "before":
		return []int{-1}
	case "greater than", "above", "positive", "after":
		return []int{1}
	case "at most", "zero or negative", "no later than":
		return []int{-1, 0}
	case "at least", "zero or positive", "no earlier than":
		return []int{0, 1}
	case "different from", "different from zero":
		return []int{-1, 1}
	}
	return nil
}

func related(x *big.Int, relation string, y *big.Int) bool {
	return slices.Contains(orders(relation), x.Cmp(y))
}

const relations = `(equal to|different from|less than|greater than|below|above|at most|at least)`

func comparisonRules() []rule {
	flag, untrue := value(after(0).flag), condition(after(0).zero)
	return []rule{
		says(`%n is %!`+relations+` %n`, anything{}, anything{}, anything{}, anything{}).
			and(func(_ *Step, said []string) bool {
				return related(number(said[0]), said[2], number(said[3])) == (said[1] == "")
			}),
		says(`%n is %!`+relations+` %n, so the flag`, anything{}, untrue, anything{}, anything{}).
			and(func(s *Step, said []string) bool { return s.tests(said[0], said[3]) }),
		says(`%n is %!(zero or negative|zero or positive|different from zero|zero|negative|positive), so the flag`,
			anything{}, untrue, anything{}).and(func(s *Step, said []string) bool {
			return s.tests(said[0]) && related(number(said[0]), said[2], new(big.Int)) == (said[1] == "")
		}),
		says(`so the flag is %v`, flag),
		says(`The two flags together are %v`, flag),
		says(`%n is %!between %n and %n`, anything{}, untrue, anything{}, anything{}).and(inRange("at most")),
		says(`%n is %!in the range from %n to just below %n(, which wraps round)?`,
			anything{}, untrue, anything{}, anything{}, anything{}).and(inRange("below")),
		says(`float was %!`, untrue),
		says(`floats were %!`, untrue),
		says(`%q is (before|after|the same as) %q`, value(before(2).text), anything{}, value(before(0).text)).
			and(func(s *Step, said []string) bool {
				order := strings.Replace(said[1], "the same as", "zero", 1)
				return related(number(after(0).signed(s)), order, new(big.Int))
			}),
		says(`%q is %!in %q`, value(before(0).text), untrue, value(before(2).text)),
	}
}

// tests reports whether the step replaced exactly these operands with one cell.
func (s *Step) tests(operands ...string) bool {
	return len(s.after.data) > 0 && s.turns(numbers(operands...), numbers(after(0).unsigned(s)))
}

func inRange(upper string) func(*Step, []string) bool {
	return func(s *Step, said []string) bool {
		n, low, high := number(said[0]), number(said[2]), number(said[3])
		inside := related(n, "at least", low) && related(n, upper, high)
		if len(said) > 4 && said[4] != "" {
			if high.Cmp(low) >= 0 && high.Cmp(new(big.Int).Neg(power(s.bits-1))) != 0 {
				return false
			}
			inside = related(n, "at least", low) || related(n, upper, high)
		}
		return s.tests(said[0], said[2], said[3]) && inside == (said[1] == "")
	}
}
