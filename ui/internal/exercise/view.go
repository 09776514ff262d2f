package exercise

import (
	"slices"
	"strings"

	"github.com/charmbracelet/lipgloss"

	"github.com/forthnum/forthnum/ui/internal/blockfont"
	"github.com/forthnum/forthnum/ui/internal/canvas"
	"github.com/forthnum/forthnum/ui/internal/glossary"
	"github.com/forthnum/forthnum/ui/internal/layout"
	"github.com/forthnum/forthnum/ui/internal/prose"
	"github.com/forthnum/forthnum/ui/internal/screen"
)

// budget hands out rows, first come first served.
type budget int

// grow raises rows towards want.
func (b *budget) grow(rows *int, want int) {
	more := max(0, min(want-*rows, int(*b)))
	*rows += more
	*b -= budget(more)
}

// TaskRows is the most of r that the statement of an exercise may take before it scrolls.
func TaskRows(r canvas.Rect) int { return r.H / 3 }

const (
	leastTable  = 3 // rows, with its heading
	mostTable   = 13
	usualEditor = 3 + screen.BoxRows
)

// Draw fills area.
func (p *Pane) Draw(area canvas.Rect) {
	const twoColumns, withMachine = 116, 30
	if area.W >= twoColumns && area.H >= withMachine && !p.projected() {
		p.drawWide(area)
		return
	}
	r := prose.Area(area)
	task := p.page.Scrolled(prose.Blocks(p.host.Theme, p.Text, r.W), r.W, TaskRows(r), 0)
	report, help := p.report(r.W), p.help(r.W)
	table, editor, gap, feedback := leastTable, 0, 0, 0
	edits := !p.projected() || strings.TrimSpace(p.Start) != "" // a class is shown only code that is given
	if edits {
		editor = usualEditor - 1
	}
	left := budget(r.H - lipgloss.Height(task) - table - editor)
	left.grow(&feedback, prose.PackedHeight(report)+prose.PackedHeight(newest(help, 0)))
	if edits {
		left.grow(&editor, min(r.H/3, p.editorRows(r.W)))
	}
	left.grow(&table, p.tableRows())
	left.grow(&feedback, prose.PackedHeight(report)+prose.PackedHeight(help))
	left.grow(&gap, 1)

	top := []string{task}
	if gap > 0 {
		top = append(top, "")
	}
	top = append(top, p.trialsTable(r.W, table))
	p.page.Draw(&p.host.Display, area, p.Title, layout.Stack(top...))
	_, r = r.Top(lipgloss.Height(layout.Stack(top...)))
	if edits {
		left.grow(&editor, p.editorRows(r.W))
		r = p.drawEditor(r, editor)
	}
	words := fitted(report, help, feedback+int(left))
	p.host.Canvas.Styled(r, words)
	if p.projected() {
		_, r = area.Inset(1, 0).Top(r.Y - area.Y + lipgloss.Height(words) + 1)
		p.drawLargeCode(r)
	}
}

// fitted is a report over the newest help that fits in height. The report gives way to the very newest.
func fitted(report, help []prose.Block, height int) string {
	help = newest(help, height-prose.PackedHeight(report))
	switch rows := height - prose.PackedHeight(help); {
	case rows <= 0:
		report = nil
	case prose.PackedHeight(report) > rows:
		report = []prose.Block{{Text: layout.Head(prose.Join(report, 0), rows)}}
	}
	return prose.Join(slices.Concat(report, help), height)
}

func (p *Pane) tableRows() int {
	trials, _ := p.shownTrials()
	return min(mostTable, 1+len(trials))
}

// editorRows is the height of a box that shows all the code.
func (p *Pane) editorRows(width int) int {
	rows := p.editor.Height(p.host.Theme, width-screen.BoxColumns, p.host.Canvas.H)
	return max(usualEditor, rows+screen.BoxRows)
}

// drawEditor takes so many rows from the top of r, and returns the rest.
func (p *Pane) drawEditor(r canvas.Rect, rows int) canvas.Rect {
	t := p.host.Theme
	box, rest := r.Top(rows)
	if _, chosen := p.Row(); chosen {
		box = p.host.Box(box, canvas.Text("Your Forth", t.Accent))
	} else if p.projected() {
		box = p.host.Box(box, canvas.Text("The code to start from", t.Accent))
	} else {
		box = p.host.FocusedBox(box, canvas.Text("Your Forth", t.Accent))
	}
	p.editor.Draw(p.host.Canvas, t, box)
	return rest
}

// drawWide puts the task beside the editor. Under them is the machine
// where the answer goes wrong, or else the words that there are to work with.
func (p *Pane) drawWide(area canvas.Rect) {
	const gutter, lowerRows, reportRows = 3, 16, 7
	upper, lower := area.Bottom(min(lowerRows, area.H*3/7))
	_, columns := upper.Top(1)
	left, right := columns.Inset(1, 0).Left((columns.W - gutter) / 2)
	left.W, right = min(left.W, prose.Area(area).W), right.From(gutter)

	task := p.page.Scrolled(prose.Blocks(p.host.Theme, p.Text, left.W), left.W, left.H/2, left.H/3)
	top := layout.Stack(task, "", p.trialsTable(left.W, min(p.tableRows(), left.H/3+1)), "")
	help, rows := p.help(left.W), left.H-lipgloss.Height(top)
	if prose.PackedHeight(newest(help, 0)) > rows {
		top = layout.Stack(task, p.trialsTable(left.W, leastTable))
		rows = left.H - lipgloss.Height(top)
	}
	p.page.Draw(&p.host.Display, upper, p.Title, layout.Stack(top, fitted(nil, help, rows)))

	report := prose.Join(p.report(right.W), 0)
	editor := max(usualEditor, right.H-max(reportRows, lipgloss.Height(report)))
	p.host.Canvas.Styled(p.drawEditor(right, editor), report)

	if fault := &p.result.fault; fault.Cursor != nil {
		p.host.Painter(fault).DrawAlone(lower, canvas.Text("Where it goes wrong", p.host.Theme.Strong))
	} else {
		glossary.Draw(&p.host.Display, lower, "Words to work with", p.Glossary)
	}
}

// drawLargeCode shows a class what it is to repair, and then the solution, in what is left of area.
func (p *Pane) drawLargeCode(area canvas.Rect) {
	code, c := p.Start, p.host.Canvas
	if p.revealed {
		code = p.Solution
	}
	blockfont.Fit(c, area, blockfont.CodeLines(code, p.host.Theme.Accent)...).Draw(c, area)
}
