package forth

import (
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"
)

// Text pasted from a document is tidied while it is parsed, because only the
// parser knows which parts are strings and must stay as written.

const (
	dashes       = "\u2212\u2010\u2011\u2012\u2013\u2014\u2015\uFE63\uFF0D"
	doubleQuotes = "\u201C\u201D\u201E\u201F"
	singleQuotes = "\u2018\u2019\u201A\u201B"
)

// tidier reads typographic characters as plain ones, and says that it did.
type tidier struct {
	// Notices say how pasted text was tidied.
	Notices []string
}

func (t *tidier) notice(text string) {
	if !slices.Contains(t.Notices, text) {
		t.Notices = append(t.Notices, text)
	}
}

func (t *tidier) tidyLines(text string) string {
	if rest, found := strings.CutPrefix(text, "\uFEFF"); found {
		t.notice("skipped a byte-order mark")
		text = rest
	}
	if strings.Contains(text, "\r") {
		t.notice("read CR and CRLF line ends as plain ones")
		text = strings.ReplaceAll(strings.ReplaceAll(text, "\r\n", "\n"), "\r", "\n")
	}
	return text
}

// blankAt is the size of the blank that starts s, or 0.
func (t *tidier) blankAt(s string) int {
	switch c := s[0]; {
	case c == ' ' || c == '\n' || c == '\r' || c == '\f':
		return 1
	case c == '\t':
		t.notice("read tabs as spaces")
		return 1
	case c < utf8.RuneSelf:
		return 0
	}
	if r, size := utf8.DecodeRuneInString(s); unicode.IsSpace(r) {
		t.notice("read no-break and other special spaces as plain ones")
		return size
	}
	return 0
}

func isASCII(s string) bool {
	for i := range len(s) {
		if s[i] >= utf8.RuneSelf {
			return false
		}
	}
	return true
}

func (t *tidier) tidyToken(token string) string {
	if isASCII(token) || !utf8.ValidString(token) {
		return token
	}
	return strings.Map(func(r rune) rune {
		switch {
		case strings.ContainsRune(dashes, r):
			t.notice("read a Unicode minus or dash as -")
			return '-'
		case strings.ContainsRune(doubleQuotes, r):
			t.notice("read curly quotes as straight ones")
			return '"'
		case strings.ContainsRune(singleQuotes, r):
			t.notice("read curly quotes as straight ones")
			return '\''
		}
		return r
	}, token)
}

// curlyClose finds the curly quote that ends a string, or gives -1 if a
// straight one does. A string opened with a straight quote keeps its curly ones.
func (t *tidier) curlyClose(line string, opener *Site) int {
	straight := strings.IndexByte(line, '"')
	if straight >= 0 {
		if opener == nil || !strings.ContainsAny(opener.String(), doubleQuotes) {
			return -1
		}
		line = line[:straight]
	}
	inner := 0 // quotations opened inside the string
	for at, r := range line {
		if !strings.ContainsRune(doubleQuotes, r) {
			continue
		}
		after := line[at+utf8.RuneLen(r):]
		switch {
		case r == '\u201C' && after != "" && t.blankAt(after) == 0:
			inner++
		case inner > 0:
			inner--
		default:
			t.notice("read curly quotes as straight ones")
			return at
		}
	}
	return -1
}

// TidyLines gives a text as [Machine.Feed] takes it.
func TidyLines(text string) string { return new(tidier).tidyLines(text) }

// TidyNumber gives a token as the parser would tidy it, with any notices.
func TidyNumber(token string) (string, []string) {
	t := new(tidier)
	return t.tidyToken(token), t.Notices
}
