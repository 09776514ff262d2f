package lesson

import (
	"fmt"
	"strings"

	"github.com/charmbracelet/bubbles/key"
	"github.com/charmbracelet/lipgloss"

	"github.com/forthnum/forthnum/engine"
	"github.com/forthnum/forthnum/ui/internal/canvas"
	"github.com/forthnum/forthnum/ui/internal/keys"
	"github.com/forthnum/forthnum/ui/internal/layout"
	"github.com/forthnum/forthnum/ui/internal/prose"
	"github.com/forthnum/forthnum/ui/internal/screen"
)

// Draw implements [screen.Screen].
func (l *lesson) Draw(area canvas.Rect) {
	t := l.Theme
	place := fmt.Sprintf("page %d of %d", l.page+1, len(l.script.Pages))
	if l.finished() {
		place = "finished"
	}
	title := canvas.Text(" "+l.script.Title, t.Accent)
	switch {
	case l.finished():
		l.drawEnding(l.Heading(area, title, canvas.Text(place, "")))
	case l.exercise != nil:
		l.exercise.Draw(l.Heading(area, title, canvas.Text(place, "")))
	case l.Cursor == nil:
		l.drawText(l.Heading(area, title, canvas.Text(place, "")))
	default:
		if d := l.Now.Program.Dialect; d != (engine.Dialect{}) && !strings.Contains(l.script.Title, d.Title()) {
			title = title.Add(" · "+d.Title(), "")
		}
		l.drawStage(area, title, canvas.Text(place, ""))
	}
}

func (l *lesson) drawText(area canvas.Rect) {
	const prompt = "› "
	r := prose.Area(area)
	blocks := l.pageBlocks(r.W, r.H)
	if l.Typing() {
		r.H--
	}
	body := l.text.Scrolled(blocks, r.W, r.H, r.H)
	if l.Typing() {
		guess := l.guess.Line(l.Theme, r.W-lipgloss.Width(prompt), "")
		body = layout.Stack(body, layout.Text(prompt, l.Theme.Accent)+guess.String())
	}
	l.text.Draw(&l.Display, area, l.current().Title, body)
}

// pageBlocks is the page's text, and then its question or the verdict. The text gives way to a verdict.
func (l *lesson) pageBlocks(width, height int) []prose.Block {
	page, t := l.current(), l.Theme
	blocks := prose.Blocks(t, page.Text, width)
	if a, answered := l.answers[l.page]; answered {
		verdict := l.verdict(a, width)
		if prose.PackedHeight(verdict) > height && prose.PackedHeight(verdict[1:]) <= height {
			return verdict[1:] // without the question
		}
		if prose.PackedHeight(blocks)+prose.PackedHeight(verdict) > height {
			return verdict
		}
		return append(blocks, verdict...)
	}
	if !l.asking() {
		return blocks
	}
	return append(blocks, l.question(width))
}

func (l *lesson) question(width int) prose.Block {
	t := l.Theme
	question := t.Badge("Predict", t.Token)
	if l.Present {
		question = t.Badge("Over to you", t.Token)
	}
	question = append(question, prose.Styled(t, l.current().Prediction.Question, t.Strong)...)
	return prose.Block{Text: layout.Wrap(question, width)}
}

func (l *lesson) verdict(a answer, width int) []prose.Block {
	t := l.Theme
	head := t.Badge("Answer", t.Token)
	said := "You said " + screen.FirstLine(a.given) + "; the machine has "
	switch {
	case a.Correct:
		head = t.Badge("Right", t.Good)
	case a.Near:
		head = t.Badge("Nearly", t.Warning).Add(said, "")
	case a.given != "":
		head = t.Badge("Not quite", t.Warning).Add(said, "")
	}
	blocks := []prose.Block{
		{Text: layout.Wrap(prose.Styled(t, l.current().Prediction.Question, ""), width)},
		{Text: layout.Wrap(head.Add(a.Answer, t.Strong), width), Tight: true},
	}
	for _, reason := range prose.Blocks(t, a.Reasons, width) {
		blocks = append(blocks, prose.Block{Text: reason.Text, Tight: true})
	}
	return blocks
}

// MoreButtons implements [screen.Buttoned].
func (l *lesson) MoreButtons() []key.Binding {
	if l.exercise == nil || l.Present {
		return nil
	}
	return append([]key.Binding{keys.Brief(l.Keys.PageUp, "back")}, l.exercise.MoreButtons()...)
}

// Hints implements [screen.Screen].
func (l *lesson) Hints() []key.Binding {
	k := &l.Keys
	home, words := keys.Brief(k.Leave, "home"), keys.Brief(k.LookUp, "words")
	switch {
	case l.Present && (l.asking() || l.canReveal()):
		return []key.Binding{
			keys.Brief(k.PageDown, "reveal"), keys.Brief(k.PageUp, "back"), words,
			keys.Brief(k.Present, "full view"), k.Quit,
		}
	case l.Present:
		return []key.Binding{
			keys.Brief(k.PageDown, "next"), keys.Brief(k.PageUp, "back"), keys.Brief(k.Tab, "step freely"),
			words, keys.Brief(k.Present, "full view"), k.Quit,
		}
	case l.finished():
		return l.endingHints()
	case l.exercise != nil:
		return l.exercise.Keys(keys.Brief(k.PageDown, "skip"), home)
	case l.asking():
		on, back := k.Right, k.Left
		if l.guess.Value() != "" { // the arrows then move the caret
			on, back = k.PageDown, k.PageUp
		}
		return []key.Binding{
			keys.Brief(k.Enter, "answer"), keys.Brief(on, "skip"), keys.Brief(back, "back"),
			keys.Brief(k.Tab, "step"), words, home, keys.Brief(k.HelpKey, "help"),
		}
	}
	hints := []key.Binding{
		keys.Brief(k.Enter, "next"), keys.Brief(k.Left, "back"), keys.Brief(k.Tab, "step freely"), words, home,
	}
	if l.Answered() {
		return append(hints, keys.Brief(k.HelpKey, "help"))
	}
	return append(hints, keys.Brief(k.Help, "help"), k.Quit)
}
