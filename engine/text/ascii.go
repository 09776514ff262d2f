package text

import (
	"fmt"
	"strings"
	"unicode/utf16"
	"unicode/utf8"
)

// PlainGlyph is the one ASCII character that stands in for a glyph on a screen, or "?" if none is like it.
func PlainGlyph(glyph string) string {
	for _, pair := range [...][2]string{
		{"─–·", "-"}, {"━═", "="}, {"│┃║▏", "|"}, {"╭╮╰╯┏┓┗┛├┤┬┴┼", "+"}, {"▲↑", "^"}, {"↓", "v"}, {"→›»▶", ">"},
		{"←«", "<"}, {"…", "~"}, {"×", "*"}, {"÷", "/"}, {"␣", "_"}, {"●○•", "o"}, {"█▀▄", "#"},
		{"✓", "+"}, {"✗", "x"},
	} {
		if strings.Contains(pair[0], glyph) {
			return pair[1]
		}
	}
	return "?"
}

// ASCII rewrites a document for a terminal that has nothing else. The signs that explanations
// use get their [PlainGlyph]. Any other character may be the user's, so it gets an exact escape.
func ASCII(s string) string {
	const signs = "×÷›"
	var b strings.Builder
	for _, r := range s {
		switch {
		case r < utf8.RuneSelf:
			b.WriteRune(r)
		case strings.ContainsRune(signs, r):
			b.WriteString(PlainGlyph(string(r)))
		default:
			for _, unit := range utf16.Encode([]rune{r}) {
				fmt.Fprintf(&b, `\u%04X`, unit)
			}
		}
	}
	return b.String()
}
