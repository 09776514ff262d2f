package practice

import (
	"html"
	"regexp"
	"strings"
	"testing"
)

func TestAPageKeepsItsQuestionsAndAnswersApart(t *testing.T) {
	sheet, tags := Sheet{"", 7, 8}, regexp.MustCompile(`(?s)<style>.*</style>|<[^>]*>`)
	read := func(parts Parts) string { return html.UnescapeString(tags.ReplaceAllString(sheet.HTML(parts), "")) }
	questions, key := read(Parts{Questions: true}), read(Parts{Key: true})
	for i, q := range sheet.questions() {
		var asked, answer string
		if q.task == nil {
			asked, answer = q.Text[1].String(), strings.Join(q.Working, "\n")
		} else {
			asked, answer = strings.Join(q.task.table(), "\n"), q.Answer
		}
		onlyInKey := strings.Contains(key, answer) && !strings.Contains(questions, answer)
		if !strings.Contains(questions, asked) || !onlyInKey {
			t.Errorf("question %d, %q, with the answer %q, is misprinted:\n%s\n%s", i+1, asked, answer, questions, key)
		}
	}
}
