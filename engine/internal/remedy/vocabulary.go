package remedy

import (
	"slices"
	"strings"

	"github.com/forthnum/forthnum/engine/internal/forth"
)

// These lists hold the spellings of every dialect. One that a dialect lacks is not tried.

// shuffles only rearrange cells, so adding or removing one leaves the rest of the learner's work in place.
func shuffles() []string {
	return strings.Fields("DUP SWAP OVER ROT TUCK -ROT 2DUP 2SWAP >R R> R@")
}

// scaffolding is the words that a picture or a control structure cannot do without.
func scaffolding() []string {
	return strings.Fields("<# #> #>> #S U#S HOLD SIGN TYPE A> ASCII [CHAR] CHAR THEN BEGIN LOOP REPEAT ;")
}

// guesses change what is computed, so they are tried only where they complete a usual phrase.
func guesses() []string {
	return strings.Fields("0 S>D S->D DABS ABS @ ! BASE OR 0< 0= 0<> - + MOD " +
		"IF WHILE UNTIL DO ?DO DROP 2DROP NIP SPACES EMIT")
}

// usualWords is the rest of what may be missing from a program that converts numbers.
func usualWords() []string {
	return strings.Fields("# . D. SPACE CR DECIMAL HEX COUNT NEGATE DNEGATE C@ 2@ I 0. D>S")
}

func usualPhrases() []string {
	return []string{"BL HOLD", "# #", "#> TYPE", "TUCK DABS", "ROT SIGN", "DUP ABS", "BL WORD", "DUP .", "0 0"}
}

func readsMemory(word string) bool {
	return strings.ContainsAny(word, "@?") || strings.EqualFold(word, "COUNT")
}

func characterWords() []string { return []string{"ASCII", "[CHAR]", "CHAR"} }

// looseFamilies are words that do a like job, though a run cannot tell which was meant without a judge.
func looseFamilies() [][]string {
	return splitEach(". D. U. UD. F. TYPE EMIT ? .S", "< > U< U> D< DU< =", "/ MOD /MOD UM/MOD M/MOD MU/MOD */",
		"HEX DECIMAL OCTAL", "+ - *", "+! !", "@ ?", "I J", "SPACE SPACES CR", "DROP 2DROP NIP", "1+ 1-", "MIN MAX",
		">NUMBER CONVERT", "HOLD SIGN HOLDS", "NUMBER NUMBER?", "ABS NEGATE", "DABS DNEGATE",
		"0 0.", "= D=", "0= D0=", "0< D0<", "2* D2*")
}

// foreignWords are the spellings of one word in different Forths.
func foreignWords() [][]string {
	return splitEach(`S" " C"`, "ASCII [CHAR] CHAR", "S>D S->D", "NEGATE MINUS", "DNEGATE DMINUS", "NOT INVERT 0=",
		"UM* U*", "UD/MOD MU/MOD", "M* *D", "D>S DROP", "DEC DECIMAL", "ENDIF THEN", "R@ R",
		"U.D UD.", "<<# <#", "HOLDS HOLD")
}

func splitEach(lists ...string) [][]string {
	var split [][]string
	for _, list := range lists {
		split = append(split, strings.Fields(list))
	}
	return split
}

// removable is the words that may be taken out without dropping part of the learner's purpose.
func removable() []string {
	return append(shuffles(), strings.Fields("0 S>D S->D ABS DABS DROP 2DROP NIP @")...)
}

// families are words that learners take for each other, the likeliest first.
func families() [][]string {
	return splitEach(
		". D. U. UD. F. TYPE", ".R D.R U.R UD.R", "(.) (D.) (U.) (UD.)",
		"+ D+ M+ F+", "- D- F-", "* UM* U* *D M* F*", "/ F/",
		"ABS DABS FABS", "NEGATE DNEGATE", "MINUS DMINUS", "0 S>D S->D", "CONSTANT 2CONSTANT", "VARIABLE 2VARIABLE",
		"@ 2@ C@ !", "! 2! C!", "DUP 2DUP OVER TUCK FDUP", "DROP 2DROP NIP FDROP",
		"SWAP 2SWAP ROT -ROT OVER", "R R> R@ >R",
		"# #S", "# U#", "#S U#S", "<# <<#", "<# #>", "#> #>>", "HOLD EMIT", "[CHAR] CHAR ASCII", "0< 0= 0>",
		"< U<", "> U>",
		"UNTIL WHILE REPEAT", "THEN ELSE", "DO ?DO", "OR AND", "' [']",
	)
}

// relatives lists the words that may have been meant for this one.
func relatives(all [][]string, name string) []string {
	var names []string
	for _, family := range all {
		if !slices.Contains(family, name) || name == "TYPE" {
			continue
		}
		for _, other := range family {
			// To print a character in place of holding it only hides a picture's trouble.
			if other != name && (name != "HOLD" || other != "EMIT") && !slices.Contains(names, other) {
				names = append(names, other)
			}
		}
	}
	return names
}

// endsPhrase reports whether a word belongs at the end of a line more than at the start of the next.
func endsPhrase(word string) bool {
	return slices.Contains(strings.Fields("#> #>> HOLD SIGN TYPE THEN LOOP REPEAT UNTIL ; ! DROP"), forth.Upper(word))
}

// signIdiom is one way to give a picture a sign: words before its <#, and words before its #>.
type signIdiom struct{ keep, use string }

func signIdioms() []signIdiom {
	return []signIdiom{
		{"TUCK DABS", "ROT SIGN"}, {"DUP ABS 0", "ROT SIGN"},
		{"SWAP OVER DABS", "SIGN"}, {"DUP ABS 0", "SIGN"},
		{"DUP 0< SWAP ABS", "SWAP SIGN"}, {"DUP 0< SWAP ABS S>D", "SWAP SIGN"},
		{"", "SIGN"},
	}
}

// handlesSign is the words that such idioms are made of.
func handlesSign(name string) bool {
	return slices.Contains(strings.Fields("TUCK DUP 2DUP SWAP OVER ROT -ROT DABS ABS 0< 0 S>D S->D"), name)
}
