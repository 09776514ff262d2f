// Package trace writes a recorded run as a document.
package trace

import (
	"bufio"
	"fmt"
	"io"
	"iter"
	"strings"

	"github.com/forthnum/forthnum/engine"
	"github.com/forthnum/forthnum/engine/text"
)

// Format is a kind of document.
type Format string

// The formats.
const (
	Text      Format = "text"
	JSON      Format = "json"
	Markdown  Format = "markdown"
	Worksheet Format = "worksheet"
	// HTML is the worksheet as a page to print, and HTMLHandout the same for the table of [Markdown].
	HTML        Format = "html"
	HTMLHandout Format = "html-handout"
)

// Formats lists the formats, the default first.
func Formats() []Format { return []Format{Text, JSON, Markdown, Worksheet, HTML, HTMLHandout} }

// HasKey reports whether the format has blanks, and so an answer key.
func (f Format) HasKey() bool { return f == Worksheet || f == HTML }

// Key says what becomes of a worksheet's answers.
type Key uint8

// The places for a key.
const (
	KeyAtEnd Key = iota
	NoKey
	KeyOnly
)

// Options choose a document.
type Options struct {
	Format Format
	Depth  engine.Depth
	Key    Key
}

// mostOfEndless is how many steps are written of a run that hit its limit.
// Nobody wants the other million turns of an endless loop.
const mostOfEndless = 10_000

// row is one step as a document shows it.
type row struct {
	engine.State
	number  int
	cursor  *engine.Cursor
	printed string // since the row before
	extras  []engine.Gauge
	omitted int // steps left out just before this one
}

type document struct {
	*bufio.Writer
	run   *engine.Run
	depth engine.Depth
	rows  iter.Seq[row]
	key   Key
	page  markup
}

// Write finishes the run and writes it. The error is only ever one of writing:
// a Forth error is part of the document, and stays in [engine.Run.Err].
func Write(w io.Writer, run *engine.Run, format Format, depth engine.Depth) error {
	return Options{Format: format, Depth: depth}.Write(w, run)
}

// Write is like the function [Write], with every choice.
func (o Options) Write(w io.Writer, run *engine.Run) error {
	d := document{Writer: bufio.NewWriterSize(w, 1<<16), run: run, depth: o.Depth, key: o.Key}
	d.rows = d.walk()
	d.page = markdown{d.Writer}
	if o.Format == HTML || o.Format == HTMLHandout {
		d.page = &htmlPage{Writer: d.Writer, ownBackticks: strings.Contains(d.source()+run.Output(), "`")}
	}
	sentences, handout, worksheet := d.text, d.handout, d.worksheet
	if o.Depth == engine.DigitSteps {
		sentences, handout, worksheet = d.overviewText, d.overviewHandout, d.overviewWorksheet
	}
	switch o.Format {
	case Text:
		sentences()
	case JSON:
		d.json()
	case Markdown, HTMLHandout:
		handout()
	case Worksheet, HTML:
		worksheet()
	default:
		return fmt.Errorf("there is no format %q", o.Format)
	}
	return d.Flush()
}

func (d document) walk() iter.Seq[row] {
	steps, count := d.run.Walk(d.depth)
	output, shown := d.run.Output(), count
	if d.run.OverLimit() {
		shown = min(count, mostOfEndless)
	}
	return func(yield func(row) bool) {
		number, printed := 0, 0
		for c := range steps {
			number++
			if number > shown && number < count {
				continue
			}
			r := row{State: c.State(), number: number, cursor: c, omitted: max(0, number-shown-1)}
			r.printed, printed = output[printed:r.Printed], r.Printed
			// A closed pipe shows as an error from the next write.
			_, err := d.Write(nil)
			if err != nil || !yield(r) {
				return
			}
		}
	}
}

// printf writes to the buffer, which keeps the first error for Flush.
func (d document) printf(format string, args ...any) { fmt.Fprintf(d, format, args...) }

func (d document) heading() string {
	p := d.run.Program()
	task := [...]string{"running", "converting text to a number", "formatting a number"}[p.Kind]
	heading := fmt.Sprintf("%s with %d-bit cells, %s", p.Dialect.Title(), p.Dialect.Bits(), task)
	if p.Base != 0 {
		heading += fmt.Sprintf(" in base %d", p.Base)
	}
	return heading
}

func (d document) source() string {
	source := strings.NewReplacer("\t", " ", "\uFEFF", "").Replace(d.run.Program().Source())
	return text.VisibleLines(strings.TrimSpace(source))
}

// outcome is the closing sentences: the summary, or the error.
func (d document) outcome() []string {
	c := d.run.Cursor()
	c.Seek(d.run.Steps())
	last := c.State()
	if last.Err != nil {
		return []string{"Result: stopped at " + last.Err.Error()}
	}
	return last.Summary
}

const decimalNote = "Values are in decimal, whatever BASE is. Stacks are listed bottom first, " +
	"as they are after each step."

// shownCells is how much of a stack a document lists.
const shownCells = 12

// values lists a stack with each wide value once, through the given function.
func values(stack engine.Stack, show func(engine.Item) string) []string {
	var list []string
	if hidden := stack.Depth - len(stack.Items); hidden > 0 {
		list = append(list, fmt.Sprintf("%d more", hidden))
	}
	for _, item := range stack.Items {
		if item.Part == item.Parts-1 {
			list = append(list, show(item))
		}
	}
	return list
}

// meaning is an item's label, with its size and type if they are not plain.
func meaning(item engine.Item) string {
	label := item.Label
	switch {
	case item.Type != "":
		label += ", " + item.Type
	case item.Parts == 2 && label != "double":
		label += ", a double"
	case item.Parts > 2:
		label += ", a quad"
	}
	return label
}

func labelled(item engine.Item) string {
	if item.Class == engine.ReturnAddress {
		return item.Label
	}
	return item.Whole + " (" + meaning(item) + ")"
}

// returnValues lists a return stack, naming only the newest of any return
// addresses that lie together.
func returnValues(stack engine.Stack) []string {
	var items []engine.Item
	together := 0
	for _, item := range stack.Items {
		together++
		if item.Class != engine.ReturnAddress {
			together = 0
		}
		if together > 1 {
			item.Label = fmt.Sprintf("%d return addresses, the last %s", together, item.Label)
			items, stack.Depth = items[:len(items)-1], stack.Depth-1
		}
		items = append(items, item)
	}
	return values(engine.Stack{Depth: stack.Depth, Items: items}, labelled)
}

func quote(s string) string {
	const longest = 1000 // a document has room for a whole picture
	return text.QuoteWithin(s, longest)
}

// leftOut tells of the steps or rows that a document skips, if there are any.
func leftOut(count int, noun string) string {
	switch count {
	case 0:
		return ""
	case 1:
		return "1 " + noun + " is left out"
	}
	return fmt.Sprintf("%d %ss are left out", count, noun)
}

func where(r row) string {
	if r.In == "" {
		return "the line"
	}
	return text.Visible(r.In)
}
