package engine_test

import (
	"errors"
	"os"
	"regexp"
	"strings"
	"testing"

	"github.com/forthnum/forthnum/engine"
	"github.com/forthnum/forthnum/engine/testdata/sweep"
)

// realNames lists the words that the dialect's real system is known to have.
func realNames(t *testing.T, d engine.Dialect) []string {
	t.Helper()
	list, err := os.ReadFile("internal/dialects/" + d.Name() + "/names.txt")
	if err != nil {
		t.Fatal(err)
	}
	return strings.Fields(string(list))
}

func dictionary(t *testing.T, d engine.Dialect) map[string]engine.Word {
	t.Helper()
	words := map[string]engine.Word{}
	for _, word := range record(t, engine.Program{Dialect: d}).Words() {
		words[word.Name] = word
	}
	return words
}

func hintFor(t *testing.T, p engine.Program) string {
	t.Helper()
	_, err := eval(p)
	failure, failed := errors.AsType[*engine.Error](err)
	if !failed {
		t.Fatalf("%s: %q gave the error %v", p.Dialect.Name(), p.Text, err)
	}
	return failure.Hint
}

func TestHintsForUnknownTokens(t *testing.T) {
	for _, c := range []struct{ dialect, source, want string }{
		{"f83", "debug", "The real F83 has DEBUG, but forthnum leaves it out."},
		{"f83", "CAPS OFF debug", "The real F83 has DEBUG, but forthnum leaves it out."},
		{"f83", "' see", "The real F83 has SEE, but forthnum leaves it out."},
		{"f83", "A", "The real F83 has A, but forthnum leaves it out. For the hex number, write HEX 0A DECIMAL."},
		{"f83", "nothrow", "F83 has no NOTHROW. The real Gforth has NOTHROW, but forthnum leaves it out."},
		{"gforth", "nothrow", "The real Gforth has NOTHROW, but forthnum leaves it out."},
		{"figforth", "sin", "Fig-Forth v2's manual has SIN, but forthnum leaves it out."},
		{"strongforth", "search-all", "StrongForth's manual has SEARCH-ALL, but forthnum leaves it out."},
		{"wfroth", "debug", "forthnum's wfroth has no DEBUG. The real F83 has DEBUG, but forthnum leaves it out."},
		{"f83", "fdup", "It is a word with --dialect gforth."},
		{"gforth", "1,000", "It is a number with --dialect f83."},
		{"strongforth", "1.5", "It is a number with --dialect f83, gforth or figforth."},
		{"f83", "&20", "It is a number with --dialect gforth or figforth."},
		{"f83", "$A", "F83 has no $ prefix: write HEX 0A DECIMAL. It is a number with --dialect gforth."},
		{"f83", "HEX -$1F", "F83 has no $ prefix: write -1F. It is a number with --dialect gforth."},
		{"f83", ": X %11 ;",
			"F83 has no % prefix: write [ 2 BASE ! ] 11 [ DECIMAL ]. It is a number with --dialect gforth."},
		{"strongforth", "++5", ""},
		{"f83", "prog.fs", "To run a file of Forth text, put -f before its name on the command line."},
		{"gforth", "add.f", "To run a file of Forth text, put -f before its name on the command line."},
		{"f83", "prices.csv", ""},
		{"f83", "zebra", ""},
		{"f83", "12X4", ""},
		{"f83", "HEX 2G", "It would be a number in base 17."},
		{"f83", "OCTAL 19", "It would be a number in base 10."},
		{"wfroth", "ff", "It would be a number in base 16."},
		{"f83", "1 IFF", "Did you mean IF, inside a definition?"},
		{"f83", `."Hello"`, `Did you mean ." Hello", with a space?`},
		{"f83", "5. <# #S >#", "Did you mean #>?"},
		{"f83", "5. <#S", "Did you mean <# #S, with a space?"},
		{"f83", "' DUPDROP", ""},
		{"f83", "CAPS OFF : quux ; CAPS ON quux", ""},
		{"f83", ": T BL WORD NUMBER ; T DUP", ""},
	} {
		if got := hintFor(t, engine.Program{Dialect: dialect(t, c.dialect), Text: c.source}); got != c.want {
			t.Errorf("%s: %q has the hint %q; want %q", c.dialect, c.source, got, c.want)
		}
	}
}

