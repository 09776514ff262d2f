package answers_test

import (
	"math/big"
	"os"
	"strconv"
	"strings"
	"testing"
	"time"

	"github.com/forthnum/forthnum/engine/testdata/sweep"
	"github.com/forthnum/forthnum/lessons"
	"github.com/forthnum/forthnum/lessons/internal/answers"
	"github.com/forthnum/forthnum/lessons/practice"
)

// The results, as the files spell them.
const right, wrong, unclear = "right", "wrong", "unclear"

func table(t *testing.T, name string) [][]string {
	t.Helper()
	raw, err := os.ReadFile("testdata/" + name)
	if err != nil {
		t.Fatal(err)
	}
	var rows [][]string
	for line := range strings.Lines(string(raw)) {
		rows = append(rows, strings.Split(strings.TrimSuffix(line, "\n"), "\t"))
	}
	return rows
}

func result(isRight, isUnclear bool) string {
	switch {
	case isRight:
		return right
	case isUnclear:
		return unclear
	}
	return wrong
}

func predict(t *testing.T, forth, value, typed string) lessons.Verdict {
	t.Helper()
	lesson, faults := lessons.Parse("# T\n~~~lesson\nformat: 1\n~~~\n## P\n~~~machine\nrun: " + forth +
		"\n~~~\n~~~predict\nask: ?\ngo: end\nvalue: " + value + "\n~~~\n")
	played, err := lesson.Stage(0, true)
	if err != nil || len(faults) > 0 {
		t.Fatal(err, faults)
	}
	return lesson.Pages[0].Prediction.Judge(played, typed)
}

// mark judges an answer to a question of questions.tsv, or to TOPIC/NUMBER on the practice sheet with seed 21.
func mark(t *testing.T, id, typed string) string {
	t.Helper()
	for _, question := range table(t, "questions.tsv") {
		if question[0] == id {
			v := predict(t, question[1], question[2], typed)
			return result(v.Correct, v.Unreadable)
		}
	}
	topic, number, _ := strings.Cut(id, "/")
	count, _ := strconv.Atoi(number)
	sheet := practice.Fixed(practice.Topic(topic), 21)
	for range count - 1 {
		sheet.Next(practice.Learner{}, time.Time{})
	}
	v := sheet.Next(practice.Learner{}, time.Time{}).Judge(typed)
	return result(v.Right, v.Unreadable)
}

// The answers in these files were written and labelled by a model that had not seen the reader.
func TestNoAnswerIsMarkedFalsely(t *testing.T) {
	for _, name := range []string{"typed.tsv", "fresh.tsv", "third.tsv"} {
		rows, understood := sweep.Some(table(t, name), 3), 0
		for _, row := range rows {
			switch got := mark(t, row[0], row[2]); got {
			case row[1]:
				understood++
			case unclear:
				t.Logf("%s: %q, which is %s, is not understood", row[0], row[2], row[1])
			default:
				t.Errorf("%s: %q is %s, but is marked %s", row[0], row[2], row[1], got)
			}
		}
		t.Logf("%s: %d of %d are understood", name, understood, len(rows))
		if understood*4 < len(rows)*3 && sweep.Whole() {
			t.Error("that is fewer than three in four")
		}
	}
}

