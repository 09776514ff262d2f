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
		p := l.painter(&l.Viewer)
		if d := l.Now.Program.Dialect; d != (engine.Dialect{}) && !strings.Contains(l.script.Title, d.Title()) {
			title = title.Add(" · "+d.Title(), "")
		}
		if room := area.W - title.Width() - len(place) - 6; room > 10 {
			title = append(title.Add(" · ", ""), p.Chain(room)...)
		}
		l.drawStage(l.Heading(area, title, canvas.Text(place, "")), p)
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
	content := join(blocks, r.H)
	l.text.Width, l.text.Height = r.W, min(r.H, lipgloss.Height(content))
	l.text.SetContent(content)
	l.text.SetYOffset(l.text.YOffset) // a taller window may have left it past the end
	body := l.text.View()
	if l.Typing() {
		guess := l.guess.Line(l.Theme, r.W-lipgloss.Width(prompt), "")
		body = layout.Stack(body, layout.Text(prompt, l.Theme.Accent)+guess.String())
	}
	l.drawPage(area, l.current().Title, body)
}

// pageBlocks is the page's text, and then its question or the verdict. The text gives way to a verdict.
func (l *lesson) pageBlocks(width, height int) []block {
	page, t := l.current(), l.Theme
	blocks := prose(t, page.Text, width)
	if a, answered := l.answers[l.page]; answered {
		verdict := l.verdict(a, width)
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
	if a.Correct {
		head = t.Badge("Right", t.Good)
	} else if a.given != "" {
		head = t.Badge("Not quite", t.Warning).Add("You said "+screen.FirstLine(a.given)+"; the machine has ", "")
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

func (l *lesson) drawEnding(area canvas.Rect) {
	t := l.Theme
	_, area = area.Top(area.H / 4)
	lines := []canvas.Line{nil}
	if len(l.script.Words) > 0 {
		met := canvas.Text("You have met  ", "").Add(strings.Join(l.script.Words, "  "), t.Accent)
		lines = append(lines, canvas.Wrap(met, textArea(area).W)...)
	}
	if !l.Present {
		lines = append(lines, l.score()...)
	}
	next := canvas.Text("Now try numbers of your own, from the home screen.", "")
	if following := l.following(); following != nil {
		next = canvas.Text("Next: ", "").Add(following.Title, t.Strong)
	}
	l.drawPage(area, "That is the end of this lesson", layout.Rows(append(lines, nil, next)))
}

func (l *lesson) score() []canvas.Line {
	var right, tried, solved, exercises int
	for _, a := range l.answers {
		if a.given != "" {
			tried++
		}
		if a.Correct {
			right++
		}
	}
	for _, page := range l.script.Pages {
		if page.Exercise != nil {
			exercises++
			if l.progress().Lessons[l.key].Answers[page.Exercise.Name].Solved {
				solved++
			}
		}
	}
	var lines []canvas.Line
	if tried > 0 {
		lines = append(lines, canvas.Text(fmt.Sprintf("Predictions right: %d of %d", right, tried), ""))
	}
	if exercises > 0 {
		lines = append(lines, canvas.Text(fmt.Sprintf("Exercises solved: %d of %d", solved, exercises), ""))
	}
	return lines
}

// Hints implements [screen.Screen].
func (l *lesson) Hints() []key.Binding {
	k := &l.Keys
	home := keys.Brief(k.Leave, "home")
	switch {
	case l.Present && (l.asking() || l.exercise != nil && !l.exercise.revealed):
		return []key.Binding{
			keys.Brief(k.PageDown, "reveal"), keys.Brief(k.PageUp, "back"), keys.Brief(k.Present, "full view"),
			k.Quit,
		}
	case l.Present:
		return []key.Binding{
			keys.Brief(k.PageDown, "next"), keys.Brief(k.PageUp, "back"), keys.Brief(k.Tab, "step freely"),
			keys.Brief(k.Present, "full view"), k.Quit,
		}
	case l.finished():
		return []key.Binding{keys.Brief(k.Enter, "go on"), keys.Brief(k.Left, "back"), home, k.Quit}
	case l.exercise != nil:
		return l.exerciseHints()
	case l.asking():
		return []key.Binding{
			keys.Brief(k.Enter, "answer"), keys.Brief(k.Right, "skip"), keys.Brief(k.Left, "back"),
			keys.Brief(k.Tab, "step freely"), home, keys.Brief(k.HelpKey, "help"),
		}
	}
	return []key.Binding{
		keys.Brief(k.Enter, "next"), keys.Brief(k.Left, "back"), keys.Brief(k.Tab, "step freely"), home,
		keys.Brief(k.Help, "help"), k.Quit,
	}
}
