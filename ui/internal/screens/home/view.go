package home

import (
	"fmt"
	"io"
	"strings"

	"github.com/charmbracelet/bubbles/key"
	"github.com/charmbracelet/bubbles/list"
	"github.com/charmbracelet/bubbles/progress"
	tea "github.com/charmbracelet/bubbletea"

	"github.com/forthnum/forthnum/engine"
	"github.com/forthnum/forthnum/ui/internal/canvas"
	"github.com/forthnum/forthnum/ui/internal/keys"
	"github.com/forthnum/forthnum/ui/internal/panels"
)

// courseRow draws one lesson of the list; it implements [list.ItemDelegate].
type courseRow struct{ home *home }

func (courseRow) Height() int                         { return 1 }
func (courseRow) Spacing() int                        { return 0 }
func (courseRow) Update(tea.Msg, *list.Model) tea.Cmd { return nil }

func (r courseRow) Render(w io.Writer, m list.Model, index int, listed list.Item) {
	item, ok := listed.(courseItem)
	if !ok {
		return
	}
	t := r.home.Theme
	part := item.Part
	if index%m.Paginator.PerPage > 0 {
		if above, ok := m.VisibleItems()[index-1].(courseItem); ok && above.Part == part {
			part = ""
		}
	}
	status := canvas.Text("     ", "")
	if saved := r.home.progress().Lessons[item.ID]; saved.Done {
		status = canvas.Text("✓", t.Accent).Add("done", t.Dim)
	} else if saved.Page > 0 {
		status = canvas.Text("begun", t.Changed)
	}
	title := canvas.Text(fmt.Sprintf("  %2d %s", item.number, item.Title), "")
	if index == m.Index() {
		title = canvas.Text(fmt.Sprintf("› %2d %s ", item.number, item.Title), t.Token)
	}
	const titleWidth = 50
	line := append(canvas.Text(fmt.Sprintf("%-18s", part), t.Strong), title...).Add(strings.Repeat(" ", max(1, titleWidth-title.Width())), "")
	line = append(line, status...)
	if r.home.Width > panels.MinWidth+len("  CONVERT") {
		line = line.Add("  "+strings.Join(item.Words, " "), t.Dim)
	}
	fmt.Fprint(w, line.Window(m.Width(), 0).String())
}

// Draw implements [screen.Screen].
func (h *home) Draw(area canvas.Rect) {
	const actionRows = 3
	t, c := h.Theme, h.Canvas
	area = h.Heading(area, canvas.Text(" forthnum", t.Accent).Add("  Watch Forth turn text into numbers, and numbers into text", ""), nil)
	try, course := area.Top(actionRows + 2)
	try = c.Box(try, canvas.Text("Try your own: just type a number", t.Strong), t.Dim, false).Inset(1, 0)
	left, right := try.Left(min(try.W/2+3, 48))
	action := func(name, use, example string) canvas.Line {
		return canvas.Text(name+" ", t.Accent).Add(use, "").Add("  "+example, t.Dim)
	}
	c.Lines(left, []canvas.Line{
		action("i", "convert text in", "123.45"), action("o", "format a number out", "-12345 money"),
		action("m", fmt.Sprintf("compare %d Forths", len(engine.Dialects())), "1,000"),
	})
	c.Lines(right, []canvas.Line{action("w", "workbench", "any Forth"), action("d", "dialect:", "").Slice(0, 11).Add(h.dialect.Title(), t.Strong)})
	h.drawCourse(course)
}

func (h *home) drawCourse(box canvas.Rect) {
	const barWidth = 14
	t, c, course := h.Theme, h.Canvas, h.course
	top, rest := c.Box(box, canvas.Text("The course", t.Strong), t.Dim, false).Inset(1, 0).Top(2)
	done := 0
	for _, l := range course {
		if h.progress().Lessons[l.ID].Done {
			done++
		}
	}
	row, bar := c.Right(top.Row(0), canvas.Text(fmt.Sprintf(" %d of %d done", done, len(course)), "")).Left(top.W - barWidth - 15)
	meter := progress.New(progress.WithSolidFill("12"), progress.WithoutPercentage(), progress.WithWidth(barWidth),
		progress.WithColorProfile(t.Renderer.ColorProfile()), progress.WithFillCharacters('━', '─'))
	meter.EmptyColor = ""
	c.Styled(bar.From(bar.W-barWidth), meter.ViewAs(float64(done)/float64(len(course))))
	if h.searching {
		h.query.Draw(h.Canvas, h.Theme, c.Put(row, "Search: ", t.Accent), "a title or a word")
	} else {
		verb := "continue: "
		if h.progress().Last == "" {
			verb = "start: "
		}
		c.Line(row, canvas.Text("c ", t.Accent).Add(verb, "").Add(course[h.nextLesson()].Title, t.Strong))
	}
	if h.list.Width() != rest.W || h.list.Height() != rest.H {
		h.list.SetSize(rest.W, rest.H)
	}
	if len(h.list.VisibleItems()) == 0 {
		c.Put(rest, "No lesson matches.", t.Dim)
		return
	}
	c.Styled(rest, h.list.View())
	if pages := h.list.Paginator; pages.TotalPages > 1 {
		c.Caption(box.Row(box.H-1), canvas.Text(fmt.Sprintf("page %d of %d: ← →", pages.Page+1, pages.TotalPages), t.Dim))
	}
}

// Hints implements [screen.Screen].
func (h *home) Hints() []key.Binding {
	k := &h.Keys
	choose := []key.Binding{keys.Bind("↑ ↓", "choose", "up"), keys.Brief(k.Enter, "open")}
	if h.searching {
		return append(choose, keys.Brief(k.Leave, "stop searching"))
	}
	return append(choose, keys.Brief(k.Resume, "continue"), keys.Brief(k.Search, "search"), keys.Brief(k.Forget, "reset"), keys.Brief(k.Help, "help"), k.Quit)
}
