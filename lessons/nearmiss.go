package lessons

import (
	"fmt"
	"slices"
	"strings"

	"github.com/forthnum/forthnum/engine"
	"github.com/forthnum/forthnum/lessons/internal/answers"
	"github.com/forthnum/forthnum/lessons/internal/differ"
)

// nearMiss explains a wrong answer that has the right idea in the wrong form; "" for any other.
// It is given the answer's plain form.
func (q quantity) nearMiss(c *engine.Cursor, answer string) string {
	state, cells := c.State(), cellsOf(c)
	data, _ := c.Stacks(deepestCell)
	actual := q.read(c)
	whole, _, isFraction := strings.Cut(answer, ".")
	switch {
	case actual.absent:
	case q == "held":
		return nearText(answer, state.Held, cells.bits)
	case q == "output":
		return nearText(answer, c.Run().Output()[:state.Printed], cells.bits)
	case q == "stack":
		return cells.nearStack(answer, data.Items)
	case isFraction && actual.matches(whole):
		return "Cells hold only whole numbers. A division leaves a whole quotient, and the rest is its remainder."
	case isFraction && actual.matches(strings.ReplaceAll(answer, ".", "")):
		return "Those are its digits, but cells hold only whole numbers: there is no point among them."
	case q == "top":
		return cells.nearTop(answer, data.Items)
	}
	return ""
}

func reversed[T any](list []T) []T {
	list = slices.Clone(list)
	slices.Reverse(list)
	return list
}

func (c cells) nearStack(answer string, items []engine.Item) string {
	// A double counts as one of these.
	values := answers.List{}
	for rest := items; len(rest) > 0; {
		size := 1
		if len(rest) > 1 && rest[0].Parts == 2 && rest[0].Part == 0 {
			size = 2
		}
		values.Items, rest = append(values.Items, c.number(rest[:size]...)), rest[size:]
	}
	switch {
	case c.stack(reversed(items)).matches(answer):
		return "Those are the right cells, but top first, as the panel draws them. A stack is written bottom first."
	case reading{Kind: values}.matches(answer):
		return "Those are the right numbers, but a double is two cells: the low one, then the high one."
	case len(items) > 1 && c.top(items, 1).matches(answer):
		return "That is the top cell. The question asks for every cell, bottom first."
	}
	return ""
}

func (c cells) nearTop(answer string, items []engine.Item) string {
	switch top := items[len(items)-1]; {
	case top.Parts == 2 && top.Part == 1 && c.top(items, 2).matches(answer):
		return "That is the whole double. The top cell is only its high half."
	case top.Class == engine.Flag && top.Cell != 0 && strings.TrimPrefix(answer, "-") == "1":
		return fmt.Sprintf("The flag is true, but here true is %s.", top.Text)
	case top.Class == engine.Character && top.Cell <= '9' && answer == string(rune(top.Cell)):
		return fmt.Sprintf("That is the character, %q. The cell holds its code, %d.", answer, top.Cell)
	}
	return ""
}

func nearText(answer, actual string, bits int) string {
	actual = trimOutput(actual)
	if !strings.HasPrefix(answer, " ") {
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