// sample keeps about n of the names, evenly spread.
func sample(names []string, n int) []string {
	var kept []string
	for i := 0; i < len(names); i += max(1, len(names)/n) {
		kept = append(kept, names[i])
	}
	return kept
}

func TestRealWordsAreNotTakenForTypos(t *testing.T) {
	eachDialect(t, func(t *testing.T, d engine.Dialect) {
		fresh, ours := record(t, engine.Program{Dialect: d}), dictionary(t, d)
		for _, name := range sample(realNames(t, d), sweep.Count(8, 30)) {
			if _, found := ours[name]; found {
				continue
			}
			_, lookupErr := fresh.Lookup(strings.ToLower(name))
			_, runErr := eval(engine.Program{Dialect: d, Text: name})
			for _, err := range []error{lookupErr, runErr} {
				if err == nil {
					continue // it is also a number
				}
				message := err.Error()
				guesses := strings.Contains(message, "Did you mean") || strings.Contains(message, "would be a number")
				if guesses || !strings.Contains(message, " has "+name+", but forthnum leaves it out") {
					t.Errorf("%s gave %q", name, message)
				}
			}
		}
	})
}

func TestASuggestedWordIsFoundAndRuns(t *testing.T) {
	suggestion := regexp.MustCompile(`Did you mean (.+?)(, with a space|, inside a definition)?\?( It|$)`)
	eachDialect(t, func(t *testing.T, d engine.Dialect) {
		var names []string
		for _, word := range record(t, engine.Program{Dialect: d}).Words() {
			names = append(names, word.Name)
		}
		suggested := 0
		for _, name := range sample(names, sweep.Count(4, 12)) {
			for _, typo := range []string{name + "Y", name + "SWAP"} {
				match := suggestion.FindStringSubmatch(hintFor(t, engine.Program{Dialect: d, Text: typo}))
				if match == nil {
					continue
				}
				suggested++
				mended := match[1]
				if match[2] == ", inside a definition" {
					mended = ": T " + mended
				}
				// The word may lack its arguments, but it must be reached.
				_, err := eval(engine.Program{Dialect: d, Text: mended})
				if err != nil && regexp.MustCompile("not a word|works only inside").MatchString(err.Error()) {
					t.Errorf("%q was advised for %q, and gives %v", mended, typo, err)
				}
			}
		}
		if suggested < sweep.Count(3, 10) {
			t.Errorf("only %d slips drew a suggestion", suggested)
		}
	})
}

func TestAdviceOnNumbersGivesTheValueMeant(t *testing.T) {
	advice := regexp.MustCompile("(?:: write |` to `)(.+?)(?:\\. It|\\.$|`)")
	eachDialect(t, func(t *testing.T, d engine.Dialect) {
		values := map[string]string{"$A": "10", "-$cc": "-204", "0x1F": "31", "%101": "5", "#12": "12", "+7": "7"}
		for token, want := range values {
			for _, frame := range sweep.Some([]string{"~ 10 + 5 - 5 - .", ": T ~ 10 + 5 - 5 - . ; T"}, 2) {
				p := engine.Program{Dialect: d, Text: strings.Replace(frame, "~", token, 1)}
				_, err := eval(p)
				if err == nil {
					continue
				}
				match := advice.FindStringSubmatch(hintFor(t, p))
				if match == nil {
					t.Errorf("%q has no advice", p.Text)
					continue
				}
				p.Text = strings.Replace(frame, "~", match[1], 1)
				run := record(t, p)
				if strings.TrimSpace(run.Output()) != want || len(run.Warnings()) > 0 {
					t.Errorf("%q printed %q with %v and %v; want %s",
						p.Text, run.Output(), run.Warnings(), run.Err(), want)
				}
			}
		}
	})
}
