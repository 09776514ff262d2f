package progress

import (
	"context"
	"errors"
	"io/fs"
	"path/filepath"

	"github.com/forthnum/forthnum/internal/safefile"
	"github.com/forthnum/forthnum/lessons/internal/saved"
)

// wayBack is the file that holds the work as it was before the last import. It is an export, with whole paths.
const wayBack = "before-import.json"

func keepWayBack(beside string, work Export) error {
	content := saved.Encode(exportVersion, exportFile{exportFormat, work})
	return saved.Disk{}.Write(filepath.Join(filepath.Dir(beside), wayBack), content)
}

// spareWayBack copies the way back that an import is about to replace, if it has answers that the work lacks.
func spareWayBack(beside string, work Export, say func(string)) error {
	path := filepath.Join(filepath.Dir(beside), wayBack)
	old, err := ReadExport(path)
	if err != nil || work.includes(old) {
		return nil // a way back that cannot be read holds nothing to lose
	}
	spare, err := safefile.KeepCopy(path)
	if err == nil {
		say("What the last import or undo set aside is kept in " + spare + ", which can be imported.")
	}
	return err
}

// UndoImport exchanges the work in this user's state folder with that from before
// the last [Import], and gives what is there now. So doing it again undoes it.
func UndoImport(say func(string)) (Export, error) {
	lessons, practice, err := stateFiles()
	if err != nil {
		return Export{}, err
	}
	earlier, err := ReadExport(filepath.Join(filepath.Dir(lessons.Path), wayBack))
	if errors.Is(err, fs.ErrNotExist) {
		return Export{}, errors.New("nothing has been imported on this machine")
	}
	if err != nil {
		return Export{}, err
	}
	_, _, err = change(lessons, practice, say, func(Export) (*edit, *practiceEdit) {
		return &edit{restored: &earlier.Progress}, &practiceEdit{restored: &earlier.Practice}
	})
	return earlier, err
}

// change makes the edits that plan gives, either of which may be nil, after keeping a way back from them.
func change(
	lessons saved.File[Progress, edit], practice saved.File[Record, practiceEdit], say func(string),
	plan func(before Export) (*edit, *practiceEdit),
) (before, after Export, err error) {
	// Whatever would refuse the second file must be known before the first is changed.
	unlock, err := practice.Lock(context.Background(), lockPatience)
	if err != nil {
		return before, after, err
	}
	defer unlock()
	before.Practice, err = practice.Update(func(Record) []practiceEdit { return nil }, say)
	if err != nil {
		return before, after, err
	}
	var second *practiceEdit
	var unkept error
	after.Progress, err = update(lessons, say, func(local Progress) []edit {
		before.Progress = local
		var first *edit
		if first, second = plan(before); first == nil {
			return nil
		}
		if first.imported != nil {
			unkept = spareWayBack(lessons.Path, before, say)
		}
		if unkept == nil {
			unkept = keepWayBack(lessons.Path, before)
		}
		if unkept != nil {
			return nil
		}
		return []edit{*first}
	})
	after.Practice = before.Practice
	if err = errors.Join(err, unkept); err == nil && second != nil {
		after.Practice, err = practice.Update(func(Record) []practiceEdit { return []practiceEdit{*second} }, say)
	}
	return before, after, err
}
