package workbench

import (
	"cmp"
	"errors"
	"slices"
	"strings"

	"github.com/forthnum/forthnum/engine"
	"github.com/forthnum/forthnum/lessons/progress"
	"github.com/forthnum/forthnum/ui/internal/panels"
	"github.com/forthnum/forthnum/ui/internal/screen"
)

// bench is one dialect's session, with its log and the lines waiting to run.
// Every change goes to the store as it is made.
type bench struct {
	dialect engine.Dialect
	limit   engine.Limit
	store   *progress.Workbench
	session *engine.Session

	log     []*entry
	waiting []job
	running *engine.Run // of waiting[0]
	last    *engine.Run // of the newest entry, if that is still at hand
	carried *engine.Run // the stepper's run that was last carried on from
	// advising are the entries whose remedies are still being looked for.
	advising map[*entry]*engine.Run

	// The machine as the kept lines leave it:
	now         *engine.Run
	view        panels.Viewer
	system, own []string
}

// job is a line to run.
type job struct {
	program engine.Program
	// saved is set for a line that is being brought back from the store.
	saved progress.LineID
	// base is the one that the line is read in. Another running copy's lines may have left a different one.
	base engine.Base
	// resetsBase says that the line only makes the base decimal, and is not needed if it is.
	resetsBase bool
	// watched says that it is a lone number, there to be seen converted.
	watched bool
}

func (j job) failure(err error) *entry {
	return &entry{program: j.program, text: j.program.Text, err: err, id: j.saved}
}

// entry is a line in the log.
type entry struct {
	program  engine.Program
	text     string // as it was kept, or else as it was run
	output   []string
	warnings []engine.Warning
	// err is why the line has left no trace on the machine.
	err error
	// id is its place in the store. A saved line that would not run again keeps that place.
	id        progress.LineID
	base      engine.Base // that it was read in
	typedHere bool        // and saved, as against brought back from the store
	// watched is set for a lone number that no line has used yet. It is not in the store, and the next replaces it.
	watched bool
}

func newBench(store *progress.Workbench, d engine.Dialect, limit engine.Limit) *bench {
	b := &bench{dialect: d, limit: limit, store: store}
	b.boot()
	for _, line := range store.Bench(d.Name()).Lines {
		keys := engine.Keys{Typed: line.Typed, Live: line.Typed != ""}
		p := engine.Program{Text: line.Text, Keys: keys}
		b.waiting = append(b.waiting, job{program: p, saved: line.ID, base: line.Base})
	}
	return b
}

func (b *bench) boot() {
	b.session = engine.NewSession(b.dialect)
	b.log, b.waiting, b.running, b.last, b.carried = nil, nil, nil, nil, nil
	b.advising = map[*entry]*engine.Run{}
	b.look()
}

// look describes the machine, which no run may be using.
func (b *bench) look() {
	b.now = b.session.Now()
	b.view = panels.Viewer{Cursor: b.now.Cursor(), OnRows: true}
	if b.last != nil && b.log[len(b.log)-1].err == nil { // the same machine, with the rows that led to it
		b.view.Cursor = b.last.Cursor()
		b.view.Cursor.Seek(b.last.Steps())
	}
	b.view.Show(false)
	b.system, b.own = b.session.Names()
}

func (b *bench) busy() bool { return len(b.waiting) > 0 }

func (b *bench) restoring() bool { return b.busy() && b.waiting[0].saved != "" }

// enqueue adds text that was written for a machine in base ten.
func (b *bench) enqueue(programs ...engine.Program) {
	b.waiting = append(b.waiting, job{program: engine.Program{Text: "DECIMAL"}, resetsBase: true})
	for _, p := range programs {
		b.waiting = append(b.waiting, job{program: p, watched: p.Kind == engine.In})
	}
}

// carryOn repeats a run from elsewhere, for its definitions, base and stack.
func (b *bench) carryOn(run *engine.Run) {
	if run == b.carried {
		return
	}
	b.carried = run
	p := run.Program()
	var programs []engine.Program
	for i, text := range p.Setup {
		piece := engine.Program{Text: text}
		if i < len(p.SetupKeys) {
			piece.Keys = p.SetupKeys[i]
		}
		programs = append(programs, piece)
	}
	// Set apart, the base outlives a run that fails.
	if p.Base != 0 && p.Kind != engine.Out {
		programs = append(programs, engine.Program{Base: p.Base})
		p.Base = 0
	}
	b.enqueue(append(programs, p)...)
	b.store.AddHistory(b.dialect.Name(), strings.TrimSpace(p.Source()))
}

// begin starts a typed line, and gives it its first slice of steps.
func (b *bench) begin(typed job) (*engine.Run, error) {
	run, err := b.start(&typed)
	if err != nil {
		return nil, err
	}
	run.AskForKeys()
	run.Extend(screen.SliceSteps)
	if screen.Unfinished(run.Err()) {
		b.session.End()
		return nil, run.Err()
	}
	b.waiting, b.running = []job{typed}, run
	return run, nil
}

// start notes the base that a job is read in.
func (b *bench) start(next *job) (*engine.Run, error) {
	b.settleWatched(next.watched)
	p := next.program
	if now := b.base(); next.saved == "" {
		next.base = now
	} else if next.base != now {
		p.Base = next.base
	}
	run, err := b.session.Start(p, b.limit)
	if err == nil {
		run.PostponeAdvice()
	}
	return run, err
}

