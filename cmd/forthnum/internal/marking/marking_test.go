package marking

import (
	"bytes"
	"encoding/csv"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/forthnum/forthnum/lessons"
	"github.com/forthnum/forthnum/lessons/progress"
)

const (
	right   = ": .FOUR <# # # # #S #> TYPE ;"
	wrong   = ": .FOUR <# # # # # #S #> TYPE ;"
	endless = ": .FOUR BEGIN 0 UNTIL ;"
)

func digitsPaper(t *testing.T) (paper Paper, four *Question) {
	t.Helper()
	for _, q := range NewPaper(lessons.BuiltIn()) {
		if q.Lesson.ID == "digits" {
			paper = append(paper, q)
		}
		if q.Path() == "digits/four" {
			four = q
		}
	}
	return paper, four
}

func answering(a progress.Answer, displaced ...string) progress.Progress {
	return progress.Progress{Lessons: map[string]progress.Lesson{"digits": {
		Done: true, Answers: map[string]progress.Answer{"four": a}, Displaced: map[string][]string{"four": displaced},
	}}}
}

func export(t testing.TB, path, name string, work progress.Progress) string {
	t.Helper()
	var content bytes.Buffer
	if err := (progress.Export{Name: name, Progress: work}).Write(&content); err != nil {
		t.Fatal(err)
	}
	return write(t, path, content.String())
}

func write(t testing.TB, path, content string) string {
	t.Helper()
	if err := os.MkdirAll(filepath.Dir(path), 0o700); err != nil {
		t.Fatal(err)
	}
	if err := os.WriteFile(path, []byte(content), 0o600); err != nil {
		t.Fatal(err)
	}
	return path
}

func TestOnlyTheCodeDecides(t *testing.T) {
	_, q := digitsPaper(t)
	var many []string
	for i := range mostVersions {
		many = append(many, fmt.Sprintf("%s ( %d )", wrong, i))
	}
	for name, c := range map[string]struct {
		work   progress.Progress
		result Result
		answer string
	}{
		"a false claim":    {answering(progress.Answer{Code: wrong, Solved: true, Passed: endless}), Fail, wrong},
		"only a claim":     {answering(progress.Answer{Solved: true}), None, ""},
		"no claim":         {answering(progress.Answer{Code: right}), Pass, right},
		"edited since":     {answering(progress.Answer{Code: wrong, Passed: right}), Pass, right},
		"displaced":        {answering(progress.Answer{Code: wrong}, right), Pass, right},
		"untouched":        {answering(progress.Answer{Code: q.Exercise.Start + "\n"}), None, ""},
		"beyond the bound": {answering(progress.Answer{}, append(many, right)...), Fail, many[0]},
	} {
		if m := q.Mark(c.work); m.Result != c.result || m.Answer != c.answer {
			t.Errorf("%s: %s for %q, want %s for %q", name, m.Result, m.Answer, c.result, c.answer)
		}
	}
}

func TestPredictionsAreJudgedAgain(t *testing.T) {
	paper, _ := digitsPaper(t)
	q := paper[slices.IndexFunc(paper, func(q *Question) bool { return q.Prediction != nil })]
	mark := func(p progress.Prediction) Mark {
		saved := progress.Lesson{Predictions: map[string]progress.Prediction{q.Name: p}}
		return q.Mark(progress.Progress{Lessons: map[string]progress.Lesson{"digits": saved}})
	}
	claimed := mark(progress.Prediction{Given: "31337", Right: true, RightFirst: true})
	modest := mark(progress.Prediction{Given: claimed.Want})
	blank := mark(progress.Prediction{Right: true})
	if claimed.Result != None || modest.Result != Pass || blank.Result != None {
		t.Errorf("got %s, %s and %s, want none, pass and none", claimed.Result, modest.Result, blank.Result)
	}
	neverRight := mark(progress.Prediction{Given: "31337"})
	if !strings.Contains(claimed.Problem, "earlier version") || neverRight.Result != Fail {
		t.Errorf("an answer that was once right is told %q, or one that never was does not fail", claimed.Problem)
	}
	for _, key := range []string{q.Title + ": Some other words?", "Old title: " + q.Prediction.Question.String()} {
		saved := progress.Lesson{Predictions: map[string]progress.Prediction{key: {Given: claimed.Want}}}
		m := q.Mark(progress.Progress{Lessons: map[string]progress.Lesson{"digits": saved}})
		if m.Result != Pass || !strings.Contains(m.Problem, "earlier version") {
			t.Errorf("the answer to %q is marked %+v", key, m)
		}
	}
}

