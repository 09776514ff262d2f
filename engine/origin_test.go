package engine_test

import (
	"slices"
	"strings"
	"testing"

	"github.com/forthnum/forthnum/engine"
)

const (
	documented    = "as in the manual"
	reconstructed = "forthnum's reconstruction"
	own           = "forthnum's own"
)

func TestEveryDefinitionIsMarkedAsTheWordListsRequire(t *testing.T) {
	eachDialect(t, func(t *testing.T, d engine.Dialect) {
		names := realNames(t, d)
		if d.Name() == "f83" {
			names = append(names, "FAIL") // a label of the chapter's, which the dictionary does not keep
		}
		for name, word := range dictionary(t, d) {
			mark, isReal := word.Origin.Mark, slices.Contains(names, name)
			switch {
			case len(word.Code) > 0 && mark == "", !isReal && word.Origin.Note == "":
				t.Errorf("%s is not marked", name)
			case mark != "" && strings.HasPrefix(mark, own) == isReal:
				t.Errorf("%s is marked %q, and its being listed is %v", name, mark, isReal)
			case len(mark) > 36:
				t.Errorf("the mark %q is too long for the smallest listing panel", mark)
			}
		}
	})
}

func TestOriginsOfKnownWords(t *testing.T) {
	for _, c := range []struct{ dialect, names, want string }{
		{"f83", "FAIL DIGIT CONVERT (NUMBER?) NUMBER # #S SIGN (.) D.R", documented},
		{"f83", "MU/MOD BETWEEN PAD HEX ? .S", reconstructed},
		{"f83", "M* M+ INTERPRET-NUMBER MONEY SIXTIETHS", own + ": not in F83"},
		{"f83", "DUP BASE", ""},
		{"gforth", ">NUMBER S>NUMBER? # <<# F. HEX", reconstructed},
		{"gforth", "MINUS? PREFIX? HOLDS UD*+ READ-AS DATE", own + ": not in Gforth"},
		{"figforth", "Q.", documented + ", plus one line"},
		{"figforth", "NUMBER # SIGN D.R", reconstructed},
		{"figforth", "LONG-Q. DIGIT TIME", own + ": not in the manual"},
		{"strongforth", "HOLD # . .R TRANSIENT SPACES", documented},
		{"strongforth", ">NUMBER READ-TOKEN", own + ": not in the manual"},
		{"wfroth", "HEX BINARY", documented},
		{"wfroth", "NUMBER U#S .L", reconstructed},
		{"wfroth", "DUP", ""},
	} {
		words := dictionary(t, dialect(t, c.dialect))
		for name := range strings.FieldsSeq(c.names) {
			if word, found := words[name]; !found || word.Origin.Mark != c.want {
				t.Errorf("%s: %s is marked %q; want %q", c.dialect, name, word.Origin.Mark, c.want)
			}
		}
	}
}

func TestAListingCarriesItsOriginUnlessItIsTheProgramsOwn(t *testing.T) {
	run := record(t, engine.Program{Text: ": D. MONEY ; 5. D."})
	steps, _ := run.Walk(engine.AllSteps)
	marks := map[string]string{}
	for c := range steps {
		for _, l := range c.Listings(1) {
			marks[l.Name] = l.Origin.Mark
		}
	}
	wanted := map[string]string{"D.": "", "MONEY": own + ": not in F83", "#": documented, "MU/MOD": reconstructed}
	for name, want := range wanted {
		if got, seen := marks[name]; !seen || got != want {
			t.Errorf("the listing of %s is marked %q; want %q", name, got, want)
		}
	}
}
