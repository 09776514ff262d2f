package screens

import (
	"math/rand/v2"
	"strings"
	"testing"
	"time"

	"github.com/forthnum/forthnum/engine/testdata/sweep"
	"github.com/forthnum/forthnum/lessons/progress"
)

const twoQuestions = "## One\nA.\n~~~machine\nrun: 1 2 SWAP\n~~~\n" +
	"~~~predict\nask: The stack?\ngo: end\nvalue: stack\nwhy: They change places.\n~~~\n" +
	"## Two\nB.\n~~~machine\nrun: 7\n~~~\n~~~predict\nask: The top?\ngo: end\nvalue: top\n~~~\n"

func TestACorrectionTypedAfterTheVerdictGoesNowhere(t *testing.T) {
	script := scripted(t, twoQuestions)
	d := plain(t, playing(script)).enter("9 9").shows("Not quite").enter("2 1 q")
	d.shows("page 1 of", "They change places", "is answered").keys("enter").shows("page 2 of")
	if saved := d.mine().Predictions[progress.PredictionKey(script, 1)]; saved != (progress.Prediction{}) {
		t.Errorf("the next question has %+v", saved)
	}
}

func TestADoubledEnterLeavesTheExplanation(t *testing.T) {
	const hurried = 150 * time.Millisecond
	for stays, d := range map[string]*driver{
		"They change places": plain(t, playing(scripted(t, twoQuestions))).write("2 1"),
		"Right on all":       atBrackets(t).write(bracketSolution),
		"Right":              plain(t, practising("held")).write(firstOnSheet("held").Answer),
	} {
		d.keyGap = hurried
		d.keys("enter enter").settle().keys("enter enter").shows(stays)
		d.keyGap = time.Second
		d.keys("enter").lacks(stays)
	}
}

func TestAnAnswerThatIsNotUnderstoodIsNotSaved(t *testing.T) {
	script := scripted(t, twoQuestions)
	d := plain(t, playing(script)).enter("2 or 1").shows("Not understood", "bottom first")
	d.keys("ctrl+u").enter("top 1, bottom 2").shows("Right")
	if saved := d.mine().Predictions[progress.PredictionKey(script, 0)]; !saved.RightFirst {
		t.Errorf("saved %+v", saved)
	}
}

func TestTypingIsNeverACommand(t *testing.T) {
	t.Chdir(t.TempDir())
	question := func() *driver { return plain(t, playing(scripted(t, twoQuestions))) }
	home := func(keys string) func() *driver {
		return func() *driver { return plain(t, (*App).OpenHome).keys(keys) }
	}
	fields := map[string]func() *driver{
		"prediction":        question,
		"verdict":           func() *driver { return question().enter("9 9") },
		"choice of words":   func() *driver { return question().keys("ctrl+g") },
		"exercise":          func() *driver { return atBrackets(t) },
		"solved exercise":   func() *driver { return atBrackets(t).enter(bracketSolution).settle() },
		"practice":          func() *driver { return plain(t, practising("held")) },
		"practice verdict":  func() *driver { return plain(t, practising("held")).enter("1").enter("2") },
		"practice in Forth": func() *driver { return plain(t, practising("write")) },
		"search":            home("/"), "form": home("o"), "workbench": home("w"), "file name": home("w ctrl+o"),
		"wanted text":    func() *driver { return plain(t, forth("5 .")).keys("W") },
		"own table":      func() *driver { return plain(t, forth("5 .")).keys("W").enter("6").settle().keys("up") },
		"finder":         func() *driver { return plain(t, in("1.5")).keys("/") },
		"program's line": func() *driver { return plain(t, forth(askAndPrint)).keys("end") },
		"export":         func() *driver { return browse(t, newPage(), "").keys("E") },
	}
	const characters = "qqPPL??  hl:zpcRy/0123456789.-#"
	for name, open := range fields {
		d, random := open(), rand.New(rand.NewPCG(21, uint64(len(name))))
		top, depth := d.top(), len(d.stack)
		heading, _, _ := strings.Cut(d.text(), "\n")
		for range sweep.Count(40, 400) {
			if random.IntN(8) == 0 {
				d.resize(60+20*random.IntN(2), 24)
			}
			key := string(characters[random.IntN(len(characters))])
			if d.send(keyNamed(key)); d.quitting || d.Present || d.top() != top || len(d.stack) != depth {
				t.Fatalf("in the %s, %q was taken as a command", name, key)
			}
		}
		after, _, _ := strings.Cut(d.resize(80, 24).text(), "\n")
		if strings.Contains(heading, " of ") && after != heading {
			t.Errorf("the %s went from %q to %q", name, heading, after)
		}
	}
}

func TestWhatIsTypedInASmallWindowIsKept(t *testing.T) {
	d := plain(t, playing(scripted(t, twoQuestions))).resize(60, 20).shows("Ctrl+C to quit").write("quite 2")
	d.resize(80, 24).shows("› quite 2")
}
