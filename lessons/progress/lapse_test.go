package progress_test

import (
	"strings"
	"testing"

	"github.com/forthnum/forthnum/lessons"
	"github.com/forthnum/forthnum/lessons/progress"
)

// doubling has one exercise, with these tests and this solution.
func doubling(t *testing.T, test, solution string) *lessons.Lesson {
	t.Helper()
	script, faults := lessons.Parse(strings.Join([]string{
		"# Doubling", "```lesson", "format: 2", "id: doubling", "```", "## Your turn", "Write it.",
		"```exercise", "name: twice", "test: 1 TWICE", "test: " + test, "solution: " + solution, "```", "",
	}, "\n"))
	if len(faults) > 0 {
		t.Fatal(faults)
	}
	return script
}

func TestAPassCountsOnlyWhileItHolds(t *testing.T) {
	const code = ": TWICE ABS 2 * ;"
	first := doubling(t, "2 TWICE", ": TWICE DUP + ;")
	var l progress.Lesson
	l.Write(first, progress.Draft{Exercise: "twice", Code: code, Passes: true}, minute(0))
	l.Write(first, progress.Draft{Exercise: "twice", Code: ": TWICE", From: code}, minute(1))
	for _, c := range []struct {
		script *lessons.Lesson
		lapsed int
	}{
		{first, 0},
		{doubling(t, "3 TWICE", ": TWICE DUP + ;"), 0},
		{doubling(t, "-3 TWICE", ": TWICE DUP + ;"), 1},
		{doubling(t, "2 TWICE", ": TWICE 3 * ;"), 1},
		{first, 0},
	} {
		l.TurnTo(c.script, 1, minute(2))
		s := l.Standing(c.script)
		_, open := l.OpenTask(c.script)
		holds := c.lapsed == 0
		if s.Lapsed != c.lapsed || s.Solved != 1-c.lapsed || (s.Stage == progress.Done) != holds || open == holds {
			t.Errorf("%+v for\n%s", s, c.script.Source)
		}
	}
}

func TestRenewingSparesLaterJudgingAndMovesNobody(t *testing.T) {
	const old = `{"version": 1, "last": "tour",
		"lessons": {"doubling": {"done": true, "answers": {"twice": {"code": ": TWICE 2 * ;", "solved": true}}}}}`
	path, script := fileWith(t, old), doubling(t, "2 TWICE", ": TWICE DUP + ;")
	store := background(t, path)
	store.Renew([]*lessons.Lesson{script})
	flush(t, store)
	got := progress.OpenFile(path).Progress()
	answer := got.Lessons["doubling"].Answers["twice"]
	if got.Last != "tour" || answer.Fingerprint != script.Pages[0].Exercise.Fingerprint(answer.Code) {
		t.Errorf("saved %+v", got)
	}
}

func TestAnUnfinishedDraftOfVersion1KeepsItsPassWhenEdited(t *testing.T) {
	script := doubling(t, "2 TWICE", ": TWICE DUP + ;")
	l := progress.Lesson{Answers: map[string]progress.Answer{"twice": {Code: ": TWICE DU", Solved: true}}}
	l.TurnTo(script, 0, minute(0))
	l.Write(script, progress.Draft{Exercise: "twice", Code: ": TWICE DUP", From: ": TWICE DU"}, minute(1))
	if s := l.Standing(script); s.Solved != 1 || s.Stage != progress.Done {
		t.Errorf("%+v for %+v", s, l)
	}
}
