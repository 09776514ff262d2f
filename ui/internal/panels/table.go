package panels

import (
	"cmp"
	"slices"
	"strings"

	"github.com/forthnum/forthnum/engine"
	"github.com/forthnum/forthnum/ui/internal/canvas"
)

// table is the columns that line up the rows of one direction. A column of no width is left out.
type table struct {
	way                              direction
	width, gap                       int
	word, char, work, state, pointer int
	// names stand over the terms of a digit's arithmetic, and terms is the width of each.
	names []engine.Term
	terms []int
	// longest is the most digits of a number that are shown; a longer one loses its middle.
	longest int
	short   bool // the terms take their short forms
	tight   bool // their names do not widen them
}

// cells is one line of a table.
type cells struct{ word, char, work, state, pointer canvas.Line }

// How tightly a table is set.
const (
	loose = iota
	shortTerms
	noPointer
	narrow  // what a small screen should manage
	oneName // over all the terms, which are then no wider than their values
	narrowest
)

const (
	longestNumber = 48
	// sumTerms is how many terms a digit's arithmetic has. Any more tell of a wrap, and get a line of their own.
	sumTerms = 7
)

func wraps(row *engine.Row) bool { return row.Kind == engine.DigitRow && len(row.Working) > sumTerms }

func (p *Painter) rowsWidth() int {
	return max(p.measure(reading, narrow, longestNumber).needs(), p.measure(holding, narrow, longestNumber).needs())
}

// fitTable gives up wording, then columns, and only then the middles of long numbers.
func (p *Painter) fitTable(way direction, width int) table {
	const shortestNumber = 7
	t := p.measure(way, loose, longestNumber)
	for tightness := shortTerms; t.needs() > width && tightness <= narrowest; tightness++ {
		t = p.measure(way, tightness, longestNumber)
	}
	for most := max(t.state, slices.Max(append(t.terms, 0))); t.needs() > width && most > shortestNumber; {
		most = max(shortestNumber, most-max(1, (t.needs()-width)/3))
		t = p.measure(way, narrowest, most)
	}
	t.width = width
	return t
}

func (t table) needs() int {
	total := 0
	for _, column := range [...]int{t.word, t.char, t.work, t.state, t.pointer} {
		total += column + min(column, 1)*t.gap
	}
	return total + 1 // and a margin
}

func (p *Painter) measure(way direction, tightness, longest int) table {
	const longestWord = 12
	t := table{way: way, gap: 2, longest: longest, short: tightness >= shortTerms, tight: tightness >= oneName}
	if t.tight || tightness == narrow && way == reading {
		t.gap = 1
	}
	for row := range p.Board.nearestFirst {
		if directionOf(row) != way || standsAlone(row) || row.Kind >= engine.WarningRow {
			continue
		}
		t.word = max(t.word, len("word"), min(canvas.Width(row.Word), longestWord))
		if state := stateOf(row); state != "" && way == holding {
			t.state = max(t.state, len("held"), min(canvas.Width(state), longest+len("-$.")))
			t.pointer = max(t.pointer, len(row.HLD), len(p.Memory.Hold.PointerName))
		} else if state != "" {
			t.state = max(t.state, len("DPL"), len(state))
		}
		if row.Kind == engine.DigitRow {
			t.measureTerms(row)
		} else if stateOf(row) != "" {
			t.work = max(t.work, t.working(row, 0, "", "").Width())
		}
	}
	t.work = max(t.work, widthOf(t.terms))
	if t.tight && t.terms != nil {
		t.work = max(t.work, canvas.Width(t.oneName()))
	}
	if t.word > 0 && (way == reading || tightness < narrow) {
		t.char = len("char")
	}
	if tightness >= noPointer {
		t.pointer = 0
	}
	if tightness == narrowest && way == reading {
		t.word = 0
	}
	return t
}

func (t table) oneName() string {
	return [...]string{reading: "total × base + digit", holding: "number ÷ base"}[t.way]
}

func widthOf(widths []int) (total int) {
	for _, width := range widths {
		total += width
	}
	return total
}

// measureTerms widens the columns of the arithmetic. Its values and its signs alternate, a value first.
func (t *table) measureTerms(row *engine.Row) {
	names := [...][]string{reading: {"total", "base", "digit", "new"}, holding: {"number", "base", "left", "digit"}}
	for i, term := range row.Working[:sumTerms] {
		if i == len(t.terms) {
			name := term
			if i%2 == 0 {
				name = engine.Term{Text: names[t.way][i/2]}
			}
			t.names, t.terms = append(t.names, name), append(t.terms, 0)
			if !t.tight {
				t.terms[i] = canvas.Width(t.spell(name, t.short))
			}
		}
		t.terms[i] = max(t.terms[i], canvas.Width(t.spell(term, t.short)))
	}
}