func TestEachKindOfAnswer(t *testing.T) {
	for _, c := range []struct{ id, typed, want string }{
		{"L1", "1999 cents", right}, {"L1", "1999.", unclear}, {"L1", "19.99", wrong}, {"L1", "1,999", right},
		{"L2", "1 star", unclear}, {"L2", "42", wrong},
		{"L3", "top 0, bottom 34", right}, {"L3", "top 34, bottom 0", wrong}, {"L3", "0 on top of 34", right},
		{"L3", "0 34, top first", right}, {"L3", "34 0 (top first)", wrong}, {"L3", "34", wrong},
		{"L4", "20,30,10", right}, {"L4", "top 10, 30, 20", right}, {"L4", "<3> 20 30 10", right},
		{"L4", "10 30 20", wrong}, {"L4", "20 30 10 or 30 20 10", unclear},
		{"L5", "198 low, 0 high", right}, {"L5", "high 198, low 0", wrong}, {"L5", "low 198", right},
		{"L25", "PAD-4", right}, {"L25", "26408 = PAD - 4", right}, {"L25", "HLD = 26408", right},
		{"L25", "pad+4", wrong}, {"L25", "PAD", wrong}, {"L25", "26409 = PAD-4", unclear},
		{"L25", "26408, well below PAD", right}, {"L25", "HLD minus 3", unclear}, {"L25", "below PAD", unclear},
		{"L21", "100000, high cell 1", unclear}, {"L21", "high 1, low 34464", right},
		{"L26", "no error", right}, {"L26", "No, no error", right}, {"L16", "no error", unclear},
		{"L5", "198.4", wrong}, {"L5", "198.0", right}, {"L5", "198 0", unclear},
		{"L6", "not 42", unclear}, {"L6", "42 or 43", unclear}, {"L6", "43 (or 42)", unclear}, {"L6", "$2A", right},
		{"L6", "2A", unclear}, {"L6", "more than 42", unclear}, {"L6", `"42"`, right}, {"L6", "42, not 43", right},
		{"L8", "2, the digits after the point", right}, {"L9", "1, only it is negative", unclear},
		{"L9", "65535", right}, {"L15", "A", right}, {"L15", "'a'", wrong}, {"L21", "100.000", unclear},
		{"L8", "2 digits after the point", right}, {"L8", "3 after the dot", wrong},
		{"L3", "high cell 0 on top, low cell 34 underneath", right}, {"L3", "high 34 on top, low 0 below", wrong},
		{"L16", "no problem", unclear}, {"L16", "no reason why not", unclear}, {"L16", "no plus signs", right},
		{"L16", "no idea", unclear}, {"L16", "yes, no", unclear},
		{"L22", "101b", right}, {"L22", "5", wrong}, {"L22", "110b", wrong}, {"L12", "$FF", right},
		{"token/1", "1 DPL, 51 value", right}, {"token/1", "51 DPL, 1 value", wrong}, {"token/1", "1 51", unclear},
		{"token/1", "51", unclear}, {"cells/3", "top 0, bottom 14", right}, {"cells/3", "top 14, bottom 0", wrong},
		{"base/3", "1011b", right}, {"base/3", "11d", unclear}, {"base/2", "25d", right}, {"base/2", "$19", unclear},
	} {
		if got := mark(t, c.id, c.typed); got != c.want {
			t.Errorf("%s: %q is %s, want %s", c.id, c.typed, got, c.want)
		}
	}
}

func TestASpacedOutTextKeepsItsLeadingMark(t *testing.T) {
	if v := predict(t, "75. <# # # 58 HOLD", "held", ": 7 5"); !v.Correct && !v.Unreadable {
		t.Errorf("marked wrong: %+v", v)
	}
}

func TestAFractionIsToldOfTheRemainder(t *testing.T) {
	if v := predict(t, "1984 10 /", "top", "198.4"); !strings.Contains(v.Reasons[0].String(), "remainder") {
		t.Errorf("%+v", v)
	}
}

func FuzzAnswers(f *testing.F) {
	for _, seed := range []string{"", " ", ",", "'", `""`, "base", "top top", "( )", "- ", "1 = ", "so ", "\xff 1"} {
		f.Add(seed)
	}
	five := answers.Number{Value: big.NewInt(5), Bits: 16, Flag: true, Character: true, BaseInUse: 16}
	kinds := []answers.Kind{
		five, answers.Number{Value: big.NewInt(5), Digits: 2}, answers.YesNo(true), answers.List{Stack: true},
		answers.Text{Want: "5 "}, answers.Text{},
		answers.List{Items: []answers.Number{five, five}, Labels: []string{"low", "top"}, Stack: true},
	}
	f.Fuzz(func(t *testing.T, typed string) {
		for _, kind := range kinds {
			if got := answers.Read(kind, typed); got.Outcome != answers.Unclear && strings.TrimSpace(typed) == "" {
				t.Errorf("nothing is read as %+v", got)
			}
		}
	})
}
