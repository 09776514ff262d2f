package lesson

import (
	"fmt"
	"io"
	"slices"

	"github.com/charmbracelet/lipgloss"

	"github.com/forthnum/forthnum/lessons"
	"github.com/forthnum/forthnum/ui/internal/canvas"
	"github.com/forthnum/forthnum/ui/internal/exercise"
	"github.com/forthnum/forthnum/ui/internal/frame"
	"github.com/forthnum/forthnum/ui/internal/prose"
	"github.com/forthnum/forthnum/ui/internal/screen"
	"github.com/forthnum/forthnum/ui/internal/theme"
)

// Misfits says what each page cannot show on the smallest screen. It measures
// without colour, where code keeps its backticks and so text is at its longest.
func Misfits(script *lessons.Lesson) []lessons.Fault {
	d := screen.Display{Canvas: new(canvas.Canvas), Theme: theme.New(lipgloss.NewRenderer(io.Discard))}
	d.Canvas.Reset(frame.MinWidth, frame.MinHeight, false)
	area, _ := d.Canvas.Bottom(1) // above the hints
	l := &lesson{Base: screen.Base{Display: d}, script: script}
	var misfits []lessons.Fault
	for l.page = range script.Pages {
		for _, loss := range l.losses(area) {
			message := fmt.Sprintf(`"%s" does not fit %dx%d: %s`, l.current().Title, d.Canvas.W, d.Canvas.H, loss)
			misfits = append(misfits, lessons.Fault{Line: l.current().Line(), Message: message})
		}
	}
	return misfits
}

func (l *lesson) losses(area canvas.Rect) []string {
	l.prepared = prepare(l.script, l.page, nil)
	need, _ := l.textRows(prose.Area(area).W)
	_, page := area.Top(1) // under the heading
	room := page.H
	var losses []string
	switch {
	case l.current().Exercise != nil:
		room = 1 + exercise.TaskRows(prose.Area(page))
	case l.played != nil:
		scene := l.scene()
		f := l.arrange(area, scene).Frame
		room = f.Text.H
		for _, p := range slices.Backward(scene) {
			if len(losses) == 0 {
				losses = p.Losses(f)
			}
		}
	}
	if need > room {
		losses = append(losses, fmt.Sprintf("the text has to scroll: it needs %d rows and has %d", need-1, room-1))
	}
	return losses
}
