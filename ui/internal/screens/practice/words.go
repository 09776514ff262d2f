package practice

import (
	"slices"
	"strings"

	"github.com/forthnum/forthnum/ui/internal/glossary"
)

// tokens lists once each token of the question's Forth that may be a word, and the words that its topic turns on.
func (a *attempt) tokens() []string {
	picture := "# #S HOLD <# #> TYPE ASCII"
	if strings.Contains(a.Answer, "SIGN") {
		picture = "SIGN DABS TUCK ROT " + picture
	}
	background := map[string]string{
		"cells": "D. S>D", "base": "BASE", "total": "CONVERT DIGIT BASE", "token": "DPL NUMBER DOUBLE?",
		"bug": picture, "write": picture,
	}
	forth := append(glossary.CodeIn(a.Text...), strings.Fields(background[string(a.Topic)])...)
	var tokens []string
	for i, token := range forth {
		quoted := i > 0 && forth[i-1] == "ASCII"
		if !quoted && strings.Trim(token, "-0123456789ABCDEF") != "" && !slices.Contains(tokens, token) {
			tokens = append(tokens, token)
		}
	}
	return tokens
}
