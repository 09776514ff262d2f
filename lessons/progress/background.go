package progress

import (
	"context"
	"errors"

	"github.com/forthnum/forthnum/lessons/internal/saved"
)

// Status says how saving in the background stands at one moment.
type Status struct {
	// Unsaved says that some work is only in memory. After a change it is briefly true even when all is well.
	Unsaved bool
	// Err is why the latest attempt to read or save failed, or nil.
	Err error
	// Changed is closed when the next attempt ends. It is nil if there will be none.
	Changed <-chan struct{}
}

// saving holds the methods that [Background] and [Workbench] share.
type saving[State, Edit any] struct {
	saver *saved.Saver[State, Edit]
}

// Status says whether work is unsaved, and why.
func (s saving[State, Edit]) Status() Status { return Status(s.saver.Status()) }

// Messages gives what the learner should be told, each thing only once.
func (s saving[State, Edit]) Messages() []string { return s.saver.Messages() }

// Flush waits until everything is saved or ctx ends.
func (s saving[State, Edit]) Flush(ctx context.Context) error { return s.saver.Flush(ctx) }

// Close tries to save for at most two seconds. What is still unsaved goes to a rescue
// file that the next start merges, and notice says so. An error means that work is lost.
func (s saving[State, Edit]) Close() (notice string, err error) { return s.saver.Close() }

// reset queues an edit that throws work away, unless the file is a newer release's.
func (s saving[State, Edit]) reset(e Edit) error {
	err := s.saver.Status().Err
	if errors.Is(err, saved.ErrNewer) {
		return err
	}
	s.saver.Edit(e)
	return nil
}

// Background keeps progress in the same file as a [Store], but only Flush and Close ever
// wait. A change shows at once, and saving it is tried until it works. It must be closed.
type Background struct {
	saving[Progress, edit]
}

// OpenBackground reads the progress in this user's state folder.
func OpenBackground() *Background {
	return &Background{saving[Progress, edit]{saved.StartNamed(progressFormat(), progressFileName)}}
}

// OpenBackgroundFile reads the progress in the file at path, which need not exist.
// With the path "" it keeps progress in memory alone.
func OpenBackgroundFile(path string) *Background {
	return &Background{saving[Progress, edit]{saved.Start(progressFile(path))}}
}

// Progress is what is known now. The caller must not change its maps.
func (b *Background) Progress() Progress { return b.saver.State() }

// Update changes one lesson. It calls change once, before it returns. Only what
// that altered is saved, so another running copy loses nothing.
func (b *Background) Update(key string, change func(*Lesson)) {
	b.saver.Edit(editOf(b.Progress(), key, change))
}

// Reset forgets everything, unless a newer forthnum wrote the file. The old
// progress is kept in another file, which a later message names.
func (b *Background) Reset() error { return b.reset(edit{Reset: true}) }
