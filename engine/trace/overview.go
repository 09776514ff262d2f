package trace

import (
	"slices"
	"strconv"
	"strings"

	"github.com/forthnum/forthnum/engine"
)

// overview is the rows of a run's overview, as the documents at the depth of digits show them.
type overview struct {
	rows []overviewRow
	// lateWarnings come after the last row. The result has no row, since it closes the document.
	lateWarnings []string
	// code is that of the system's words that the rows run in, and picture that of those which say what to hold.
	code, picture reference
	// These say which columns have something in them.
	reads, counts, holds bool
	pointer              string // the dialect's name for HLD
}

type overviewRow struct {
	engine.Row
	number  int
	omitted int // rows left out just before this one
}

func (d document) overview() overview {
	c := d.run.Cursor()
	o := overview{pointer: c.Memory().Hold.PointerName}
	count := d.run.Rows()
	for n := 0; n < count; n++ {
		omitted := 0
		if n == mostOfEndless && d.run.OverLimit() {
			omitted, n = count-1-n, count-1
		}
		r := d.run.Row(n)
		if r.Kind == engine.ResultRow {
			o.lateWarnings = r.Warnings
			break
		}
		if r.Kind == engine.WarningRow || r.Kind == engine.ErrorRow {
			r.Reading = false // the token may be a literal that has no rows
		}
		if !r.Reading {
			r.DPL = "" // it is left from some earlier number
		}
		o.rows = append(o.rows, overviewRow{r, n + 1, omitted})
		o.reads, o.counts, o.holds = o.reads || r.Reading, o.counts || r.DPL != "", o.holds || r.Holding
		if r.Char != "" {
			c.SeekRow(n)
			o.noteCode(c, r)
		}
	}
	return o
}

func (o *overview) noteCode(c *engine.Cursor, r engine.Row) {
	const deepest = 8
	// The program's own words are in its source, which every document starts with.
	own := func(l engine.Listing) bool { return l.Origin == engine.Origin{} }
	listings := slices.DeleteFunc(c.Listings(deepest), own)
	o.code.note(listings)
	caller := slices.IndexFunc(listings, func(l engine.Listing) bool { return l.Name == r.In })
	if r.Holding && caller >= 0 {
		o.picture.note(listings[caller:])
	}
}

// legend says how to read the table, and gives away nothing that is in it.
func (o overview) legend() string {
	if !o.reads && !o.holds {
		return "This run has no conversion to follow."
	}
	var sentences []string
	if o.reads {
		sentences = append(sentences,
			"To read a digit, multiply the total by the base and add what the digit is worth.")
	}
	switch {
	case slices.ContainsFunc(o.rows, overviewRow.countsAhead):
		sentences = append(sentences,
			"At a mark, such as a point, DPL is set to the number of characters after it; -1 means no mark yet.")
	case o.counts:
		sentences = append(sentences,
			"DPL counts the digits since the last mark, such as a point; -1 means no mark yet.")
	}
	if o.holds {
		sentences = append(sentences, "To make a digit, divide the number by the base: the remainder is the digit, "+
			"and the quotient goes on. Each character is held in front of the text so far.")
	}
	return strings.Join(append(sentences, "The working is in decimal, whatever BASE is."), " ")
}

// countsAhead reports whether the row is a mark at which DPL does not start from nothing.
func (r overviewRow) countsAhead() bool {
	return r.Kind == engine.MarkRow && r.DPL != "0" && r.DPL == strconv.Itoa(len(r.Token)-len(r.Text))
}

// note is a row's explanation, unless its warning or the document's last words say the same.
func (r overviewRow) note() string {
	if r.Kind == engine.WarningRow || r.Kind == engine.ErrorRow {
		return ""
	}
	return r.Note
}

// overviewCells are the cells of a row, or the names of the columns.
type overviewCells struct{ number, word, char, working, dpl, pointer, held string }

// inOrder keeps the cells in use. A character comes before the working that reads it, and after that which makes it.
func (o overview) inOrder(c overviewCells) []string {
	cells := []string{c.number, c.word, c.working}
	switch {
	case o.holds:
		cells = append(cells, c.char)
	case o.reads:
		cells = slices.Insert(cells, 2, c.char)
	}
	if o.counts {
		cells = append(cells, c.dpl)
	}
	if o.holds {
		cells = append(cells, c.held, c.pointer)
	}
	return cells
}

func (o overview) names() []string {
	return o.inOrder(overviewCells{"Row", "Word", "Character", "Working", "DPL", o.pointer, "Text so far"})
}

// cells are those of a row with everything filled in.
func (r overviewRow) cells(page markup) overviewCells {
	c := overviewCells{
		number: strconv.Itoa(r.number), word: page.code(r.Word), working: page.phrase(spell(r.Working)),
		dpl: r.DPL, pointer: page.phrase(r.HLD),
	}
	if r.Char != "" {
		c.char = page.code(quote(r.Char))
	}
	if r.HLD != "" {
		c.held = page.code(quote(r.Text))
	}
	return c
}

func spell(terms []engine.Term) string {
	var b strings.Builder
	for _, t := range terms {
		b.WriteString(t.Text)
	}
	return b.String()
}

func (d document) overviewHandout() {
	o := d.overview()
	d.page.begin(d.heading(), false)
	d.page.listing(d.source())
	d.page.paragraph(o.legend())
	o.table(d.page, notedOverview, append(o.names(), "What happens"), func(r overviewRow) []string {
		return append(o.inOrder(r.cells(d.page)), d.explained(r.note(), r.Warnings, leftOut(r.omitted, "row")))
	})
	for _, warning := range o.lateWarnings {
		d.page.paragraph(d.warning("Warning:", warning))
	}
	d.page.paragraph(d.page.strong(d.result()))
	o.code.write(d.page, codeHeading)
	d.page.end()
}

func (o overview) table(page markup, style tableStyle, names []string, cells func(overviewRow) []string) {
	if len(o.rows) == 0 {
		return
	}
	page.tableHead(style, names)
	for _, r := range o.rows {
		page.tableRow(cells(r))
	}
	page.tableEnd()
}
