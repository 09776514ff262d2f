package remedy_test

import (
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/forthnum/forthnum/engine"
	"github.com/forthnum/forthnum/engine/internal/mistakes"
	"github.com/forthnum/forthnum/engine/internal/remedy"
	"github.com/forthnum/forthnum/engine/testdata/sweep"
	"github.com/forthnum/forthnum/engine/text"
)

// The search reuses one machine, so its claims are checked on newly booted ones.
func TestARemedyDoesWhatItSaysOnAFreshMachine(t *testing.T) {
	t.Parallel()
	words := strings.Fields(`-5. 12345. 70000 -7 300 1.5 0 DUP SWAP ROT OVER DROP DABS ABS * + . U. D. HEX
		<# <# # #S #S SIGN 46 HOLD #> #> TYPE TYPE P P`)
	random := rand.New(rand.NewPCG(2, 9))
	line := func() string {
		picked := make([]string, 1+random.IntN(8))
		for i := range picked {
			picked[i] = words[random.IntN(len(words))]
		}
		return strings.Join(picked, " ")
	}
	remedies := 0
	for n := range sweep.Count(60, 300) {
		s := sample{dialect: engine.Dialects()[n%len(engine.Dialects())]}
		pieces := []string{"", ": P " + strings.ReplaceAll(" "+line(), " P", "") + " ;\n" + line()}
		advice := remedy.Advise(remedy.Task{Dialect: s.spec(), Pieces: pieces})
		for _, verdict := range append(slices.Clone(advice.Warnings), advice.Error) {
			if verdict.Remedy == nil {
				continue
			}
			remedies++
			run, err := engine.Program{Dialect: s.dialect, Text: verdict.Remedy.Pieces[1]}.Record(engine.RecordLimit)
			if err != nil {
				t.Fatal(err)
			}
			run.PostponeAdvice()
			said, short := strings.CutPrefix(verdict.Remedy.Result, "prints \"")
			if short && `"`+said != text.Quote(run.Output()) ||
				verdict.Kind == mistakes.NoMistake && run.Err() != nil {
				t.Fatalf("%+v, but it prints %q and stops at %v", verdict.Remedy, run.Output(), run.Err())
			}
		}
	}
	if remedies < sweep.Count(3, 20) {
		t.Errorf("only %d remedies were found to check", remedies)
	}
}

func BenchmarkAdvise(b *testing.B) {
	for name, text := range map[string]string{
		"cured":   "-5. TUCK DABS <# #S SIGN #> TYPE",
		"no cure": ": MONEY TUCK DABS <# # # HOLD #S 36 HOLD ROT SIGN #> TYPE ; -12345. MONEY",
		"endless": ": SPIN BEGIN 1 DROP AGAIN ; SPIN",
	} {
		b.Run(name, func(b *testing.B) {
			for b.Loop() {
				remedy.Advise(remedy.Task{Dialect: sample{}.spec(), Pieces: []string{text}})
			}
		})
	}
}