// stateOf is what a row leaves behind: the held text, or DPL.
func stateOf(row *engine.Row) string {
	switch {
	case row.Holding:
		return row.Text
	case row.Reading && row.Char != "":
		return row.DPL
	}
	return ""
}

func (t table) spell(term engine.Term, short bool) string {
	switch {
	case term.Role != engine.GivenTerm:
		return shorten(term.Text, t.longest)
	case short:
		return cmp.Or(term.Short, term.Text)
	}
	return term.Text
}

// shorten takes the middle out of a number that has too many digits.
func shorten(number string, most int) string {
	if len(number) <= most {
		return number
	}
	head := (most - 1) / 2
	return number[:head] + "…" + number[len(number)-(most-1-head):]
}

func (t table) aligned(i int, term engine.Term) string {
	return padLeft(t.spell(term, t.short), t.terms[i])
}

// working is a row's terms, as few as need be in their short forms to fit in room. What the row makes is fresh.
func (t table) working(row *engine.Row, room int, plain, fresh canvas.Style) canvas.Line {
	write := func(shortened int) (line canvas.Line) {
		for i, term := range row.Working {
			text, style := t.spell(term, i < shortened), plain
			if row.Kind == engine.DigitRow && i == sumTerms {
				break
			} else if row.Kind == engine.DigitRow {
				text = t.aligned(i, term)
			}
			if i == len(row.Working)-1 && term.Role >= engine.DigitTerm {
				style = fresh
			}
			line = line.Add(text, style)
		}
		return line
	}
	for shortened := range len(row.Working) {
		if line := write(shortened); line.Width() <= room {
			return line
		}
	}
	return write(len(row.Working))
}

// wrap is what the cells keep of a row's sum, set under its result.
func (t table) wrap(row *engine.Row, style canvas.Style) canvas.Line {
	var line canvas.Line
	for _, term := range row.Working[sumTerms:] {
		line = line.Add(t.spell(term, true), style)
	}
	return t.join(cells{work: append(padRight(nil, widthOf(t.terms)-line.Width()), line...)})
}

func (t table) cellsOf(row *engine.Row, word, plain, fresh canvas.Style) cells {
	c := cells{word: canvas.Text(row.Word, word)}
	if row.Char != "" {
		c.char = canvas.Text(`"`+row.Char+`"`, plain)
	}
	room := t.work
	switch state := stateOf(row); {
	case state == "":
		room = t.width - 2*t.gap - max(t.word, c.word.Width()) - 1
		if t.way == reading {
			room -= t.char + t.gap
		}
	case row.Holding && strings.HasPrefix(state, row.Char):
		c.state = canvas.Text(row.Char, fresh).Add(state[len(row.Char):], plain).Window(t.state, 0)
		c.pointer = canvas.Text(row.HLD, plain)
	default:
		c.state = canvas.Text(state, plain).Window(t.state, 0)
	}
	c.work = t.working(row, room, plain, fresh)
	switch {
	case t.char == 0 && row.Char != "" && row.Kind != engine.DigitRow: // no sum makes it, and it has no column
		if named := append(c.work.Add(": ", plain), c.char...); named.Width() <= t.work {
			c.work = named
		}
	case t.word == 0 && t.char > 0 && row.Char == "": // no character says what it is about
		c.work = append(c.word.Add(" ", ""), c.work...)
	}
	return c
}

// join sets cells in their columns. A character comes before the sum that reads it, and after that which makes it.
func (t table) join(c cells) canvas.Line {
	var line canvas.Line
	edge := 0
	add := func(cell canvas.Line, width int) {
		if cell.Width() > 0 && width > 0 {
			line = append(padRight(line, max(edge, line.Width()+min(1, line.Width()))), cell...)
		}
		edge += width + min(width, 1)*t.gap
	}
	if t.char == 0 && t.way == reading {
		t.word = max(t.word, c.word.Width()) // no row is in the table
	}
	add(c.word, t.word)
	if t.way == reading {
		add(c.char, t.char)
	}
	add(c.work, max(1, t.work))
	if t.way == holding {
		add(c.char, t.char)
	}
	if c.state != nil {
		add(append(padRight(nil, t.state-c.state.Width()), c.state...), t.state)
		add(c.pointer, t.pointer)
	}
	return line
}

func padLeft(s string, width int) string {
	return strings.Repeat(" ", max(0, width-canvas.Width(s))) + s
}

func padRight(l canvas.Line, width int) canvas.Line {
	return l.Add(strings.Repeat(" ", max(0, width-l.Width())), "")
}
