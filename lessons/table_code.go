package lessons

import (
	"slices"
	"strings"
	"unicode"
)

// This file finds the definitions in Forth by convention alone, since the code may not run yet.

// codeToken is a word of some code, in upper case, and the offset just after it.
type codeToken struct {
	name string
	end  int
}

// tokensIn leaves out comments, strings and the characters that ASCII reads.
func tokensIn(code string) []codeToken {
	var tokens []codeToken
	skipNext := false
	for rest := code; ; {
		rest = strings.TrimLeftFunc(rest, unicode.IsSpace)
		length := strings.IndexFunc(rest+" ", unicode.IsSpace)
		if length == 0 {
			return tokens
		}
		name := strings.ToUpper(rest[:length])
		rest = rest[length:]
		switch closer := closerOf(name); {
		case skipNext:
			skipNext = false
		case closer != "":
			_, rest, _ = strings.Cut(rest, closer)
		default:
			tokens = append(tokens, codeToken{name, len(code) - len(rest)})
			skipNext = slices.Contains([]string{"ASCII", "CHAR", "[CHAR]"}, name)
		}
	}
}

func closerOf(name string) string {
	switch {
	case name == `\`:
		return "\n"
	case name == "(" || name == "(S" || name == ".(":
		return ")"
	case strings.HasSuffix(name, `"`):
		return `"`
	}
	return ""
}

// namesIn is the words that code defines, and the offset at which its last definition ends.
func namesIn(code string) (names []string, end int) {
	makers := strings.Fields("CONSTANT 2CONSTANT VARIABLE 2VARIABLE VALUE CREATE")
	tokens, open := tokensIn(code), false
	for i, t := range tokens {
		switch {
		case i > 0 && !open && tokens[i-1].name == ":":
			names, open = append(names, t.name), true
		case i > 0 && !open && slices.Contains(makers, tokens[i-1].name):
			names, end = append(names, t.name), t.end
		case t.name == ";", t.name == "IMMEDIATE" && !open:
			end, open = t.end, false
		}
	}
	if open {
		end = len(code)
	}
	return names, end
}

// splitCode parts code after its last definition.
func splitCode(code string) (definitions, use string) {
	_, end := namesIn(code)
	return strings.TrimSpace(code[:end]), strings.TrimSpace(code[end:])
}

// definitionsFor is the definitions among earlier pieces of Forth that a line needs, directly or not, oldest first.
func definitionsFor(pieces []string, line string) []string {
	needed := map[string]bool{}
	use := func(code string) {
		own, _ := namesIn(code)
		for _, t := range tokensIn(code) {
			needed[t.name] = !slices.Contains(own, t.name)
		}
	}
	use(line)
	var found []string
	for _, piece := range slices.Backward(pieces) {
		if names, _ := namesIn(piece); slices.ContainsFunc(names, func(name string) bool { return needed[name] }) {
			definitions, _ := splitCode(piece)
			found = slices.Insert(found, 0, definitions)
			use(definitions)
		}
	}
	return found
}

// firstDefined is the first word of a line that some code defines, or "".
func firstDefined(code, line string) string {
	names, _ := namesIn(code)
	for _, t := range tokensIn(line) {
		if slices.Contains(names, t.name) {
			return t.name
		}
	}
	return ""
}

func looksLikeLiteral(token string) bool {
	digits := strings.TrimLeft(token, "+-.")
	return digits != "" && unicode.IsDigit(rune(digits[0])) && strings.Trim(digits, "0123456789,./-") == ""
}