// base is the machine's, or 0 if that is no usable one.
func (b *bench) base() engine.Base {
	if base := b.session.Now().Cursor().State().Base; base >= 2 && base <= engine.Cell(b.dialect.MaxBase()) {
		return engine.Base(base)
	}
	return 0
}

// keep saves a line after the last that was typed here, so that those of two running copies are not shuffled.
func (b *bench) keep(line *entry, typed string) {
	var after progress.LineID
	for _, earlier := range slices.Backward(b.log) {
		if earlier.typedHere {
			after = earlier.id
			break
		}
	}
	line.id = b.store.Keep(b.dialect.Name(), progress.Line{Text: line.text, Typed: typed, Base: line.base}, after)
	line.watched, line.typedHere = false, true
}

// settleWatched takes a watched number off the stack if it is being replaced, and otherwise keeps it for good.
func (b *bench) settleWatched(replaced bool) {
	at := slices.IndexFunc(b.log, func(line *entry) bool { return line.watched })
	switch {
	case at < 0:
	case replaced:
		b.session.Undo()
		b.log, b.last = slices.Delete(b.log, at, at+1), nil
	default:
		b.keep(b.log[at], "")
	}
}

// work takes the waiting lines on by one slice, which is short enough for keys not to notice.
func (b *bench) work() {
	const linesPerSlice, stepsPerLine = 20, screen.SliceSteps / 20
	for range linesPerSlice {
		if !b.busy() || b.wantsKeys() {
			return
		}
		if b.running == nil && !b.startNext() {
			continue
		}
		b.running.Extend(stepsPerLine)
		b.settle()
	}
}

func (b *bench) startNext() bool {
	next := &b.waiting[0]
	if next.resetsBase && b.base() == engine.Decimal {
		b.advance()
		return false
	}
	run, err := b.start(next)
	if err != nil {
		b.log = append(b.log, next.failure(err))
		b.advance()
		return false
	}
	if next.saved == "" {
		run.AskForKeys()
	}
	b.running = run
	return true
}

// advance moves on from the first job.
func (b *bench) advance() {
	b.waiting, b.running = b.waiting[1:], nil
	if !b.busy() {
		b.look()
	}
}

// settle enters the running line in the log, if it has finished.
func (b *bench) settle() {
	const mostLines = 200
	run := b.running
	if run == nil || !run.Finished() || b.wantsKeys() {
		return
	}
	saved := b.waiting[0].saved
	end := run.Cursor()
	end.Seek(run.Steps())
	ending := b.session.End()
	line := &entry{
		program: run.Program(), text: cmp.Or(ending.Kept, strings.TrimSpace(run.Program().Source())),
		output: end.Output(mostLines), warnings: run.Warnings(), err: ending.Err, id: saved,
		base: b.waiting[0].base,
	}
	if ending.Kept != "" || ending.Err != nil {
		b.log, b.last = append(b.log, line), run
	}
	if saved == "" {
		b.advising[line] = run
		keys := run.Program().Keys
		line.watched = ending.Kept != "" && b.waiting[0].watched
		if ending.Kept != "" && !line.watched {
			b.keep(line, keys.Typed)
		}
		if ending.Definitions != "" {
			b.waiting = slices.Insert(b.waiting, 1, job{program: engine.Program{Text: ending.Definitions, Keys: keys}})
		}
	}
	b.advance()
}

// stop gives up the first waiting line, and returns it.
func (b *bench) stop() job {
	stopped := b.waiting[0]
	if b.running != nil && b.running.Finished() && !b.wantsKeys() {
		b.settle()
		return job{}
	}
	b.session.End()
	if stopped.saved != "" {
		b.log = append(b.log, stopped.failure(errors.New("you stopped it")))
	}
	b.last = nil
	b.advance()
	return stopped
}

// takeAdvice adds the remedies that have been found.
func (b *bench) takeAdvice() {
	for line, run := range b.advising {
		if run.AdviceReady() {
			line.warnings = run.Warnings()
			delete(b.advising, line)
		}
	}
}

// undo forgets the last saved line and any failures since, and gives its text.
func (b *bench) undo() (string, bool) {
	for i, line := range slices.Backward(b.log) {
		if line.id == "" && !line.watched {
			continue
		}
		if line.err == nil {
			b.session.Undo()
		}
		b.log, b.last, b.carried = b.log[:i], nil, nil
		if !line.watched {
			b.store.RemoveLine(b.dialect.Name(), line.id)
		}
		b.store.AddHistory(b.dialect.Name(), line.text)
		b.look()
		return line.text, true
	}
	return "", false
}

// startAfresh empties the machine and the log. The store keeps a copy of the lines,
// and any that another running copy has added since this one began.
func (b *bench) startAfresh() error {
	var shown []progress.LineID
	for _, line := range b.log {
		shown = append(shown, line.id)
	}
	for _, line := range b.waiting {
		shown = append(shown, line.saved)
	}
	err := b.store.Forget(b.dialect.Name(), shown)
	b.boot()
	return err
}

// find is the newest word with this name, in either case.
func (b *bench) find(name string) (engine.Word, bool) {
	matches := func(known string) bool { return strings.EqualFold(known, name) }
	// A failed look-up searches for a hint, which is too slow for every key.
	if !slices.ContainsFunc(b.own, matches) && !slices.ContainsFunc(b.system, matches) {
		return engine.Word{}, false
	}
	versions, err := b.now.Lookup(name)
	if err != nil {
		return engine.Word{}, false
	}
	return versions[len(versions)-1], true
}
