package engine

import (
	"bufio"
	"io"
	"math"
	"slices"

	"github.com/forthnum/forthnum/engine/internal/forth"
	"github.com/forthnum/forthnum/engine/internal/history"
	"github.com/forthnum/forthnum/engine/internal/recorder"
	"github.com/forthnum/forthnum/engine/text"
)

// Run is a program being recorded, or recorded. It is not safe for concurrent use.
type Run struct {
	program Program
	script  script
	source  *forth.Source
	rec     *recorder.Recorder
	err     *Error
	summary []string
	adviser adviser
	files   loading
	limit   Limit
	session *Session // whose machine it runs on, if any

	overview overview
}

// Warning is a likely mistake that the machine carried out without complaint.
type Warning struct {
	Line int
	// Where is the line with its file, if any, as in "a.fs: line 3" or "b.blk: screen 2, line 0".
	Where string
	Step  Step   // where [Cursor.Seek] finds it, in a recorded run
	Text  string // the cause, then a remedy if one was found by running it
}

// Start boots a machine and runs the program's setup, ready for [Run.Extend].
// The error is from [Program.Check], or is an [*Error] in the setup.
func (p Program) Start(limit Limit) (*Run, error) {
	r, err := p.boot(limit, io.Discard)
	if err != nil {
		return nil, err
	}
	r.rec.Keep(int(limit))
	return r, nil
}

func (p Program) boot(limit Limit, out io.Writer) (*Run, error) {
	s, err := p.script()
	if err != nil {
		return nil, err
	}
	m := forth.New(p.Dialect.spec())
	r := &Run{program: p, script: s, limit: limit, rec: recorder.New(m, out)}
	keys := p.setupKeys(len(s.setup))
	for i, piece := range s.setup {
		m.Keyboard.Load(keys[i])
		m.Feed(piece, setupLimit(limit))
		r.runSetup(out)
		if m.Fault != nil {
			return nil, r.fault()
		}
	}
	p.connect(m, out)
	m.Notices, r.rec.Mistakes.GivenValue = nil, p.Kind == Out
	r.rec.OnlyFormats = p.Kind == Out
	r.rec.ForgetWarnings()
	r.rec.StudyNumbers = p.Kind == In
	switch {
	case p.Kind == In:
		m.FeedNumber(s.text, int(limit))
	case len(s.parts) > 0:
		r.files = loading{parts: s.parts, limit: limit}
		r.feedFile()
	default:
		m.Feed(s.text, int(limit))
	}
	r.source = m.Source()
	return r, nil
}

// runSetup watches the start of a piece, for the labels of what it leaves, and runs the rest at full speed.
func (r *Run) runSetup(out io.Writer) {
	m := r.rec.Machine
	r.rec.Advance(watchedSteps)
	if m.Finished() {
		return
	}
	m.Journaling, m.Out = false, out
	m.Run()
	r.rec = r.rec.Fork()
	m.Out = io.MultiWriter(m.Out, out)
}

// setupLimit keeps a small limit on the run from cutting off its setup.
func setupLimit(limit Limit) int {
	if limit == 0 {
		return 0
	}
	return int(max(limit, RecordLimit))
}

// Record is [Program.Start] and then the whole run. A Forth error in the
// program's text is not an error here: it is the run's last step.
func (p Program) Record(limit Limit) (*Run, error) {
	r, err := p.Start(limit)
	if err == nil {
		r.Extend(everything)
	}
	return r, err
}

const everything = math.MaxInt

// Extend records up to n more steps.
func (r *Run) Extend(n int) {
	for more := true; more; more = r.nextFile() {
		before := r.rec.Last()
		r.rec.Advance(n)
		n -= int(r.rec.Last() - before)
	}
}

// Finished reports whether the whole run is recorded.
func (r *Run) Finished() bool { return r.rec.Machine.Finished() }

// Program is what is being run.
func (r *Run) Program() Program { return r.program }

// Steps is how many times [Cursor.Next] moves, from the start to the last step recorded.
func (r *Run) Steps() Step { return Step(r.rec.Stops()) }

// Err is the [*Error] that stopped the run, or nil.
func (r *Run) Err() error {
	if r.fault() == nil {
		return nil
	}
	r.advise()
	return r.err
}

// fault is the error as far as it is known, or nil.
func (r *Run) fault() *Error {
	if fault := r.rec.Machine.Fault; fault != nil && r.err == nil {
		r.err = r.describe(fault, r.rec.Scene())
	}
	return r.err
}

// Output is exactly what has been printed so far.
func (r *Run) Output() string { return string(r.rec.Output(r.rec.Last())) }

// Warnings lists the mistakes found so far.
func (r *Run) Warnings() []Warning {
	r.advise()
	var list []Warning
	if hidden := r.hiddenByWord().Text(); hidden != "" {
		list = append(list, Warning{Line: 1, Where: r.part().where(1), Step: r.Steps(), Text: hidden})
	}
	for i, w := range r.rec.Mistakes.Warnings {
		step, beyond := r.rec.Number(history.Stop{Index: w.Step})
		list = append(list, Warning{
			Line: w.Line, Where: r.partOfWarning(i).where(w.Line),
			Step: Step(step + min(1, beyond)), Text: text.Visible(w.Text()),
		})
	}
	return list
}

// Notices say how the text was read, where that is not just as it was written.
func (r *Run) Notices() []string { return slices.Concat(r.script.notices, r.rec.Machine.Notices) }

// Report is what an unrecorded run has to say besides its output.
type Report struct {
	Warnings []Warning
	Notices  []string
}

// Eval looks for mistakes this far, and then goes to full speed.
const (
	watchedSteps = 20_000
	watchedBytes = 16 << 20
)

// Eval runs the program without recording it, writing exactly what it prints
// to out. A Forth error is an [*Error].
func (p Program) Eval(out io.Writer, limit Limit) (Report, error) {
	buffered := bufio.NewWriter(out)
	r, err := p.boot(limit, buffered)
	if err != nil {
		return Report{}, err
	}
	for n := 0; n < watchedSteps && !r.Finished() && r.rec.Size() < watchedBytes; n++ {
		r.Extend(1)
	}
	for m := r.rec.Machine; !m.Finished(); r.nextFile() {
		m.Journaling, m.Out = false, buffered
		m.Run()
		if m.Fault != nil {
			r.err = r.describe(m.Fault, &history.Scene{})
		}
	}
	err = buffered.Flush()
	report := Report{r.Warnings(), r.Notices()}
	if err != nil {
		return report, err
	}
	return report, r.Err()
}

// OverLimit reports whether the run was stopped for being too long.
func (r *Run) OverLimit() bool {
	fault := r.rec.Machine.Fault
	return fault != nil && fault.Kind == forth.OverLimit
}
