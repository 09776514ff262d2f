package progress_test

import (
	"fmt"
	"os"
	"path/filepath"
	"reflect"
	"strings"
	"sync"
	"testing"

	"github.com/gofrs/flock"

	"github.com/forthnum/forthnum/lessons/progress"
)

func fileWith(t *testing.T, content string) string {
	t.Helper()
	path := filepath.Join(t.TempDir(), "progress.json")
	must(t, os.WriteFile(path, []byte(content), 0o600))
	return path
}

func contents(t *testing.T, path string) string {
	t.Helper()
	raw, err := os.ReadFile(path)
	if err != nil {
		t.Fatal(err)
	}
	return string(raw)
}

func finish(l *progress.Lesson) { l.Done = true }

func TestVersion1OpensWhole(t *testing.T) {
	want := progress.Progress{Last: "hold", Lessons: map[string]progress.Lesson{
		"tour": {Done: true},
		"hold": {Page: 6, Answers: map[string]progress.Answer{"boxed": {Code: ": BOXED <#\n  HOLD ;", Solved: true}}},
	}}
	for _, mark := range []string{"", "\uFEFF"} {
		store := progress.OpenFile(fileWith(t, mark+contents(t, "testdata/version-1.json")))
		got, messages := store.Progress(), store.Messages()
		if !reflect.DeepEqual(got, want) || messages != nil {
			t.Errorf("opened as %+v with %q", got, messages)
		}
	}
}

func TestOpenUsesTheStateFolderAndWritesNothingUntilNeeded(t *testing.T) {
	folder := t.TempDir()
	t.Setenv("XDG_STATE_HOME", folder)
	store := progress.Open()
	if entries, _ := os.ReadDir(folder); len(entries) > 0 {
		t.Errorf("opening made %v", entries)
	}
	store.Update("tour", finish)
	saved := contents(t, filepath.Join(folder, "forthnum", "progress.json"))
	if !strings.Contains(saved, `"version": 2`) {
		t.Errorf("saved %s", saved)
	}
}

func TestAChangeIsAppliedToWhatAnotherCopyHasSaved(t *testing.T) {
	path := fileWith(t, `{"version": 1}`)
	first, second := progress.OpenFile(path), progress.OpenFile(path)
	for _, store := range []*progress.Store{first, second, first} {
		store.Update("shared", func(l *progress.Lesson) { l.Page++ })
	}
	page := progress.OpenFile(path).Progress().Lessons["shared"].Page
	if page != 3 {
		t.Errorf("three changes left the page at %d", page)
	}
}

func TestTheLockIsHeldWhileAChangeIsMade(t *testing.T) {
	path := fileWith(t, `{"version": 1}`)
	progress.OpenFile(path).Update("tour", func(*progress.Lesson) {
		lock := flock.New(path + ".lock")
		taken, err := lock.TryLock()
		if taken || err != nil {
			t.Errorf("another copy's attempt to lock gave %v and %v", taken, err)
		}
		must(t, lock.Unlock())
	})
}

func TestRunningCopiesKeepEachOthersWork(t *testing.T) {
	const copies, each = 4, 10
	path := filepath.Join(t.TempDir(), "progress.json")
	var group sync.WaitGroup
	// All are open before any writes, so each starts with nothing of the others'.
	var stores []*progress.Store
	for range copies {
		stores = append(stores, progress.OpenFile(path))
	}
	for n, store := range stores {
		group.Go(func() {
			for i := range each {
				store.Update("shared", answer(fmt.Sprint(n, i), "x", false))
			}
		})
	}
	group.Wait()
	got := len(progress.OpenFile(path).Progress().Lessons["shared"].Answers)
	if got != copies*each {
		t.Errorf("%d answers were kept", got)
	}
}

func TestADamagedFileIsSetAside(t *testing.T) {
	path := fileWith(t, "")
	damages := []string{`{"version": 1, "lessons": {`, "", `{"lessons": {}}`, `{"version": 1, "lessons": 7}`}
	for i, damage := range damages {
		must(t, os.WriteFile(path, []byte(damage), 0o600))
		store := progress.OpenFile(path)
		store.Update("tour", finish)
		kept := path + []string{".damaged", ".damaged-2", ".damaged-3", ".damaged-4"}[i]
		messages := store.Messages()
		if len(messages) != 1 || !strings.Contains(messages[0], kept) || contents(t, kept) != damage {
			t.Errorf("%q gave the messages %q", damage, messages)
		}
		if !progress.OpenFile(path).Progress().Lessons["tour"].Done {
			t.Errorf("after %q nothing was saved", damage)
		}
	}
}

func TestANewerFileIsLeftUntouched(t *testing.T) {
	const newer = `{"version": 99, "lessons": ["another shape"]}`
	path := fileWith(t, newer)
	store := progress.OpenFile(path)
	store.Update("tour", finish)
	messages := store.Messages()
	if len(messages) != 1 || !strings.Contains(messages[0], "newer") || !store.Progress().Lessons["tour"].Done {
		t.Errorf("the messages are %q and the progress %+v", messages, store.Progress())
	}
	_, err := store.Reset()
	if err == nil || contents(t, path) != newer {
		t.Errorf("resetting gave %v and left %s", err, contents(t, path))
	}
}

func TestAFolderThatCannotBeWrittenGivesOneWarning(t *testing.T) {
	// A file in the folder's place refuses even the superuser.
	store := progress.OpenFile(filepath.Join(fileWith(t, ""), "forthnum", "progress.json"))
	store.Update("tour", finish)
	store.Update("hold", finish)
	messages := store.Messages()
	if len(messages) != 1 || len(store.Progress().Lessons) != 2 {
		t.Errorf("the messages are %q and the progress %+v", messages, store.Progress())
	}
}

func TestResetKeepsTheOldFile(t *testing.T) {
	old := contents(t, "testdata/version-1.json")
	path := fileWith(t, old)
	store := progress.OpenFile(path)
	kept, err := store.Reset()
	left := len(store.Progress().Lessons) + len(progress.OpenFile(path).Progress().Lessons)
	if err != nil || contents(t, kept) != old || left > 0 {
		t.Errorf("resetting gave %q, %v and %+v", kept, err, store.Progress())
	}
}
