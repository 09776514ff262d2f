package engine

import (
	"bufio"
	"errors"
	"io"
	"slices"
	"strings"

	"github.com/forthnum/forthnum/engine/internal/forth"
)

// Keys is what was typed while a text ran, so that it can run again without asking.
type Keys struct {
	// Typed has a line feed for each Enter, and in live keys a [NoKey] for each look that found none.
	Typed string
	// Live keys are all that the text reads. Otherwise its own following lines come first, as at a terminal.
	Live bool
}

// NoKey is the answer to a [Question] that polls, when no key is pressed.
const NoKey = string(rune(forth.NoKey))

// Question is what a run wants from the keyboard.
type Question struct {
	Word string
	Line bool // a line, and not one key
	Poll bool // it only looks whether there is a key
	Room int  // if not 0, the most bytes that the line may have
}

// AskForKeys makes a run that has taken no step stop with a [Run.Question] when it has no keys left to read.
func (r *Run) AskForKeys() {
	if r.rec.Last() > 0 || r.Finished() {
		return
	}
	r.program.Keys.Live = true
	keyboard := &r.rec.Machine.Keyboard
	keyboard.Load(forth.Keys(r.program.Keys))
	keyboard.Asks = true
}

// Question is what the run's last step is waiting for, if anything. Until it is answered, the run is finished.
func (r *Run) Question() (Question, bool) {
	m := r.rec.Machine
	return Question(m.Keyboard.Wanted), m.Fault != nil && m.Fault.Kind == forth.Waiting
}

// Answer gives the run its line, without the Enter, or its key. The run is recorded afresh as far as
// the step that was waiting, ready for [Run.Extend], so its old cursors must not be used.
func (r *Run) Answer(typed string) error {
	question, waiting := r.Question()
	if !waiting || r.session != nil && r.session.current != r {
		return errors.New("the run is not waiting for the keyboard")
	}
	if question.Room > 0 && len(typed) > question.Room {
		typed = strings.ToValidUTF8(typed[:question.Room], "")
	}
	if question.Line && (question.Room == 0 || len(typed) < question.Room) {
		typed += "\n"
	}
	p, start, steps := r.program, Program.Start, int(r.rec.Last())
	p.Keys.Typed += typed
	if r.session != nil {
		start = func(p Program, limit Limit) (*Run, error) { return r.session.Start(p, limit) }
	}
	again, err := start(p, r.limit)
	if err != nil {
		return err
	}
	again.adviser.postponed = r.adviser.postponed
	*r = *again
	if r.session != nil {
		r.session.current = r
	}
	r.AskForKeys()
	r.Extend(steps)
	return nil
}

// setupKeys gives the keys for each of so many pieces of setup.
func (p Program) setupKeys(pieces int) []forth.Keys {
	list := make([]forth.Keys, pieces)
	for i, keys := range p.SetupKeys[:min(len(p.SetupKeys), len(p.Setup))] {
		list[i] = forth.Keys(keys)
	}
	return list
}

// keysOfPieces is what each piece of the script has read, its text last.
func (r *Run) keysOfPieces() []forth.Keys {
	setup := r.program.setupKeys(len(r.script.setup) - len(r.files.keys))
	return slices.Concat(setup, r.files.keys, []forth.Keys{r.rec.Machine.Keyboard.Keys()})
}

// connect gives the machine the keys for the program's text. What was printed to out is shown before any wait.
func (p Program) connect(m *forth.Machine, out io.Writer) {
	m.Keyboard = forth.Keyboard{}
	m.Keyboard.Load(forth.Keys(p.Keys))
	if p.Keyboard == nil {
		return
	}
	more := p.Keyboard
	if buffered, ok := out.(*bufio.Writer); ok {
		more = promptReader{p.Keyboard, buffered}
	}
	m.Keyboard.More = bufio.NewReader(more)
}

type promptReader struct {
	keys io.Reader
	out  *bufio.Writer
}

func (r promptReader) Read(p []byte) (int, error) {
	_ = r.out.Flush() // the writer keeps its error for the end of the run
	return r.keys.Read(p)
}
