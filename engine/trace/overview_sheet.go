package trace

import (
	"fmt"
	"slices"

	"github.com/forthnum/forthnum/engine"
)

// overviewWorksheet is the overview with blanks. Its key is the same table, with the answers in bold.
func (d document) overviewWorksheet() {
	o := d.overview()
	warnings := d.keyWarnings(o)
	questions := func(page markup) {
		o.picture.write(page, "")
		page.paragraph(o.legend())
		if example := o.example(); example > 0 {
			page.paragraph(fmt.Sprintf("Fill in the blanks. Row %d is done for you.", example))
		} else {
			page.paragraph("Fill in the blanks.")
		}
		o.ask(page, sheetOverview, func(_ string, size blankSize) string { return page.blank(unnumbered, size) })
		if len(warnings) > 0 {
			page.question("What goes wrong on the way?", unnumbered)
		}
		page.question(d.lastQuestion(), unnumbered)
	}
	d.withKey(questions, func() {
		o.ask(d.page, keyOverview, func(answer string, _ blankSize) string { return d.page.strong(answer) })
		for _, warning := range warnings {
			d.page.paragraph(warning)
		}
		d.page.paragraph(d.page.strong(d.lastQuestion()) + " " + d.result())
	})
}

func (d document) keyWarnings(o overview) (warnings []string) {
	for _, r := range o.rows {
		for _, warning := range r.Warnings {
			warnings = append(warnings, d.warning(fmt.Sprintf("Warning at row %d:", r.number), warning))
		}
	}
	for _, warning := range o.lateWarnings {
		warnings = append(warnings, d.warning("Warning:", warning))
	}
	return warnings
}

func (d document) lastQuestion() string {
	switch {
	case d.run.Err() != nil:
		return "Why does the run stop?"
	case d.run.Output() != "":
		return "What is printed?"
	case d.run.Program().Kind == engine.In:
		return "What is left on the stack?"
	}
	return "What is the result?"
}

// example is the number of the row that is done for the student, or 0. It is that of the first digit,
// unless that is the only one.
func (o overview) example() int {
	isDigit := func(r overviewRow) bool { return r.Kind == engine.DigitRow }
	first := slices.IndexFunc(o.rows, isDigit)
	if !slices.ContainsFunc(o.rows[first+1:], isDigit) {
		return 0
	}
	return o.rows[first].number
}

// numberSize is the same for every number, so that a blank's size is no hint.
func (o overview) numberSize() blankSize {
	const fewDigits = 5
	if slices.ContainsFunc(o.rows, func(r overviewRow) bool { return max(len(r.Before), len(r.Exact)) > fewDigits }) {
		return aText
	}
	return aNumber
}

// asker turns the rows of an overview, in order, into questions.
type asker struct {
	page markup
	// fill gives what stands in the place of an answer.
	fill       func(answer string, size blankSize) string
	numberSize blankSize
	// hidden is the numbers asked for so far, which a later row must not show.
	hidden map[string]bool
	// fresh says that the conversion has had no digit yet.
	fresh bool
}

func (o overview) ask(page markup, style tableStyle, fill func(answer string, size blankSize) string) {
	a := &asker{page: page, fill: fill, numberSize: o.numberSize(), hidden: map[string]bool{}}
	example := o.example()
	o.table(page, style, o.names(), func(r overviewRow) []string {
		cells := r.cells(page)
		if r.number > example {
			cells = a.blanked(r, cells)
		}
		a.fresh = r.Kind == engine.StartRow || a.fresh && r.Kind != engine.DigitRow
		return o.inOrder(cells)
	})
}

func (a *asker) blanked(r overviewRow, c overviewCells) overviewCells {
	c.working = ""
	for _, t := range r.Working {
		c.working += a.term(r, t)
	}
	if r.omitted > 0 {
		c.working += " " + a.page.emphasis(leftOut(r.omitted, "row")+" before this one.")
	}
	if r.Char == "" {
		c.dpl, c.held = "", "" // they would repeat the row above
		return c
	}
	if c.dpl != "" {
		c.dpl = a.fill(c.dpl, aCharacter)
	}
	if r.Holding {
		c.char, c.held = a.fill(c.char, aCharacter), a.fill(c.held, aText)
	}
	return c
}

func (a *asker) term(r overviewRow, t engine.Term) string {
	shown := a.page.text(t.Text)
	// Every total starts at 0, whatever else has been 0 before.
	startsTotal := a.fresh && r.Reading && t.Text == "0"
	switch {
	case t.Role == engine.GivenTerm, t.Role == engine.CarriedTerm && (startsTotal || !a.hidden[t.Text]):
		return shown
	case t.Role == engine.DigitTerm:
		return a.fill(shown, aCharacter)
	}
	a.hidden[t.Text] = true
	return a.fill(shown, a.numberSize)
}
