package lessons

import (
	"maps"
	"slices"
	"strings"
	"testing"

	"github.com/forthnum/forthnum/engine"
)

// proseOf is all that a page can say: its text, its question with the replies, and its hints and rules.
func proseOf(page *Page) []Paragraph {
	prose := slices.Clone(page.Text)
	if p := page.Prediction; p != nil {
		prose = append(prose, p.Question, p.why)
		for _, wrong := range p.wrong {
			prose = append(prose, wrong.reason)
		}
	}
	if page.Exercise != nil {
		prose = append(prose, page.Exercise.Hints...)
		for _, rule := range page.Exercise.rules {
			prose = append(prose, rule.reason)
		}
	}
	return prose
}

// codeTokens splits Forth into tokens, without the comments, strings and characters that words parse.
func codeTokens(code string) []string {
	closers := map[string]string{"(": ")", `."`: `"`, `S"`: `"`, "ASCII": "", "CHAR": "", "[CHAR]": ""}
	var tokens []string
	closer, parsing := "", false
	for token := range strings.FieldsSeq(strings.ToUpper(code)) {
		if parsing {
			parsing = !strings.HasSuffix(token, closer)
			continue
		}
		closer, parsing = closers[token]
		if token != "(" {
			tokens = append(tokens, token)
		}
	}
	return tokens
}

// tokensOf is what may be a Forth word in a page: its code, and any name in capitals in its plain text.
func tokensOf(page *Page) []string {
	var tokens []string
	for _, paragraph := range proseOf(page) {
		for _, span := range paragraph.Spans {
			if strings.HasPrefix(span.Text, "forthnum ") && span.Code {
				continue // a shell command
			}
			if span.Code {
				tokens = append(tokens, codeTokens(span.Text)...)
				continue
			}
			for token := range strings.FieldsSeq(span.Text) {
				token = strings.Trim(token, `,.:;?"`)
				if len(token) > 1 && token == strings.ToUpper(token) {
					tokens = append(tokens, token)
				}
			}
		}
	}
	if e := page.Exercise; e != nil {
		tokens = slices.Concat(tokens, codeTokens(e.Start), codeTokens(e.Solution))
		defined := codeTokens(e.Solution)[1]
		tokens = slices.DeleteFunc(tokens, func(token string) bool { return token == defined })
	}
	return tokens
}

// introduces reports whether the page's own text, which every learner sees, speaks of the word by itself.
func introduces(page *Page, word string) bool {
	return slices.ContainsFunc(page.Text, func(p Paragraph) bool {
		return slices.ContainsFunc(p.Spans, func(s Span) bool { return s.Code && strings.EqualFold(s.Text, word) })
	})
}

// forthWords is the names in every dialect, less those that are spelt as numbers.
func forthWords() map[string]bool {
	words := map[string]bool{}
	for _, dialect := range engine.Dialects() {
		names, _ := engine.NewSession(dialect).Names()
		for _, name := range names {
			if strings.Trim(name, "-0123456789") != "" || name == "-" {
				words[strings.ToUpper(name)] = true
			}
		}
	}
	return words
}

// gapsIn lists each word that the lessons, taken in order, use before introducing it or list without introducing.
func gapsIn(order []*Lesson) []string {
	var gaps []string
	unknown := forthWords()
	for _, lesson := range order {
		promised := slices.Clone(lesson.Words)
		for i := range lesson.Pages {
			page := &lesson.Pages[i]
			for _, word := range lesson.Words {
				if introduces(page, word) {
					delete(unknown, word)
					promised = slices.DeleteFunc(promised, func(w string) bool { return w == word })
				}
			}
			early := map[string]bool{}
			for _, token := range tokensOf(page) {
				if unknown[token] {
					early[token] = true
				}
			}
			for _, word := range slices.Sorted(maps.Keys(early)) {
				gaps = append(gaps, lesson.ID+": "+page.Title+": "+word+" has not been introduced")
			}
		}
		for _, word := range promised {
			gaps = append(gaps, lesson.ID+": no page's text introduces "+word)
		}
	}
	return gaps
}

func TestEveryWordIsIntroducedBeforeItIsUsed(t *testing.T) {
	paths := Paths(Course())
	for _, gap := range gapsIn(slices.Concat(paths[0].Lessons, paths[1].Lessons)) {
		t.Error(gap)
	}
}

func TestGapsAreFoundInEveryKindOfProse(t *testing.T) {
	script := strings.ReplaceAll(`# Gaps
~~~lesson
format: 1
id: gaps
words: : ; DUP NIP
~~~
## One
~:~ and ~;~ come before ~1 DUP~ and OVER, but ~ASCII +~ and ~( ROT )~ hide a word.
~~~machine
run: 1
~~~
~~~predict
ask: And ~SWAP~?
go: end
value: top
wrong: 2 ==> Not ~ABS~.
why: See ~MAX~.
~~~
## Two
~DUP~ copies.
~~~exercise
name: two
test: 1 X
test: 2 X
hint: Try ~NIP~.
solution: : X DUP DROP ;
~~~
`, "~", "`")
	lesson, faults := Parse(script)
	if len(faults) > 0 {
		t.Fatal(faults)
	}
	got := strings.ReplaceAll(strings.Join(gapsIn([]*Lesson{lesson}), "; "), " has not been introduced", "")
	got = strings.ReplaceAll(got, "gaps: ", "")
	const want = "One: ABS; One: ASCII; One: DUP; One: MAX; One: OVER; One: SWAP; Two: DROP; Two: NIP; " +
		"no page's text introduces NIP"
	if got != want {
		t.Errorf("got %s", got)
	}
}

func TestTheCourseTeachesTheControlWords(t *testing.T) {
	for word := range strings.FieldsSeq("IF ELSE THEN BEGIN UNTIL WHILE REPEAT DO LOOP") {
		if !slices.ContainsFunc(Course(), func(l *Lesson) bool { return slices.Contains(l.Words, word) }) {
			t.Errorf("no lesson lists %s", word)
		}
	}
}
