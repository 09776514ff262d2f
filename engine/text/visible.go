package text

import (
	"fmt"
	"strings"
	"unicode"
	"unicode/utf8"
)

// Visible spells out everything in s that a terminal would act on or hide,
// as in \n, \x1B and \u202E. The result is one line of printable text.
func Visible(s string) string {
	if strings.IndexFunc(s, func(r rune) bool { return r < ' ' || r > '~' }) < 0 {
		return s
	}
	var b strings.Builder
	for len(s) > 0 {
		r, size := utf8.DecodeRuneInString(s)
		switch {
		case r == '\n':
			b.WriteString(`\n`)
		case r == '\r':
			b.WriteString(`\r`)
		case r == '\t':
			b.WriteString(`\t`)
		case size == 1 && (r < ' ' || r > '~'):
			fmt.Fprintf(&b, `\x%02X`, s[0])
		case unicode.IsGraphic(r):
			b.WriteString(s[:size])
		default:
			fmt.Fprintf(&b, `\u%04X`, r)
		}
		s = s[size:]
	}
	return b.String()
}

// VisibleLines is like [Visible], but keeps line breaks.
func VisibleLines(s string) string {
	lines := strings.Split(strings.ReplaceAll(s, "\r\n", "\n"), "\n")
	for i, line := range lines {
		lines[i] = Visible(line)
	}
	return strings.Join(lines, "\n")
}
