package remedy

import (
	"strings"

	"github.com/forthnum/forthnum/engine/internal/forth"
	"github.com/forthnum/forthnum/engine/internal/recorder"
)

// The bounds on a search. Work is counted in steps at full speed.
const (
	allWork      = 40_000_000
	watchedCost  = 40 // a step that is watched for mistakes, or a byte of text
	watchedSteps = 20_000
	longestRun   = 1_000_000
	longestText  = 64 << 10
	mostOutput   = 64 << 10
)

// bench runs versions of a program, each on the machine as the pieces before the first left it.
type bench struct {
	task     Task
	m        *forth.Machine
	saved    *forth.Checkpoint
	recorder *recorder.Recorder
	first    int // the first piece that is run each time
	limit    int // on the steps of each piece
	work     int
}

func newBench(task Task) *bench {
	m := forth.New(task.Dialect)
	watcher := recorder.New(m, &output{})
	return &bench{task: task, m: m, saved: m.Checkpoint(nil), recorder: watcher, limit: longestRun}
}

func (b *bench) spent() bool { return b.work > allWork }

// skipTo runs the pieces before first once and for all.
func (b *bench) skipTo(first int) {
	b.m.Restore(b.saved)
	for ; b.first < first; b.first++ {
		b.recorder, _ = b.watchPiece(b.recorder, b.first, b.task.Pieces[b.first])
	}
	b.saved = b.m.Checkpoint(nil)
}

func (b *bench) feed(piece int, text string) {
	b.work += len(text) * watchedCost
	b.m.Keyboard = forth.Keyboard{}
	if piece < len(b.task.Keys) {
		b.m.Keyboard.Load(b.task.Keys[piece])
	}
	if b.task.Token && piece == len(b.task.Pieces)-1 {
		b.m.FeedNumber(text, b.limit)
	} else {
		b.m.Feed(text, b.limit)
	}
}

// runs reports whether the pieces run without an error. It looks for no other mistake, so it is quick.
func (b *bench) runs(pieces []string) (printed string, ok bool) {
	b.m.Restore(b.saved)
	b.m.Journaling = false
	out := &output{}
	for i := b.first; i < len(pieces); i++ {
		out.Reset()
		b.m.Out = out
		b.feed(i, pieces[i])
		b.m.Run()
		b.work += b.m.Work()
		if b.m.Fault != nil {
			return "", false
		}
	}
	return out.String(), true
}

// watchPiece looks for mistakes in the first steps of a piece, and runs the rest at full speed.
func (b *bench) watchPiece(from *recorder.Recorder, piece int, text string) (*recorder.Recorder, string) {
	// Old lines of a long session matter only for what they leave behind.
	const recentPieces = 16
	steps := watchedSteps
	if piece < len(b.task.Pieces)-recentPieces {
		steps = 0
	}
	r := from.Fork()
	r.Mistakes.GivenValue = b.task.Given > 0 && piece == len(b.task.Pieces)-1
	b.feed(piece, text)
	const batch = 100
	for n := 0; n < steps && !b.m.Finished() && r.Size() < 16*mostOutput+watchedSteps*256; n += batch {
		r.Advance(batch)
	}
	b.work += int(r.Last()) * watchedCost
	out := &output{}
	out.add(r.Printed())
	if !b.m.Finished() {
		b.m.Journaling, b.m.Out = false, out
		b.m.Run()
	}
	b.work += b.m.Work()
	return r, out.String()
}

// watch runs the pieces and looks for mistakes. It gives the text of each as
// the machine took it, since a paste may have been tidied.
func (b *bench) watch(pieces []string) *outcome {
	b.m.Restore(b.saved)
	o := &outcome{pieces: map[*forth.Source]int{}}
	r := b.recorder
	for i := b.first; i < len(pieces) && !b.spent(); i++ {
		o.depthBefore = len(b.m.Data())
		r, o.output = b.watchPiece(r, i, pieces[i])
		o.note(r, i)
		o.reached = i
		if b.m.Fault != nil {
			break
		}
	}
	o.sumUp(r)
	return o
}

// output keeps the start of what is printed.
type output struct{ strings.Builder }

func (o *output) Write(p []byte) (int, error) {
	o.add(p)
	return len(p), nil
}

func (o *output) WriteString(s string) (int, error) { return o.Write([]byte(s)) }

func (o *output) add(p []byte) { o.Builder.Write(p[:min(len(p), max(0, mostOutput-o.Len()))]) }
