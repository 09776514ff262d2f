package trace

import (
	"bufio"
	"fmt"
	"io"
	"strconv"
	"strings"

	"github.com/forthnum/forthnum/engine"
)

// sheet numbers the blanks of a worksheet. A value is asked for once; while it
// stays around it is shown by its number, so later rows give nothing away.
type sheet struct {
	page    markup
	answers []string
	cells   map[shown]int
}

// shown is a cell with the value that it is shown as, which changes if it
// becomes part of a double or is read as unsigned.
type shown struct {
	id    uint32
	value string
}

func (s *sheet) ask(answer string) string {
	s.answers = append(s.answers, answer)
	return s.page.blank(len(s.answers), aNumber)
}

// variable is a column whose value is asked for whenever it changes.
type variable struct {
	used         bool
	value, shown string
}

func (v *variable) show(s *sheet, name, value string) string {
	if !v.used || value == v.value {
		return v.shown
	}
	v.value, v.shown = value, ""
	if value == "" {
		return ""
	}
	question := s.ask(name + " " + value)
	v.shown = fmt.Sprintf("(%d)", len(s.answers))
	return question
}

// unanswered is an item's meaning without the part that tells its value.
func unanswered(item engine.Item) string {
	item.Label = item.Question
	return meaning(item)
}

func (s *sheet) item(r row, item engine.Item) string {
	label := unanswered(item)
	key := shown{item.ID, item.Whole}
	number, seen := s.cells[key]
	switch {
	case item.Class == engine.Address:
		return s.page.text(labelled(item))
	case seen && number > 0:
		return fmt.Sprintf("(%d) %s", number, s.page.text(label))
	case seen, strings.TrimSuffix(r.Token, ".") == item.Whole:
		s.cells[key] = 0
		return s.page.text(labelled(item))
	}
	question := s.ask(s.page.text(labelled(item)))
	s.cells[key] = len(s.answers)
	return question + " " + s.page.text(label)
}

// worksheet asks for each new value at each step.
func (d document) worksheet() {
	s := &sheet{page: d.page, cells: map[shown]int{}}
	var warnings []string
	d.withKey(func(page markup) { warnings = d.askSteps(page, s) }, func() {
		d.page.answers(s.answers)
		for _, warning := range warnings {
			d.page.paragraph(warning)
		}
	})
}

// withKey writes the parts of a worksheet that are wanted. The questions are always asked, since that is how
// their answers are found.
func (d document) withKey(questions func(markup), key func()) {
	title := d.heading()
	if d.key == KeyOnly {
		d.page.begin("Answer key: "+title, false)
		d.page.listing(d.source())
		questions(markdown{bufio.NewWriter(io.Discard)})
	} else {
		d.page.begin("Worksheet: "+title, true)
		d.page.listing(d.source())
		questions(d.page)
	}
	if d.key == KeyAtEnd {
		d.page.key(title, d.source())
	}
	if d.key != NoKey {
		key()
	}
	d.page.end()
}

// askSteps writes the questions, and gives the warnings, which would answer some of them.
func (d document) askSteps(page markup, s *sheet) (warnings []string) {
	page.paragraph(decimalNote)
	page.paragraph("Fill in each numbered blank. A number alone in brackets stands for that earlier answer.")
	cols, start := d.columns(), d.run.Cursor().State()
	base, dpl := strconv.FormatUint(uint64(start.Base), 10), strconv.FormatInt(start.DPL, 10)
	variables := [3]variable{{cols.base, base, base}, {cols.dpl, dpl, dpl}, {used: cols.held}}
	var ref reference
	page.tableHead(stepTable, cols.names())
	for r := range d.rows {
		data, _ := r.cursor.Stacks(shownCells)
		ref.note(r.cursor.Listings(nearestWords))
		items := values(data, func(item engine.Item) string { return s.item(r, item) })
		cells := append(d.leadingCells(r), strings.Join(items, "; "))
		page.tableRow(append(cells, cols.pick(
			variables[0].show(s, "BASE is", strconv.FormatUint(uint64(r.Base), 10)),
			variables[1].show(s, "DPL is", strconv.FormatInt(r.DPL, 10)),
			variables[2].show(s, "The held text is", d.heldCell(r, variables[2].value)))...))
		for _, warning := range r.Warnings {
			warnings = append(warnings, d.warning(fmt.Sprintf("Warning at step %d:", r.number), warning))
		}
	}
	page.tableEnd()
	s.answers = append(s.answers, d.result())
	page.question("What is the result?", len(s.answers))
	ref.write(page, codeHeading)
	return warnings
}
