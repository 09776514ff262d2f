package progress_test

import (
	"os"
	"path/filepath"
	"reflect"
	"strconv"
	"strings"
	"testing"
	"time"

	"github.com/forthnum/forthnum/lessons/progress"
)

const practiceFixture = "testdata/practice-version-1.json"

func practiceAt(t *testing.T, path string) *progress.Practice {
	return closeAtEnd(t, progress.OpenPracticeFile(path))
}

func minutePastNine(n int) time.Time { return time.Date(2026, time.January, 5, 9, n, 0, 0, time.UTC) }

func TestPracticeVersion1OpensWhole(t *testing.T) {
	want := progress.Record{
		Results: map[string][]progress.Result{"token": {
			{ID: "AAAAAAAAAAAA", At: minutePastNine(0), Right: true}, {ID: "BBBBBBBBBBBB", At: minutePastNine(1)},
		}},
		Reviews: map[string]progress.Review{"token/1/42": {Box: 1, At: minutePastNine(5)}},
	}
	if got := practiceAt(t, fileWith(t, contents(t, practiceFixture))).Record(); !reflect.DeepEqual(got, want) {
		t.Errorf("opened as %+v", got)
	}
}

func TestRescuedPracticeCountsOnce(t *testing.T) {
	path := fileWith(t, contents(t, practiceFixture))
	for _, name := range []string{".rescue-1", ".rescue-2"} {
		must(t, os.WriteFile(path+name, []byte(contents(t, "testdata/practice-rescue-version-1.json")), 0o600))
	}
	flush(t, practiceAt(t, path))
	if got := practiceAt(t, path).Record(); len(got.Results["token"]) != 3 || got.Reviews["token/1/42"].Box != 2 {
		t.Errorf("opened as %+v", got)
	}
}

func TestTwoCopiesKeepEachOthersPractice(t *testing.T) {
	path := filepath.Join(t.TempDir(), "practice.json")
	first, second := practiceAt(t, path), practiceAt(t, path)
	first.AddResult("base", minutePastNine(2), true)
	first.SetReview("base/1/1", progress.Review{Box: 1, At: minutePastNine(2)})
	flush(t, first)
	second.AddResult("base", minutePastNine(1), false)
	second.SetReview("base/1/1", progress.Review{At: minutePastNine(1)})
	second.SetReview("base/1/2", progress.Review{At: minutePastNine(1)})
	flush(t, second)
	got := practiceAt(t, path).Record()
	results := got.Results["base"]
	if len(results) != 2 || !results[1].Right || len(got.Reviews) != 2 || got.Reviews["base/1/1"].Box != 1 {
		t.Errorf("merged as %+v", got)
	}
}

func TestPracticeForgetsOnlyTheOldest(t *testing.T) {
	store := practiceAt(t, "")
	for i := range 400 {
		store.AddResult("base", minutePastNine(i), true)
		store.SetReview(strconv.Itoa(i), progress.Review{At: minutePastNine(i)})
	}
	got := store.Record()
	if results := got.Results["base"]; len(results) != 40 || !results[0].At.Equal(minutePastNine(360)) {
		t.Errorf("the results are %v", results)
	}
	if _, kept := got.Reviews["100"]; len(got.Reviews) != 300 || !kept {
		t.Errorf("%d reviews are left", len(got.Reviews))
	}
}

func TestResettingPracticeKeepsTheOldFile(t *testing.T) {
	path := fileWith(t, contents(t, practiceFixture))
	store := practiceAt(t, path)
	must(t, store.Reset())
	flush(t, store)
	if !practiceAt(t, path).Record().Empty() || contents(t, path+".before-reset") != contents(t, practiceFixture) {
		t.Errorf("the file holds %s", contents(t, path))
	}
	if messages := strings.Join(store.Messages(), ""); !strings.Contains(messages, path+".before-reset") {
		t.Errorf("the learner is told %q", messages)
	}
}
