package lesson

import (
	"slices"
	"strings"

	"github.com/charmbracelet/bubbles/key"
	"github.com/charmbracelet/lipgloss"

	"github.com/forthnum/forthnum/ui/internal/canvas"
	"github.com/forthnum/forthnum/ui/internal/keys"
	"github.com/forthnum/forthnum/ui/internal/layout"
)

// budget hands out rows, first come first served.
type budget int

// grow raises rows towards want.
func (b *budget) grow(rows *int, want int) {
	more := max(0, min(want-*rows, int(*b)))
	*rows += more
	*b -= budget(more)
}

// taskRows is the most of r that the statement of an exercise may take before it scrolls.
func taskRows(r canvas.Rect) int { return r.H / 3 }

const (
	leastTable  = 3 // rows, with its heading
	mostTable   = 9
	usualEditor = 3 + layout.BoxRows
)

func (l *lesson) drawExercise(area canvas.Rect) {
	const twoColumns, withMachine = 116, 30
	if area.W >= twoColumns && area.H >= withMachine && !l.Present {
		l.drawWideExercise(area)
		return
	}
	r := textArea(area)
	task := l.scrolled(prose(l.Theme, l.current().Text, r.W), r.W, taskRows(r), 0)
	report, help := l.report(r.W), l.help(r.W)
	table, editor, gap, feedback := leastTable, 0, 0, 0
	edits := !l.Present || strings.TrimSpace(l.exercise.Start) != "" // a room is shown only code that is given
	if edits {
		editor = usualEditor - 1
	}
	left := budget(r.H - lipgloss.Height(task) - table - editor)
	left.grow(&feedback, packedHeight(report)+packedHeight(newest(help, 0)))
	if edits {
		left.grow(&editor, min(r.H/3, l.editorRows(r.W)))
	}
	left.grow(&table, l.tableRows())
	left.grow(&feedback, packedHeight(report)+packedHeight(help))
	left.grow(&gap, 1)

	parts := []string{task}
	if gap > 0 {
		parts = append(parts, "")
	}
	parts = append(parts, l.trialsTable(r.W, table))
	if edits {
		left.grow(&editor, l.editorRows(r.W))
		parts = append(parts, l.editorBox(r.W, editor))
	}
	body := layout.Stack(append(parts, fitted(report, help, feedback+int(left)))...)
	l.drawPage(area, l.current().Title, body)
	l.drawCodeForRoom(area, 1+lipgloss.Height(body))
}

// fitted is a report over the newest help that fits in height. The report gives way to the very newest.
func fitted(report, help []block, height int) string {
	help = newest(help, height-packedHeight(report))
	switch room := height - packedHeight(help); {
	case room <= 0:
		report = nil
	case packedHeight(report) > room:
		report = []block{{text: layout.Head(join(report, 0), room)}}
	}
	return join(slices.Concat(report, help), height)
}

func (l *lesson) tableRows() int {
	trials, _ := l.exercise.shownTrials()
	return min(mostTable, 1+len(trials))
}

// editorRows is the height of a box that shows all the code.
func (l *lesson) editorRows(width int) int {
	rows := l.exercise.editor.Height(l.Theme, width-layout.BoxColumns, l.Canvas.H)
	return max(usualEditor, rows+layout.BoxRows)
}

func (l *lesson) editorBox(width, height int) string {
	t := l.Theme
	box := layout.Box{Title: canvas.Text("Your Forth", t.Accent), Focused: true, Width: width, Height: height}
	if l.Present {
		box.Title, box.Focused = canvas.Text("The code to start from", t.Accent), false
	}
	return box.Render(t, layout.Rows(l.exercise.editor.Visible(t, width-layout.BoxColumns, height-layout.BoxRows)))
}

// drawWideExercise puts the task beside the editor. Under them is the machine
// where the answer goes wrong, or else the words that there are to work with.
func (l *lesson) drawWideExercise(area canvas.Rect) {
	const gutter, lowerRows, reportRows = 3, 16, 7
	upper, lower := area.Bottom(min(lowerRows, area.H*3/7))
	_, columns := upper.Top(1)
	left, right := columns.Inset(1, 0).Left((columns.W - gutter) / 2)
	left.W, right = min(left.W, textArea(area).W), right.From(gutter)

	task := l.scrolled(prose(l.Theme, l.current().Text, left.W), left.W, left.H/2, left.H/3)
	top := layout.Stack(task, "", l.trialsTable(left.W, min(l.tableRows(), left.H/3+1)), "")
	help, room := l.help(left.W), left.H-lipgloss.Height(top)
	if packedHeight(newest(help, 0)) > room {
		top = layout.Stack(task, l.trialsTable(left.W, leastTable))
		room = left.H - lipgloss.Height(top)
	}
	l.drawPage(upper, l.current().Title, layout.Stack(top, fitted(nil, help, room)))

	report := join(l.report(right.W), 0)
	editor := max(usualEditor, right.H-max(reportRows, lipgloss.Height(report)))
	l.Canvas.Styled(right, layout.Stack(l.editorBox(right.W, editor), report))

	if fault := &l.exercise.result.fault; fault.Cursor != nil {
		l.Painter(fault).DrawAlone(lower, canvas.Text("Where it goes wrong", l.Theme.Strong))
	} else {
		l.drawGlossary(lower)
	}
}

func (l *lesson) drawGlossary(area canvas.Rect) {
	words := l.glossary
	if len(words) == 0 {
		return
	}
	area = l.drawRule(area, canvas.Text("Words you have met", l.Theme.Strong)).Inset(1, 0)
	words = words[:min(len(words), area.H)]
	for i, head := range wordHeads(l.Theme, words, area.W) {
		summary := canvas.Wrap(canvas.Text(words[i].Summary, ""), area.W-head.Width())
		if len(summary) > area.H {
			return
		}
		l.Canvas.Lines(l.Canvas.Line(area, head), summary)
		_, area = area.Top(max(1, len(summary)))
	}
}

// drawRule draws a light rule with a title, and returns the rest of area.
func (l *lesson) drawRule(area canvas.Rect, title canvas.Line) canvas.Rect {
	row, rest := area.Top(1)
	l.Canvas.Fill(row, "─", l.Theme.Dim)
	l.Canvas.Caption(row.From(1), title)
	return rest
}

func (l *lesson) exerciseHints() []key.Binding {
	k := &l.Keys
	words, back, home := keys.Brief(k.LookUp, "words"), keys.Brief(k.PageUp, "back"), keys.Brief(k.Leave, "home")
	if l.exercise.solved() {
		return []key.Binding{keys.Brief(k.Enter, "next"), keys.Brief(k.Tab, "step through yours"), words, back, home}
	}
	hints := []key.Binding{keys.Brief(k.Enter, "check"), keys.Brief(k.Tab, "step"), keys.Brief(k.Hint, "hint")}
	if !l.exercise.Withheld() {
		hints = append(hints, keys.Brief(k.Solution, "solution"))
	}
	hints = append(hints, words, keys.Brief(k.PageDown, "skip"))
	const roomForAll = 100
	if l.Width >= roomForAll {
		hints = append(hints, home)
	}
	return hints
}
