package engine_test

import (
	"fmt"
	"math/rand/v2"
	"reflect"
	"runtime"
	"slices"
	"strings"
	"testing"

	"github.com/forthnum/forthnum/engine"
	"github.com/forthnum/forthnum/engine/testdata/sweep"
)

func enter(t failer, s *engine.Session, p engine.Program) (*engine.Run, engine.Ending) {
	t.Helper()
	run, err := s.Start(p, engine.RecordLimit)
	if err != nil {
		t.Fatalf("%q: %v", p.Text, err)
	}
	run.PostponeAdvice()
	run.Extend(int(engine.RecordLimit))
	return run, s.End()
}

func TestASessionIsWhatItsLinesGiveOnAFreshMachine(t *testing.T) {
	lines := []string{
		"5", "-7 3", "DROP", "DUP .", "HEX", "DECIMAL", ": SQ DUP * ;", "SQ", ": SQ 9 ;", "FORGET SQ", "OOPS", "1 0 /",
		": OPEN IF", ": CUBE 3 ; OOPS", "CUBE .", "12. <# #S", "#> TYPE", "5 CONSTANT FIVE", "FIVE", ": LEFT [ BYE",
		": LOC { a } a THROW ; 3 ' LOC CATCH .", "4 LOC", "' OOPS CATCH", "0 ' LOC CATCH .",
	}
	eachDialect(t, func(t *testing.T, d engine.Dialect) {
		random := rand.New(rand.NewPCG(3, 10))
		s := engine.NewSession(d)
		for range sweep.Count(20, 80) {
			if random.IntN(5) == 0 {
				s.Undo()
				continue
			}
			text := lines[random.IntN(len(lines))]
			want := record(t, engine.Program{Dialect: d, Setup: s.Lines(), Text: text})
			want.PostponeAdvice()
			got, _ := enter(t, s, engine.Program{Text: text})
			if !reflect.DeepEqual(atEnd(got).State(), atEnd(want).State()) || got.Output() != want.Output() {
				t.Fatalf("after %q, %q gives\n%+v, not\n%+v",
					want.Program().Setup, text, atEnd(got).State(), atEnd(want).State())
			}
			stack, _ := s.Now().Cursor().Cells()
			replayed, _ := record(t, engine.Program{Dialect: d, Setup: s.Lines()}).Cursor().Cells()
			if !slices.Equal(stack, replayed) {
				t.Fatalf("%q leaves %v, and a fresh machine %v", s.Lines(), stack, replayed)
			}
		}
	})
}

func TestARunCanBeSteppedThroughAfterTheSessionHasGoneOn(t *testing.T) {
	s := engine.NewSession(engine.Dialect{})
	notes := func(run *engine.Run) (all []string) {
		steps, _ := run.Walk(engine.AllSteps)
		for c := range steps {
			all = append(all, c.State().Note()+c.State().Held)
		}
		return all
	}
	run, _ := enter(t, s, engine.Program{Text: ": SHOW . ; -12 SHOW DROP"})
	before := notes(run)
	enter(t, s, engine.Program{Text: ": OTHER HEX 999 U. ; OTHER"})
	if after := notes(run); !slices.Equal(before, after) || run.Err() == nil {
		t.Errorf("the run changed to %q, with the error %v", after, run.Err())
	}
}

func TestAStoppedLineLeavesNoTrace(t *testing.T) {
	s := engine.NewSession(engine.Dialect{})
	run, err := s.Start(engine.Program{Text: ": SPIN HEX 1 BEGIN AGAIN ; SPIN"}, 0)
	if err != nil {
		t.Fatal(err)
	}
	run.Extend(10_000)
	if ending := s.End(); ending != (engine.Ending{}) {
		t.Errorf("it ended as %+v", ending)
	}
	_, own := s.Names()
	if next, _ := enter(t, s, engine.Program{Text: "DEPTH . 9 1+ ."}); next.Output() != "0 10 " || len(own) > 0 {
		t.Errorf("the next line printed %q, and the words are %q", next.Output(), own)
	}
}

func TestAFailedLineOffersItsFinishedDefinitions(t *testing.T) {
	for text, want := range map[string]string{
		": SQ DUP * ; SQ":                 ": SQ DUP * ;",
		": A1 1 ;\n: B1 OOPS ;":           ": A1 1 ;",
		"CREATE TABLE 1 , 2 , 5 . OOPS 3": "CREATE TABLE 1 , 2 ,",
		"5 . OOPS : LATE ;":               "",
	} {
		_, ending := enter(t, engine.NewSession(engine.Dialect{}), engine.Program{Text: text})
		if ending.Definitions != want || ending.Err == nil || ending.Kept != "" {
			t.Errorf("%q ended as %+v; want the definitions %q", text, ending, want)
		}
	}
}

func TestAConversionIsKeptAsALineThatDoesTheSame(t *testing.T) {
	s := engine.NewSession(engine.Dialect{})
	enter(t, s, engine.Program{Kind: engine.In, Text: "FF", Base: 16})
	enter(t, s, engine.Program{Kind: engine.In, Text: "D."})
	enter(t, s, engine.Program{Kind: engine.Out, Text: "10", Picture: "money"})
	if got := strings.Join(s.Lines(), "|"); got != "DECIMAL 16 BASE ! FF|DECIMAL 10. MONEY" {
		t.Errorf("the lines are %q", got)
	}
}

func TestALongSessionStillGetsRemedies(t *testing.T) {
	s := engine.NewSession(engine.Dialect{})
	for n := range 1000 {
		enter(t, s, engine.Program{Text: fmt.Sprintf("%d DROP 12345. D.", n)})
	}
	run, _ := enter(t, s, engine.Program{Text: "1.5 ."})
	for !run.AdviceReady() {
		runtime.Gosched()
	}
	if said := complaints(run); len(said) != 1 || !strings.Contains(said[0], "`1.5 D.`") {
		t.Errorf("got %q", said)
	}
}

func TestALongSetupLeavesItsStackAndOutput(t *testing.T) {
	p := engine.Program{Setup: []string{": LONG 30000 0 DO LOOP 7 . 8 ; LONG", "9"}, Text: "+ ."}
	if got := mustEval(t, p) + record(t, p).Output(); got != "7 17 17 " {
		t.Errorf("got %q", got)
	}
}
