package engine

import (
	"slices"
	"strings"

	"github.com/forthnum/forthnum/engine/internal/mistakes"
	"github.com/forthnum/forthnum/engine/internal/remedy"
	"github.com/forthnum/forthnum/engine/text"
)

// Wish is what a program should print, trailing blanks aside, when Input is put in front of its text.
type Wish struct {
	Input string `json:"input"`
	Want  string `json:"want"`
}

// Granted reports whether output is what was wished.
func (w Wish) Granted(output string) bool {
	return strings.TrimRight(output, " \r\n") == strings.TrimRight(w.Want, " \r\n")
}

// MendFor looks for one small edit that grants every wish, and never writes the wanted text into the program.
// It gives a sentence that says what to change, and the Line program with that done, any files being part of its
// setup and text. The sentence is "" if the search, which is bounded, finds nothing.
func (p Program) MendFor(wishes ...Wish) (advice string, mended Program) {
	s, err := p.script()
	if err != nil || len(wishes) == 0 {
		return "", p
	}
	pieces := slices.Clone(s.setup)
	for _, file := range s.parts {
		pieces = append(pieces, file.text)
	}
	if len(s.parts) == 0 {
		pieces = append(pieces, s.text)
	}
	var asked []remedy.Wish
	for _, wish := range wishes {
		asked = append(asked, remedy.Wish{Given: strings.TrimLeft(wish.Input+" ", " "), Want: wish.Want})
	}
	last, given := len(pieces)-1, len(asked[0].Given)
	pieces[last] = asked[0].Given + pieces[last]
	found := remedy.Grant(remedy.Task{Dialect: p.Dialect.spec(), Pieces: pieces, Given: given}, asked)
	if found == nil {
		return "", p
	}
	mended = Program{Dialect: p.Dialect, Setup: found.Pieces[:last], Text: found.Pieces[last][given:]}
	return text.Visible(adviceText(mistakes.NoMistake, found)), mended
}
