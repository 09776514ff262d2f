package cli

import (
	"cmp"
	"os"
	"slices"
	"strings"
)

// lacksUnicode reports whether the environment describes a terminal that cannot show UTF-8.
func lacksUnicode() bool {
	locale := strings.ToLower(cmp.Or(os.Getenv("LC_ALL"), os.Getenv("LC_CTYPE"), os.Getenv("LANG")))
	if strings.Contains(locale, "utf-8") || strings.Contains(locale, "utf8") {
		return false
	}
	if namesCharset := strings.Contains(locale, "."); namesCharset {
		return true
	}
	// A container or a remote login often has no locale on a modern terminal, so that alone proves nothing.
	terminal := os.Getenv("TERM")
	old := []string{"vt1", "vt2", "vt3", "vt4", "vt5", "ansi", "pcansi", "cons25", "sun", "wy", "dumb"}
	return slices.ContainsFunc(old, func(family string) bool { return strings.HasPrefix(terminal, family) })
}
