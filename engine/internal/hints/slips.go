package hints

import (
	"fmt"
	"slices"
	"strings"

	"github.com/forthnum/forthnum/engine/internal/forth"
)

// newcomersSlip recognises habits from other languages, by the token's surroundings.
func (r refusal) newcomersSlip() string {
	if !r.tried {
		return ""
	}
	next, rest, _ := strings.Cut(strings.TrimSpace(r.m.RestOfLine()), " ")
	after, _, _ := strings.Cut(forth.Upper(strings.TrimSpace(rest)), " ")
	digits := strings.TrimRight(r.text, "*+/")
	switch operator := r.text[len(digits):]; {
	case r.text == `"` && next == r.text && (after == "HOLD" || after == "EMIT"):
		return "For a space, write BL."
	case len(r.text) == 1 && strings.EqualFold(next, "HOLD"):
		return fmt.Sprintf("For the character, write %s %s.", r.characterWord(), r.text)
	case len(r.text) > 1 && strings.Trim(r.text, "#") == "":
		return fmt.Sprintf("Each # is a word, so write %s.", strings.Join(strings.Split(r.text, ""), " "))
	case r.inStackComment():
		return r.text + " is only a name in the stack comment, which Forth ignores. Its value is on the stack."
	case len(operator) == 1 && digits != "" && strings.Trim(digits, "0123456789") == "" && !r.m.LeftOut(r.text):
		return fmt.Sprintf("Did you mean %s %s, with a space?", digits, operator)
	}
	return ""
}

func (r refusal) inStackComment() bool {
	defining := r.m.Defining()
	if defining == nil || r.m.Typing != nil {
		return false
	}
	in, _, _ := forth.SplitEffect(forth.Upper(defining.Effect))
	return slices.Contains(in, r.name)
}

// characterWord is the word that gives a character's code here.
func (r refusal) characterWord() string {
	switch {
	case r.m.Find("ASCII") != nil:
		return "ASCII"
	case r.m.Compiling():
		return "[CHAR]"
	}
	return "CHAR"
}
