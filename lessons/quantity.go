package lessons

import (
	"math/big"
	"slices"
	"strconv"
	"strings"

	"github.com/forthnum/forthnum/engine"
	"github.com/forthnum/forthnum/engine/text"
)

// quantity is something that can be read off the machine.
type quantity string

func quantities() []string {
	return []string{
		"top", "double", "stack", "depth", "return", "base", "dpl", "held", "output", "error", "accepted", "warning",
	}
}

func (r *reader) quantityOf(name string, line int) quantity {
	if !slices.Contains(quantities(), name) {
		r.fail(line, "there is no value %q; choose one of %s", name, strings.Join(quantities(), ", "))
	}
	return quantity(name)
}

// reading is the value of a quantity, and the test for a spelling of it.
type reading struct {
	text    string
	form    string // what kind of answer is wanted
	matches func(answer string) bool
	// wellFormed reports whether an answer is of the right kind, right or not.
	wellFormed func(answer string) bool
	absent     bool
}

// deepestCell bounds how much of a stack is read.
const deepestCell = 64

func (q quantity) read(c *engine.Cursor) reading {
	state, bits := c.State(), c.Run().Program().Dialect.Bits()
	data, returns := c.Stacks(deepestCell)
	switch q {
	case "top":
		return cellReading(data.Items, 1, bits)
	case "double":
		return cellReading(data.Items, 2, bits)
	case "return":
		return cellReading(returns.Items, 1, bits)
	case "stack":
		return stackReading(data.Items, bits)
	case "depth":
		return numberReading(big.NewInt(int64(data.Depth)), 0)
	case "base":
		return numberReading(new(big.Int).SetUint64(uint64(state.Base)), 0)
	case "dpl":
		return numberReading(big.NewInt(state.DPL), bits)
	case "held":
		return textReading(state.Held)
	case "output":
		return textReading(c.Run().Output()[:state.Printed])
	case "warning":
		return yesNoReading(len(state.Warnings) > 0)
	}
	return yesNoReading((state.Err != nil) == (q == "error"))
}

func unquote(answer string) (string, bool) {
	runes := []rune(answer)
	const quotes = "\"'`“”‘’"
	if n := len(runes); n >= 2 && strings.ContainsRune(quotes, runes[0]) && strings.ContainsRune(quotes, runes[n-1]) {
		return string(runes[1 : n-1]), true
	}
	return answer, false
}

func plainSigns(s string) string {
	return strings.NewReplacer("−", "-", "–", "-", "—", "-", "‑", "-", "\u00A0", " ").Replace(s)
}

// parseNumber reads the ways people write a whole number: 1,234 1234. +5 $FF 0xFF %101 'A'.
func parseNumber(answer string) (*big.Int, bool) {
	answer = strings.TrimSpace(plainSigns(answer))
	if char, quoted := unquote(answer); quoted && len(char) == 1 {
		return big.NewInt(int64(char[0])), true
	}
	answer = strings.ToLower(strings.TrimSuffix(answer, "."))
	digits, negative := strings.CutPrefix(strings.TrimPrefix(answer, "+"), "-")
	base := 10
	for prefix, radix := range map[string]int{"$": 16, "0x": 16, "%": 2, "#": 10} {
		if rest, found := strings.CutPrefix(answer, prefix); found && strings.HasPrefix(rest, "-") {
			digits, negative, base = rest[1:], true, radix
		} else if rest, found := strings.CutPrefix(digits, prefix); found && base == 10 {
			digits, base = rest, radix
		}
	}
	// Separators are taken only between groups of three, so "1 0" is not ten.
	groups := strings.FieldsFunc(digits, func(r rune) bool { return r == ',' || r == '_' || r == ' ' })
	if len(groups) == 0 || slices.ContainsFunc(groups[1:], func(g string) bool { return len(g) != 3 }) {
		return nil, false
	}
	n, ok := new(big.Int).SetString(strings.Join(groups, ""), base)
	if ok && negative {
		n.Neg(n)
	}
	return n, ok
}

func parseYesNo(answer string) (value, ok bool) {
	answer = strings.ToLower(strings.Trim(answer, " .!"))
	value = slices.Contains([]string{"yes", "y", "true", "t"}, answer)
	return value, value || slices.Contains([]string{"no", "n", "false", "f"}, answer)
}

func isNumber(answer string) bool {
	_, ok := parseNumber(answer)
	return ok
}

func isYesNo(answer string) bool {
	_, ok := parseYesNo(answer)
	return ok
}

// sameBits reports whether two numbers are one pattern of that many bits, read
// as signed or unsigned. With no bits they must be equal.
func sameBits(a, b *big.Int, bits int) bool {
	if bits == 0 || a.Sign() < 0 == (b.Sign() < 0) {
		return a.Cmp(b) == 0
	}
	if a.Sign() >= 0 {
		a, b = b, a
	}
	span := new(big.Int).Lsh(big.NewInt(1), uint(bits))
	return b.BitLen() == bits && span.Add(span, a).Cmp(b) == 0
}

