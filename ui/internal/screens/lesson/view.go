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
		l.drawExercise(l.Heading(area, title, canvas.Text(place, "")))
	case l.Cursor == nil:
		l.drawText(l.Heading(area, title, canvas.Text(place, "")))
	default:
		if d := l.Now.Program.Dialect; d != (engine.Dialect{}) && !strings.Contains(l.script.Title, d.Title()) {
			title = title.Add(" · "+d.Title(), "")
		}
		l.drawStage(area, title, canvas.Text(place, ""))
	}
}

// textArea is where a page's text goes in area: under its title, and no wider than reads well.
func textArea(area canvas.Rect) canvas.Rect {
	_, area = area.Top(1)
	area = area.Inset(1, 0)
	area.W = min(area.W, screen.ProseWidth)
	return area
}

// drawPage draws a title on a rule, and a block in the [textArea] under it.
func (l *lesson) drawPage(area canvas.Rect, title, body string) {
	t, more := l.Theme, ""
	if !l.text.AtBottom() {
		more = layout.Text(" ↓ more ", t.Changed)
	}
	rule := layout.Rule(t.Gloss.Accent, "━", canvas.Text(title, t.Strong), area.W-2-lipgloss.Width(more))
	l.Canvas.Styled(area, t.Gloss.Accent.Render("━━")+rule+more)
	l.Canvas.Styled(textArea(area), body)
}

func (l *lesson) drawText(area canvas.Rect) {
	const prompt = "› "
	r := textArea(area)
	blocks := l.pageBlocks(r.W, r.H)
	if l.Typing() {
		r.H--
	}
	body := l.scrolled(blocks, r.W, r.H, r.H)
	if l.Typing() {
		guess := l.guess.Line(l.Theme, r.W-lipgloss.Width(prompt), "")
		body = layout.Stack(body, layout.Text(prompt, l.Theme.Accent)+guess.String())
	}
	l.drawPage(area, l.current().Title, body)
}

// scrolled is the part of the blocks that is in view. They have blank rows between them if that fits in roomy.
func (l *lesson) scrolled(blocks []block, width, height, roomy int) string {
	content := join(blocks, roomy)
	l.text.Width, l.text.Height = width, min(height, lipgloss.Height(content))
	l.text.SetContent(content)
	l.text.SetYOffset(l.text.YOffset) // a taller window may have left it past the end
	return l.text.View()
}

// pageBlocks is the page's text, and then its question or the verdict. The text gives way to a verdict.
func (l *lesson) pageBlocks(width, height int) []block {
	page, t := l.current(), l.Theme
	blocks := prose(t, page.Text, width)
	if a, answered := l.answers[l.page]; answered {
		verdict := l.verdict(a, width)
		if packedHeight(verdict) > height && packedHeight(verdict[1:]) <= height {
			return verdict[1:] // without the question
		}
		if packedHeight(blocks)+packedHeight(verdict) > height {
			return verdict
		}
		return append(blocks, verdict...)
	}
	if !l.asking() {
		return blocks
	}
	return append(blocks, l.question(width))
}

func (l *lesson) question(width int) block {
	t := l.Theme
	question := t.Badge("Predict", t.Token)
	if l.Present {
		question = t.Badge("Over to you", t.Token)
	}
	question = append(question, styled(t, l.current().Prediction.Question, t.Strong)...)
	return block{text: layout.Wrap(question, width)}
}

func (l *lesson) verdict(a answer, width int) []block {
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
	blocks := []block{
		{text: layout.Wrap(styled(t, l.current().Prediction.Question, ""), width)},
		{text: layout.Wrap(head.Add(a.Answer, t.Strong), width), tight: true},
	}
	for _, reason := range prose(t, a.Reasons, width) {
		blocks = append(blocks, block{reason.text, true})
	}
	return blocks
}

// MoreButtons implements [screen.Buttoned].
func (l *lesson) MoreButtons() []key.Binding {
	if l.exercise == nil || l.Present {
		return nil
	}
	k := &l.Keys
	return []key.Binding{
		keys.Brief(k.PageUp, "back"), keys.Brief(k.NewLine, "new line"), keys.Brief(k.Recall, "other code"),
	}
}

// Hints implements [screen.Screen].
func (l *lesson) Hints() []key.Binding {
	k := &l.Keys
	home, words := keys.Brief(k.Leave, "home"), keys.Brief(k.LookUp, "words")
	switch {
	case l.Present && (l.asking() || l.exercise.canReveal()):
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
		return l.exerciseHints()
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
	return []key.Binding{
		keys.Brief(k.Enter, "next"), keys.Brief(k.Left, "back"), keys.Brief(k.Tab, "step freely"), words, home,
		keys.Brief(k.Help, "help"), k.Quit,
	}
}
