package progress

import (
	"bytes"
	"cmp"
	"context"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"strings"

	"github.com/forthnum/forthnum/lessons/internal/saved"
)

// Merge unites two exports, the same in either order but for the name, which is e's if it has one.
func (e Export) Merge(other Export) Export {
	return Export{
		Name:     cmp.Or(e.Name, other.Name),
		Progress: e.Progress.merge(other.Progress),
		Practice: e.Practice.merge(other.Practice),
	}
}

// Save writes the export to a file in one step, and gives what that now holds. An export
// that is there already is merged in, unless it has another name. No other file is replaced.
func (e Export) Save(path string) (Export, error) {
	const readableByAll = 0o644 // it is meant to be handed in
	target, err := filepath.EvalSymlinks(path)
	if err != nil {
		target = path
	}
	mode := fs.FileMode(readableByAll)
	info, err := os.Stat(target)
	if err == nil {
		mode = info.Mode().Perm()
		e, err = e.over(target, info)
	}
	if err != nil && !errors.Is(err, fs.ErrNotExist) {
		return Export{}, err
	}
	var content bytes.Buffer
	err = e.Write(&content)
	if err == nil {
		err = saved.Disk{}.Write(target, content.Bytes())
	}
	if err != nil {
		return Export{}, err
	}
	_ = os.Chmod(target, mode) // a memory stick may have no modes
	return e, nil
}

// over gives what may replace a file that exists.
func (e Export) over(path string, info fs.FileInfo) (Export, error) {
	switch {
	case info.IsDir():
		return e, errors.New("it is a folder; name a file in it")
	case !info.Mode().IsRegular():
		return e, errors.New("it is not an ordinary file")
	case info.Mode().Perm()&0o200 == 0:
		return e, errors.New("it is read-only")
	case info.Size() == 0:
		return e, nil
	}
	raw, err := readSmall(path)
	var old exportFile
	if err == nil {
		old, err = decodeExport(raw)
	}
	if err == nil && old.Format == "" {
		err = ErrNotExport
	}
	if err == nil && e.Name != "" && old.Name != "" && !strings.EqualFold(e.Name, old.Name) {
		err = fmt.Errorf("it holds the work of %s", old.Name)
	}
	if err != nil {
		return e, fmt.Errorf("it exists, and %w; choose another file name", err)
	}
	return e.Merge(old.Export), nil
}

// Gather is all the work in this user's state folder, under no name. say hears of any trouble that was mended.
func Gather(say func(string)) (Export, error) {
	lessons, practice, err := stateFiles()
	if err != nil {
		return Export{}, err
	}
	p, err := current(lessons, say)
	if err != nil {
		return Export{}, err
	}
	r, err := current(practice, say)
	return Export{Progress: p.portable(), Practice: r}, err
}

// Import merges an export into this user's state folder, and gives the work there before and after.
func Import(e Export, say func(string)) (before, after Export, err error) {
	lessons, practice, err := stateFiles()
	if err != nil {
		return before, after, err
	}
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
	after.Progress, err = update(lessons, say, func(local Progress) []edit {
		before.Progress = local
		imported := e.Progress.portableTo(local)
		return []edit{{imported: &imported}}
	})
	after.Practice = before.Practice
	if err == nil && !e.Practice.Empty() {
		plan := func(Record) []practiceEdit { return []practiceEdit{{imported: &e.Practice}} }
		after.Practice, err = practice.Update(plan, say)
	}
	return before, after, err
}

func stateFiles() (saved.File[Progress, edit], saved.File[Record, practiceEdit], error) {
	path, err := saved.PathOf(progressFileName)
	return progressFile(path), practiceFile(filepath.Join(filepath.Dir(path), practiceFileName)), err
}

// current takes the lock only if there is something to tidy.
func current[State, Edit any](file saved.File[State, Edit], say func(string)) (State, error) {
	state, untidy, err := file.Peek()
	if err != nil || !untidy {
		return state, err
	}
	tidied, err := update(file, say, func(State) []Edit { return nil })
	if err != nil {
		say(fmt.Sprintf("The %s file cannot be saved: %v.", file.Name, err))
		return state, nil // rescued work is then most in need of a way out
	}
	return tidied, nil
}

// update waits for the lock, and saves the edits that plan gives.
func update[State, Edit any](file saved.File[State, Edit], say func(string), plan func(State) []Edit) (State, error) {
	unlock, err := file.Lock(context.Background(), lockPatience)
	if err != nil {
		var none State
		return none, err
	}
	defer unlock()
	return file.Update(plan, say)
}
