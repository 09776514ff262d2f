// Package link reads and writes the part of a page's address that follows the #.
// docs/browser.md describes it. Links are kept in slides and course pages, so each must keep its meaning.
package link

import (
	"fmt"
	"math"
	"strconv"
	"strings"

	"github.com/forthnum/forthnum/engine"
	"github.com/forthnum/forthnum/lessons/practice"
	"github.com/forthnum/forthnum/ui/internal/panels"
)

// Place is the screen that a link opens.
type Place uint8

// The places.
const (
	Home Place = iota
	Stepper
	Lesson
	Comparison
	Practice
	Workbench
)

// View is how the stepper shows its run.
type View string

// The views. The usual one is the steps, except at the start of a projected run.
const (
	UsualView View = ""
	Steps     View = "steps"
	Overview  View = "overview"
)

// Spot is a step as the stepper's heading counts it, or a lesson's page, counted from 1.
type Spot struct {
	Step   engine.Step
	Beyond int // machine steps inside a word that stepping passes over
}

// Last is the step of a [Spot] at the end, however far that is.
const Last engine.Step = math.MaxInt32

func (s Spot) String() string {
	switch {
	case s.Step == Last:
		return "end"
	case s.Beyond > 0:
		return fmt.Sprintf("%d+%d", s.Step, s.Beyond)
	}
	return fmt.Sprint(s.Step)
}

// Link is something to show. The zero Link is the home screen.
type Link struct {
	Place Place
	// Program is what is stepped through or compared. The home screen and the workbench take only its dialect.
	Program engine.Program
	Lesson  string
	Topic   practice.Topic
	Seed    *practice.Seed

	At      Spot
	View    View
	Working bool
	Values  panels.Radix
	Present bool
}

// radixNames are in the order of [panels.Radix].
func radixNames() []string { return []string{"decimal", "signed", "unsigned", "hex", "binary"} }

// parts are those of a link that is being written.
type parts []string

func (p *parts) flag(name string, set bool) {
	if set {
		*p = append(*p, name)
	}
}

func (p *parts) add(name, value string) { *p = append(*p, name+"="+escape(value)) }

func (p *parts) addIf(wanted bool, name, value string) {
	if wanted {
		p.add(name, value)
	}
}

// String is what [Parse] reads, without the #. It says nothing that goes without saying.
func (l Link) String() string {
	var p parts
	switch l.Place {
	case Home:
	case Stepper:
		p.addProgram(l.Program)
	case Lesson:
		p.add("lesson", l.Lesson)
	case Comparison:
		p.add("compare", l.Program.Text)
	case Practice:
		p.flag("practice", l.Topic == "")
		p.addIf(l.Topic != "", "practice", string(l.Topic))
	case Workbench:
		p.flag("workbench", true)
	}
	if l.Seed != nil {
		p.add("seed", strconv.FormatUint(uint64(*l.Seed), 10))
	}
	if l.Program.Dialect != (engine.Dialect{}) {
		p.add("dialect", l.Program.Dialect.Name())
	}
	p.addIf(l.Program.Base != 0, "base", fmt.Sprint(l.Program.Base))
	p.addIf(l.At != Spot{}, "at", l.At.String())
	p.addIf(l.View != UsualView, "view", string(l.View))
	p.flag("working", l.Working)
	p.addIf(l.Values != panels.AsLabelled, "values", radixNames()[l.Values])
	p.flag("present", l.Present)
	return strings.Join(p, "&")
}

// kindNames are in the order of [engine.Kind].
func kindNames() []string { return []string{"step", "in", "out"} }

func (p *parts) addProgram(program engine.Program) {
	p.add(kindNames()[program.Kind], program.Text)
	p.addIf(program.Kind == engine.Out && program.Picture != "", "picture", program.Picture)
	p.addIf(program.Keys.Typed != "", "typed", program.Keys.Typed)
	for i, piece := range program.Setup {
		p.add("setup", piece)
		if i < len(program.SetupKeys) {
			keys := program.SetupKeys[i]
			p.addIf(keys.Typed != "", "typed", keys.Typed)
		}
	}
}
