package practice

import (
	"os"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/forthnum/forthnum/lessons"
	"github.com/forthnum/forthnum/lessons/progress"
)

const day = 24 * time.Hour

func monday() time.Time { return time.Date(2026, time.January, 5, 9, 0, 0, 0, time.UTC) }

// reader has read the lessons with these IDs.
func reader(ids string) Learner {
	l := Learner{Course: lessons.Course(), Progress: progress.Progress{Lessons: map[string]progress.Lesson{}}}
	for id := range strings.FieldsSeq(ids) {
		l.Progress.Lessons[id] = progress.Lesson{Read: true}
	}
	return l
}

func TestAMixtureAsksOnlyWhatHasBeenTaught(t *testing.T) {
	if q := Adaptive("", 1).Next(reader("tour stack"), monday()); q != nil {
		t.Errorf("a newcomer is asked %v", q.Text)
	}
	if q := Adaptive("bug", 1).Next(reader(""), monday()); q == nil || q.Topic != "bug" {
		t.Errorf("a newcomer who chooses a topic is asked %+v", q)
	}
	l, store := reader("hold digits"), progress.OpenPracticeFile("")
	session, asked := Adaptive("", 1), map[Topic]int{}
	for range 40 {
		q := session.Next(l, monday())
		if text := q.wording(); strings.Contains(text, "SIGN") || strings.Contains(text, "HEX") {
			t.Fatalf("before the lessons on signs and bases: %s", text)
		}
		asked[q.Topic] = max(asked[q.Topic], q.Level)
		q.Save(store, Right, monday())
		l.Record = store.Record()
	}
	if len(asked) != 4 || min(asked["held"], asked["picture"], asked["bug"], asked["write"]) != 2 {
		t.Errorf("the topics and their levels are %v", asked)
	}
}

func TestEveryTopicHasLessonsThatOpenIt(t *testing.T) {
	l := reader("")
	for i := range Topics() {
		for s := l.Standings(monday())[i]; !s.Taught; s = l.Standings(monday())[i] {
			if s.Lesson == nil {
				t.Fatalf("no lesson prepares for %s", s.Topic)
			}
			l.Progress.Lessons[s.Lesson.ID] = progress.Lesson{Read: true}
		}
	}
}

func TestAMixtureFavoursTheWeak(t *testing.T) {
	l, store := reader("doubles base convert"), progress.OpenPracticeFile("")
	for range FullStrength {
		store.AddResult("cells", monday(), true)
		store.AddResult("total", monday(), true)
	}
	l.Record = store.Record()
	session, asked := Adaptive("", 1), map[Topic]int{}
	for range 150 {
		asked[session.Next(l, monday()).Topic]++
	}
	if asked["base"] < max(asked["cells"], asked["total"])*5/4 || asked["cells"]*asked["total"] == 0 {
		t.Errorf("the topics came up %v", asked)
	}
}

func TestQuestionsGrowHarderWithStrength(t *testing.T) {
	store, session := progress.OpenPracticeFile(""), Adaptive("base", 1)
	var levels []int
	for _, outcome := range []Outcome{Right, Right, Right, Helped, Right, Right, Right, Missed, Missed, Right} {
		q := session.Next(Learner{Record: store.Record()}, monday())
		q.Save(store, outcome, monday())
		levels = append(levels, q.Level)
	}
	if want := []int{1, 1, 1, 2, 2, 2, 2, 3, 2, 1}; !slices.Equal(levels, want) {
		t.Errorf("the levels were %v, not %v", levels, want)
	}
}

func TestAMissedQuestionComesBackAtLongerAndLongerWaits(t *testing.T) {
	store, now := progress.OpenPracticeFile(""), monday()
	missed := Adaptive("token", 1).Next(Learner{}, now)
	missed.Save(store, Missed, now)
	for _, turn := range []struct {
		wait    time.Duration
		outcome Outcome
	}{
		{3 * time.Minute, Right}, {day, Missed},
		{3 * time.Minute, Right}, {day, Right}, {3 * day, Right}, {7 * day, Right},
	} {
		l := Learner{Record: store.Record()}
		now = now.Add(turn.wait)
		if l.Due(now.Add(-time.Second)) != 0 || l.Due(now) != 1 {
			t.Fatalf("it is not due after just %v", turn.wait)
		}
		if Adaptive("base", 2).Next(l, now).Again {
			t.Error("it came back in another topic")
		}
		q := Adaptive("", 2).Next(l, now)
		if !q.Again || q.wording() != missed.wording() {
			t.Fatalf("%v came instead of %v", q.Text, missed.Text)
		}
		q.Save(store, turn.outcome, now)
	}
	if (Learner{Record: store.Record()}).Due(now.Add(1000*day)) != 0 {
		t.Error("it was never retired")
	}
}

func TestKeysAndBoxesThatMakeNoSenseArePassedOver(t *testing.T) {
	reviews := map[string]progress.Review{"base/1/1": {Box: -3}}
	for _, key := range []string{"", "later/1/1", "base/4/1", "base/0/1", "base/1/x", "base/1"} {
		reviews[key] = progress.Review{}
	}
	if due := (Learner{Record: progress.Record{Reviews: reviews}}).Due(monday()); due != 1 {
		t.Errorf("%d are due", due)
	}
}

// The sheets are as released. If this fails, mend the code and not the file.
func TestASeedGivesTheSheetThatItAlwaysHas(t *testing.T) {
	whole := Parts{Questions: true, Key: true}
	var topics string
	for _, topic := range Topics() {
		topics += Sheet{topic, 83, 9}.Text(whole)
	}
	for name, got := range map[string]string{
		"mixed-7.txt":   Sheet{"", 7, 24}.Text(whole),
		"mixed-7.md":    Sheet{"", 7, 10}.Markdown(whole),
		"topics-83.txt": topics,
	} {
		want, err := os.ReadFile("testdata/" + name)
		if err != nil || got != string(want) {
			t.Errorf("%s has changed (%v):\n%s", name, err, got)
		}
	}
}

func TestASheetDoesNotRepeatItself(t *testing.T) {
	for _, topic := range Topics() {
		seen := map[string]bool{}
		for _, q := range (Sheet{topic, 5, 12}).questions {
			if seen[q.wording()] {
				t.Errorf("asked twice: %s", q.wording())
			}
			seen[q.wording()] = true
		}
	}
}
