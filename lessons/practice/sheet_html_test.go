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
	for i, q := range sheet.questions {
		var asked, answer string
		if q.task == nil {
			asked, answer = q.Text[1].String(), strings.Join(q.Working, "\n")
		} else {
			asked, answer = strings.Join(q.task.table(), "\n"), q.Answer
		}
		onlyInKey := strings.Contains(key, answer) && !strings.Contains(questions, answer)
		if !strings.Contains(questions, asked) || !onlyInKey {
			t.Errorf("question %d, %q, with the answer %q, is misprinted:\n%s\n%s", i, asked, answer, questions, key)
		}
	}
}

func TestOnlyTheKeyNamesTheSeed(t *testing.T) {
	const seed = "987654321"
	sheet := Sheet{"", 987654321, 3}
	for _, write := range []func(Parts) string{sheet.Text, sheet.Markdown, sheet.HTML} {
		questions, key, _ := strings.Cut(write(Parts{Questions: true, Key: true}), "Answer key")
		if strings.Contains(questions+write(Parts{Questions: true}), seed) || !strings.Contains(key, "--seed "+seed) {
			t.Errorf("the seed is misplaced:\n%s\n%s", questions, key)
		}
	}
}
