package marking

import (
	"fmt"
	"io"
	"math/rand/v2"
	"path/filepath"
	"runtime"
	"slices"
	"strings"
	"testing"

	"github.com/forthnum/forthnum/lessons"
	"github.com/forthnum/forthnum/lessons/progress"
)

// studentWork answers every question. No two students have the same code, a third
// of the answers lack a word, and one in a hundred never ends.
func studentWork(paper Paper, student int) progress.Progress {
	dice := rand.New(rand.NewPCG(uint64(student), 0))
	work := progress.Progress{Lessons: map[string]progress.Lesson{}}
	for _, q := range paper {
		saved, found := work.Lessons[q.key]
		if !found {
			saved.Answers, saved.Predictions = map[string]progress.Answer{}, map[string]progress.Prediction{}
			work.Lessons[q.key] = saved
		}
		if q.Exercise == nil {
			saved.Predictions[q.Name] = progress.Prediction{Given: fmt.Sprint(dice.IntN(10))}
			continue
		}
		words := strings.Split(q.Exercise.Solution, " ")
		last := len(words) - 1
		switch roll := dice.IntN(100); {
		case roll == 0:
			words = slices.Insert(words, last, "BEGIN 0 UNTIL")
		case roll <= 33:
			at := last - 1 - dice.IntN(last/2)
			words = slices.Delete(words, at, at+1)
		}
		saved.Answers[q.Name] = progress.Answer{Code: fmt.Sprintf("( by %d ) %s", student, strings.Join(words, " "))}
	}
	return work
}

// BenchmarkClass marks 300 students from cold. The heap is sampled after each student.
func BenchmarkClass(b *testing.B) {
	const size = 300
	course := lessons.BuiltIn()
	for name, done := range map[string][]*lessons.Lesson{"hour": course.Paths()[0].Lessons, "all": course.Lessons} {
		b.Run(name, func(b *testing.B) {
			folder, questions := b.TempDir(), NewPaper(&lessons.Syllabus{Lessons: done})
			for i := range size {
				export(b, filepath.Join(folder, fmt.Sprintf("%03d.json", i)), "", studentWork(questions, i))
			}
			var peak uint64
			var failed int
			for b.Loop() {
				paper := NewPaper(lessons.BuiltIn())
				class, table := NewClass(paper), Table{Paper: paper, To: io.Discard}
				for sheet := range paper.Mark(Gather([]string{folder}, nil).Files) {
					if err := table.Write(sheet); err != nil {
						b.Fatal(err)
					}
					class.Add(sheet)
					var memory runtime.MemStats
					runtime.ReadMemStats(&memory)
					peak = max(peak, memory.HeapInuse)
				}
				failed = 0
				for _, tally := range class.Missed() {
					if tally.Exercise != nil {
						failed += len(tally.Failed)
					}
				}
			}
			b.ReportMetric(float64(peak)/(1<<20), "peak-heap-MB")
			b.ReportMetric(float64(failed), "failed-exercises")
		})
	}
}
