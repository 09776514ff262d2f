package lessons

import (
	"fmt"
	"math/big"
	"slices"
	"strconv"
	"strings"

	"github.com/forthnum/forthnum/engine"
	"github.com/forthnum/forthnum/lessons/internal/differ"
)

// nearMiss explains a wrong answer that has the right idea in the wrong form; "" for any other.
func (q quantity) nearMiss(c *engine.Cursor, answer string) string {
	state, bits := c.State(), c.Run().Program().Dialect.Bits()
	data, _ := c.Stacks(deepestCell)
	actual := q.read(c)
	switch {
	case actual.absent || actual.form == yesOrNo:
		return ""
	case q == "held":
		return nearText(answer, state.Held, bits)
	case q == "output":
		return nearText(answer, c.Run().Output()[:state.Printed], bits)
	case q == "stack":
		return nearStack(answer, data.Items, bits)
	}
	found := ""
	switch q {
	case "double":
		found = nearDouble(answer, data.Items[len(data.Items)-2:], bits)
	case "top":
		found = nearTop(answer, data.Items, bits)
	}
	if found != "" {
		return found
	}
	return nearNumber(answer, actual, state.Base)
}

func reversed[T any](list []T) []T {
	list = slices.Clone(list)
	slices.Reverse(list)
	return list
}

func nearStack(answer string, items []engine.Item, bits int) string {
	const topFirst = "Those are the right cells, but top first, as the panel draws them. " +
		"A stack is written bottom first."
	if stackReading(reversed(items), bits).matches(answer) {
		return topFirst
	}
	// One reading for each value, so that a double counts as one.
	var values []reading
	for rest := items; len(rest) > 0; {
		size := 1
		if len(rest) > 1 && rest[0].Parts == 2 && rest[0].Part == 0 {
			size = 2
		}
		values, rest = append(values, cellReading(rest[:size], size, bits)), rest[size:]
	}
	matches := func(part string, value reading) bool { return value.matches(part) }
	if slices.EqualFunc(splitCells(answer), values, matches) {
		return "Those are the right numbers, but a double is two cells: the low one, then the high one."
	}
	if len(items) > 1 && cellReading(items, 1, bits).matches(answer) {
		return "That is the top cell. The question asks for every cell, bottom first."
	}
	return ""
}

func nearDouble(answer string, cells []engine.Item, bits int) string {
	if !stackReading(cells, bits).matches(answer) && !stackReading(reversed(cells), bits).matches(answer) {
		return ""
	}
	whole, high := cellReading(cells, 2, bits).text, new(big.Int).SetUint64(uint64(cells[1].Cell))
	span := new(big.Int).Lsh(big.NewInt(1), uint(bits))
	if strings.HasPrefix(whole, "-") {
		high.Sub(high, span)
	}
	return fmt.Sprintf("Those are its two cells. As one number it is %s × %s + %d = %s.",
		high, span, cells[0].Cell, whole)
}

func nearTop(answer string, items []engine.Item, bits int) string {
	top := items[len(items)-1]
	n, isNumber := parseNumber(answer)
	switch {
	case top.Parts == 2 && top.Part == 1 && cellReading(items, 2, bits).matches(answer):
		return "That is the whole double. The top cell is only its high half."
	case len(items) > 1 && stackReading(items, bits).matches(answer):
		return "That is the whole stack. The question asks only for the top cell, which is written last."
	case !isNumber:
	case top.Class == engine.Flag && top.Cell != 0 && n.CmpAbs(big.NewInt(1)) == 0:
		return fmt.Sprintf("The flag is true, but here true is %s.", top.Text)
	case top.Class == engine.Character && top.Cell <= '9' && n.String() == string(rune(top.Cell)):
		return fmt.Sprintf("That is the character, %q. The cell holds its code, %d.", n.String(), top.Cell)
	}
	return ""
}

// nearNumber is for a number written in another base, with nothing to say so.
func nearNumber(answer string, actual reading, base engine.Cell) string {
	answer = strings.TrimSpace(plainSigns(answer))
	for _, other := range []struct {
		base   int
		advice string
	}{{16, "put $ in front of hex"}, {2, "put % in front of binary"}, {int(base), "give it in decimal"}} {
		if other.base < 2 || other.base > big.MaxBase || other.base == 10 {
			continue
		}
		// Plain decimal digits are too often right by chance in a base that is not in use.
		_, err := strconv.Atoi(answer)
		byChance := err == nil && other.base != int(base)
		n, ok := new(big.Int).SetString(answer, other.base)
		if ok && !byChance && actual.matches(n.String()) {
			return fmt.Sprintf("That is the right number in base %d. An answer is read as decimal, so %s.",
				other.base, other.advice)
		}
	}
	return ""
}

func nearText(answer, actual string, bits int) string {
	answer, quoted := unquote(strings.TrimSpace(plainSigns(answer)))
	actual = trimOutput(actual)
	if !quoted || !strings.HasPrefix(answer, " ") {
		actual = strings.TrimSpace(actual)
	}
	found := differ.Describe(strings.ToUpper(trimOutput(answer)), strings.ToUpper(actual), bits)
	ofForm := []differ.Kind{differ.Spacing, differ.Reversed, differ.Sign, differ.LeadingZeros, differ.Marks}
	isWords := !strings.ContainsAny(actual, "0123456789ABCDEF")
	if !slices.Contains(ofForm, found.Kind) || isWords && found.Kind == differ.Marks {
		return ""
	}
	return found.Text
}
