package panels

import (
	"time"

	"github.com/forthnum/forthnum/engine"
)

// A step's motion takes MotionFrames frames. Keys never wait for it: a new
// step simply starts a new motion.
const (
	MotionFrames = 14
	FrameTime    = 25 * time.Millisecond
)

// Viewer shows a cursor's step, and the motion that led to it.
type Viewer struct {
	Cursor *engine.Cursor
	Now    *Snapshot
	Frame  int
	// OnRows says that the subject is a row, not a step.
	OnRows bool
	before *Snapshot
	behind *engine.Cursor // for looking at the row before
}

// Show looks at the cursor again. With animate, values move from where they were.
func (v *Viewer) Show(animate bool) {
	v.before, v.Now, v.Frame = v.Now, Take(v.Cursor), 1
	if v.OnRows {
		if v.behind == nil || v.behind.Run() != v.Cursor.Run() {
			v.behind = v.Cursor.Clone()
		}
		v.Now.tellRow(v.behind)
	}
	if !animate {
		v.before = nil
	}
}

// FrameWait is how long each frame of a motion is shown. A class needs longer to follow one.
func FrameWait(present bool) time.Duration {
	const slower = 2
	if present {
		return slower * FrameTime
	}
	return FrameTime
}

// Moving reports whether values are still on their way.
func (v *Viewer) Moving() bool { return v.before != nil }

// NextFrame moves them on.
func (v *Viewer) NextFrame() {
	v.Frame++
	if v.Frame >= MotionFrames {
		v.before = nil
	}
}

// Motion gives the step that values are moving from, if any, and how far they have come, from 0 to 1.
func (v *Viewer) Motion() (before *Snapshot, progress float64) {
	return v.before, float64(v.Frame) / MotionFrames
}
