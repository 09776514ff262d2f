package trace

import (
	"slices"
	"strconv"
	"strings"

	"github.com/forthnum/forthnum/engine"
)

// escape keeps text as text in a Markdown paragraph or table cell.
func escape(s string) string {
	var b strings.Builder
	for i, c := range []byte(s) {
		switch {
		case strings.IndexByte("\\`*_[]<>|~&$", c) >= 0,
			i == 0 && strings.IndexByte("#+-=", c) >= 0 && (len(s) == 1 || s[1] < '0' || s[1] > '9'):
			b.WriteByte('\\')
		case c == ' ' && i > 0 && s[i-1] == ' ':
			b.WriteString("&nbsp;")
			continue
		}
		b.WriteByte(c)
	}
	return b.String()
}

// code sets Forth text as code. Renderers disagree about a bar inside a code
// span in a table, so text with one, or with a backtick, is escaped instead.
func code(s string) string {
	if s == "" || strings.ContainsAny(s, "|`") || strings.Contains(s, "  ") {
		return escape(s)
	}
	return "`" + s + "`"
}

func (d document) opening(title string) {
	d.printf("# %s\n\n%s\n%s\n\n", title, fenced(d.source()), decimalNote)
}

func fenced(source string) string {
	fence := "```"
	for strings.Contains(source, fence) {
		fence += "`"
	}
	return fence + "forth\n" + source + "\n" + fence + "\n"
}

// reference collects the code of the words that the rows run in, so that a
// handout can be followed without a screen.
type reference struct{ definitions []string }

func (ref *reference) note(r row) {
	const nearest, most = 4, 40
	for _, l := range slices.Backward(r.cursor.Listings(nearest)) {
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

func (d document) code(ref reference) {
	if len(ref.definitions) > 0 {
		d.printf("\n## The code\n\n%s", fenced(strings.Join(ref.definitions, "\n\n")))
	}
}

func (d document) tableRow(cells ...string) { d.printf("| %s |\n", strings.Join(cells, " | ")) }

// columns are the variables that change during the run; the others would be clutter.
type columns struct{ base, dpl, held bool }

func (d document) columns() columns {
	c := d.run.Cursor()
	changes := func(variable string) bool {
		c.Seek(0)
		return c.FindChange(variable, engine.Forwards)
	}
	// DPL plays no part in formatting, and at a digit's own step it has yet to count that digit.
	dpl := d.run.Program().Kind != engine.Out && d.depth != engine.DigitSteps && changes("DPL")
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

func (d document) tableHead(c columns, last ...string) {
	names := append(append([]string{"Step", "Word", "In", "Data stack"}, c.pick("BASE", "DPL", "Held")...), last...)
	d.tableRow(names...)
	d.printf("| ---: %s|\n", strings.Repeat("| --- ", len(names)-1))
}

func (d document) leadingCells(r row) []string {
	const nearest = 4
	in := "the line"
	if calls := r.cursor.Calls(); d.depth == engine.DigitSteps && r.Digit && r.cursor.Memory().Holding {
		// Every character is held by the same token; what differs is who asked for it.
		in = code(strings.Join(calls[max(0, len(calls)-nearest):], " › "))
	} else if r.In != "" {
		in = code(where(r))
	}
	return []string{strconv.Itoa(r.number), code(r.Source), in}
}

// heldCell shows the held text, but not the byte that HOLD has yet to fill.
func heldCell(r row, last string) string {
	held := code(quote(r.Held))
	switch {
	case r.Held == "":
		return ""
	case held != last && !r.Digit && r.cursor.Memory().Hold.Unfilled:
		return last
	}
	return held
}

func (d document) markdown() {
	d.opening(d.heading())
	cols, held, ref := d.columns(), "", reference{}
	d.tableHead(cols, "Return stack", "What happens")
	for r := range d.rows {
		data, returns := r.cursor.Stacks(shownCells)
		note := escape(strings.TrimSpace(r.Effect + " " + r.Reason))
		for _, warning := range r.Warnings {
			note += " **Warning:** " + escape(warning)
		}
		if r.omitted > 0 {
			note = "*" + leftOut(r.omitted) + " before this one.* " + note
		}
		held = heldCell(r, held)
		ref.note(r)
		cells := append(d.leadingCells(r), escape(strings.Join(values(data, labelled), "; ")))
		cells = append(cells, cols.pick(strconv.FormatUint(uint64(r.Base), 10), strconv.FormatInt(r.DPL, 10), held)...)
		d.tableRow(append(cells, escape(strings.Join(returnValues(returns), "; ")), note)...)
	}
	d.code(ref)
	d.printf("\n%s\n", escape(strings.Join(d.outcome(), " ")))
}
