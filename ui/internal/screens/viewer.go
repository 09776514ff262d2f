package screens

import (
	"time"

	"github.com/forthnum/forthnum/engine"
	"github.com/forthnum/forthnum/ui/internal/panels"
)

// A step's motion takes motionFrames frames. Keys never wait for it: a new
// step simply starts a new motion.
const (
	motionFrames = 8
	frameTime    = 25 * time.Millisecond
	// snapshotRows is more than any panel shows on the tallest terminal in use.
	snapshotRows = 64
)

// viewer shows a cursor's step, and the motion that led to it.
type viewer struct {
	cursor      *engine.Cursor
	now, before *panels.Snapshot
	frame       int
	advised     bool // the run has its remedies
}

// show looks at the cursor again. With animate, cells move from where they were.
func (v *viewer) show(animate bool) {
	v.before, v.now, v.frame = v.now, panels.Take(v.cursor, snapshotRows), 1
	if !animate {
		v.before = nil
	}
}

func (v *viewer) moving() bool { return v.before != nil }

func (v *viewer) nextFrame() {
	if v.frame++; v.frame >= motionFrames {
		v.before = nil
	}
}

func (a *App) animates() bool { return !a.NoAnimation && !a.Present }

func (a *App) painter(v *viewer) *panels.Painter {
	return &panels.Painter{
		Canvas: &a.canvas, Theme: a.styles(), Radix: a.radix,
		Snapshot: v.now, Before: v.before, Progress: float64(v.frame) / motionFrames,
	}
}
