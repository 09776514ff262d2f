package engine

import (
	"cmp"
	"errors"
	"fmt"
	"strconv"
	"strings"
)

// Reading is what one dialect makes of a token.
type Reading struct {
	// Program is the conversion, ready to be stepped through.
	Program  Program
	Accepted bool
	// Value is what the token became, as in "the double 1000"; Cells are the
	// cells left on the data stack in decimal, bottom first.
	Value string
	Cells []string
	DPL   string // "" if the dialect has none, or refused the token
	// Reason says why the dialect read it so.
	Reason string
}

// Compare converts one token in every dialect, each on its own machine. A base
// of zero is decimal.
func Compare(token string, base Base) ([]Reading, error) { return CompareAfter(nil, token, base) }

// CompareAfter is [Compare] with files loaded first. A dialect that cannot load them reads the token without,
// and says so. It is an error if none can.
func CompareAfter(files []File, token string, base Base) ([]Reading, error) {
	// The first dialect has the widest range of bases.
	err := (Program{Kind: In, Text: token, Base: base}).Check()
	if err != nil {
		return nil, err
	}
	var readings []Reading
	var troubles []error
	for _, d := range Dialects() {
		p, err := Program{Dialect: d, Kind: In, Text: token, Base: base}.After(files)
		reading := read(p)
		if fault, failed := errors.AsType[*Error](err); failed {
			const without = " This is without your Forth, which stops here at %s (%s)."
			reading.Reason += fmt.Sprintf(without, fault.Token, fault.Where)
		}
		if readings = append(readings, reading); err != nil {
			troubles = append(troubles, err)
		}
	}
	if len(troubles) == len(readings) {
		return nil, troubles[0]
	}
	return readings, nil
}

func read(p Program) Reading {
	reading := Reading{Program: p}
	run, err := p.Record(RecordLimit)
	if err != nil {
		reading.Reason = sentence(err.Error() + ".")
		return reading
	}
	if fault, failed := errors.AsType[*Error](run.Err()); failed {
		why := cmp.Or(fault.refusal, fault.Cause)
		reading.Reason = sentence(why) + " " + p.Dialect.spec().Numbers.Summary
		return reading
	}
	c := run.Cursor()
	c.Seek(run.Steps())
	state := c.State()
	reading.Accepted, reading.Value = true, c.leftBehind()
	reading.Reason = strings.Join(append([]string{state.Reason}, warningTexts(run)...), " ")
	if m := run.rec.Machine; m.Layout.DPL != 0 {
		reading.DPL = strconv.FormatInt(state.DPL, 10)
	}
	data, _ := c.Stacks(4)
	for _, item := range data.Items {
		reading.Cells = append(reading.Cells, item.Text)
	}
	if len(data.Items) > 0 && data.Items[0].Type != "" {
		reading.Value = data.Items[0].Type + " " + data.Items[0].Whole
	} else if data.Depth == 1 {
		reading.Value = "the single " + reading.Value
	}
	return reading
}

func warningTexts(run *Run) []string {
	var texts []string
	for _, w := range run.Warnings() {
		texts = append(texts, w.Text)
	}
	return texts
}

func sentence(s string) string { return strings.ToUpper(s[:1]) + s[1:] }
