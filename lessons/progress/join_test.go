package progress_test

import (
	"fmt"
	"maps"
	"math/rand/v2"
	"reflect"
	"slices"
	"testing"

	"github.com/forthnum/forthnum/lessons/progress"
)

// worked goes on from some work, on a machine whose clock is wrong. Times and code often collide.
func worked(r *rand.Rand, from progress.Export) progress.Export {
	e := from.Merge(progress.Export{})
	all := map[string]progress.Lesson{}
	maps.Copy(all, e.Progress.Lessons)
	clock := r.IntN(9) - 4
	for range r.IntN(12) {
		clock += r.IntN(2)
		key := fmt.Sprint("lesson", r.IntN(2))
		l := all[key]
		own := write(fmt.Sprint("code", r.IntN(6)), l.Answers["twice"].Code, r.IntN(3) == 0, clock)
		choices := changes{
			own, own, write(fmt.Sprint("code", r.IntN(6)), "", r.IntN(2) == 0, clock), turnTo(r.IntN(4), clock),
			predict([]string{"", "5", "7"}[r.IntN(3)], r.IntN(2) == 0, clock),
			func(l *progress.Lesson) { l.SeeHints("twice", r.IntN(3)) },
			func(l *progress.Lesson) { l.SeeSolution("twice") },
			func(l *progress.Lesson) { l.Skip("twice", minute(clock)) },
		}
		choices[r.IntN(len(choices))](&l)
		all[key], e.Progress.Last = l, key
	}
	e.Progress.Lessons = all
	practice := progress.Record{Results: map[string][]progress.Result{}, Reviews: map[string]progress.Review{}}
	for range r.IntN(3) * r.IntN(120) {
		at, topic := minute(clock+r.IntN(9)), fmt.Sprint("topic", r.IntN(2))
		practice.Results[topic] = append(practice.Results[topic], progress.Result{ID: fmt.Sprint(r.IntN(99)), At: at})
		practice.Reviews[fmt.Sprint(r.IntN(900))] = progress.Review{Box: r.IntN(3), At: at}
	}
	return e.Merge(progress.Export{Practice: practice})
}

func allCode(l progress.Lesson) []string {
	return append([]string{"", l.Answers["twice"].Code, l.Answers["twice"].Passed}, l.Displaced["twice"]...)
}

func TestMergingIsTheSameInAnyOrderAndLosesNothing(t *testing.T) {
	for seed := range uint64(150) {
		r := rand.New(rand.NewPCG(seed, 0))
		shared := worked(r, progress.Export{})
		a, b, c := worked(r, shared), worked(r, shared), worked(r, progress.Export{})
		both := a.Merge(b)
		for law, sides := range map[string][2]progress.Export{
			"commutative": {both, b.Merge(a)},
			"associative": {both.Merge(c), a.Merge(b.Merge(c))},
			"idempotent":  {a, a.Merge(a)},
			"repeatable":  {both, both.Merge(b).Merge(a)},
		} {
			if !reflect.DeepEqual(sides[0], sides[1]) {
				t.Fatalf("seed %d is not %s:\n%+v\n%+v", seed, law, sides[0].Progress, sides[1].Progress)
			}
		}
		for key, was := range a.Progress.Lessons {
			is := both.Progress.Lessons[key]
			missing := func(code string) bool { return !slices.Contains(allCode(is), code) }
			lost := slices.ContainsFunc(allCode(was), missing)
			old, now := was.Answers["twice"], is.Answers["twice"]
			if lost || old.Solved && !now.Solved || old.SolutionSeen && !now.SolutionSeen || now.Hints < old.Hints {
				t.Fatalf("seed %d: %+v became %+v", seed, was, is)
			}
		}
	}
}

func TestMergingKeepsEveryFieldOfALesson(t *testing.T) {
	full := readExport(t, exportFixture).Progress.Lessons["full"]
	if got := (progress.Lesson{}).Merge(full); !reflect.DeepEqual(got, full) {
		t.Errorf("it became %+v", got)
	}
}

func TestWorkBeatsWhatItWasMadeFromWhateverTheClock(t *testing.T) {
	lab := changes{write("DUP +", "", true, 50), turnTo(2, 50)}
	home := append(slices.Clone(lab), write("2 *", "DUP +", false, 1), turnTo(1, 1)).result()
	if got := lab.result().Merge(home); !reflect.DeepEqual(got, home) {
		t.Errorf("the merge is %+v, want %+v", got, home)
	}
}
