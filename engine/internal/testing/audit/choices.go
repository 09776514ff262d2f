package audit

import (
	_ "embed"
	"fmt"
	"strings"
)

//go:embed choices.txt
var choicesText string

// choice is a sentence with no values in it that is true only in one case, as said at one token.
type choice struct{ token, words string }

// factNamed is the condition that a heading of choices.txt names.
func factNamed(name string) condition {
	switch name {
	case "it took a true flag":
		return before(0).set
	case "it left a true flag":
		return after(0).set
	case "it left a negative number":
		return after(0).negative
	case "it left -1":
		return func(s *Step) bool { return after(0).signed(s) == "-1" }
	case "it took a negative number":
		return before(0).negative
	case "it took a negative number under the top":
		return before(1).negative
	case "it took less than 1":
		return func(s *Step) bool { return before(0).zero(s) || before(0).negative(s) }
	case "it took 1":
		return func(s *Step) bool { return before(0).cell(s) == 1 }
	case "it took a double that is not zero":
		return func(s *Step) bool { return before(0).set(s) || before(1).set(s) }
	case "the base is ten":
		return func(s *Step) bool { return s.State.Base == 10 }
	case "the loop goes on":
		return loops
	}
	panic("choices.txt has the unknown heading " + name)
}

func readChoices() map[choice]condition {
	choices := map[choice]condition{}
	var fact condition
	for line := range strings.Lines(choicesText) {
		line = strings.TrimSpace(line)
		if heading, found := strings.CutPrefix(line, "When "); found {
			fact = factNamed(strings.TrimSuffix(heading, ":"))
			continue
		}
		if line == "" || line[0] == '#' {
			continue
		}
		token, both, _ := strings.Cut(line, " ")
		yes, no, _ := strings.Cut(both, "|")
		choices[choice{token, strings.TrimSpace(yes)}] = fact
		choices[choice{token, strings.TrimSpace(no)}] = not(fact)
	}
	return choices
}

func (a *Auditor) choiceProblems(s *Step, said sentence) []string {
	words, _, _ := strings.Cut(strings.TrimSuffix(said.text, "."), ". ")
	fact := a.choices[choice{strings.ToUpper(s.State.Token), words}]
	if words == "" || fact == nil || fact(s) {
		return nil
	}
	return []string{fmt.Sprintf("%q belongs to the other case", words)}
}
