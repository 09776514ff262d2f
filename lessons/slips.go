package lessons

import (
	"cmp"
	"regexp"
	"slices"
	"strings"
	"unicode"
)

// This file finds slips within a block's lines. Each is told only of a line that has
// a fault anyway, since what looks like one may be good Forth.

func blockKeys() []string {
	return strings.Fields("format id was part words dialect withhold run in out picture base define go expect point " +
		"ask value answer wrong why name solution test any hidden require forbid start hint withheld needs result")
}

// strayLine says what is wrong with an unindented line that starts no field, or is "" if it does start one.
func strayLine(line string, above []field) (message string, continues bool) {
	key, _, hasColon := strings.Cut(line, ":")
	word := strings.ToLower(strings.TrimSpace(key))
	first, _, _ := strings.Cut(line, " ")
	long := []string{"solution", "start", "define", "run", "test", "hint", "ask", "why", "wrong"}
	switch {
	case hasColon && (slices.Contains(blockKeys(), word) || isWord(key)):
		return "", false
	case slices.Contains(blockKeys(), first) && !followsProse(above):
		return `"` + first + `" needs a colon after it, as in "` + first + `: ..."`, false
	case len(above) > 0 && slices.Contains(long, above[len(above)-1].key):
		return `this line is not indented; to continue "` + above[len(above)-1].key +
			`:" above, start each further line with two spaces`, true
	case hasColon && word != "":
		return "", false
	}
	return `expected "key: value", or an indented line that continues the one above`, false
}

func isWord(s string) bool {
	return s != "" && !strings.ContainsFunc(s, func(r rune) bool { return !unicode.IsLetter(r) })
}

// followsProse reports whether the last field is English, in which a word such as "in" need be no key.
func followsProse(above []field) bool {
	return len(above) > 0 && slices.Contains([]string{"hint", "ask", "why", "wrong"}, above[len(above)-1].key)
}

// arrowSlip reports a field that has something else in place of its arrow.
func arrowSlip(f field) (Fault, bool) {
	if strings.Contains(f.value, arrow) {
		return Fault{}, false
	}
	value := f.value
	if f.key != "wrong" {
		value = regexp.MustCompile(`\S*" [^"]*"|\( [^)]*\)`).ReplaceAllString(value, " ")
	}
	// Word turns ==> and --> into characters of its own symbol font.
	const symbols = `[→⇒⟹⟶➔➜⇨\x{F0E0}\x{F0E8}]`
	like := regexp.MustCompile(`(= ?=+ ?>+|=>+|` + symbols + `)|(?:^|\s)((?:[-–—] ?)*[-–—=]>+|-- >|== >|==+)(?:\s|$)`)
	match := like.FindStringSubmatch(value)
	switch {
	case match == nil:
		return Fault{}, false
	case match[1] == strings.TrimSpace(arrow):
		return faultf(f.line, `"==>" needs a space on each side, and something after it on the same line`), true
	}
	return faultf(f.line, `write "==>" here, not "%s"`, match[1]+match[2]), true
}

// plainFor pairs what a word processor puts in with what was typed.
func plainFor() []string {
	return []string{"“", `"`, "”", `"`, "„", `"`, "‘", "'", "’", "'", "–", "-", "—", "--", "−", "-", "…", "..."}
}

// literalPart is what is read exactly as written. Forth and answers may have a word processor's characters.
func literalPart(f field) string {
	before, after, _ := strings.Cut(f.value, arrow)
	stated, _ := unquote(strings.TrimSpace(after))
	switch f.key {
	case "test", "any", "hidden":
		return strings.Join(regexp.MustCompile(`\{\S[^}]*\}`).FindAllString(before, -1), "") + stated
	case "format", "dialect", "withhold", "base", "go", "point", "value", "require", "forbid":
		return before
	}
	return ""
}

// typographySlip reports the first of a word processor's characters that cannot stand for the plain one.
func typographySlip(f field) (Fault, bool) {
	for _, character := range literalPart(f) {
		if at := slices.Index(plainFor(), string(character)); at >= 0 && at%2 == 0 {
			const message = "%c comes from a word processor, and is not read as %s here; retype the line in plain text"
			return faultf(f.line, message, character, plainFor()[at+1]), true
		}
	}
	return Fault{}, false
}

// blameSlips puts a field's slip in place of the faults on its line, and orders them all by line.
func (l *Lesson) blameSlips(faults []Fault) []Fault {
	for i, fault := range faults {
		at := slices.IndexFunc(l.fields, func(f field) bool { return f.line == fault.Line })
		if at < 0 {
			continue
		}
		f := l.fields[at]
		takesArrow := slices.Contains([]string{"test", "any", "hidden", "require", "forbid", "wrong"}, f.key)
		if slip, found := arrowSlip(f); found && takesArrow {
			faults[i] = slip
		} else if slip, found := typographySlip(f); found {
			faults[i] = slip
		}
	}
	slices.SortStableFunc(faults, func(a, b Fault) int { return cmp.Compare(a.Line, b.Line) })
	return slices.Compact(faults)
}
