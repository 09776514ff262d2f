package blocks

import (
	"slices"
	"strings"
	"unicode"
)

// screen is one run of characters, as in F83: only \ takes notice of where a line ends.
type screen struct {
	text   string
	starts []int // where each line begins in text
}

func newScreen(lines []string) screen {
	s := screen{text: strings.Join(lines, "")}
	at := 0
	for _, line := range lines {
		s.starts = append(s.starts, at)
		at += len(line)
	}
	return s
}

func (s screen) blank() bool { return strings.TrimSpace(s.text) == "" }

// lineAt is the line that holds the byte at.
func (s screen) lineAt(at int) int {
	next, _ := slices.BinarySearch(s.starts, at+1)
	return next - 1
}

func (s screen) endOfLine(at int) int {
	if next := s.lineAt(at) + 1; next < len(s.starts) {
		return s.starts[next]
	}
	return len(s.text)
}

// phrase is a token with any text that it parses.
type phrase struct {
	word       string // the token, in upper case
	start, end int
}

// token finds the first token at or after from. Its word is "" if there is none.
func (s screen) token(from int) phrase {
	isBlank := func(r rune) bool { return r < ' ' || unicode.IsSpace(r) }
	rest := strings.TrimLeftFunc(s.text[from:], isBlank)
	start, end := len(s.text)-len(rest), len(s.text)
	if length := strings.IndexFunc(rest, isBlank); length >= 0 {
		end = start + length
	}
	return phrase{strings.ToUpper(s.text[start:end]), start, end}
}

// phrase finds the first phrase at or after from. A word that defines
// parses a name only when it runs, and so not while compiling.
func (s screen) phrase(from int, compiling bool) phrase {
	p := s.token(from)
	switch p.word {
	case `\`:
		p.end = s.endOfLine(p.start)
	case "(", ".(":
		p.end = s.past(p.end, ")")
	case `."`, `"`, `,"`, `S"`, `C"`, `ABORT"`:
		p.end = s.past(p.end, `"`)
	case "ASCII", "CONTROL", "[CHAR]", "[']", "[COMPILE]", "COMPILE", "POSTPONE", "IS":
		p.end = s.token(p.end).end
	case ":", "'", "CHAR", "CREATE", "CONSTANT", "2CONSTANT", "VARIABLE", "2VARIABLE", "DEFER", "FORGET":
		if !compiling {
			p.end = s.token(p.end).end
		}
	}
	return p
}

// past is the place after the next delimiter, or the end of the screen.
func (s screen) past(from int, delimiter string) int {
	if at := strings.Index(s.text[from:], delimiter); at >= 0 {
		return from + at + len(delimiter)
	}
	return len(s.text)
}