func numberReading(n *big.Int, bits int) reading {
	return reading{
		text: n.String(), form: "a number",
		wellFormed: isNumber,
		matches: func(answer string) bool {
			given, ok := parseNumber(answer)
			return ok && sameBits(given, n, bits)
		},
	}
}

func joinCells(items []engine.Item, bits int) *big.Int {
	n := new(big.Int)
	for _, item := range slices.Backward(items) {
		n.Lsh(n, uint(bits)).Or(n, new(big.Int).SetUint64(uint64(item.Cell)))
	}
	return n
}

// cellReading is the top one or two cells as a number. A flag may also be
// given as true or false, and a character as itself.
func cellReading(items []engine.Item, count, bits int) reading {
	if len(items) < count {
		r := textReading("")
		r.text, r.absent = "too few cells", true
		return r
	}
	top := items[len(items)-1]
	r := numberReading(joinCells(items[len(items)-count:], bits), count*bits)
	if count == 1 {
		r.text = top.Text
	} else if top.Parts == 2 {
		r.text = top.Whole
	}
	asNumber := r
	switch {
	case count == 1 && top.Class == engine.Flag:
		r.text, r.form = r.text+" ("+strconv.FormatBool(top.Cell != 0)+")", "a number, or true or false"
		r.wellFormed = func(answer string) bool { return isYesNo(answer) || asNumber.wellFormed(answer) }
		r.matches = func(answer string) bool {
			value, ok := parseYesNo(answer)
			return ok && value == (top.Cell != 0) || asNumber.matches(answer)
		}
	case count == 1 && top.Class == engine.Character && top.Cell >= ' ' && top.Cell <= '~':
		char := string(rune(top.Cell))
		r.text, r.form = r.text+` ("`+char+`")`, "a number, or a character in quotes"
		r.wellFormed = func(answer string) bool {
			return len(strings.TrimSpace(answer)) == 1 || asNumber.wellFormed(answer)
		}
		// A bare digit is a number: telling 5 from "5" is the point of such a question.
		r.matches = func(answer string) bool {
			return asNumber.matches(answer) || !asNumber.wellFormed(answer) && strings.TrimSpace(answer) == char
		}
	}
	return r
}

func isNothing(answer string) bool {
	return slices.Contains([]string{"nothing", "empty", "none"}, strings.ToLower(strings.Trim(answer, " .()")))
}

func splitCells(answer string) []string {
	if isNothing(answer) {
		return nil
	}
	return strings.Fields(strings.NewReplacer(", ", " ", ";", " ", "[", "", "]", "").Replace(plainSigns(answer)))
}

// stackReading is every cell, bottom first.
func stackReading(items []engine.Item, bits int) reading {
	r := reading{text: "nothing", form: "the cells, bottom first, with spaces between"}
	if len(items) > 0 {
		var texts []string
		for _, item := range items {
			texts = append(texts, item.Text)
		}
		r.text = strings.Join(texts, " ")
	}
	r.wellFormed = func(answer string) bool {
		return !slices.ContainsFunc(splitCells(answer), func(part string) bool {
			return !isNumber(part) && !isYesNo(part)
		})
	}
	r.matches = func(answer string) bool {
		return slices.EqualFunc(splitCells(answer), items, func(part string, item engine.Item) bool {
			return cellReading([]engine.Item{item}, 1, bits).matches(part)
		})
	}
	return r
}

// textReading ignores case and the spaces at either end, unless the answer is
// quoted and has leading spaces of its own to be compared.
func textReading(actual string) reading {
	return reading{
		text: `"` + text.Visible(actual) + `"`, form: "the text",
		wellFormed: func(string) bool { return true },
		matches: func(answer string) bool {
			answer, quoted := unquote(strings.TrimSpace(plainSigns(answer)))
			// People write 65,535 for a number that was printed without commas.
			n, ok := parseNumber(answer)
			if ok && strings.Contains(answer, ",") && n.String() == strings.TrimSpace(actual) {
				return true
			}
			if quoted && strings.HasPrefix(answer, " ") {
				return strings.EqualFold(strings.TrimRight(answer, " "), strings.TrimRight(actual, " \r\n"))
			}
			return slices.EqualFunc(strings.Fields(answer), strings.Fields(actual), strings.EqualFold) ||
				isNothing(answer) && actual == ""
		},
	}
}

const yesOrNo = "yes or no"

func yesNoReading(actual bool) reading {
	return reading{
		text: map[bool]string{true: "yes", false: "no"}[actual], form: yesOrNo,
		wellFormed: isYesNo,
		matches: func(answer string) bool {
			value, ok := parseYesNo(answer)
			return ok && value == actual || answer == "" && actual
		},
	}
}
