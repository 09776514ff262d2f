package lesson

import (
	"slices"
	"strings"

	"github.com/forthnum/forthnum/engine"
	"github.com/forthnum/forthnum/lessons"
	"github.com/forthnum/forthnum/lessons/progress"
	"github.com/forthnum/forthnum/ui/internal/editor"
	"github.com/forthnum/forthnum/ui/internal/panels"
)

// attempt is a learner's work on an exercise.
type attempt struct {
	*lessons.Exercise
	examples []lessons.Trial
	editor   editor.Editor
	seen     string         // the editor's text at the last save
	written  progress.Draft // what saved progress is known to hold

	result  result
	judging *job[string, result]
	asked   string // the code that the learner last asked to have checked
	then    sequel

	hints    int // how many of the written ones are shown
	remedy   *job[string, string]
	mending  bool // the remedy has not been shown yet
	revealed bool
}

// result is the judgement of some code, which is "" before any.
type result struct {
	lessons.Judgement
	code  string
	fault panels.Viewer // at the step where the failing input goes wrong, if one does
}

// sequel is a key that was pressed before the judgement that it needs had come.
type sequel int

const (
	stay sequel = iota
	turnPage
	stepThrough
)

// newAttempt goes on from a saved answer, which is judged afresh: the tests may have changed since.
func newAttempt(e *lessons.Exercise, examples []lessons.Trial, saved progress.Answer) *attempt {
	code := saved.Code
	if code == "" && e.Start != "" {
		code = e.Start + " "
	}
	a := &attempt{Exercise: e, examples: examples, editor: editor.New(code)}
	a.written = progress.Draft{Code: saved.Code, Passes: saved.Solved && saved.Passed == ""}
	a.seen = a.editor.Value()
	if !a.isStub() {
		a.judging = start(a.code(), a.judge)
	}
	if saved.Solved {
		a.asked = a.code()
	}
	return a
}

func (a *attempt) code() string { return strings.TrimSpace(a.editor.Value()) }

func (a *attempt) edited() bool { return a.editor.Value() != a.seen }

// isStub reports whether the editor holds nothing of the learner's.
func (a *attempt) isStub() bool {
	words := strings.Fields(a.editor.Value())
	return len(words) == 0 || slices.Equal(words, strings.Fields(a.Start))
}

// judged reports whether the result is of what the editor holds.
func (a *attempt) judged() bool { return a.result.code != "" && a.result.code == a.code() }

func (a *attempt) solved() bool { return a.judged() && a.result.Grade == lessons.Passed }

// checking reports whether the learner is waiting for a judgement.
func (a *attempt) checking() bool {
	return a.judging != nil && a.asked != "" && a.asked != a.result.code
}

// check has the editor's code judged. One that does not load is told at once,
// because the keys that follow Enter may be the next line of the definition.
func (a *attempt) check() {
	a.asked = a.code()
	_, err := a.Load(a.asked)
	if err != nil {
		a.result = result{Judgement: lessons.Judgement{Grade: lessons.NotLoaded, Err: err}, code: a.asked}
	}
	a.judgeAsked()
}

// judgeAsked runs one judgement at a time, however fast they are asked for.
func (a *attempt) judgeAsked() {
	if a.judging == nil && a.asked != "" && a.asked != a.result.code {
		a.judging = start(a.asked, a.judge)
	}
}

// judge runs in the background, so it reads nothing that a key can change.
func (a *attempt) judge(code string) result {
	r := result{Judgement: a.Judge(code), code: code}
	if r.Grade != lessons.Failed {
		return r
	}
	cursor, err := r.Failure().Stage()
	if err == nil {
		r.fault.Cursor = cursor
		r.fault.Show(false)
		r.fault.Now.Listings = fromOwnWord(cursor.Run(), r.fault.Now.Listings)
	}
	return r
}

// fromOwnWord leaves out the system's words that are running inside the learner's, whose code is what to look at.
func fromOwnWord(run *engine.Run, listings []engine.Listing) []engine.Listing {
	own := slices.IndexFunc(listings, func(l engine.Listing) bool {
		versions, err := run.Lookup(l.Name)
		return err == nil && versions[len(versions)-1].Own
	})
	return listings[max(0, own):]
}

// collect takes in a judgement that has ended. Of a draft that nobody asked about, only a pass is reported.
func (a *attempt) collect() {
	if !a.judging.ended() {
		return
	}
	r := a.judging.wait()
	if r.code == a.asked || a.asked == "" && r.Grade == lessons.Passed {
		a.result = r
		a.revealed = a.revealed && !a.solved()
	}
	a.judging = nil
	a.judgeAsked()
}

// busy reports whether there is work in the background.
func (a *attempt) busy() bool { return a.judging != nil || a.mending }
