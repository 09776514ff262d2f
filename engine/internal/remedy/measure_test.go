package remedy_test

import (
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/forthnum/forthnum/engine"
	"github.com/forthnum/forthnum/engine/internal/remedy"
	"github.com/forthnum/forthnum/engine/testdata/sweep"
)

// tally counts mutants that give a wrong result.
type tally struct {
	wrong int
	// mended is those that an exercise's search makes pass every input.
	mended int
	// Of the runs of one failing input, noticed drew a warning or an error, advised got a
	// remedy, and restored then gave that input's right output.
	noticed, advised, restored int
}

func percent(part, whole int) int { return 100 * part / max(1, whole) }

func measure(t *testing.T, samples []sample) tally {
	t.Helper()
	var count tally
	random := rand.New(rand.NewPCG(1, 9))
	for _, s := range samples {
		j := newJudge(s)
		for _, mutant := range s.mutants() {
			if random.IntN(sweep.Count(32, 1)) != 0 {
				continue
			}
			if input := j.firstFailure(mutant); input != "" {
				count.wrong++
				count.tryExercise(t, j, mutant)
				count.tryAlone(t, j, mutant, input)
			}
		}
	}
	return count
}

func (count *tally) tryExercise(t *testing.T, j judge, mutant string) {
	t.Helper()
	found := remedy.Mend(remedy.Exercise{
		Dialect: j.spec(), Given: j.given, Inputs: j.inputs, Code: mutant, Model: j.code,
		Passes: func(string) bool { return true },
	})
	switch {
	case found == nil:
		t.Logf("%s: not mended: %q", j.name, mutant)
	case j.firstFailure(found.Pieces[len(j.given)]) != "":
		t.Errorf("%s: %q was mended to %q, which fails", j.name, mutant, found.Line)
	default:
		count.mended++
	}
}

func (count *tally) tryAlone(t *testing.T, j judge, mutant, input string) {
	t.Helper()
	text := mutant + "\n" + input
	run, err := engine.Program{Dialect: j.dialect, Setup: j.given, Text: text}.Record(100_000)
	if err != nil {
		t.Fatal(err)
	}
	run.PostponeAdvice()
	if len(run.Warnings()) == 0 && run.Err() == nil {
		t.Logf("%s: unnoticed: %q prints %q", j.name, text, run.Output())
		return
	}
	count.noticed++
	advice := remedy.Advise(remedy.Task{Dialect: j.spec(), Pieces: append(slices.Clone(j.given), text)})
	verdicts := append(slices.Clone(advice.Warnings), advice.Error)
	first := slices.IndexFunc(verdicts, func(v remedy.Verdict) bool { return v.Remedy != nil })
	if first < 0 {
		t.Logf("%s: no advice: %q %v %v", j.name, text, run.Warnings(), run.Err())
		return
	}
	count.advised++
	found := verdicts[first].Remedy
	got := j.run(found.Pieces[len(j.given)])
	if got.failed || got.output != j.run(j.code, input).output {
		t.Logf("%s: wrong advice: %q: %s, which %s", j.name, text, found.Edit, found.Result)
		return
	}
	count.restored++
}

// docs/mistakes.md quotes what this prints for the whole sweep.
func TestRemediesRestoreMutants(t *testing.T) {
	for name, samples := range map[string][]sample{"pictures": pictures(t), "solutions": solutions()} {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			count := measure(t, samples)
			t.Logf("total: %+v", count)
			if count.wrong < sweep.Count(10, 40) || percent(count.mended, count.wrong) < sweep.Count(85, 95) {
				t.Errorf("with tests to judge, %d of %d wrong mutants are mended", count.mended, count.wrong)
			}
			enough := percent(count.restored, count.advised) >= 90 && percent(count.restored, count.noticed) >= 55
			if !enough && sweep.Whole() { // a sample is too small to measure a share
				t.Errorf("with no tests, too little advice restores the output: %+v", count)
			}
		})
	}
}

func TestShippedCodeDrawsNoWarning(t *testing.T) {
	for _, s := range append(pictures(t), solutions()...) {
		for _, input := range s.inputs {
			text := strings.Join([]string{s.code, input}, "\n")
			run, err := engine.Program{Dialect: s.dialect, Setup: s.given, Text: text}.Record(engine.RecordLimit)
			if err != nil || len(run.Warnings()) > 0 {
				t.Errorf("%s: %q has the error %v and the warnings %v", s.name, input, err, run.Warnings())
			}
		}
	}
}
