package trace

import (
	"slices"
	"strconv"
	"strings"

	"github.com/forthnum/forthnum/engine"
)

// reference collects the code of the words that the rows run in, so that a
// handout can be followed without a screen.
type reference struct{ definitions []string }

const codeHeading = "The code"

// nearestWords is how many of the words running at a step have their code shown.
const nearestWords = 4

// note takes listings innermost first.
func (ref *reference) note(listings []engine.Listing) {
	const most = 40
	for _, l := range slices.Backward(listings) {
		head := ": " + l.Name
		if len(l.Lines) > 0 && l.Lines[len(l.Lines)-1] == "END-CODE" {
			head = "CODE " + l.Name
		}
		if l.Effect != "" {
			head += " ( " + l.Effect + " )"
		}
		if l.Origin.Mark != "" {
			head += `  \ ` + l.Origin.Mark
		}
		definition := head + "\n  " + strings.Join(l.Lines, "\n  ")
		if len(ref.definitions) < most && !slices.Contains(ref.definitions, definition) {
			ref.definitions = append(ref.definitions, definition)
		}
	}
}

func (ref *reference) write(page markup, heading string) {
	if len(ref.definitions) > 0 {
		page.definitions(heading, ref.definitions)
	}
}

// columns are the variables that change during the run; the others would be clutter.
type columns struct{ base, dpl, held bool }

func (d document) columns() columns {
	c := d.run.Cursor()
	changes := func(variable string) bool {
		c.Seek(0)
		return c.FindChange(variable, engine.Forwards)
	}
	// DPL plays no part in formatting.
	dpl := d.run.Program().Kind != engine.Out && changes("DPL")
	return columns{changes("BASE"), dpl, changes("HLD")}
}

// pick keeps the cells of the columns in use.
func (c columns) pick(base, dpl, held string) []string {
	var cells []string
	for i, used := range []bool{c.base, c.dpl, c.held} {
		if used {
			cells = append(cells, []string{base, dpl, held}[i])
		}
	}
	return cells
}

func (c columns) names(last ...string) []string {
	return append(append([]string{"Step", "Word", "In", "Data stack"}, c.pick("BASE", "DPL", "Held")...), last...)
}

func (d document) leadingCells(r row) []string {
	in := d.page.phrase("the line")
	if r.In != "" {
		in = d.page.code(where(r))
	}
	return []string{strconv.Itoa(r.number), d.page.code(r.Source), in}
}

// heldCell shows the held text, but not the byte that HOLD has yet to fill.
func (d document) heldCell(r row, last string) string {
	held := d.page.code(quote(r.Held))
	switch {
	case r.Held == "":
		return ""
	case held != last && !r.Digit && r.cursor.Memory().Hold.Unfilled:
		return last
	}
	return held
}

func (d document) handout() {
	d.page.begin(d.heading(), false)
	d.page.listing(d.source())
	d.page.paragraph(decimalNote)
	cols, held, ref := d.columns(), "", reference{}
	d.page.tableHead(notedTable, cols.names("Return stack", "What happens"))
	for r := range d.rows {
		data, returns := r.cursor.Stacks(shownCells)
		note := d.explained(strings.TrimSpace(r.Effect+" "+r.Reason), r.Warnings, leftOut(r.omitted, "step"))
		held = d.heldCell(r, held)
		ref.note(r.cursor.Listings(nearestWords))
		cells := append(d.leadingCells(r), d.page.text(strings.Join(values(data, labelled), "; ")))
		cells = append(cells, cols.pick(strconv.FormatUint(uint64(r.Base), 10), strconv.FormatInt(r.DPL, 10), held)...)
		d.page.tableRow(append(cells, d.page.text(strings.Join(returnValues(returns), "; ")), note))
	}
	d.page.tableEnd()
	ref.write(d.page, codeHeading)
	d.page.paragraph(d.result())
	d.page.end()
}

// explained is the last cell of a handout's row.
func (d document) explained(note string, warnings []string, skipped string) string {
	note = d.page.text(note)
	for _, warning := range warnings {
		note += " " + d.warning("Warning:", warning)
	}
	if skipped != "" {
		note = d.page.emphasis(skipped+" before this one.") + " " + note
	}
	return strings.TrimSpace(note)
}

func (d document) warning(lead, warning string) string {
	return d.page.strong(lead) + " " + d.page.advice(warning)
}

func (d document) result() string { return d.page.advice(strings.Join(d.outcome(), " ")) }
