package progress

import (
	"reflect"

	"github.com/forthnum/forthnum/lessons"
	"github.com/forthnum/forthnum/lessons/internal/saved"
)

// Shelf keeps the saved files where there is no disk, as in a browser.
// A file that does not exist has the content nil. Its methods may wait, and are called from any goroutine.
type Shelf interface {
	Get(name string) ([]byte, error)
	// Swap replaces a file in one step, if it still holds what is expected, and reports whether it did.
	Swap(name string, expected, content []byte) (bool, error)
}

// Work is all that a learner has on a [Shelf]. Its methods act on what is in
// memory, so work can be carried in and out even if the shelf refuses it.
type Work struct {
	Progress  *Background
	Practice  *Practice
	Workbench *Workbench
}

// OpenWork reads the shelf. Each part saves by itself, and has no rescue file.
func OpenWork(shelf Shelf) Work {
	return Work{
		&Background{saving[Progress, edit]{saved.StartOn(shelf, progressFormat(), progressFileName)}},
		&Practice{saving[Record, practiceEdit]{saved.StartOn(shelf, practiceFormat(), practiceFileName)}},
		&Workbench{saving[benches, benchEdit]{saved.StartOn(shelf, benchFormat(), workbenchFileName)}},
	}
}

// Refresh reads the shelf again in the background, for what other running copies have saved.
func (w Work) Refresh() {
	w.Progress.saver.Refresh()
	w.Practice.saver.Refresh()
	w.Workbench.saver.Refresh()
}

// Export is like [Gather].
func (w Work) Export() Export {
	p := w.Progress.Progress()
	return Export{Name: p.Learner, Progress: p.portable(), Practice: w.Practice.Record()}
}

// RememberName is like the function [RememberName].
func (w Work) RememberName(name string) {
	if name != "" {
		w.Progress.saver.Edit(edit{Learner: name})
	}
}

// Restore puts what [Work.Export] once gave in place of all the progress and practice.
func (w Work) Restore(e Export) {
	e.Progress.Learner = e.Name
	w.Progress.saver.Edit(edit{restored: &e.Progress})
	w.Practice.saver.Edit(practiceEdit{restored: &e.Practice})
}

// Import merges an export, as the function [Import] does.
func (w Work) Import(e Export) {
	imported := e.arrivingIn(w.Progress.Progress())
	w.Progress.saver.Edit(edit{imported: &imported})
	if !e.Practice.Empty() {
		w.Practice.saver.Edit(practiceEdit{imported: &e.Practice})
	}
}

// Carry is like [Store.Carry], but the work also stays under its old keys.
func (w Work) Carry(course *lessons.Syllabus) {
	before := w.Progress.Progress()
	trial := Store{progress: before}
	trial.Carry(course)
	if !reflect.DeepEqual(trial.progress, before) {
		w.Progress.saver.Edit(edit{imported: &trial.progress})
	}
}
