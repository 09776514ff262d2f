package answers

import (
	"math/big"
	"regexp"
	"slices"
	"strings"
)

var (
	alphanumeric = regexp.MustCompile(`[0-9A-Za-z]`)
	quotedPart   = regexp.MustCompile(`^(.*\s|)("[^"]*"|'[^']*')([^"]*)$`)
	mayBeText    = regexp.MustCompile(`[.+#]|^-?0[^xbo]|\d \d`)
	englishWord  = regexp.MustCompile(`(?i)^\W*[a-z']*[g-z][a-z']*\W*$`)
)

// Text asks for what is printed or held. Case and spacing are ignored, unless the answer is
// quoted and has leading spaces of its own to be compared.
type Text struct {
	Want string
	// BaseInUse is the base of its digits. An answer may say so, as in "FF hex".
	BaseInUse int
}

// Is reports whether an answer is the text itself, with nothing round it but quotes.
func (t Text) Is(typed string) bool {
	t.Want = plainCharacters(t.Want)
	return isRight(t.literal(strings.TrimSpace(plainCharacters(typed))))
}

func (t Text) readings(statement string) []Reading {
	t.Want = plainCharacters(t.Want)
	if found := t.literal(statement); isRight(found) {
		return []Reading{found}
	}
	if isNothing(statement) {
		return []Reading{judged(" ", strings.TrimSpace(t.Want) == "")}
	}
	if alphanumeric.MatchString(t.Want) && !alphanumeric.MatchString(statement) {
		return nil
	}
	if quote, found := soleQuote(statement); found {
		return append([]Reading{t.literal(quote)}, t.leniently(quote[1:len(quote)-1])...)
	}
	core := t.withoutChatter(statement)
	if found := t.literal(core); isRight(found) {
		return []Reading{found}
	}
	if core == "" {
		return nil
	}
	if found := t.asNumber(core); len(found) > 0 && isRight(found[0]) {
		return []Reading{t.literal(t.Want)}
	}
	natural := t.literal(core)
	if t.describes(core) {
		natural.Outcome = Unclear
	}
	return slices.Concat([]Reading{natural}, t.leniently(core), t.leniently(statement))
}

func (t Text) literal(text string) Reading {
	text, quoted := unquote(text)
	if quoted && strings.HasPrefix(text, " ") {
		plain := strings.ToUpper(strings.TrimRight(text, " "))
		return judged(plain, strings.EqualFold(plain, strings.TrimRight(t.Want, " \r\n")))
	}
	plain := strings.ToUpper(strings.Join(strings.Fields(text), " "))
	return judged(plain, strings.EqualFold(plain, strings.Join(strings.Fields(t.Want), " ")))
}

// soleQuote is the quoted part of a statement that has only chatter beside it.
func soleQuote(statement string) (quote string, found bool) {
	parts := quotedPart.FindStringSubmatch(statement)
	if parts == nil || slices.ContainsFunc(wordsOf(strings.TrimRight(parts[1]+" "+parts[3], ".")), isRemark) {
		return "", false
	}
	return parts[2], true
}

// withoutChatter trims a statement to the text that it offers. A word of the right text is never chatter.
func (t Text) withoutChatter(statement string) string {
	words := strings.Fields(joinSpelled(statement))
	wanted := strings.Fields(strings.ToLower(t.Want))
	idle := func(word string) bool {
		word = strings.ToLower(strings.Trim(word, ",:?!()"))
		return len(words) > 1 && !slices.Contains(wanted, word) && (word == "" || word == "=" || isChatter(word))
	}
	count := len(words)
	for idle(words[0]) {
		words = words[1:]
	}
	inSentence := len(words) < count
	for idle(words[len(words)-1]) {
		words = words[:len(words)-1]
	}
	core, endings := strings.Join(words, " "), "?!"
	if len(words) < count {
		endings += ","
	}
	if inSentence && !isRight(t.literal(core)) {
		endings += "."
	}
	if trimmed := strings.TrimRight(core, endings); trimmed != "" {
		return trimmed
	}
	return core
}

// asNumber reads a statement as numbers are written, if the right text is one: 65,535 or 101b.
func (t Text) asNumber(statement string) []Reading {
	want := strings.TrimSpace(t.Want)
	base := min(max(t.BaseInUse, 2), 36)
	value, isNumber := new(big.Int).SetString(want, base)
	plainlyWritten := isNumber && strings.EqualFold(value.Text(base), want)
	// A point, a plus, a space or a leading zero could be part of what the learner expects to see.
	if !plainlyWritten || mayBeText.MatchString(statement) {
		return nil
	}
	return Number{Value: value, Digits: base}.readings(statement)
}

// describes reports whether a statement has words of its own, and so speaks of the text rather than giving it.
func (t Text) describes(statement string) bool {
	isWord := englishWord.MatchString
	words, wanted := strings.Fields(statement), strings.Fields(strings.ToLower(t.Want))
	if len(words) == len(wanted) && slices.ContainsFunc(wanted, isWord) {
		return false // one word for another
	}
	return slices.ContainsFunc(words, func(word string) bool {
		return isWord(word) && !slices.Contains(wanted, strings.ToLower(word))
	})
}

// leniently is right if the text would be, but for a full stop, a mark of its base, or commas or spaces in it.
func (t Text) leniently(text string) []Reading {
	unmarked, _ := withoutBaseMark(strings.ToLower(text))
	if strings.ContainsAny(t.Want, ".,$") {
		unmarked = "" // a picture has marks of its own
	}
	found := []Reading{t.literal(strings.TrimSuffix(text, ".")), t.literal(strings.ReplaceAll(text, ",", " "))}
	if unmarked != "" {
		found = append(found, t.literal(unmarked))
	}
	if strings.Contains(text, " ") {
		found = append(found, t.literal(withoutSeparators(text)), t.literal(strings.ReplaceAll(text, " ", "")))
	}
	return found
}
