package progress

import (
	"context"
	"errors"
	"fmt"
	"io/fs"
	"time"

	"github.com/forthnum/forthnum/lessons/internal/saved"
)

// lockPatience is how long a [Store] waits for another running copy.
const lockPatience = 5 * time.Second

// Store keeps progress in a file, and waits for each change to be saved; see
// [Background] for one that does not. No trouble with that file stops the course:
// the store says so once, through [Store.Messages], and carries on in memory.
// The zero Store saves nothing.
type Store struct {
	path     string
	progress Progress
	messages []string
}

// Open reads the progress in this user's state folder.
func Open() *Store {
	path, err := saved.PathOf(progressFileName)
	if err != nil {
		s := &Store{}
		s.giveUp(err)
		return s
	}
	return OpenFile(path)
}

// OpenFile reads the progress in the file at path, which need not exist.
func OpenFile(path string) *Store {
	s := &Store{path: path}
	if path == "" {
		return s
	}
	current, untidy, err := progressFile(path).Peek()
	s.progress = current
	if err == nil && untidy {
		err = s.save(noEdits)
	}
	if err != nil {
		s.giveUp(err)
	}
	return s
}

// Progress is what is known now. The caller must not change its maps.
func (s *Store) Progress() Progress { return s.progress }

// Messages gives what the learner should be told, each thing only once.
func (s *Store) Messages() []string {
	messages := s.messages
	s.messages = nil
	return messages
}

// Update changes one lesson and saves. The change is applied to what the file
// holds at that moment, so another running copy loses nothing.
func (s *Store) Update(key string, change func(*Lesson)) {
	s.edit(func(current Progress) edit { return editOf(current, key, change) })
}

// Move merges the lesson saved under one key into that under another, as [Lesson.Merge]
// does, and forgets the first key. If nothing is saved under that, it does nothing.
func (s *Store) Move(from, to string) {
	if _, found := s.progress.Lessons[from]; found && from != "" {
		s.edit(func(Progress) edit { return edit{Key: to, movedFrom: from} })
	}
}

func (s *Store) edit(editFor func(Progress) edit) {
	changed := false
	plan := func(current Progress) []edit {
		e := editFor(current)
		s.progress = apply(current, e)
		changed = true
		return []edit{e}
	}
	if s.path != "" {
		err := s.save(plan)
		if err != nil {
			s.giveUp(err)
		}
	}
	if !changed {
		plan(s.progress)
	}
}

// Reset forgets everything. The old file is kept beside the new one, and its
// name is returned; that is "" if nothing had been saved.
func (s *Store) Reset() (string, error) {
	if s.path == "" {
		s.progress = Progress{}
		return "", errors.New("the saved progress cannot be changed from here, so it was left as it is")
	}
	file := progressFile(s.path)
	_, err := file.Storage.Read(s.path)
	if errors.Is(err, fs.ErrNotExist) {
		s.progress = Progress{}
		return "", nil
	}
	unlock, err := file.Lock(context.Background(), lockPatience)
	if err != nil {
		return "", fmt.Errorf("progress cannot be reset: %w", err)
	}
	defer unlock()
	_, _, err = file.Peek()
	if errors.Is(err, saved.ErrNewer) {
		return "", err
	}
	kept, err := file.SetAside("before-reset")
	if err == nil {
		s.progress = Progress{}
	}
	return kept, err
}

func noEdits(Progress) []edit { return nil }

func (s *Store) save(plan func(Progress) []edit) error {
	current, err := update(progressFile(s.path), s.say, plan)
	if err == nil {
		s.progress = current
	}
	return err
}

func (s *Store) say(message string) { s.messages = append(s.messages, message) }

func (s *Store) giveUp(cause error) {
	s.say(fmt.Sprintf("Progress will not be saved: %v.", cause))
	s.path = ""
}
