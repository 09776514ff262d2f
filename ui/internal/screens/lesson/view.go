package lesson

import (
	"fmt"
	"strings"

	"github.com/charmbracelet/bubbles/key"

	"github.com/forthnum/forthnum/engine"
	"github.com/forthnum/forthnum/lessons"
	"github.com/forthnum/forthnum/ui/internal/canvas"
	"github.com/forthnum/forthnum/ui/internal/keys"
	"github.com/forthnum/forthnum/ui/internal/panels"
	"github.com/forthnum/forthnum/ui/internal/screen"
)

// styled is a paragraph as a line. Without colour, code keeps its backticks,
// or a lone . or # would be lost in the sentence.
func (l *lesson) styled(p lessons.Paragraph, base canvas.Style) canvas.Line {
	var line canvas.Line
	for _, span := range p.Spans {
		switch {
		case span.Code && l.Theme.Accent == "" && !p.Verbatim:
			line = append(line, canvas.Span{Text: "`" + span.Text + "`", Solid: true})
		case span.Code:
			line = append(line, canvas.Span{Text: span.Text, Style: l.Theme.Accent, Solid: true})
		case span.Strong:
			line = line.Add(span.Text, l.Theme.Strong)
		default:
			line = line.Add(span.Text, base)
		}
	}
	return line
}

// block is the rows of one paragraph. A tight one has no blank row before it.
type block struct {
	rows  []canvas.Line
	tight bool
}

func (l *lesson) prose(paragraphs []lessons.Paragraph, width int) []block {
	var blocks []block
	for i, p := range paragraphs {
		line := l.styled(p, "")
		b := block{rows: canvas.Wrap(line, width)}
		switch {
		case p.Verbatim:
			b = block{canvas.WrapOrKeep(append(canvas.Text("  ", ""), line...), width), i > 0 && paragraphs[i-1].Verbatim}
		case p.Bullet != "":
			lead := p.Bullet + " "
			b = block{canvas.Wrap(line, width-len(lead)), i > 0 && paragraphs[i-1].Bullet != ""}
			for n, row := range b.rows {
				b.rows[n], lead = append(canvas.Text(lead, ""), row...), strings.Repeat(" ", len(lead))
			}
		}
		blocks = append(blocks, b)
	}
	return blocks
}

// stackBlocks joins blocks, with blank rows between them if there is room.
func stackBlocks(blocks []block, height int) []canvas.Line {
	var spaced, packed []canvas.Line
	for i, b := range blocks {
		if i > 0 && !b.tight {
			spaced = append(spaced, nil)
		}
		spaced, packed = append(spaced, b.rows...), append(packed, b.rows...)
	}
	if len(spaced) <= height {
		return spaced
	}
	return packed
}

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
		p := l.Painter(&l.Viewer)
		p.Point = l.current().Point
		if d := l.Now.Program.Dialect; d != (engine.Dialect{}) && !strings.Contains(l.script.Title, d.Title()) {
			title = title.Add(" · "+d.Title(), "")
		}
		if room := area.W - title.Width() - len(place) - 6; room > 10 {
			title = append(title.Add(" · ", ""), p.Chain(room)...)
		}
		l.drawStage(l.Heading(area, title, canvas.Text(place, "")), p)
	}
}

func (l *lesson) drawStage(area canvas.Rect, p *panels.Painter) {
	const leastText, mostText, roomy = 8, 11, 20
	input, area := area.Top(1)
	area, text := area.Bottom(max(leastText, min(area.H/3, mostText)))
	p.InputRow(input, p.Strong)
	l.drawText(text)
	const urgentRows = 3
	urgent := p.Err != nil || len(p.Warnings) > 0
	var note, output canvas.Rect
	switch {
	case l.Present && urgent:
		area, note = area.Bottom(urgentRows)
		p.Projection(area)
	case l.Present:
		p.Projection(area)
	default:
		// A warning or an error may borrow the output's row, so that the panels stay put.
		if area, note = area.Bottom(2 + min(2, 2*(area.H/roomy))); !urgent || p.Point == lessons.OutputPanel || len(p.Output) > 0 {
			note, output = note.Bottom(1)
		}
		p.Machine(area)
		p.OutputRows(output, p.Strong)
	}
	if p.Note(note) && urgent {
		p.Right(note.Row(note.H-1), canvas.Text(" … Tab for more ", p.Changed))
	}
}

// rule draws a page's title on a line across r's first row, and returns the rest, inset.
func (l *lesson) rule(r canvas.Rect, title string) canvas.Rect {
	row, rest := r.Top(1)
	l.Canvas.Fill(row, "━", l.Theme.Accent)
	l.Canvas.Caption(row.From(1), canvas.Text(title, l.Theme.Strong))
	rest = rest.Inset(1, 0)
	rest.W = min(rest.W, screen.ProseWidth)
	return rest
}

