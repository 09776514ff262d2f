package link

import (
	"encoding/hex"
	"fmt"
	"regexp"
	"slices"
	"strings"
)

// escape leaves only what mail, chat and Markdown keep as part of a link. That is not a final full stop.
func escape(value string) string {
	var escaped strings.Builder
	for i, c := range []byte(value) {
		plain := c >= '0' && c <= '9' || c >= 'A' && c <= 'Z' || c >= 'a' && c <= 'z'
		plain = plain || strings.IndexByte("-.,:/", c) >= 0 && i < len(value)-1
		if plain && !strings.HasSuffix(value[:i], "%") { // or a %20 in the text would look escaped twice
			escaped.WriteByte(c)
		} else {
			fmt.Fprintf(&escaped, "%%%02X", c)
		}
	}
	return escaped.String()
}

// unescape reads each % with two hex digits, and leaves any other as it is.
func unescape(value string) string { return unescapeExcept(value, nil) }

// unescapeForth also leaves Gforth's binary numbers, such as %101. As escapes they would be control characters.
func unescapeForth(value string) string {
	return unescapeExcept(value, []string{"00", "01", "10", "11"})
}

func unescapeExcept(value string, kept []string) string {
	var plain strings.Builder
	for {
		before, after, found := strings.Cut(value, "%")
		plain.WriteString(before)
		if !found {
			return plain.String()
		}
		digits := after[:min(2, len(after))]
		code, _ := hex.DecodeString(digits) // which is empty unless both are hex digits
		if len(code) == 0 || slices.Contains(kept, digits) {
			code, digits = []byte("%"), ""
		}
		plain.Write(code)
		value = after[len(digits):]
	}
}

// spacedByPlus reports whether escaped Forth was written as a web form writes text, with + for each space.
func spacedByPlus(value string) bool {
	return strings.Contains(strings.Trim(value, "+"), "+") && !hasSpaces(value)
}

func hasSpaces(value string) bool { return strings.ContainsAny(unescapeForth(value), " \t\n") }

// part is one NAME or NAME=VALUE of a link, with the value still escaped.
type part struct{ name, value string }

// mend undoes what befalls a link on its way: a page's entities, a mailer's
// tracking, and the punctuation of a sentence after a last name or setting.
func mend(fragment string) string {
	fragment = strings.ReplaceAll(fragment, "&amp;", "&")
	fragment = strings.NewReplacer("&lt;", "<", "&gt;", ">", "&quot;", `"`).Replace(fragment)
	fragment = regexp.MustCompile(`[?&]utm_[a-z]+=[^&]*`).ReplaceAllString(fragment, "")
	const notForth = `(?i)((?:^|&)(?:present|working|workbench|practice|` +
		`(?:lesson|dialect|base|at|seed|view|values)=\w+|picture=(?:money|date|time|phone|thousands)))`
	return regexp.MustCompile(notForth+`[.,;:!?)]+$`).ReplaceAllString(fragment, "$1")
}

// escapedTwice reports whether escaped Forth has spaces only if it is read a second time.
func escapedTwice(value string) bool { return strings.Contains(value, "%2520") && !hasSpaces(value) }

// split keeps an & in the value before it unless a name follows, since &10 and &FF are numbers in some dialects.
func split(fragment string) []part {
	named := regexp.MustCompile(`^[A-Za-z][A-Za-z_-]*(=|$)`)
	hexNumber := regexp.MustCompile(`(=| |%20)&[[:xdigit:]]+$`)
	previous := ""
	fragment = mend(fragment)
	var groups [][]string
	for piece := range strings.SplitSeq(strings.Trim(fragment, "&"), "&") {
		last := len(groups) - 1
		if last < 0 || named.MatchString(piece) && !hexNumber.MatchString(previous+"&"+piece) {
			groups = append(groups, []string{piece})
		} else {
			groups[last] = append(groups[last], piece)
		}
		previous = piece
	}
	var found []part
	for _, group := range groups {
		name, value, _ := strings.Cut(strings.Join(group, "&"), "=")
		if name != "" || value != "" {
			found = append(found, part{name, value})
		}
	}
	return found
}
