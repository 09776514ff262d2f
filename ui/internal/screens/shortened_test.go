package screens

import (
	"fmt"
	"os"
	"path/filepath"
	"testing"

	"github.com/forthnum/forthnum/lessons"
	"github.com/forthnum/forthnum/lessons/progress"
)

func TestALessonOpensWhenItsSavedPageIsPastItsEnd(t *testing.T) {
	lesson, _ := lessons.Find("print-doubles")
	for _, page := range []int{len(lesson.Pages), len(lesson.Pages) + 1} {
		file := filepath.Join(t.TempDir(), "progress.json")
		saved := fmt.Sprintf(`{"version": 1, "lessons": {"print-doubles":
			{"page": %d, "answers": {"cheque": {"code": ": CHEQUE MINE"}}}}}`, page)
		err := os.WriteFile(file, []byte(saved), 0o600)
		if err != nil {
			t.Fatal(err)
		}
		d := plain(t, func(a *App) {
			a.work.Open.Progress = func() *progress.Background { return progress.OpenBackgroundFile(file) }
			a.OpenLesson(lesson, lesson.ID)
		})
		d.shows(lesson.Pages[0].Title)
		d.keys("enter right enter right enter").shows(": CHEQUE MINE")
	}
}
