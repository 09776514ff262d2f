package lessons

import (
	"regexp"
	"slices"
	"strings"
)

// Leak is a place in a students' copy that still has something which was to be left out.
type Leak struct {
	Fault
	// Whole says that the solution's last definition is there in full, or other code that passes,
	// and not just a telling part.
	Whole bool
}

// Given is the script without its withheld solutions and hidden tests, but with every other line at its number.
func (l *Lesson) Given() string {
	lines := l.linesForStudents()
	for i, line := range lines {
		lines[i] = strings.TrimSuffix(line, "\n")
	}
	return strings.Join(lines, "\n")
}

// LeaksIn finds the lesson's withheld solutions and hidden tests in a text, such as what is [Lesson.Given] of
// any lesson. Case, spacing and Forth comments make no difference.
func (l *Lesson) LeaksIn(given string) []Leak {
	var leaks []Leak
	page := passageOf(plainSpacing(given))
	note := func(lines []int, whole bool, format, name string) {
		for _, line := range lines {
			if !slices.ContainsFunc(leaks, func(known Leak) bool { return known.Line == line }) {
				leaks = append(leaks, Leak{faultf(line, format, name), whole})
			}
		}
	}
	for _, e := range slices.DeleteFunc(l.exercises(), func(e *Exercise) bool { return !l.withholds(e) }) {
		if parts := definitionsOf(e.Solution); len(parts) > 0 {
			last := parts[len(parts)-1]
			lines := page.linesWith(last)
			// Running is slow, so it is tried only where a word of that name is defined.
			if len(lines) == 0 && len(page.linesWith(last[:min(2, len(last))])) > 0 {
				lines = e.passingLines(given)
			}
			note(lines, true, "this gives away the withheld solution of %q", e.Name)
		}
	}
	for _, e := range l.exercises() {
		for _, f := range e.secrets.tests {
			input := passageOf(testOf(f).input).code.words
			note(page.linesWith(input), false, "this repeats a hidden test of %q", e.Name)
		}
		if !l.withholds(e) {
			continue
		}
		for _, definition := range definitionsOf(e.Solution) {
			const telling = 4
			if body := bodyOf(definition); len(body) >= telling {
				note(page.linesWith(body), false, "this repeats part of the withheld solution of %q", e.Name)
			}
		}
	}
	slices.SortStableFunc(leaks, func(a, b Leak) int { return a.Line - b.Line })
	return leaks
}

// passingLines is where a script has Forth that solves the exercise, however it is worded.
func (e *Exercise) passingLines(script string) []int {
	var lines []int
	lesson, _ := Parse(script) // its faults, such as a missing solution, do not matter
	for _, f := range lesson.fields {
		if slices.Contains([]string{"solution", "define", "start"}, f.key) && e.Grade(f.value) == Passed {
			lines = append(lines, f.line)
		}
	}
	return lines
}

// definitionsOf is the words of each colon definition, or of all the code if it has none.
func definitionsOf(code string) [][]string {
	words := passageOf(code).code.words
	var definitions [][]string
	start := -1
	for i, word := range words {
		switch {
		case i > 0 && quotesNext(words[i-1]):
		case word == ":" && start < 0:
			start = i
		case word == ";" && start >= 0:
			definitions, start = append(definitions, words[start:i+1]), -1
		}
	}
	if len(definitions) == 0 && len(words) > 0 {
		return [][]string{words}
	}
	return definitions
}

func bodyOf(definition []string) []string {
	if len(definition) < 3 || definition[0] != ":" {
		return nil
	}
	return definition[2 : len(definition)-1]
}

func quotesNext(word string) bool { return word == "ASCII" || word == "CHAR" || word == "[CHAR]" }

// passage is the words of a text, in upper case. A secret may have comments in it, or itself be in one.
type passage struct {
	code        wordList // without any comments
	backslashed wordList // without those in parentheses
	all         wordList
}

type wordList struct {
	words []string
	lines []int // of each word
}

func (w *wordList) add(word string, line int) {
	w.words, w.lines = append(w.words, word), append(w.lines, line)
}

func passageOf(source string) passage {
	var p passage
	markup := regexp.MustCompile("(?m)`|<!--|-->|^ *> |^ *[A-Z]+:")
	plain := strings.NewReplacer(plainFor()...).Replace(strings.ToUpper(source))
	for i, line := range strings.Split(markup.ReplaceAllString(plain, " "), "\n") {
		words := strings.Fields(line)
		inParentheses, afterBackslash := false, false
		for at, word := range words {
			quoted := at > 0 && quotesNext(words[at-1])
			inParentheses = inParentheses || word == "(" && !quoted
			afterBackslash = afterBackslash || word == `\` && !quoted && !inParentheses
			p.all.add(word, i+1)
			if !inParentheses {
				p.backslashed.add(word, i+1)
			}
			if !inParentheses && !afterBackslash {
				p.code.add(word, i+1)
			}
			inParentheses = inParentheses && !strings.Contains(word, ")")
		}
	}
	return p
}

// linesWith is each line on which the words start, perhaps more than once.
func (p passage) linesWith(secret []string) []int {
	var lines []int
	for _, list := range []wordList{p.code, p.backslashed, p.all} {
		for at := 0; len(secret) > 0 && at+len(secret) <= len(list.words); at++ {
			if slices.Equal(list.words[at:at+len(secret)], secret) {
				lines = append(lines, list.lines[at])
			}
		}
	}
	return lines
}
