package progress_test

import (
	"context"
	"os"
	"path/filepath"
	"reflect"
	"runtime"
	"strings"
	"testing"
	"time"

	"github.com/gofrs/flock"

	"github.com/forthnum/forthnum/lessons/progress"
)

type saver interface {
	Status() progress.Status
	Flush(context.Context) error
	Close() (string, error)
}

func must(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

func closeAtEnd[S saver](t *testing.T, s S) S {
	t.Cleanup(func() { _, _ = s.Close() })
	return s
}

func background(t *testing.T, path string) *progress.Background {
	return closeAtEnd(t, progress.OpenBackgroundFile(path))
}

func flush(t *testing.T, s saver) {
	t.Helper()
	ctx, cancel := context.WithTimeout(t.Context(), time.Minute)
	defer cancel()
	must(t, s.Flush(ctx))
}

// trouble waits until saving has failed, and says why.
func trouble(t *testing.T, s saver) string {
	t.Helper()
	for status := s.Status(); ; status = s.Status() {
		if !status.Unsaved {
			t.Fatal("the work counts as saved")
		}
		if status.Err != nil {
			return status.Err.Error()
		}
		<-status.Changed
	}
}

func holdLock(t *testing.T, path string) (release func()) {
	t.Helper()
	lock := flock.New(path + ".lock")
	must(t, lock.Lock())
	release = func() { must(t, lock.Unlock()) }
	t.Cleanup(release)
	return release
}

// namedIn gives the path at the end of the only message.
func namedIn(t *testing.T, messages []string, prefix string) string {
	t.Helper()
	if len(messages) != 1 || !strings.Contains(messages[0], prefix) {
		t.Fatalf("the messages are %q", messages)
	}
	_, rest, _ := strings.Cut(messages[0], prefix)
	return prefix + strings.TrimSuffix(rest, ".")
}

func answer(name, code string, solved bool) func(*progress.Lesson) {
	return func(l *progress.Lesson) { l.Answers[name] = progress.Answer{Code: code, Solved: solved} }
}

func TestAHeldLockOnlyDelaysSaving(t *testing.T) {
	t.Parallel()
	path := fileWith(t, contents(t, "testdata/version-1.json"))
	release := holdLock(t, path)
	store := background(t, path)
	store.Update("sign", finish)
	lessons := store.Progress().Lessons
	if !lessons["tour"].Done || !lessons["sign"].Done {
		t.Errorf("while locked, the lessons are %+v", lessons)
	}
	why := trouble(t, store)
	if !strings.Contains(why, "holds the lock") {
		t.Errorf("the reason is %q", why)
	}
	release()
	flush(t, store)
	status := store.Status()
	if status.Unsaved || status.Err != nil || !progress.OpenFile(path).Progress().Lessons["sign"].Done {
		t.Errorf("the status is %+v and the file %s", status, contents(t, path))
	}
}

func TestAResetIsQueuedBetweenTheChangesAroundIt(t *testing.T) {
	path := fileWith(t, contents(t, "testdata/version-1.json"))
	release := holdLock(t, path)
	store := background(t, path)
	store.Update("before", finish)
	must(t, store.Reset())
	store.Update("after", finish)
	if len(store.Progress().Lessons) != 1 {
		t.Errorf("while locked, the progress is %+v", store.Progress())
	}
	release()
	flush(t, store)
	old := progress.OpenFile(namedIn(t, store.Messages(), path)).Progress().Lessons
	now := progress.OpenFile(path).Progress().Lessons
	if len(old) != 3 || !old["before"].Done || len(now) != 1 || !now["after"].Done {
		t.Errorf("kept %+v and saved %+v", old, now)
	}
}

func TestTheNextStartMergesRescuedWork(t *testing.T) {
	t.Parallel()
	path := fileWith(t, contents(t, "testdata/version-1.json"))
	release := holdLock(t, path)
	first := background(t, path)
	first.Update("hold", answer("new", "mine", false))
	notice, err := first.Close()
	if err != nil || !strings.Contains(notice, path+".rescue-") {
		t.Fatalf("closing gave %q and %v", notice, err)
	}
	second := background(t, path)
	if len(second.Progress().Lessons["hold"].Answers) != 2 {
		t.Errorf("while still locked, the next start has %+v", second.Progress())
	}
	release()
	flush(t, second)
	left, _ := filepath.Glob(path + ".rescue-*")
	if len(left) > 0 || !strings.Contains(contents(t, path), "mine") {
		t.Errorf("%q remain, and the file is %s", left, contents(t, path))
	}
}

func TestWorkIsRescuedFromAFolderThatCannotBeWritten(t *testing.T) {
	blocker := fileWith(t, "")
	t.Setenv("TMPDIR", t.TempDir())
	path := filepath.Join(blocker, "progress.json")
	store := background(t, path)
	store.Update("tour", finish)
	_, err := store.Close()
	must(t, err)
	must(t, os.Remove(blocker))
	if !progress.OpenFile(path).Progress().Lessons["tour"].Done || !strings.Contains(contents(t, path), "tour") {
		t.Error("the work did not come back")
	}
}

func TestAVersion1RescueFileOpensAndADamagedOneIsSetAside(t *testing.T) {
	path := fileWith(t, contents(t, "testdata/version-1.json"))
	must(t, os.WriteFile(path+".rescue-1", []byte("{"), 0o600))
	must(t, os.WriteFile(path+".rescue-2", []byte(contents(t, "testdata/progress-rescue-version-1.json")), 0o600))
	lessons := progress.OpenFile(path).Progress().Lessons
	want := map[string]progress.Lesson{"hold": {Page: 2, Answers: map[string]progress.Answer{"boxed": {Code: "HOLD"}}}}
	if !reflect.DeepEqual(lessons, want) || contents(t, path+".damaged") != "{" {
		t.Errorf("the lessons are %+v", lessons)
	}
}

func TestOnlyWhatAChangeAltersIsSaved(t *testing.T) {
	path := fileWith(t, contents(t, "testdata/version-1.json"))
	stale := background(t, path)
	other := progress.OpenFile(path)
	other.Update("hold", finish)
	other.Update("hold", answer("boxed", "theirs", true))
	other.Update("hold", answer("both", "theirs", true))
	stale.Update("hold", answer("both", "mine", false))
	flush(t, stale)
	want := progress.Lesson{Done: true, Page: 6, Answers: map[string]progress.Answer{
		"boxed": {Code: "theirs", Solved: true},
		"both":  {Code: "theirs", Solved: true},
	}, Displaced: map[string][]string{"both": {"mine"}}}
	for _, got := range []progress.Progress{stale.Progress(), progress.OpenFile(path).Progress()} {
		if !reflect.DeepEqual(got.Lessons["hold"], want) {
			t.Errorf("the lesson is %+v", got.Lessons["hold"])
		}
	}
}

func TestEveryFieldOfALessonCanBeSetAndCleared(t *testing.T) {
	full := progress.OpenFile(fileWith(t, contents(t, "testdata/version-2.json"))).Progress().Lessons["full"]
	for field, value := range reflect.ValueOf(full).Fields() {
		if value.IsZero() {
			t.Fatalf("give %s a value in a new fixture, and merge it in mergeLesson", field.Name)
		}
	}
	path := filepath.Join(t.TempDir(), "progress.json")
	store := background(t, path)
	for _, want := range []progress.Lesson{full, {}} {
		store.Update("tour", func(l *progress.Lesson) { *l = want })
		flush(t, store)
		got := progress.OpenFile(path).Progress()
		if got.Last != "tour" || !reflect.DeepEqual(got.Lessons["tour"], want) {
			t.Errorf("saved %+v as %+v", want, got)
		}
	}
}

func TestBackgroundLeavesANewerFileUntouched(t *testing.T) {
	const newer = `{"version": 99, "lessons": ["another shape"]}`
	path := fileWith(t, newer)
	store := background(t, path)
	store.Update("tour", finish)
	if !strings.Contains(trouble(t, store), "newer") || store.Reset() == nil {
		t.Errorf("the status is %+v", store.Status())
	}
	_, err := store.Close()
	if err != nil || contents(t, path) != newer || !background(t, path).Progress().Lessons["tour"].Done {
		t.Errorf("closing gave %v and left %s", err, contents(t, path))
	}
}

func TestWithNoPathProgressStaysInMemory(t *testing.T) {
	store := progress.OpenBackgroundFile("")
	store.Update("tour", finish)
	notice, err := store.Close()
	if !store.Progress().Lessons["tour"].Done || store.Status().Unsaved || notice != "" || err != nil {
		t.Errorf("closing gave %q and %v, with %+v", notice, err, store.Progress())
	}
}

func TestARescueFolderOpenToOtherUsersIsNotRead(t *testing.T) {
	if runtime.GOOS == "windows" {
		t.Skip("each user has a temporary folder of their own")
	}
	blocker, temporary := fileWith(t, ""), t.TempDir()
	t.Setenv("TMPDIR", temporary)
	path := filepath.Join(blocker, "progress.json")
	store := background(t, path)
	store.Update("tour", finish)
	_, err := store.Close()
	must(t, err)
	folders, err := os.ReadDir(temporary)
	must(t, err)
	must(t, os.Chmod(filepath.Join(temporary, folders[0].Name()), 0o777))
	must(t, os.Remove(blocker))
	got := progress.OpenFile(path).Progress()
	if len(got.Lessons) > 0 {
		t.Errorf("merged %+v", got)
	}
}
