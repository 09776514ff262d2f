package saved

import (
	"context"
	"errors"
	"io/fs"
	"sync"
)

// Shelf keeps files where there is no disk, and so no lock. A file that does not exist has the content nil.
type Shelf interface {
	Get(name string) ([]byte, error)
	// Swap replaces a file in one step, if it still holds what is expected, and reports whether it did.
	Swap(name string, expected, content []byte) (bool, error)
}

// errOvertaken says that a file changed after it was read, so the edits must be applied again.
const errOvertaken problem = "another running copy keeps changing it"

// shelved is the [Storage] of one [File] on a shelf. In place of a lock, it changes a file only
// if that is as it was last read. So a copy that is closed at any moment holds up no other.
type shelved struct {
	shelf Shelf
	name  string
	mutex sync.Mutex
	seen  map[string][]byte
}

// StartOn is [Start] for the named file on a shelf.
func StartOn[State, Edit any](shelf Shelf, format Format[State, Edit], name string) *Saver[State, Edit] {
	storage := &shelved{shelf: shelf, name: name, seen: map[string][]byte{}}
	s := Start(File[State, Edit]{Format: format, Storage: storage, Path: name})
	if s.Status().Err != nil {
		s.Refresh() // the shelf may only be slow to open
	}
	return s
}

func (*shelved) Lock(context.Context, string) (unlock func(), err error) { return func() {}, nil }

func (s *shelved) Read(name string) ([]byte, error) {
	content, err := s.shelf.Get(name)
	if err == nil && content == nil && name == s.name && s.lastSeen(name) != nil {
		content, err = s.putBack(name)
	}
	if err != nil {
		return nil, err
	}
	s.remember(name, content)
	if content == nil {
		return nil, fs.ErrNotExist
	}
	return content, nil
}

// putBack undoes the emptying of the shelf under a running copy, as by a browser that is short of room.
func (s *shelved) putBack(name string) ([]byte, error) {
	_, err := s.shelf.Swap(name, nil, s.lastSeen(name))
	if err != nil {
		return nil, err
	}
	return s.shelf.Get(name) // which another copy may have put back first
}

func (s *shelved) Write(name string, content []byte) error {
	swapped, err := s.shelf.Swap(name, s.lastSeen(name), content)
	if err != nil {
		return err
	}
	if !swapped {
		return errOvertaken
	}
	s.remember(name, content)
	return nil
}

func (s *shelved) Rename(from, to string) error {
	err := s.Write(to, s.lastSeen(from))
	if err != nil {
		return err
	}
	return s.Remove(from)
}

func (s *shelved) Remove(name string) error { return s.Write(name, nil) }

func (*shelved) WriteRescue(string, []byte) (string, error) {
	return "", errors.New("there is nowhere else to keep it")
}

func (*shelved) Rescues(string) []string { return nil }

func (s *shelved) remember(name string, content []byte) {
	s.mutex.Lock()
	defer s.mutex.Unlock()
	s.seen[name] = content
}

func (s *shelved) lastSeen(name string) []byte {
	s.mutex.Lock()
	defer s.mutex.Unlock()
	return s.seen[name]
}