func (l *lesson) drawText(area canvas.Rect) {
	page, t := l.current(), l.Theme
	r := l.rule(area, page.Title)
	blocks := l.prose(page.Text, r.W)
	if a, answered := l.answers[l.page]; answered {
		if room := r.H - len(stackBlocks(l.verdict(a, r.W), 0)); len(stackBlocks(blocks, 0))+2 > room {
			blocks = nil
		}
		blocks = append(blocks, l.verdict(a, r.W)...)
	} else if l.asking() {
		question := t.Badge("Predict", t.Token)
		if l.Present {
			question = t.Badge("Over to you", t.Token)
		}
		blocks = append(blocks, block{rows: canvas.Wrap(append(question, l.styled(page.Prediction.Question, t.Strong)...), r.W)})
	}
	if !l.Typing() {
		l.scrolled(r, stackBlocks(blocks, r.H))
		return
	}
	body, _ := r.Bottom(1)
	rows := stackBlocks(blocks, body.H)
	l.scrolled(body, rows)
	l.guess.Draw(l.Canvas, l.Theme, l.Canvas.Put(r.Row(min(len(rows), body.H)), "› ", t.Accent), "")
}

// scrolled draws as much of a page's text as fits, from where it is scrolled to.
func (l *lesson) scrolled(r canvas.Rect, rows []canvas.Line) {
	l.overflow = max(0, len(rows)-r.H)
	l.scroll = min(l.scroll, l.overflow)
	l.Canvas.Lines(r, rows[l.scroll:])
	if l.scroll < l.overflow {
		l.Canvas.Put(canvas.Rect{X: l.Width - len(" ↓ more "), Y: r.Y - 1, W: len(" ↓ more "), H: 1}, " ↓ more ", l.Theme.Changed)
	}
}

func (l *lesson) verdict(a answer, width int) []block {
	t := l.Theme
	head := t.Badge("Answer", t.Token).Add(a.Answer, t.Strong)
	if a.Correct {
		head = t.Badge("Right", t.Good).Add(a.Answer, t.Strong)
	} else if a.given != "" {
		head = t.Badge("Not quite", t.Warning).Add("You said "+screen.FirstLine(a.given)+"; the machine has ", "").Add(a.Answer, t.Strong)
	}
	blocks := []block{{rows: canvas.Wrap(l.styled(l.current().Prediction.Question, ""), width)}, {rows: canvas.Wrap(head, width), tight: true}}
	for _, reason := range l.prose(a.Reasons, width) {
		blocks = append(blocks, block{reason.rows, true})
	}
	return blocks
}

func (l *lesson) drawEnding(area canvas.Rect) {
	t := l.Theme
	_, area = area.Top(area.H / 4)
	r := l.rule(area, "That is the end of this lesson")
	lines := []canvas.Line{nil}
	if len(l.script.Words) > 0 {
		lines = append(lines, canvas.Wrap(canvas.Text("You have met  ", "").Add(strings.Join(l.script.Words, "  "), t.Accent), r.W)...)
	}
	if !l.Present {
		lines = append(lines, l.score()...)
	}
	next := canvas.Text("Now try numbers of your own, from the home screen.", "")
	if following := l.following(); following != nil {
		next = canvas.Text("Next: ", "").Add(following.Title, t.Strong)
	}
	l.Canvas.Lines(r, append(lines, nil, next))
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
			if exercises++; l.progress().Lessons[l.key].Answers[page.Exercise.Name].Solved {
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
		return []key.Binding{keys.Brief(k.PageDown, "reveal"), keys.Brief(k.PageUp, "back"), keys.Brief(k.Present, "full view"), k.Quit}
	case l.Present:
		return []key.Binding{keys.Brief(k.PageDown, "next"), keys.Brief(k.PageUp, "back"), keys.Brief(k.Tab, "step freely"), keys.Brief(k.Present, "full view"), k.Quit}
	case l.finished():
		return []key.Binding{keys.Brief(k.Enter, "go on"), keys.Brief(k.Left, "back"), home, k.Quit}
	case l.exercise != nil:
		return l.exerciseHints()
	case l.asking():
		return []key.Binding{keys.Brief(k.Enter, "answer"), keys.Brief(k.Right, "skip"), keys.Brief(k.Left, "back"), keys.Brief(k.Tab, "step freely"), home, keys.Brief(k.HelpKey, "help")}
	}
	return []key.Binding{keys.Brief(k.Enter, "next"), keys.Brief(k.Left, "back"), keys.Brief(k.Tab, "step freely"), home, keys.Brief(k.Help, "help"), k.Quit}
}
