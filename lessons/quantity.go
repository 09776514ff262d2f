package lessons

import (
	"cmp"
	"math/big"
	"slices"
	"strconv"
	"strings"

	"github.com/forthnum/forthnum/engine"
	"github.com/forthnum/forthnum/engine/text"
	"github.com/forthnum/forthnum/lessons/internal/answers"
)

// quantity is something that can be read off the machine.
type quantity string

func quantities() []string {
	return []string{
		"top", "double", "stack", "depth", "return", "base", "dpl", "hld",
		"held", "output", "error", "accepted", "warning",
	}
}

func (r *reader) quantityOf(name string, line int) quantity {
	if !slices.Contains(quantities(), name) {
		r.fail(line, "there is no value %q; choose one of %s", name, strings.Join(quantities(), ", "))
	}
	return quantity(name)
}

// reading is the value of a quantity, and the kind of answer that gives it.
type reading struct {
	answers.Kind
	text   string
	form   string // how to write such an answer
	absent bool
	// unstated is what a script means by stating no value.
	unstated string
}

func (r reading) matches(answer string) bool {
	return answers.Read(r.Kind, answer).Outcome == answers.Right
}

// isPlainly is [reading.matches] without its leniency, which a script's wrong answer overrules.
func (r reading) isPlainly(answer string) bool {
	if text, isText := r.Kind.(answers.Text); isText {
		return text.Is(answer)
	}
	_, quoted := unquote(strings.TrimSpace(answer))
	return !quoted && r.matches(answer)
}

// deepestCell bounds how much of a stack is read.
const deepestCell = 64

func (q quantity) read(c *engine.Cursor) reading {
	state, cells := c.State(), cellsOf(c)
	data, returns := c.Stacks(deepestCell)
	switch q {
	case "top":
		return cells.top(data.Items, 1)
	case "double":
		return cells.top(data.Items, 2)
	case "return":
		return cells.top(returns.Items, 1)
	case "stack":
		return cells.stack(data.Items)
	case "depth":
		return numberReading(big.NewInt(int64(data.Depth)), 0)
	case "base":
		return numberReading(new(big.Int).SetUint64(uint64(state.Base)), 0)
	case "dpl":
		return numberReading(big.NewInt(state.DPL), cells.bits)
	case "hld":
		return pointerReading(c)
	case "held":
		return textReading(state.Held, cells.base)
	case "output":
		return textReading(c.Run().Output()[:state.Printed], cells.base)
	case "warning":
		return yesNoReading(len(state.Warnings) > 0)
	case "accepted":
		r := yesNoReading(state.Err == nil)
		r.Kind = answers.Accepted(state.Err == nil)
		return r
	}
	return yesNoReading(state.Err != nil)
}

func numberReading(n *big.Int, bits int) reading {
	return reading{Kind: answers.Number{Value: n, Bits: bits}, text: n.String(), form: "one number, in decimal"}
}

// pointerReading is HLD, which may be given as the screen shows it.
func pointerReading(c *engine.Cursor) reading {
	hold, pointer := c.Memory().Hold, new(big.Int).SetUint64(uint64(c.State().HLD))
	r := numberReading(pointer, 0)
	r.Kind = answers.Number{Value: pointer, Landmark: answers.Landmark{Name: hold.TopName, Address: int(hold.Top)}}
	return r
}

func textReading(actual string, base int) reading {
	return reading{
		Kind: answers.Text{Want: actual, BaseInUse: base}, text: `"` + text.Visible(actual) + `"`,
		form: "only the text, just as it would appear", unstated: `""`,
	}
}

func yesNoReading(actual bool) reading {
	text := map[bool]string{true: "yes", false: "no"}[actual]
	return reading{Kind: answers.YesNo(actual), text: text, form: "yes or no", unstated: "yes"}
}

// cells reads the cells of a machine with this width and BASE.
type cells struct{ bits, base int }

func cellsOf(c *engine.Cursor) cells {
	const mostBase = 1000
	return cells{c.Run().Program().Dialect.Bits(), int(min(c.State().Base, mostBase))}
}

// number is one cell, or several as one number.
func (c cells) number(items ...engine.Item) answers.Number {
	n := answers.Number{Value: new(big.Int), Bits: len(items) * c.bits, BaseInUse: c.base}
	for _, item := range slices.Backward(items) {
		n.Value.Lsh(n.Value, uint(c.bits)).Or(n.Value, new(big.Int).SetUint64(uint64(item.Cell)))
	}
	if top := items[0]; len(items) == 1 {
		n.Flag = top.Class == engine.Flag
		n.Character = top.Class == engine.Character && top.Cell >= ' ' && top.Cell <= '~'
	}
	return n
}

// top is the top one or two cells as a number.
func (c cells) top(items []engine.Item, count int) reading {
	if len(items) < count {
		r := textReading("", c.base)
		r.text, r.absent = "too few cells", true
		return r
	}
	top, number := items[len(items)-1], c.number(items[len(items)-count:]...)
	r := numberReading(number.Value, number.Bits)
	r.Kind = number
	switch {
	case number.Flag:
		r.text, r.form = top.Text+" ("+strconv.FormatBool(top.Cell != 0)+")", "a number, or true or false"
	case number.Character:
		r.text, r.form = top.Text+` ("`+string(rune(top.Cell))+`")`, "a number, or a character in quotes"
	case count == 1:
		r.text = top.Text
	case top.Parts == 2:
		r.text, r.form = top.Whole, "the whole double as one number, in decimal"
		halves := []answers.Number{c.number(items[len(items)-2]), c.number(top)}
		named := answers.List{Items: halves, Labels: []string{"low lo", "high hi"}}
		r.Kind = answers.Double{Whole: number, Cells: named}
	}
	return r
}

// stack is every cell, bottom first.
func (c cells) stack(items []engine.Item) reading {
	list := answers.List{Stack: true, Labels: labelsOf(items)}
	var texts []string
	for _, item := range items {
		list.Items, texts = append(list.Items, c.number(item)), append(texts, item.Text)
	}
	const form = "the cells in decimal, bottom first, with spaces"
	return reading{Kind: list, text: cmp.Or(strings.Join(texts, " "), "nothing"), form: form, unstated: "nothing"}
}

// labelsOf is the words by which a learner may name each cell of a stack.
func labelsOf(items []engine.Item) []string {
	labels := make([]string, len(items))
	if len(items) == 0 {
		return labels
	}
	labels[0] += " bottom"
	labels[len(items)-1] += " top tos"
	if len(items) == 2 {
		labels[0] += " under underneath below beneath"
	} else if len(items) == 3 {
		labels[1] += " middle"
	}
	for i, item := range slices.Backward(items[:len(items)-1]) {
		if item.Parts == 2 && item.Part == 0 || len(items) == 2 {
			labels[i] += " low lo"
			labels[i+1] += " high hi"
			break
		}
	}
	return labels
}

// unquote takes off the quotes round a value that a script states.
func unquote(stated string) (string, bool) {
	runes := []rune(stated)
	const quotes = "\"'`“”‘’"
	if n := len(runes); n >= 2 && strings.ContainsRune(quotes, runes[0]) && strings.ContainsRune(quotes, runes[n-1]) {
		return string(runes[1 : n-1]), true
	}
	return stated, false
}
