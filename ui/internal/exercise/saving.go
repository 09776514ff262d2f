package exercise

import (
	"strings"
	"time"

	tea "github.com/charmbracelet/bubbletea"

	"github.com/forthnum/forthnum/lessons"
	"github.com/forthnum/forthnum/lessons/progress"
	"github.com/forthnum/forthnum/ui/internal/background"
	"github.com/forthnum/forthnum/ui/internal/screen"
)

// A draft is saved when typing has stopped for saveDelay, or has gone on for longestUnsaved.
const (
	saveDelay      = 400 * time.Millisecond
	longestUnsaved = 1400 * time.Millisecond
)

// Record is where the work on an exercise of a course is kept.
type Record struct {
	Script   *lessons.Lesson
	Key      string // of the lesson's progress
	Progress func() progress.Progress
	Now      func() time.Time
}

func (r *Record) saved() progress.Lesson {
	if r == nil {
		return progress.Lesson{}
	}
	return r.Progress().Lessons[r.Key]
}

// save runs change once the key has been handled, when the screen may have moved on.
func (p *Pane) save(change func(*progress.Lesson)) {
	if p.Record != nil {
		p.host.Send(screen.SaveProgress{Lesson: p.Record.Key, Change: change})
	}
}

// Save is as for a [screen.Saver]. The screen may never tick again, so a
// judgement that is still to come is left to record its own pass.
func (p *Pane) Save() {
	p.collect()
	p.saveDraft()
	if p.judging != nil && p.Record != nil {
		p.host.Send(p.Record.passOnceJudged(p.Name, p.judging))
	}
}

func (r *Record) passOnceJudged(exercise string, judging *background.Job[string, result]) tea.Cmd {
	return func() tea.Msg {
		if judging.Wait().Grade != lessons.Passed {
			return nil
		}
		return screen.SaveProgress{Lesson: r.Key, Change: func(saved *progress.Lesson) {
			code := saved.Answers[exercise].Code
			if strings.TrimSpace(code) == judging.Input {
				draft := progress.Draft{Exercise: exercise, Code: code, Passes: true, From: code}
				saved.Write(r.Script, draft, r.Now())
			}
		}}
	}
}

// typeKey gives a key to the editor.
func (p *Pane) typeKey(msg tea.KeyMsg) {
	wasSaved := !p.edited()
	p.host.SayProblem(p.editor.Press(msg))
	switch {
	case p.Record == nil:
	case wasSaved:
		p.editedAt = p.Record.Now()
	case p.Record.Now().Sub(p.editedAt).Abs() >= longestUnsaved:
		p.saveDraft()
	}
}

// saveDraft keeps what is in the editor, finished or not.
// Untouched code is left alone, in case another running copy has saved better.
func (p *Pane) saveDraft() {
	record := p.Record
	if record == nil {
		return
	}
	draft := progress.Draft{Exercise: p.Name, Code: p.editor.Value(), Passes: p.Solved(), From: p.written.Code}
	edited := p.edited() && !p.isStub()
	p.seen = draft.Code
	newPass := draft.Passes && (!p.written.Passes || p.written.Code != draft.Code)
	if edited || newPass {
		p.written = draft
		p.save(func(saved *progress.Lesson) { saved.Write(record.Script, draft, record.Now()) })
	}
}

// Leave saves the work. An exercise that is not solved is due to come back.
func (p *Pane) Leave() {
	p.Save()
	name, record := p.Name, p.Record
	p.save(func(saved *progress.Lesson) { saved.Skip(name, record.Now()) })
}

func (p *Pane) seeHints(count int) {
	name := p.Name
	p.save(func(saved *progress.Lesson) { saved.SeeHints(name, count) })
}

// Outdated reports whether another running copy has saved code that could take the editor's place with no loss.
func (p *Pane) Outdated() bool {
	return p.Record != nil && !p.edited() && p.Record.saved().Answers[p.Name].Code != p.written.Code
}

// HasDraft is as for a [screen.Drafter].
func (p *Pane) HasDraft() bool { return p.edited() && (p.Record != nil || !p.isStub() && !p.Solved()) }
