package screens

import (
	"context"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/forthnum/forthnum/lessons/progress"
)

const signSolution = `: .SIGNED TUCK DABS <# #S ROT 0< IF 45 ELSE 43 THEN HOLD #> TYPE ;`

// atSignExercise opens the exercise of the lesson on SIGN.
func atSignExercise(t *testing.T) *driver {
	return plain(t, studying("sign")).keys(strings.Repeat("pgdown ", 7)).shows("always a sign")
}

func (d *driver) retype(code string) *driver { return d.keys("ctrl+e ctrl+u").paste(code) }

// onDisk is the saved progress that a program killed now would leave, once its writes had ended.
func (d *driver) onDisk() progress.Progress {
	d.Helper()
	ctx, cancel := context.WithTimeout(d.Context(), patience)
	defer cancel()
	err := d.work.ProgressStore().Flush(ctx)
	if err != nil {
		d.Fatal(err)
	}
	return progress.OpenFile(d.file).Progress()
}

func (d *driver) hasSaved(want progress.Answer) *driver {
	d.Helper()
	answers := d.onDisk().Lessons["sign"].Answers
	for _, got := range answers {
		if got.Code == want.Code && got.Solved == want.Solved {
			return d
		}
	}
	d.Fatalf("saved %+v, want %+v", answers, want)
	return d
}

// afterAttempt waits until the store's status is as wanted, and tells the app as Bubble Tea would.
func (d *driver) afterAttempt(wanted func(progress.Status) bool) *driver {
	for status := d.work.ProgressStore().Status(); !wanted(status); status = d.work.ProgressStore().Status() {
		<-status.Changed
	}
	return d.send(attemptEnded{d.stores[0]})
}

func TestTheProjectorLeavesASolutionAlone(t *testing.T) {
	d := atSignExercise(t).retype(signSolution).keys("enter").settle().shows("Solved")
	d.keys("pgup pgdown P pgdown").shows("always a sign").lacks("ELSE 43").lacks("✓")
	d.keys("P").settle().shows("ELSE 43", "Solved").write("x").keys("esc")
	d.hasSaved(progress.Answer{Code: signSolution + "x", Solved: true})
}

func TestSavedWorkAppearsOnLeavingTheProjector(t *testing.T) {
	first := atSignExercise(t).write("DUP").keys("esc").hasSaved(progress.Answer{Code: ": .SIGNED ( d -- ) DUP"})
	d := plain(t, func(a *App) {
		a.work.Open.Progress = func() *progress.Background { return progress.OpenBackgroundFile(first.file) }
		presenting(studying("sign"))(a)
	})
	d.keys(strings.Repeat("pgdown ", 7)).shows("always a sign").keys("P").shows("( d -- ) DUP")
}

func TestTheProjectorCannotResetProgress(t *testing.T) {
	d := atSignExercise(t).retype("1 2").keys("esc P R y").shows("never changes saved progress")
	d.hasSaved(progress.Answer{Code: "1 2"})
}

func TestADraftIsNotReplacedByNothingOrTheStub(t *testing.T) {
	for _, code := range []string{" ", ": .SIGNED  ( d -- )"} {
		d := atSignExercise(t).retype("1 2").settle().retype(code).settle().keys("esc")
		d.hasSaved(progress.Answer{Code: "1 2"})
	}
}

func TestADraftIsSavedWhenTypingStops(t *testing.T) {
	d := atSignExercise(t).retype("1 2")
	if !d.ticking {
		t.Fatal("no tick is asked for, so the draft would wait for a key")
	}
	d.settle().hasSaved(progress.Answer{Code: "1 2"})
	d.write(" 3").keys("f1").hasSaved(progress.Answer{Code: "1 2 3"})
}

func TestAnExerciseStaysSolvedAfterAnEdit(t *testing.T) {
	d := atSignExercise(t).retype(signSolution).keys("enter").settle()
	d.retype("OOPS").keys("enter").settle().shows("Does not load")
	d.hasSaved(progress.Answer{Code: "OOPS", Solved: true})
}

// blockedFolder is a lesson whose progress has a file where its folder should be.
func blockedFolder(t *testing.T) (d *driver, obstacle string) {
	t.Setenv("TMPDIR", t.TempDir())
	obstacle = filepath.Join(t.TempDir(), "state")
	err := os.WriteFile(obstacle, nil, 0o600)
	if err != nil {
		t.Fatal(err)
	}
	file := filepath.Join(obstacle, "progress.json")
	d = plain(t, func(a *App) {
		a.work.Open.Progress = func() *progress.Background { return progress.OpenBackgroundFile(file) }
		studying("sign")(a)
	})
	d.file = file
	return d.afterAttempt(func(s progress.Status) bool { return s.Err != nil }), obstacle
}

func TestUnsavedWorkIsMarkedUntilSavingWorksAgain(t *testing.T) {
	d, obstacle := blockedFolder(t)
	d.shows("cannot be saved just now").keys(strings.Repeat("pgdown ", 7)).retype("1 2").settle()
	d.send(attemptEnded{d.stores[0]}).shows("Not saved").lacks("just now")
	err := os.Remove(obstacle)
	if err != nil {
		t.Fatal(err)
	}
	d.hasSaved(progress.Answer{Code: "1 2"}).lacks("Not saved")
}

func TestQuittingSaysWhatBecameOfUnsavedWork(t *testing.T) {
	d, _ := blockedFolder(t)
	err := d.keys("ctrl+c").Close()
	if err == nil {
		t.Error("nothing is said")
	}
}
