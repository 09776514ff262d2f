package engine

import (
	"errors"
	"io"
	"slices"
	"strings"

	"github.com/forthnum/forthnum/engine/internal/forth"
	"github.com/forthnum/forthnum/engine/internal/recorder"
)

// Session is one live machine that takes line after line, as at a Forth prompt.
// A line costs the same however many came before, and any can be taken back.
// It is not safe for concurrent use.
type Session struct {
	dialect Dialect
	machine *forth.Machine
	lines   []string
	keys    []Keys // for each line
	// states holds the machine before the first line, and after each.
	states []sessionState
	// current is the run that has the machine, and currentLine its text as one line.
	current     *Run
	currentLine string
}

type sessionState struct {
	machine *forth.Checkpoint
	watcher *recorder.Recorder
}

// NewSession boots a machine.
func NewSession(d Dialect) *Session {
	m := forth.New(d.spec())
	first := sessionState{m.Checkpoint(nil), recorder.New(m, io.Discard)}
	return &Session{dialect: d, machine: m, states: []sessionState{first}}
}

// Lines is the text of the lines that were kept. Run in order on a fresh machine, they give this one.
func (s *Session) Lines() []string { return slices.Clip(s.lines) }

func (s *Session) latest() sessionState { return s.states[len(s.states)-1] }

// Start begins p on the session's machine, in place of p's own dialect and setup.
// The caller extends the run for as long as it likes, and then calls [Session.End].
// A run that has not been ended is dropped.
func (s *Session) Start(p Program, limit Limit) (*Run, error) {
	s.drop()
	p.Dialect, p.Setup, p.SetupKeys = s.dialect, s.Lines(), slices.Clip(s.keys)
	script, err := p.script()
	if err != nil {
		return nil, err
	}
	m := s.machine
	run := &Run{program: p, script: script, limit: limit, session: s, rec: s.latest().watcher.Fork()}
	s.current = run
	// What the program adds to its setup only sets the base.
	setBase := strings.Join(script.setup[len(p.Setup):], " ")
	if setBase == "DECIMAL" && m.Base() == forth.Cell(Decimal) {
		setBase = ""
	}
	m.Feed(setBase, int(RecordLimit))
	run.Extend(everything)
	if m.Fault != nil {
		err = run.fault()
		s.drop()
		return nil, err
	}
	s.currentLine = strings.TrimSpace(setBase + " " + script.text)

	m.Notices = nil
	p.connect(m, io.Discard)
	run.rec.Mistakes.GivenValue, run.rec.StudyNumbers = p.Kind == Out, p.Kind == In
	run.rec.OnlyFormats = p.Kind == Out
	if p.Kind == In {
		m.FeedNumber(script.text, int(limit))
	} else {
		m.Feed(script.text, int(limit))
	}
	run.source = m.Source()
	run.rec.Keep(int(limit))
	return run, nil
}

// Ending is what became of a line.
type Ending struct {
	// Kept is the line as [Session.Lines] has it, or "" if the machine was put back.
	Kept string
	// Err says why a line was not kept; it is nil for one that was stopped, or was empty.
	Err error
	// Definitions is the start of a failed line, as far as the last definition
	// before the error. Running it keeps those.
	Definitions string
}

// End keeps the current run's line if that has finished well, and otherwise puts
// the machine back. The run can still be looked at, but not extended.
func (s *Session) End() Ending {
	run := s.current
	if run == nil {
		return Ending{}
	}
	ending := s.judge(run)
	if ending.Kept == "" {
		s.drop()
		return ending
	}
	s.states = append(s.states, sessionState{s.machine.Checkpoint(s.latest().machine), run.rec.Fork()})
	s.lines = append(s.lines, ending.Kept)
	s.keys = append(s.keys, Keys(s.machine.Keyboard.Keys()))
	s.release()
	return ending
}

func (s *Session) judge(run *Run) Ending {
	switch {
	case !run.Finished():
		return Ending{}
	case run.fault() != nil:
		return Ending{Err: run.fault(), Definitions: strings.TrimSpace(run.source.Text[:run.rec.DefinedBefore()])}
	case run.hiddenByWord().Cause != "":
		return Ending{Err: errors.New("as a line of Forth this would be a word, so it is not kept")}
	case s.machine.Defining() != nil:
		return Ending{Err: errors.New("it ends inside a definition, so it is not kept")}
	}
	return Ending{Kept: s.currentLine}
}

// release gives the current run a copy of the machine, so that the session can go on.
func (s *Session) release() {
	run := s.current
	_ = run.fault() // it is described from the dictionary as it stands
	run.rec.Machine = s.machine.Detach()
	run.rec.Machine.Halt()
	s.current = nil
}

func (s *Session) drop() {
	if s.current != nil {
		s.release()
		s.machine.Restore(s.latest().machine)
	}
}

// Undo takes back the last line that was kept, and reports whether there was one.
func (s *Session) Undo() bool {
	s.drop()
	last := len(s.lines) - 1
	if last < 0 {
		return false
	}
	// Earlier runs still refer to the old list.
	s.lines, s.states = slices.Clone(s.lines[:last]), s.states[:last+1]
	s.keys = slices.Clone(s.keys[:last])
	s.machine.Restore(s.latest().machine)
	return true
}

// Now is a run with no steps, whose cursor shows the machine as the kept lines
// leave it. It drops a run that has not been ended.
func (s *Session) Now() *Run {
	run, err := s.Start(Program{}, 0)
	if err != nil {
		panic(err) // an empty line sets no base, and has nothing to check
	}
	run.Extend(everything)
	s.release()
	return run
}

// Names lists the dictionary, oldest first: the system's words, and then those that the lines have defined.
func (s *Session) Names() (system, own []string) {
	for _, word := range s.machine.Words() {
		if word.System {
			system = append(system, word.Name)
		} else {
			own = append(own, word.Name)
		}
	}
	return system, own
}

// Outdated is the learner's words that still run an old version of one that has been defined again, directly
// or through each other. It gives their names, and their source in an order in which to define them afresh.
func (s *Session) Outdated() (names []string, source string) {
	m := s.machine
	outdated := map[*forth.Word]bool{}
	replaced := func(word *forth.Word) bool { return !word.System && m.Find(word.Name) != word }
	words := m.Words()
	if !slices.ContainsFunc(words, replaced) {
		return nil, ""
	}
	var definitions []string
	for _, word := range words {
		// A typed dialect's second word of a name is another version, and replaces nothing.
		if word.System || word.Kind != forth.Colon || replaced(word) || m.Typing != nil {
			continue
		}
		outdated[word] = slices.ContainsFunc(word.Sites, func(site *forth.Site) bool {
			called := site.Word
			if called == nil || called.Name == word.Name { // a word that builds on its own old version means to
				return false
			}
			return outdated[called] || called.Name != "" && replaced(called)
		})
		if outdated[word] {
			names, definitions = append(names, word.Name), append(definitions, sourceOf(m, word))
		}
	}
	return names, strings.Join(definitions, "\n")
}

// sourceOf defines a word again, with its numbers read as they were.
func sourceOf(m *forth.Machine, word *forth.Word) string {
	source := ": " + word.Name + " "
	if word.Effect != "" {
		source += "( " + word.Effect + " ) "
	}
	source += strings.TrimSpace(word.Text.String())
	if word.Immediate {
		source += " IMMEDIATE"
	}
	if now := m.Base(); word.Base != now {
		source = m.Dialect.SetBase(now, word.Base) + " " + source + " " + m.Dialect.SetBase(word.Base, now)
	}
	return source
}
