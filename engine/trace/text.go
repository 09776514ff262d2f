package trace

import (
	"cmp"
	"slices"
	"strings"

	"github.com/forthnum/forthnum/engine"
)

// text is made to be listened to as well as read: whole sentences, no columns
// or rules, and after the data stack only what has changed.
func (d document) text() {
	d.printf("%s.\n%s\nInput: %s\n", d.heading(), decimalNote, d.source())
	start := d.run.Cursor()
	last := row{State: start.State(), extras: start.Memory().Extras}
	lastReturns := "empty"
	for r := range d.rows {
		if r.omitted > 0 {
			d.printf("\n%s here.\n", leftOut(r.omitted, "step"))
		}
		preposition := "in"
		if r.In == "" {
			preposition = "on"
		}
		d.printf("\nStep %d: %s %s %s\n", r.number, r.Source, preposition, where(r))
		if note := strings.TrimSpace(r.Effect + " " + r.Reason); note != "" {
			d.printf("  %s\n", note)
		}
		for _, warning := range r.Warnings {
			d.printf("  Warning: %s\n", warning)
		}
		data, returns := r.cursor.Stacks(shownCells)
		d.printf("  Data stack: %s.\n", spoken(values(data, labelled)))
		if now := spoken(returnValues(returns)); now != lastReturns {
			d.printf("  Return stack: %s.\n", now)
			lastReturns = now
		}
		d.changes(last, &r)
		last = r
	}
	d.printf("\n%s\n", strings.Join(d.outcome(), "\n"))
}

func spoken(values []string) string { return cmp.Or(strings.Join(values, "; "), "empty") }

func (d document) changes(last row, r *row) {
	if r.Base != last.Base {
		d.printf("  BASE is now %d.\n", r.Base)
	}
	if r.DPL != last.DPL {
		d.printf("  DPL is now %d.\n", r.DPL)
	}
	memory := r.cursor.Memory()
	for _, gauge := range memory.Extras {
		same := func(old engine.Gauge) bool { return old.Name == gauge.Name && old.Value == gauge.Value }
		if !slices.ContainsFunc(last.extras, same) {
			d.printf("  %s: %s.\n", gauge.Name, gauge.Value)
		}
	}
	r.extras = memory.Extras
	if r.Digit && memory.Holding {
		d.printf("  Held text: %s.\n", quote(r.Held))
	}
	if r.printed != "" {
		d.printf("  Printed: %s.\n", quote(r.printed))
	}
}

// overviewText is to be listened to, like [document.text].
func (d document) overviewText() {
	o := d.overview()
	d.printf("%s.\n%s\nInput: %s\n", d.heading(), o.legend(), d.source())
	for _, r := range o.rows {
		if r.omitted > 0 {
			d.printf("\n%s here.\n", leftOut(r.omitted, "row"))
		}
		doer := cmp.Or(r.Word, "the line")
		if r.In != "" {
			doer += " in " + r.In
		}
		d.printf("\nRow %d: %s: %s.\n", r.number, doer, spell(r.Working))
		if r.note() != "" {
			d.printf("  %s\n", r.note())
		}
		if r.Char != "" && r.DPL != "" {
			d.printf("  DPL is %s.\n", r.DPL)
		}
		if r.Char != "" && r.Holding {
			d.printf("  Held text: %s. %s is %s.\n", quote(r.Text), o.pointer, r.HLD)
		}
		for _, warning := range r.Warnings {
			d.printf("  Warning: %s\n", warning)
		}
	}
	for _, warning := range o.lateWarnings {
		d.printf("\nWarning: %s\n", warning)
	}
	d.printf("\n%s\n", strings.Join(d.outcome(), "\n"))
}
