// Package engine runs Forth text on a simulated system and records every step,
// so that a number conversion can be watched forwards and backwards.
//
// Make a [Program] from a [Dialect], then [Program.Eval] it or [Program.Record]
// it. A [Cursor] moves through a recorded [Run], and describes each step.
// Text that comes from a program is made safe for a terminal wherever it
// appears, except where a field says that it is exact.
package engine

import (
	"fmt"
	"strings"

	"github.com/forthnum/forthnum/engine/internal/dialects"
	"github.com/forthnum/forthnum/engine/internal/forth"
	"github.com/forthnum/forthnum/engine/text"
)

// Cell is the bits of one stack or memory cell, read as unsigned.
type Cell uint64

// Addr is a byte address in the simulated memory.
type Addr uint32

// Step numbers the places that [Cursor.Next] visits; 0 is the start of a run.
type Step int

// Limit is the most machine steps that a run may take; 0 is no limit.
type Limit int

// Base is a number base.
type Base int

// Decimal is the base in which every dialect starts.
const Decimal Base = 10

// Dialect is one Forth system. The zero value is F83.
type Dialect struct{ index int }

// Dialects lists every dialect, F83 first.
func Dialects() []Dialect {
	list := make([]Dialect, len(dialects.All()))
	for i := range list {
		list[i].index = i
	}
	return list
}

// DialectNamed finds a dialect by its [Dialect.Name], in either case.
func DialectNamed(name string) (Dialect, error) {
	var names []string
	for _, d := range Dialects() {
		if strings.EqualFold(d.Name(), name) {
			return d, nil
		}
		names = append(names, d.Name())
	}
	choices := strings.Join(names, ", ")
	return Dialect{}, fmt.Errorf("there is no dialect %q; choose one of %s", text.Visible(name), choices)
}

func (d Dialect) spec() *forth.Dialect { return dialects.All()[d.index]() }

// Name is the dialect's name on the command line.
func (d Dialect) Name() string { return d.spec().Name }

// Title is the system's own name.
func (d Dialect) Title() string { return d.spec().Title }

// Bits is the width of a cell.
func (d Dialect) Bits() int { return int(d.spec().Width) }

// CheckBase gives an error with the range if the dialect has no such base.
func (d Dialect) CheckBase(base Base) error {
	if spec := d.spec(); base < 2 || int(base) > spec.Numbers.MaxBase {
		return fmt.Errorf("base %d is out of range: %s has bases 2 to %d", base, spec.Title, spec.Numbers.MaxBase)
	}
	return nil
}

// MaxBase is the dialect's largest base.
func (d Dialect) MaxBase() Base { return Base(d.spec().Numbers.MaxBase) }
