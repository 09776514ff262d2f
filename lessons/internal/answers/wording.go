package answers

import (
	"regexp"
	"slices"
	"strings"

	"golang.org/x/text/width"
)

var (
	reason      = regexp.MustCompile(`(?i)[\s,]+(because|since|cos|coz|bc|as)\s.*`)
	denial      = regexp.MustCompile(`(?i)[\s,]+not\s+[^\s,]+$`)
	bracketed   = regexp.MustCompile(`\s\([^()]*\)`)
	conclusion  = regexp.MustCompile(`(?i)^(.*\S,? so |[^>]*\d (->|=>|--) )`)
	working     = regexp.MustCompile(`(?i)^.*\w\)?\s*([-+*/^]|\s(x|mod|plus|times)\s)\s*\(?\d[^=]*(=|\sis\s)`)
	tensAndOnes = regexp.MustCompile(`(?i)\b(\w+ty) (one|two|three|four|five|six|seven|eight|nine)\b`)
	minusWord   = regexp.MustCompile(`(?i)(\b(minus|negative|neg)|^-)\s+`)
)

// This file knows the English that people put round an answer.

// plainCharacters undoes what a phone or a word processor may have done.
func plainCharacters(typed string) string {
	plain := strings.NewReplacer(
		"−", "-", "–", "-", "—", "-", "‑", "-", "\u00A0", " ", "\u2009", " ", "\u202F", " ", "…", "...",
		"“", `"`, "”", `"`, "„", `"`, "«", `"`, "»", `"`, "`", `"`, "‘", "'", "’", "'", "→", "->", "×", "*", "÷", "/",
	)
	return plain.Replace(width.Fold.String(typed))
}

// claimIn is what an answer asserts, without the working before it, the reason after it, or remarks in brackets.
// Those remarks are its asides.
func claimIn(typed string) (claim string, asides []string) {
	claim = reason.ReplaceAllString(typed, "")
	claim = denial.ReplaceAllString(claim, "")
	claim = bracketed.ReplaceAllStringFunc(claim, func(remark string) string {
		words := wordsOf(remark)
		if slices.ContainsFunc(words, isDoubt) || !slices.ContainsFunc(words, isRemark) {
			return remark // it casts doubt, or only names a place or a base
		}
		asides = append(asides, strings.Trim(remark, " ()"))
		return " "
	})
	for _, preamble := range []string{conclusion.FindString(claim), working.FindString(claim)} {
		if preamble != "" && !slices.ContainsFunc(wordsOf(preamble), isPlace) && !among(claim[len(preamble):], "far") {
			return strings.TrimSpace(claim[len(preamble):]), asides
		}
	}
	return strings.TrimSpace(claim), asides
}

// wordsOf splits a statement. Whatever parts two values becomes a comma, which is a word of its own.
func wordsOf(statement string) []string {
	spaced := strings.NewReplacer(
		"->", " , ", ",", " , ", ";", " , ", "|", " , ", " / ", " , ", " & ", " , ", "...", " ",
		"(", " ", ")", " ", "[", " ", "]", " ", "{", " ", "}", " ", "=", " ", ":", " ", "?", " ", "!", " ",
	)
	words := strings.Fields(spaced.Replace(statement))
	for i, word := range words {
		if among(word, "and then with") {
			words[i] = ","
		}
	}
	return words
}

func among(word, list string) bool {
	return slices.Contains(strings.Fields(list), strings.ToLower(strings.TrimRight(word, ".")))
}

// isChatter is true of a word that changes nothing about the value beside it.
func isChatter(word string) bool {
	return among(word, `, i i'd i'm we you my me think guess guessing believe reckon say maybe probably perhaps surely
		sure pretty hmm hm um umm uh er erm oh well ok okay right please lol just only still now so far that that's
		thats this it it's its it'll there there's they they're is are be was will would should must has have holds
		hold held get gets got give gives leave leaves left make makes becomes equals print prints printed show shows
		display displays output outputs answer ans result total the a an of in on at to stack text string cell cells
		digit digits place places cent cents double single character char code ascii flag sign item items comes out`)
}

// isPlace is true of a word that may say which of several values is meant.
func isPlace(word string) bool {
	return among(word, `top tos bottom middle low lo lower high hi higher upper under underneath below beneath above
		dpl hld value val number num`)
}

func isDoubt(word string) bool { return among(word, "or either unless") }

func isRemark(word string) bool {
	return !isChatter(word) && !isPlace(word) && baseNamed(word) == 0 && !among(word, "first base")
}

func baseNamed(word string) int {
	for base, names := range map[int]string{2: "bin binary", 8: "oct octal", 10: "dec decimal", 16: "hex hexadecimal"} {
		if among(word, names) {
			return base
		}
	}
	return 0
}

// spelled is the value of a number written out, up to ninety-nine.
func spelled(word string) (int, bool) {
	ones := strings.Fields(`zero one two three four five six seven eight nine ten eleven twelve thirteen fourteen
		fifteen sixteen seventeen eighteen nineteen`)
	tens := strings.Fields("twenty thirty forty fifty sixty seventy eighty ninety")
	first, second, compound := strings.Cut(strings.ToLower(strings.TrimRight(word, ".")), "-")
	ten, one := slices.Index(tens, first), slices.Index(ones, first)
	switch unit := slices.Index(ones[:10], second); {
	case compound:
		return 20 + 10*ten + unit, ten >= 0 && unit > 0
	case ten >= 0:
		return 20 + 10*ten, true
	}
	return one, one >= 0
}

// joinSpelled makes one word of "minus 5" and of "forty two".
func joinSpelled(statement string) string {
	statement = tensAndOnes.ReplaceAllString(statement, "$1-$2")
	return minusWord.ReplaceAllString(statement, "-")
}

func isNothing(statement string) bool {
	words := slices.DeleteFunc(wordsOf(statement), isChatter)
	isEmpty := func(word string) bool { return among(word, "nothing empty none") }
	return len(words) > 0 && len(slices.DeleteFunc(words, isEmpty)) == 0
}

func truthOf(word string) (value, found bool) {
	value = among(word, "yes y yeah yep yup true t")
	return value, value || among(word, "no n nope nah false f")
}

// unquote takes off a pair of quotes.
func unquote(text string) (inside string, quoted bool) {
	if n := len(text); n >= 2 && text[0] == text[n-1] && (text[0] == '"' || text[0] == '\'') {
		return text[1 : n-1], true
	}
	return text, false
}