func TestAnAnswerIsHeldToTheVersionThatWasAsked(t *testing.T) {
	version := func(line string) (*lessons.Lesson, *Question) {
		script, faults := lessons.Parse("# T\n~~~lesson\nformat: 1\nid: t\n~~~\n## P\n~~~machine\nrun: " + line +
			"\n~~~\n~~~predict\nask: On top?\ngo: end\nvalue: top\n~~~\n")
		if len(faults) > 0 {
			t.Fatal(faults)
		}
		return script, NewPaper(&lessons.Syllabus{Lessons: []*lessons.Lesson{script}})[0]
	}
	old, _ := version("2 3 +")
	changed, q := version("2 4 +")
	for first, right := range map[string]bool{"5": true, "6": false, "7": false} {
		var saved progress.Lesson
		mark := func() Mark { return q.Mark(progress.Progress{Lessons: map[string]progress.Lesson{q.key: saved}}) }
		saved.Predict(old, 0, first, right, time.Time{})
		if m := mark(); m.Result != None || !strings.Contains(m.Problem, "earlier version, whose answer was 5") {
			t.Errorf("%s, given to the old question, is marked %+v", first, m)
		}
		saved.Predict(changed, 0, "6", true, time.Time{})
		saved.Predict(changed, 0, "8", false, time.Time{})
		if m := mark(); m.Result != Pass || m.Problem != "" || len(orphansIn(saved, q.siblings)) > 0 {
			t.Errorf("the first answer to the new question is marked %+v", m)
		}
	}
}

func TestAPassByImportedCodeSaysSo(t *testing.T) {
	_, q := digitsPaper(t)
	if m := q.Mark(answering(progress.Answer{Code: wrong}, right)); !strings.Contains(m.Problem, "from an import") {
		t.Errorf("displaced code is marked %+v", m)
	}
	if m := q.Mark(answering(progress.Answer{Code: wrong, Passed: right})); m.Result != Pass || m.Problem != "" {
		t.Errorf("a student's own earlier code is marked %+v", m)
	}
}

func TestAFailureOpensWhereItGoesWrong(t *testing.T) {
	_, q := digitsPaper(t)
	m := q.Mark(answering(progress.Answer{Code: wrong}))
	if m.Input != "7. .FOUR" || m.Want != `"0007"` || m.Got != `"00007"` {
		t.Errorf("the failure is %+v", m)
	}
	for code, word := range map[string]string{wrong: "0", ": .FOUR NOSUCH ;": "not a word"} {
		cursor, err := q.Stage(q.Mark(answering(progress.Answer{Code: code})))
		if err != nil {
			t.Fatal(err)
		}
		if note := cursor.State().Note(); !strings.Contains(note, word) {
			t.Errorf("%s opens at %q", code, note)
		}
	}
}

func TestEveryFileIsAccountedFor(t *testing.T) {
	t.Chdir(t.TempDir())
	paper, four := digitsPaper(t)
	code := func(code string) progress.Progress { return answering(progress.Answer{Code: code}) }
	cases := []struct{ file, student, note string }{
		{export(t, "a.json", "Zoë", code(right)), "Zoë", ""},
		{export(t, "b.json", "zoe\u0308", code(right)), "", "duplicate of a.json, which counted"},
		{export(t, "c.json", "Zoë", code(wrong)), "Zoë (c.json)", "both counted"},
		{export(t, "d.json", "Dev", code(right)), "Dev", "same work as a.json"},
		{write(t, "e.json", `{"format": "forthnum progress export", "version": 1, "pro`), "", "damaged"},
		{write(t, "f.json", `{"format": "forthnum progress export", "version": 99}`), "", "newer"},
		{write(t, "g.json", strings.Repeat(" ", 9<<20)), "", "too large"},
		{"missing.json", "", "not marked"},
		{export(t, "hal.json", "", code(endless)), "hal", "digits/four never ends"},
		{export(t, "ivy.json", "", code(endless+" .FOUR")), "ivy", "digits/four never ends"},
		{export(t, "max.json", "", code(": .FOUR BEGIN 9999 SPACES AGAIN ;")), "max", "digits/four never ends"},
		{export(t, "jo.json", "", progress.Progress{}), "jo", "no work on this course"},
		{export(t, "kim.json", "", progress.Progress{}), "kim", "no work on this course"},
	}
	var files []File
	for _, c := range cases {
		files = append(files, onDisk(c.file))
	}
	class := NewClass(paper)
	for i, sheet := range slices.Collect(paper.Mark(files)) {
		c, notes := cases[i], strings.Join(sheet.Notes, "\n")
		named := strings.HasPrefix(notes, c.file+": ") && strings.Contains(notes, c.note)
		if sheet.Student != c.student || named != (c.note != "") {
			t.Errorf("%s is of %q, with notes %q; want %q and %q", c.file, sheet.Student, notes, c.student, c.note)
		}
		class.Add(sheet)
	}
	missed := class.Missed()
	if class.Unreadable != 4 || len(missed) != 1 || missed[0].Question != four {
		t.Fatalf("%d files are unreadable, and the class missed %v", class.Unreadable, missed)
	}
	if missed[0].Passed != 2 || !slices.Equal(missed[0].Failed, []int{1, 3, 4, 5}) {
		t.Errorf("the tally is %+v", missed[0])
	}
	export(t, "a.json", "Zoë", code(wrong))
	if _, err := class.Students[0].Work(); err == nil {
		t.Error("a file that changed is shown as the one that was marked")
	}
}

