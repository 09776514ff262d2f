package engine

import (
	"errors"
	"io"
	"slices"
	"strings"

	"github.com/forthnum/forthnum/engine/internal/forth"
	"github.com/forthnum/forthnum/engine/internal/remedy"
)

// Rig runs many inputs against code that is loaded once, each from the same
// state. It records nothing, so it is far quicker than a [Session].
// It is not safe for concurrent use.
type Rig struct {
	machine *forth.Machine
	loaded  *forth.Checkpoint
	limit   int
}

// Result is what one input did on a [Rig].
type Result struct {
	Output string // exact
	Cells  []Cell // the data stack, bottom first
	Base   Cell
	Stop   Stop
	Work   int // in units of about one step
}

func (r Result) behaviour() remedy.Behaviour {
	b := remedy.Behaviour{
		Output: strings.TrimRight(r.Output, " \r\n"), Base: forth.Cell(r.Base), Failed: r.Stop != Completed,
	}
	for _, cell := range r.Cells {
		b.Stack = append(b.Stack, forth.Cell(cell))
	}
	return b
}

// Stop is the way in which a run came to an end.
type Stop uint8

// The ways.
const (
	Completed Stop = iota
	Refused        // an error other than those below
	Starved        // a stack underflow
	RanAway        // it used up its steps, a stack, the hold area or the dictionary
)

// Rig loads the program's setup; its text is not used. Each input may then take
// limit steps. The error is as from [Program.Start].
func (p Program) Rig(limit Limit) (*Rig, error) {
	m := forth.New(p.Dialect.spec())
	m.Journaling, m.Out = false, io.Discard
	keys := p.setupKeys(len(p.Setup))
	for i, piece := range p.Setup {
		m.Keyboard.Load(keys[i])
		m.Feed(piece, setupLimit(limit))
		m.Run()
		if m.Fault != nil {
			_, err := p.Start(limit) // only a watched run can explain it
			return nil, err
		}
	}
	return &Rig{m, m.Checkpoint(nil), int(limit)}, nil
}

func (r *Rig) feed(input string) *boundedOutput {
	out := &boundedOutput{}
	r.machine.Restore(r.loaded)
	r.machine.Out, r.machine.Notices = out, nil
	r.machine.Keyboard.Load(forth.Keys{})
	r.machine.Feed(input, r.limit)
	return out
}

// Run runs one input.
func (r *Rig) Run(input string) Result {
	m, out := r.machine, r.feed(input)
	m.Run()
	result := Result{Output: out.text.String(), Base: Cell(m.Base()), Stop: stopOf(m.Fault), Work: m.Work()}
	for _, cell := range m.Data() {
		result.Cells = append(result.Cells, Cell(cell))
	}
	return result
}

// Calls runs one input, and names the system's words that the program's own
// definitions ran: in upper case, each once.
func (r *Rig) Calls(input string) []string {
	var names []string
	note := func(word *forth.Word) {
		if word != nil && word.System && !slices.Contains(names, forth.Upper(word.Name)) {
			names = append(names, forth.Upper(word.Name))
		}
	}
	r.feed(input)
	for !r.machine.Finished() {
		event := r.machine.Step()
		if site := event.Site; site != nil && site.Owner != nil && !site.Owner.System {
			note(site.Word)
			note(event.Word) // another word, after EXECUTE
		}
	}
	return names
}

func stopOf(fault *forth.Fault) Stop {
	if fault == nil {
		return Completed
	}
	switch {
	case fault.Kind == forth.OverLimit, fault.Kind == forth.OutputFailed, fault.Lack == forth.LacksSpace:
		return RanAway
	case fault.Lack == forth.LacksCells:
		return Starved
	}
	return Refused
}

// boundedOutput stops a run that prints without end.
type boundedOutput struct{ text strings.Builder }

func (o *boundedOutput) Write(p []byte) (int, error) {
	const most = 1 << 20
	if o.text.Len() > most {
		return 0, errors.New("too much output")
	}
	return o.text.Write(p)
}
