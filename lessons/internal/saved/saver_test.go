package saved_test

import (
	"context"
	"errors"
	"io/fs"
	"slices"
	"strings"
	"sync"
	"testing"
	"testing/synctest"
	"time"

	"github.com/forthnum/forthnum/lessons/internal/saved"
)

// memory is a storage whose writes can be made to fail or to hang.
type memory struct {
	mutex   sync.Mutex
	files   map[string][]byte
	refused string        // a path that cannot be written
	gate    chan struct{} // if not nil, writes wait until it is closed
}

func (m *memory) Lock(context.Context, string) (func(), error) { return func() {}, nil }
func (m *memory) Rename(string, string) error                  { return errors.ErrUnsupported }
func (m *memory) Remove(string) error                          { return errors.ErrUnsupported }
func (m *memory) Rescues(string) []string                      { return nil }

func (m *memory) WriteRescue(_ string, content []byte) (string, error) {
	return "rescue", m.Write("rescue", content)
}

func (m *memory) Read(path string) ([]byte, error) {
	m.mutex.Lock()
	defer m.mutex.Unlock()
	content, ok := m.files[path]
	if !ok {
		return nil, fs.ErrNotExist
	}
	return content, nil
}

func (m *memory) Write(path string, content []byte) error {
	if m.gate != nil {
		<-m.gate
	}
	m.mutex.Lock()
	defer m.mutex.Unlock()
	if path == m.refused {
		return errors.New("the disk is full")
	}
	m.files[path] = content
	return nil
}

func (m *memory) refuse(path string) {
	m.mutex.Lock()
	defer m.mutex.Unlock()
	m.refused = path
}

type list struct {
	Words []string `json:"words"`
}

// listIn is a file whose edits add a word. A word replaces the unsaved one
// before it if it begins with that, and "backup" asks for a backup.
func listIn(storage *memory) saved.File[list, string] {
	storage.files = map[string][]byte{}
	return saved.File[list, string]{Storage: storage, Path: "list", Format: saved.Format[list, string]{
		Name:     "list",
		Version:  1,
		Apply:    func(l list, word string) list { return list{append(slices.Clip(l.Words), word)} },
		Replaces: strings.HasPrefix,
		Backup: func(_ list, word string) *saved.Backup {
			if word != "backup" {
				return nil
			}
			return &saved.Backup{Content: []byte("old"), Message: "Kept as"}
		},
	}}
}

func expectSaved(t *testing.T, s *saved.Saver[list, string], file saved.File[list, string], want ...string) {
	t.Helper()
	status := s.Status()
	got, _, err := file.Peek()
	if err != nil || status.Unsaved || status.Err != nil {
		t.Errorf("reading gave %v, and the status is %+v", err, status)
	}
	if !slices.Equal(got.Words, want) || !slices.Equal(s.State().Words, want) {
		t.Errorf("the file has %q and memory %q, want %q", got.Words, s.State().Words, want)
	}
	_, _ = s.Close()
}

func TestAFullDiskIsTriedAgainWithNoFurtherEdit(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		storage := &memory{refused: "list"}
		file := listIn(storage)
		s := saved.Start(file)
		s.Edit("backup")
		time.Sleep(time.Minute)
		status := s.Status()
		if !status.Unsaved || status.Err == nil || s.Messages() != nil {
			t.Errorf("the status is %+v", status)
		}
		storage.refuse("")
		time.Sleep(time.Minute)
		messages := s.Messages()
		if !slices.Equal(messages, []string{"Kept as list.before-reset"}) {
			t.Errorf("the messages are %q", messages)
		}
		expectSaved(t, s, file, "backup")
	})
}

func TestEditsMadeDuringASaveAreKept(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		storage := &memory{gate: make(chan struct{})}
		file := listIn(storage)
		s := saved.Start(file)
		s.Edit("a")
		synctest.Wait()
		s.Edit("ab")
		s.Edit("abc")
		storage.gate <- struct{}{}
		synctest.Wait()
		if !s.Status().Unsaved || !slices.Contains(s.State().Words, "abc") {
			t.Errorf("after the first save, the status is %+v and memory %q", s.Status(), s.State().Words)
		}
		close(storage.gate)
		synctest.Wait()
		expectSaved(t, s, file, "a", "abc")
	})
}

func TestClosingOnADiskThatHangsEndsAndSaysSo(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		storage := &memory{gate: make(chan struct{})}
		defer close(storage.gate)
		s := saved.Start(listIn(storage))
		s.Edit("a")
		_, err := s.Close()
		if err == nil || !strings.Contains(err.Error(), "did not answer") {
			t.Errorf("closing gave %v", err)
		}
	})
}