func TestAnAnswerToARenamedExerciseIsReported(t *testing.T) {
	paper, four := digitsPaper(t)
	four.key = "course:week1/digits"
	answers := progress.Lesson{Answers: map[string]progress.Answer{"four": {Code: right}, "old": {Code: right}}}
	work := progress.Progress{Lessons: map[string]progress.Lesson{
		"course:week1/digits": answers, "course:week1/gone": answers, "course:week2/digits": answers, "hold": answers,
	}}
	file := export(t, filepath.Join(t.TempDir(), "a.json"), "", work)
	notes := slices.Collect(paper.Mark([]File{onDisk(file)}))[0].Notes
	if len(notes) != 1 || !strings.Contains(notes[0], "now: digits/old, gone/four, gone/old;") {
		t.Errorf("the notes are %q", notes)
	}
}

func TestAFaultInTheJudgeCostsOneFile(t *testing.T) {
	paper, four := digitsPaper(t)
	four.Exercise = &lessons.Exercise{} // it has no answer key, so judging panics
	t.Chdir(t.TempDir())
	files := []string{
		export(t, "a.json", "", answering(progress.Answer{Code: right})), export(t, "b.json", "", progress.Progress{}),
	}
	sheets := slices.Collect(paper.Mark(Gather(files, nil).Files))
	if !sheets[0].Unreadable || sheets[0].Marks != nil || len(sheets[1].Marks) != len(paper) {
		t.Errorf("the sheets are %+v", sheets)
	}
}

func TestAFolderStandsForItsFiles(t *testing.T) {
	t.Chdir(t.TempDir())
	want := []string{write(t, filepath.Join("in", "a", "work.json"), ""), write(t, filepath.Join("in", "b.json"), "")}
	want = append(want, write(t, filepath.Join("in", "b (1).json"), ""))
	want = append(want, export(t, filepath.Join("in", "work.csv"), "", progress.Progress{}))
	write(t, filepath.Join("in", ".DS_Store"), "")
	write(t, filepath.Join("in", "earlier.csv"), "file,student\n")
	output, _ := os.Stat(write(t, filepath.Join("in", "marks.csv"), ""))
	if got := namesIn(Gather([]string{"in"}, output)); !slices.Equal(got, want) {
		t.Errorf("got %q, want %q", got, want)
	}
}

func TestCellsStayText(t *testing.T) {
	_, q := digitsPaper(t)
	for given, want := range map[string]string{
		"=1+1": "'=1+1", "+1": "'+1", "-5 .": "'-5 .", "@A1": "'@A1", "  =1": "'  =1", "\t=1": "' =1",
		"\r=1": `\r=1`, "\n=1": "'\n=1", "＝1": "'＝1", "\x1b[2J": `\x1B[2J`, "a,\"b\"\r\nÉ": "a,\"b\"\nÉ",
		"true": "'true", "Dec 25": "'Dec 25", "3 PM": "'3 PM", "1 1/2": "'1 1/2", "May": "May",
		"007": "'007", "1.50": "'1.50", "12/25/83": "'12/25/83", "1:02:05": "'1:02:05", "1,000": "'1,000",
		"1e5": "'1e5", "$5": "'$5", "(5)": "'(5)", "18446744073709551615": "'18446744073709551615", "5.": "'5.",
		"0": "0", "4464": "4464", "123.45": "123.45", "34 0": "34 0",
	} {
		var page bytes.Buffer
		if err := (Table{Paper: Paper{q}, To: &page}).Write(Sheet{Marks: []Mark{{Answer: given}}}); err != nil {
			t.Fatal(err)
		}
		row, err := csv.NewReader(&page).Read()
		if err != nil || row[len(row)-1] != want {
			t.Errorf("%q is written as %q (%v), want %q", given, row, err, want)
		}
	}
}
