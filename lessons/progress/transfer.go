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
	"reflect"
	"slices"
	"strings"

	"golang.org/x/text/unicode/norm"

	"github.com/forthnum/forthnum/internal/safefile"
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
// that is there already is merged in, unless it may be someone else's. No other file is replaced.
func (e Export) Save(path string) (Export, error) {
	const readableByAll = 0o644 // it is meant to be handed in
	info, err := os.Stat(path)
	if err == nil {
		e, err = e.over(path, info)
	}
	if err != nil && !errors.Is(err, fs.ErrNotExist) {
		return Export{}, err
	}
	var content bytes.Buffer
	err = e.Write(&content)
	if err == nil {
		err = safefile.Write(path, content.Bytes(), readableByAll)
	}
	if err != nil {
		return Export{}, err
	}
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
	if err == nil && old.Name != "" && !e.isByAuthorOf(old.Export) {
		err = fmt.Errorf("it holds the work of %s", old.Name)
		if e.Name == "" {
			return e, fmt.Errorf("%w; give your own name with --name, and choose another file if that is not you", err)
		}
	}
	if err == nil && old.Name == "" && e.Name != "" && e.isAtOddsWith(old.Export) {
		return e, errors.New("it exists, has no name in it, and has answers that differ from yours; " +
			"choose another file name, or if they are yours, import it first")
	}
	if err != nil {
		return e, fmt.Errorf("it exists, and %w; choose another file name", err)
	}
	return e.Merge(old.Export), nil
}

// isByAuthorOf goes by the names. Work with none must include all of the other's answers.
func (e Export) isByAuthorOf(other Export) bool {
	if e.Name != "" {
		return SameName(e.Name, other.Name)
	}
	return e.includes(other) && !(Export{}).includes(other)
}

// includes reports whether e has every answer of the other's, be it only as displaced.
func (e Export) includes(other Export) bool {
	for key, theirs := range other.Progress.Lessons {
		own := e.Progress.Lessons[key]
		codes := own.codes()
		for name, answer := range theirs.Answers {
			if answer.Code != "" && !slices.Contains(codes[name], answer.Code) {
				return false
			}
		}
		for name, first := range theirs.Predictions {
			same := own.Predictions[name].Given == first.Given && own.Predictions[name].At.Equal(first.At)
			if first.Given != "" && !same && !slices.Contains(own.Displaced[name], first.Given) {
				return false
			}
		}
	}
	return true
}

// isAtOddsWith reports whether other cannot be an earlier state of e: a merge would replace an answer on either side.
// Only code that e has since edited is no sign of that.
func (e Export) isAtOddsWith(other Export) bool {
	isPrediction := func(c clash) bool { return !c.isExercise }
	clashes := len(other.clashesWith(e)) > 0 || slices.ContainsFunc(e.clashesWith(other), isPrediction)
	return clashes && !e.includes(other)
}

// SameName ignores case, spacing, and how accented letters are encoded.
func SameName(a, b string) bool {
	plain := func(name string) string { return norm.NFC.String(strings.Join(strings.Fields(name), " ")) }
	return strings.EqualFold(plain(a), plain(b))
}

// RememberName keeps the learner's name in this user's state folder, for [Gather].
func RememberName(name string, say func(string)) error {
	lessons, _, err := stateFiles()
	if err == nil && name != "" {
		_, err = update(lessons, say, func(Progress) []edit { return []edit{{Learner: name}} })
	}
	return err
}

// Gather is all the work in this user's state folder, under any name that is remembered there.
// say hears of any trouble that was mended.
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
	return Export{Name: p.Learner, Progress: p.portable(), Practice: r}, err
}

// Import merges an export into this user's state folder, and gives the work there before and after.
// [Export.Beside] keeps it from replacing answers, and [UndoImport] goes back.
func Import(e Export, say func(string)) (before, after Export, err error) {
	lessons, practice, err := stateFiles()
	if err != nil {
		return before, after, err
	}
	return change(lessons, practice, say, func(before Export) (*edit, *practiceEdit) {
		imported := e.arrivingIn(before.Progress)
		if reflect.DeepEqual(before.Merge(before), before.Merge(Export{Progress: imported, Practice: e.Practice})) {
			return nil, nil // which leaves the way back from an earlier import
		}
		if e.Practice.Empty() {
			return &edit{imported: &imported}, nil
		}
		return &edit{imported: &imported}, &practiceEdit{imported: &e.Practice}
	})
}

// arrivingIn is the progress to merge. Its name becomes the learner's only where there is no work yet.
func (e Export) arrivingIn(local Progress) Progress {
	imported := e.Progress.portableTo(local)
	if len(local.Lessons) == 0 {
		imported.Learner = e.Name
	}
	return imported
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
