package saved

import (
	"bytes"
	"context"
	"errors"
	"fmt"
	"io/fs"
	"slices"
	"time"
)

// File is one saved file. Its methods wait for the storage; see [Saver] for ones that do not.
type File[State, Edit any] struct {
	Format[State, Edit]
	Storage Storage
	Path    string
}

// rescue is the content of a rescue file: edits that were never saved.
type rescue[Edit any] struct {
	Edits []Edit `json:"edits"`
}

// Peek reads the state, with any rescued work, and takes no lock. untidy says
// that [File.Update] has a damaged file to set aside or rescue files to merge.
func (f File[State, Edit]) Peek() (state State, untidy bool, err error) {
	// The rescues come first: another copy removes them only after it has saved them.
	rescues := f.Storage.Rescues(f.Path)
	var edits []Edit
	for _, path := range rescues {
		rescued, _ := read[rescue[Edit]](f.Storage, path, f.Version)
		edits = append(edits, rescued.Edits...)
	}
	state, err = read[State](f.Storage, f.Path, f.Version)
	if errors.Is(err, errDamaged) {
		return f.applyAll(state, edits), true, nil
	}
	return f.applyAll(state, edits), len(rescues) > 0, err
}

// Lock waits for the file's lock, at most for as long as patience.
func (f File[State, Edit]) Lock(ctx context.Context, patience time.Duration) (unlock func(), err error) {
	ctx, cancel := context.WithTimeout(ctx, patience)
	defer cancel()
	return f.Storage.Lock(ctx, f.Path)
}

// Update applies any rescued work, and then the edits that plan gives, to what
// the file holds now. The caller holds the lock. say hears what the learner should be told.
func (f File[State, Edit]) Update(plan func(State) []Edit, say func(string)) (State, error) {
	state, err := read[State](f.Storage, f.Path, f.Version)
	if errors.Is(err, errDamaged) {
		err = f.setDamagedAside(f.Path, say)
	}
	if err != nil {
		return state, err
	}
	rescued, merged := f.readRescues(say)
	edits := slices.Concat(rescued, plan(f.applyAll(state, rescued)))
	if len(edits) == 0 {
		return state, nil
	}
	var news []string
	for _, edit := range edits {
		backup := f.Backup(state, edit)
		if backup != nil {
			path, err := f.keep(backup)
			if err != nil {
				return state, err
			}
			news = append(news, backup.Message+" "+path)
		}
		state = f.Apply(state, edit)
	}
	err = f.Storage.Write(f.Path, Encode(f.Version, state))
	if err != nil {
		return state, err
	}
	for _, message := range news {
		say(message)
	}
	for _, path := range merged {
		_ = f.Storage.Remove(path) // if it stays, it is merged again
	}
	return state, nil
}

// SetAside renames the file to say why, without overwriting one set aside earlier.
func (f File[State, Edit]) SetAside(reason string) (string, error) {
	name := f.freeName(reason, "", nil)
	return name, f.Storage.Rename(f.Path, name)
}

// readRescues gives the edits in the rescue files that can be read, and those files.
func (f File[State, Edit]) readRescues(say func(string)) (edits []Edit, paths []string) {
	for _, path := range f.Storage.Rescues(f.Path) {
		rescued, err := read[rescue[Edit]](f.Storage, path, f.Version)
		if errors.Is(err, errDamaged) {
			_ = f.setDamagedAside(path, say) // if it stays, it is only passed over
		}
		if err == nil {
			edits = append(edits, rescued.Edits...)
			paths = append(paths, path)
		}
	}
	return edits, paths
}

func (f File[State, Edit]) setDamagedAside(path string, say func(string)) error {
	name := f.freeName("damaged", "", nil)
	err := f.Storage.Rename(path, name)
	if err != nil {
		return fmt.Errorf("%s is damaged and cannot be moved aside: %w", path, err)
	}
	kind := "The " + f.Name
	if path != f.Path {
		kind = "A rescue"
	}
	say(fmt.Sprintf("%s file was damaged, so it was set aside as %s.", kind, name))
	return nil
}

func (f File[State, Edit]) keep(backup *Backup) (string, error) {
	name := f.freeName("before-reset", backup.Extension, backup.Content)
	return name, f.Storage.Write(name, backup.Content)
}

// freeName gives a name beside the file under which content overwrites nothing else.
// A copy with the same content is reused, so that each retry does not add one.
func (f File[State, Edit]) freeName(reason, extension string, content []byte) string {
	name := f.Path + "." + reason + extension
	for n := 2; ; n++ {
		old, err := f.Storage.Read(name)
		if errors.Is(err, fs.ErrNotExist) || len(old) > 0 && bytes.Equal(old, content) {
			return name
		}
		if err != nil && n > maxUnreadable {
			return name
		}
		name = fmt.Sprintf("%s.%s-%d%s", f.Path, reason, n, extension)
	}
}

// maxUnreadable ends the search for a free name in a folder where every name gives an error.
const maxUnreadable = 100

func (f File[State, Edit]) applyAll(state State, edits []Edit) State {
	for _, edit := range edits {
		state = f.Apply(state, edit)
	}
	return state
}

// read gives the zero value for a file that does not exist.
func read[T any](storage Storage, path string, version int) (T, error) {
	var none T
	raw, err := storage.Read(path)
	if errors.Is(err, fs.ErrNotExist) {
		return none, nil
	}
	if err != nil {
		return none, err
	}
	value, err := decode[T](version, raw)
	if errors.Is(err, ErrNewer) {
		return none, fmt.Errorf("%s is left untouched, because %w", path, err)
	}
	return value, err
}
