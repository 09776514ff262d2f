package text

import (
	"strconv"
	"unicode/utf8"
)

// Quote shows a user's text inside a sentence: safe, in quotes, and cut short if it would swamp the rest.
func Quote(s string) string {
	const usual = 140
	return QuoteWithin(s, usual)
}

// QuoteWithin is [Quote] for a text that may have at most so many bytes.
func QuoteWithin(s string, longest int) string {
	if len(s) <= longest {
		return `"` + Visible(s) + `"`
	}
	end := longest
	for end > longest-utf8.UTFMax && !utf8.RuneStart(s[end]) {
		end--
	}
	return `"` + Visible(s[:end]) + `..."`
}

// Count writes n with its noun: "1 cell", "2 cells".
func Count(n int, noun string) string {
	if n == 1 {
		return "1 " + noun
	}
	return strconv.Itoa(n) + " " + noun + "s"
}
