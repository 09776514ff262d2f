package panels

import (
	"time"

	"github.com/forthnum/forthnum/engine"
)

// A step's motion takes MotionFrames frames. Keys never wait for it: a new
// step simply starts a new motion.
const (
	MotionFrames = 8
	FrameTime    = 25 * time.Millisecond
)

// SnapshotRows is more than any panel shows on the tallest terminal in use.
const SnapshotRows = 64

// Viewer shows a cursor's step, and the motion that led to it.
type Viewer struct {
	Cursor *engine.Cursor
	Now    *Snapshot
	Frame  int
	// Overview says that rows are shown, not steps.
	Overview bool
	before   *Snapshot
}

// Show looks at the cursor again. With animate, cells move from where they were.
func (v *Viewer) Show(animate bool) {
	take := Take
	if v.Overview {
		take = TakeOverview
	}
	v.before, v.Now, v.Frame = v.Now, take(v.Cursor, SnapshotRows), 1
	v.Now.Dials = takeDials(v.Cursor, v.Now)
	if !animate {
		v.before = nil
	}
}

// FrameWait is how long each frame of a motion is shown. A room needs longer to follow one.
func FrameWait(present bool) time.Duration {
	const forRoom = 3
	if present {
		return forRoom * FrameTime
	}
	return FrameTime
}

// Moving reports whether cells are still on their way.
func (v *Viewer) Moving() bool { return v.before != nil }

// NextFrame moves them on.
func (v *Viewer) NextFrame() {
	v.Frame++
	if v.Frame >= MotionFrames {
		v.before = nil
	}
}

// Motion gives the step that cells are moving from, if any, and how far they have come, from 0 to 1.
func (v *Viewer) Motion() (before *Snapshot, progress float64) {
	return v.before, float64(v.Frame) / MotionFrames
}
