package exercise

import (
	"slices"
	"strings"
	"time"

	"github.com/forthnum/forthnum/engine"
	"github.com/forthnum/forthnum/lessons"
	"github.com/forthnum/forthnum/lessons/progress"
	"github.com/forthnum/forthnum/ui/internal/background"
	"github.com/forthnum/forthnum/ui/internal/editor"
	"github.com/forthnum/forthnum/ui/internal/panels"
	"github.com/forthnum/forthnum/ui/internal/screen"
)

// attempt is a learner's work on an exercise.
type attempt struct {
	Task
	editor   editor.Editor
	seen     string         // the editor's text at the last save
	editedAt time.Time      // when it was first changed after that
	written  progress.Draft // what saved progress is known to hold

	result  result
	judging *background.Job[string, result]
	asked   string // the code that the learner last asked to have checked
	then    sequel
	// failures counts the checks that code of the learner's own has not passed.
	failures int

	hints    int // how many of the written ones are shown
	remedy   *background.Job[string, Mending]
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
	goOn
	stepThrough
)

// newAttempt goes on from a saved answer, which is judged afresh: the tests may have changed since.
func newAttempt(task Task, saved progress.Answer) *attempt {
	code := saved.Code
	if code == "" && task.Start != "" {
		code = task.Start + " "
	}
	a := &attempt{Task: task, editor: editor.New(code)}
	a.written = progress.Draft{Code: saved.Code, Passes: saved.Solved && saved.Passed == ""}
	a.seen = a.editor.Value()
	if !a.isStub() || a.Repair || a.Own {
		a.judging = background.Start(a.code(), a.judge)
	}
	if saved.Solved || a.Repair || a.Own {
		a.asked = a.code()
	}
	return a
}

func (a *attempt) code() string { return strings.TrimSpace(a.editor.Value()) }

func (a *attempt) edited() bool { return a.editor.Value() != a.seen }

// isStub reports whether the editor holds nothing of the learner's.
func (a *attempt) isStub() bool { return a.code() == "" || a.isStart(a.code()) }

func (a *attempt) isStart(code string) bool {
	return slices.Equal(strings.Fields(code), strings.Fields(a.Start))
}

// judged reports whether the result is of what the editor holds.
func (a *attempt) judged() bool { return a.result.code != "" && a.result.code == a.code() }

// Solved reports whether the code in the editor has passed.
func (a *attempt) Solved() bool { return a.judged() && a.result.Grade == lessons.Passed }

// Revealed reports whether the solution is on show.
func (a *attempt) Revealed() bool { return a.revealed }

// Failed reports whether code of the learner's has been checked, and was wrong.
func (a *attempt) Failed() bool { return a.failures > 0 }

// checking reports whether the learner is waiting for a judgement.
func (a *attempt) checking() bool {
	return a.judging != nil && a.asked != "" && a.asked != a.result.code
}

// check has the editor's code judged. An unfinished definition is told at once,
// because the keys that follow Enter may be the next line of the definition.
func (a *attempt) check() {
	a.asked = a.code()
	_, err := a.LoadCode(a.asked)
	if screen.Unfinished(err) {
		a.result = result{Judgement: lessons.Judgement{Grade: lessons.NotLoaded, Err: err}, code: a.asked}
	}
	a.judgeAsked()
}

// judgeAsked runs one judgement at a time, however fast they are asked for.
func (a *attempt) judgeAsked() {
	if a.judging == nil && a.asked != "" && a.asked != a.result.code {
		a.judging = background.Start(a.asked, a.judge)
	}
}

// judge runs in the background, so it reads nothing that a key can change.
func (a *attempt) judge(code string) result {
	r := result{Judgement: a.JudgeCode(code), code: code}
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
	if !a.judging.Ended() {
		return
	}
	r := a.judging.Wait()
	if a.Own || r.code == a.asked || a.asked == "" && r.Grade == lessons.Passed {
		a.result = r
		a.revealed = a.revealed && !a.Solved()
	}
	wrong := r.Grade == lessons.Failed || r.Grade == lessons.SkipsPoint
	if wrong && r.code == a.asked && !a.isStart(r.code) {
		a.failures++
	}
	a.judging = nil
	a.judgeAsked()
}

// remedyIsCurrent reports whether the last search for a remedy, ended or not, is of the code in the editor.
func (a *attempt) remedyIsCurrent() bool { return a.remedy != nil && a.remedy.Input == a.code() }

func (a *attempt) seekRemedy() {
	a.remedy, a.mending = background.Start(a.code(), a.Mend), true
}
