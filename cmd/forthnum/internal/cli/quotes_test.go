package cli

import (
	"strings"
	"testing"
)

func TestSingleQuotesAreReadAsOtherShellsReadThem(t *testing.T) {
	for given, want := range map[string]string{
		"step|'-12.5|MONEY'|--present":  "step|-12.5 MONEY|--present",
		"export|a|--name|'Ada|O'Byron'": "export|a|--name|Ada O'Byron",
		"compare|'$FF'":                 "compare|$FF",
		"in|'a'":                        "in|'a'",
		"see|'":                         "see|'",
		"eval|'a' . 'b'":                "eval|'a' . 'b'",
		"in|'a|--base|16":               "in|'a|--base|16",
	} {
		if got := strings.Join(withSingleQuotes(strings.Split(given, "|")), "|"); got != want {
			t.Errorf("%s is read as %s; want %s", given, got, want)
		}
	}
}
