package trace

import (
	"fmt"
	"strconv"
	"strings"

	"github.com/forthnum/forthnum/engine"
)

const blank = `\_\_\_\_\_\_`

// sheet numbers the blanks of a worksheet. A value is asked for once; while it
// stays around it is shown by its number, so later rows give nothing away.
type sheet struct {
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
	return fmt.Sprintf("**(%d)** %s", len(s.answers), blank)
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

func (s *sheet) item(r row, item engine.Item) string {
	// A label may quote the very character that is asked for.
	label, _, _ := strings.Cut(meaning(item), ` "`)
	label = strings.NewReplacer(": true", "", ": false", "", "? yes", "?", "? no", "?").Replace(label)
	key := shown{item.ID, item.Whole}
	number, seen := s.cells[key]
	switch {
	case item.Class == engine.Address:
		return escape(labelled(item))
	case seen && number > 0:
		return fmt.Sprintf("(%d) %s", number, escape(label))
	case seen, strings.TrimSuffix(r.Token, ".") == item.Whole:
		s.cells[key] = 0
		return escape(labelled(item))
	}
	question := s.ask(escape(labelled(item)))
	s.cells[key] = len(s.answers)
	return question + " " + escape(label)
}

func (d document) worksheet() {
	d.opening("Worksheet: " + d.heading())
	d.printf("Fill in each numbered blank. A number alone in brackets stands for that earlier answer.\n\n")
	s, cols, start := &sheet{cells: map[shown]int{}}, d.columns(), d.run.Cursor().State()
	base, dpl := strconv.FormatUint(uint64(start.Base), 10), strconv.FormatInt(start.DPL, 10)
	variables := [3]variable{{cols.base, base, base}, {cols.dpl, dpl, dpl}, {used: cols.held}}
	var warnings []string
	var ref reference
	d.tableHead(cols)
	for r := range d.rows {
		data, _ := r.cursor.Stacks(shownCells)
		ref.note(r)
		items := values(data, func(item engine.Item) string { return s.item(r, item) })
		cells := append(d.leadingCells(r), strings.Join(items, "; "))
		d.tableRow(append(cells, cols.pick(
			variables[0].show(s, "BASE is", strconv.FormatUint(uint64(r.Base), 10)),
			variables[1].show(s, "DPL is", strconv.FormatInt(r.DPL, 10)),
			variables[2].show(s, "The held text is", heldCell(r, variables[2].value)))...)...)
		for _, warning := range r.Warnings {
			warnings = append(warnings, fmt.Sprintf("**Warning at step %d:** %s", r.number, escape(warning)))
		}
	}
	d.printf("\nWhat is the result? %s\n", s.ask(escape(strings.Join(d.outcome(), " "))))
	d.code(ref)
	d.printf("\n## Answer key\n\n")
	for i, answer := range s.answers {
		d.printf("%d. %s\n", i+1, answer)
	}
	for _, warning := range warnings {
		d.printf("\n%s\n", warning)
	}
}
