package home

import (
	"fmt"
	"io"
	"strings"

	"github.com/charmbracelet/bubbles/key"
	"github.com/charmbracelet/bubbles/list"
	"github.com/charmbracelet/bubbles/progress"
	tea "github.com/charmbracelet/bubbletea"
	"github.com/charmbracelet/lipgloss"

	"github.com/forthnum/forthnum/engine"
	"github.com/forthnum/forthnum/ui/internal/canvas"
	"github.com/forthnum/forthnum/ui/internal/keys"
	"github.com/forthnum/forthnum/ui/internal/layout"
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
	const partWidth, titleWidth, leastWords = 18, 50, len("  CONVERT")
	row := layout.Fit(layout.Text(part, t.Strong), partWidth) + layout.Fit(title.String(), titleWidth)
	row += status.String()
	if m.Width() > partWidth+titleWidth+status.Width()+leastWords {
		row += layout.Text("  "+strings.Join(item.Words, " "), t.Dim)
	}
	fmt.Fprint(w, row)
}

// Draw implements [screen.Screen].
func (h *home) Draw(area canvas.Rect) {
	const tagline = "  Watch Forth turn text into numbers, and numbers into text"
	top := layout.Stack(layout.Text(" forthnum", h.Theme.Accent)+tagline, h.actionsBox(area.W))
	h.Canvas.Styled(area, layout.Stack(top, h.courseBox(area.W, area.H-lipgloss.Height(top))))
}

func (h *home) actionsBox(width int) string {
	t, k := h.Theme, &h.Keys
	action := func(b key.Binding, use string) string {
		return layout.Text(keys.Brief(b, "").Help().Key+" ", t.Accent) + use
	}
	example := func(text string) string { return layout.Text(text, t.Dim) }
	compare := fmt.Sprintf("compare %d Forths", len(engine.Dialects()))
	numbers := layout.Table(t,
		[]string{action(k.Convert, "convert text in"), example("123.45")},
		[]string{action(k.Format, "format a number out"), example("-12345 money")},
		[]string{action(k.Compare, compare), example("1,000")},
	)
	others := layout.Table(t,
		[]string{action(k.Bench, "workbench"), example("any Forth")},
		[]string{action(k.Dialect, "dialect"), layout.Text(h.dialect.Title(), t.Strong)},
	)
	body := lipgloss.JoinHorizontal(lipgloss.Top, numbers.String(), "    ", others.String())
	title := canvas.Text("Try your own: just type a number", t.Strong)
	return layout.Box{Title: title, Width: width, Height: lipgloss.Height(body) + layout.BoxRows}.Render(t, body)
}

func (h *home) courseBox(width, height int) string {
	t := h.Theme
	box := layout.Box{Title: canvas.Text("The course", t.Strong), Width: width, Height: height}
	width -= layout.BoxColumns
	meter := h.meter()
	top := layout.Stack(layout.Spread(width, h.prompt(width-lipgloss.Width(meter)), meter), "")
	if rows := height - layout.BoxRows - lipgloss.Height(top); h.list.Width() != width || h.list.Height() != rows {
		h.list.SetSize(width, rows)
	}
	if len(h.list.VisibleItems()) == 0 {
		return box.Render(t, layout.Stack(top, layout.Text("No lesson matches.", t.Dim)))
	}
	if pages := h.list.Paginator; pages.TotalPages > 1 {
		box.Footer = canvas.Text(fmt.Sprintf("page %d of %d: ← →", pages.Page+1, pages.TotalPages), t.Dim)
	}
	return box.Render(t, layout.Stack(top, h.list.View()))
}

// prompt is the search being typed, or the lesson to go on with.
func (h *home) prompt(width int) string {
	const search = "Search: "
	t := h.Theme
	if h.searching {
		return layout.Text(search, t.Accent) + h.query.Line(t, width-len(search), "a title or a word").String()
	}
	verb := "continue: "
	if h.progress().Last == "" {
		verb = "start: "
	}
	return canvas.Text("c ", t.Accent).Add(verb, "").Add(h.course[h.nextLesson()].Title, t.Strong).String()
}

func (h *home) meter() string {
	const barWidth = 14
	saved, done := h.progress(), 0
	for _, l := range h.course {
		if saved.Lessons[l.ID].Done {
			done++
		}
	}
	bar := progress.New(
		progress.WithSolidFill("12"), progress.WithoutPercentage(), progress.WithWidth(barWidth),
		progress.WithColorProfile(h.Theme.Gloss.Renderer.ColorProfile()), progress.WithFillCharacters('━', '─'),
	)
	bar.EmptyColor = ""
	return fmt.Sprintf("  %s %d of %d done", bar.ViewAs(float64(done)/float64(len(h.course))), done, len(h.course))
}

// Hints implements [screen.Screen].
func (h *home) Hints() []key.Binding {
	k := &h.Keys
	choose := []key.Binding{keys.Bind("↑ ↓", "choose", "up"), keys.Brief(k.Enter, "open")}
	if h.searching {
		return append(choose, keys.Brief(k.Leave, "stop searching"))
	}
	return append(choose,
		keys.Brief(k.Resume, "continue"), keys.Brief(k.Search, "search"), keys.Brief(k.Forget, "reset"),
		keys.Brief(k.Help, "help"), k.Quit,
	)
}
