package lesson

import (
	"slices"

	"github.com/forthnum/forthnum/engine"
	"github.com/forthnum/forthnum/lessons"
	"github.com/forthnum/forthnum/ui/internal/canvas"
	"github.com/forthnum/forthnum/ui/internal/panels"
)

// plan divides the screen for one page. It serves a question and every answer
// to it, so nothing jumps when the answer comes.
type plan struct {
	area                               canvas.Rect // that it was made for
	input, machine, note, output, text canvas.Rect
	panels                             panels.Layout
	boardLines                         int // the rows of the overview that the page is about
}

func (l *lesson) painter(v *panels.Viewer) *panels.Painter {
	p := l.Painter(v)
	p.Point = l.current().Point
	return p
}

func (l *lesson) showsOverview() bool { return l.current().Point == lessons.OverviewPanel }

// scene is each state that the page's machine can be in.
func (l *lesson) scene() panels.Scene {
	var scene panels.Scene
	for _, cursor := range slices.Compact([]*engine.Cursor{l.asked, l.played}) {
		if cursor != nil {
			v := &panels.Viewer{Cursor: cursor, Overview: l.showsOverview()}
			v.Show(false)
			scene = append(scene, l.painter(v))
		}
	}
	return scene
}

// textRows is what the page's text takes with its title. Packed, it has no blank rows, and a verdict
// may take its place. Spaced, it has one between paragraphs, and room to stay beside a verdict.
func (l *lesson) textRows(width int) (packed, spaced int) {
	page := l.current()
	blocks := prose(l.Theme, page.Text, width)
	text := packedHeight(blocks)
	extra := 1 // the title
	if page.Prediction != nil {
		blocks = append(blocks, l.question(width))
		extra++ // the row for the answer
	}
	packed, spaced = extra+packedHeight(blocks), extra+spacedHeight(blocks)
	if page.Prediction == nil || l.played == nil {
		return packed, spaced
	}
	const unforeseen, nearMissRows = "1234567890", 2
	for _, given := range append(page.Prediction.Foreseen(), unforeseen) {
		verdict := l.verdict(answer{page.Prediction.Judge(l.played, given), given}, width)
		packed = max(packed, 1+packedHeight(verdict))
		if given == unforeseen { // a near miss adds a reason, for which the question may give way
			packed = max(packed, 1+packedHeight(verdict[1:])+nearMissRows)
		}
		spaced = max(spaced, 1+text+packedHeight(verdict))
	}
	return packed, spaced
}

// budget hands out rows, first come first served.
type budget int

// grow raises rows towards want.
func (b *budget) grow(rows *int, want int) {
	more := max(0, min(want-*rows, int(*b)))
	*rows += more
	*b -= budget(more)
}

const (
	usualText  = 8 // rows that the text can always have, with its title
	urgentRows = 3 // for an error or a warning, whose remedy comes later

	leastMachine, largeMachine, largeText, largeNote = 9, 22, 11, 3
)

// divide gives rows to what the page is about before anything else, and what is left over to the machine.
func (l *lesson) divide(area canvas.Rect, scene panels.Scene) plan {
	if l.showsOverview() {
		return l.divideForOverview(area, scene)
	}
	packed, spaced := l.textRows(textArea(area).W)
	pointed, all := scene.MachineRows(area.W)
	printed := scene.Rows(lessons.OutputPanel, area.W)
	input, machine, note, output, text := 1, leastMachine, 1, min(1, printed), min(packed, usualText)
	left := budget(area.H - input - machine - note - output - text)
	left.grow(&machine, pointed)
	if l.current().Point == lessons.InputPanel {
		left.grow(&input, scene.Rows(lessons.InputPanel, area.W))
	}
	if l.current().Point == lessons.OutputPanel {
		left.grow(&output, max(1, printed))
	}
	left.grow(&text, packed)
	if scene.Urgent() {
		left.grow(&note, urgentRows)
	}
	left.grow(&note, min(urgentRows, scene.NoteRows(area.W)))
	left.grow(&machine, all)
	left.grow(&text, spaced)
	left.grow(&output, max(1, printed))
	// On a tall screen these are met on every page, so that turning one moves nothing.
	left.grow(&machine, largeMachine)
	left.grow(&note, largeNote)
	left.grow(&text, largeText)

	p := plan{area: area}
	p.input, area = area.Top(input)
	area, p.text = area.Bottom(text)
	area, p.output = area.Bottom(output)
	p.machine, p.note = area.Bottom(note)
	p.panels = scene.Arrange(p.machine)
	return p
}

// divideForOverview needs no row for the output, and one for the note only if there is room: the board has both.
func (l *lesson) divideForOverview(area canvas.Rect, scene panels.Scene) plan {
	packed, spaced := l.textRows(textArea(area).W)
	least, whole := scene.BoardHeight()
	input, machine, note, text := 1, leastMachine, 0, min(packed, usualText)
	left := budget(area.H - input - machine - text)
	left.grow(&machine, least)
	left.grow(&text, packed)
	if scene.Urgent() {
		left.grow(&note, urgentRows)
	}
	left.grow(&machine, whole)
	left.grow(&note, min(urgentRows, scene.NoteRows(area.W)))
	left.grow(&text, spaced)
	left.grow(&machine, largeMachine)
	left.grow(&note, largeNote+1) // and the row that other pages have for the output
	left.grow(&text, largeText)

	p := plan{area: area, boardLines: scene.BoardLines()}
	p.input, area = area.Top(input)
	area, p.text = area.Bottom(text)
	p.machine, p.note = area.Bottom(note)
	return p
}

// project keeps the machine's size from page to page if it can, since large characters come in few sizes.
func (l *lesson) project(area canvas.Rect) plan {
	const mostText = 11
	packed, _ := l.textRows(textArea(area).W)
	p := plan{area: area}
	p.input, area = area.Top(1)
	p.machine, p.text = area.Bottom(max(usualText, min(area.H/3, mostText), min(packed, area.H/2)))
	return p
}

func (l *lesson) drawStage(area canvas.Rect, p *panels.Painter) {
	switch {
	case l.plan.area == area:
	case l.Present:
		l.plan = l.project(area)
	default:
		l.plan = l.divide(area, l.scene())
	}
	p.InputRow(l.plan.input, p.Strong)
	l.drawText(l.plan.text)
	machine, note := l.plan.machine, l.plan.note
	switch {
	case l.Present:
		machine = l.drawForRoom(machine)
		if p.Urgent() {
			machine, note = machine.Bottom(urgentRows)
		}
		p.Projection(machine)
	case l.Overview:
		p.OverviewAbove(machine, l.plan.boardLines)
	default:
		p.Panels(l.plan.panels)
		p.OutputRows(l.plan.output, p.Strong)
	}
	if p.Note(note) && p.Urgent() {
		p.Right(note.Row(note.H-1), canvas.Text(" … Tab for more ", p.Changed))
	}
}
