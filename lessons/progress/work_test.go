package progress_test

import (
	"bytes"
	"errors"
	"fmt"
	"runtime"
	"strings"
	"sync"
	"testing"
	"time"

	"github.com/forthnum/forthnum/lessons"
	"github.com/forthnum/forthnum/lessons/progress"
)

// shelf is a [progress.Shelf] in memory.
type shelf struct {
	mutex   sync.Mutex
	files   map[string][]byte
	refusal error
	// beforeSwap is called once, between a copy's reading and its writing.
	beforeSwap func()
}

func newShelf() *shelf { return &shelf{files: map[string][]byte{}} }

func (s *shelf) Get(name string) ([]byte, error) {
	defer runtime.Gosched()
	s.mutex.Lock()
	defer s.mutex.Unlock()
	return s.files[name], s.refusal
}

func (s *shelf) Swap(name string, expected, content []byte) (bool, error) {
	s.mutex.Lock()
	interruption := s.beforeSwap
	s.beforeSwap = nil
	s.mutex.Unlock()
	if interruption != nil {
		interruption()
	}
	s.mutex.Lock()
	defer s.mutex.Unlock()
	if s.refusal != nil || !bytes.Equal(s.files[name], expected) {
		return false, s.refusal
	}
	s.files[name] = content
	return true, nil
}

func (s *shelf) refuse(cause error) {
	s.mutex.Lock()
	defer s.mutex.Unlock()
	s.refusal = cause
}

func workOn(t *testing.T, s *shelf) progress.Work {
	w := progress.OpenWork(s)
	closeAtEnd(t, w.Progress)
	closeAtEnd(t, w.Practice)
	closeAtEnd(t, w.Workbench)
	return w
}

func markRead(w progress.Work, key string) {
	w.Progress.Update(key, func(l *progress.Lesson) { l.Read = true })
}

func TestACopyThatIsOvertakenLosesNobodysWork(t *testing.T) {
	s := newShelf()
	slow, quick := workOn(t, s), workOn(t, s)
	s.beforeSwap = func() {
		markRead(quick, "hold")
		_ = quick.Progress.Flush(t.Context()) // a failure shows below
	}
	markRead(slow, "stack")
	flush(t, slow.Progress)
	saved := workOn(t, s).Progress.Progress().Lessons
	if !saved["hold"].Read || !saved["stack"].Read {
		t.Errorf("the shelf holds %v", saved)
	}
}

func TestManyCopiesKeepEveryLine(t *testing.T) {
	const copies, lines = 4, 25
	s := newShelf()
	var group sync.WaitGroup
	for n := range copies {
		w := workOn(t, s)
		group.Go(func() {
			for line := range lines {
				w.Workbench.AddLine("f83", fmt.Sprint(n, line))
				_ = w.Workbench.Flush(t.Context()) // a failure shows in the count
			}
		})
	}
	group.Wait()
	if kept := len(workOn(t, s).Workbench.Bench("f83").Lines); kept != copies*lines {
		t.Errorf("%d lines are kept of %d", kept, copies*lines)
	}
}

func TestWorkIsPutBackIfTheShelfIsEmptied(t *testing.T) {
	s := newShelf()
	w := workOn(t, s)
	markRead(w, "hold")
	flush(t, w.Progress)
	clear(s.files)
	markRead(w, "stack")
	flush(t, w.Progress)
	saved := workOn(t, s).Progress.Progress().Lessons
	if !saved["hold"].Read || !saved["stack"].Read {
		t.Errorf("the shelf holds %v", saved)
	}
}

func TestASkippedPredictionIsNotCountedAsWork(t *testing.T) {
	predictions := map[string]progress.Prediction{"a": {Given: "5"}, "b": {Skipped: true}}
	var e progress.Export
	e.Progress.Lessons = map[string]progress.Lesson{"hold": {Predictions: predictions}}
	if got := e.Summary(); !strings.Contains(got, " 1 prediction ") {
		t.Errorf("it holds %s", got)
	}
}

func TestWorkAppearsOnceASlowShelfOpens(t *testing.T) {
	s := newShelf()
	earlier := workOn(t, s)
	markRead(earlier, "hold")
	flush(t, earlier.Progress)
	s.refuse(errors.New("not yet"))
	w := workOn(t, s)
	s.refuse(nil)
	flush(t, w.Progress)
	if !w.Progress.Progress().Lessons["hold"].Read {
		t.Error("the work has not been read")
	}
}

func TestRefreshBringsAnotherCopysWork(t *testing.T) {
	s := newShelf()
	one, other := workOn(t, s), workOn(t, s)
	markRead(other, "hold")
	flush(t, other.Progress)
	one.Refresh()
	flush(t, one.Progress)
	if !one.Progress.Progress().Lessons["hold"].Read {
		t.Error("the first copy does not know of it")
	}
}

func TestAShelfKeepsADamagedFileAndLeavesANewerOne(t *testing.T) {
	const damaged, newer = `{"version":2,"less`, `{"version":99}`
	s := newShelf()
	s.files["progress.json"], s.files["practice.json"] = []byte(damaged), []byte(newer)
	w := workOn(t, s)
	markRead(w, "hold")
	flush(t, w.Progress)
	attempt := w.Practice.Status().Changed
	w.Practice.AddResult("held", time.Now(), true)
	<-attempt

	aside, _ := s.Get("progress.json.damaged")
	untouched, _ := s.Get("practice.json")
	if string(aside) != damaged || string(untouched) != newer {
		t.Errorf("the shelf holds %q and %q", aside, untouched)
	}
	if told := strings.Join(w.Progress.Messages(), " "); !strings.Contains(told, "progress.json.damaged") {
		t.Errorf("the learner is told %q", told)
	}
}

func TestWorkIsCarriedThoughTheShelfRefusesIt(t *testing.T) {
	lab := workOn(t, newShelf())
	markRead(lab, "hold")
	lab.Practice.AddResult("held", time.Now(), true)
	var file bytes.Buffer
	must(t, lab.Export().Write(&file))

	refusing := newShelf()
	refusing.refusal = errors.New("no storage here")
	home := workOn(t, refusing)
	carried, err := progress.ParseExport(file.Bytes())
	must(t, err)
	home.Import(carried)
	markRead(home, "stack")
	const want = "0 answers and 0 predictions in 2 lessons, and 1 practice result"
	if got := home.Export().Summary(); got != want {
		t.Errorf("the export holds %s", got)
	}
	if status := home.Progress.Status(); !status.Unsaved || !errors.Is(status.Err, refusing.refusal) {
		t.Errorf("the status is %+v", status)
	}
}

func TestWorkOnAShelfFollowsACourseThatGainsAFirstLesson(t *testing.T) {
	script := func(id string) string {
		return "# " + id + "\n\n```lesson\nformat: 1\nid: " + id + "\n```\n\n## A page\n\nText.\n"
	}
	old, err := lessons.ParseSyllabus(map[string]string{"10.md": script("b")})
	must(t, err)
	grown, err := lessons.ParseSyllabus(map[string]string{"9.md": script("a"), "10.md": script("b")})
	must(t, err)
	w := workOn(t, newShelf())
	markRead(w, old.Lessons[0].Key())
	w.Carry(grown)
	key := grown.Lessons[1].Key()
	if key == old.Lessons[0].Key() || !w.Progress.Progress().Lessons[key].Read {
		t.Errorf("%s has no work in %v", key, w.Progress.Progress().Lessons)
	}
}
