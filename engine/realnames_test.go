package engine_test

import (
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/forthnum/forthnum/engine"
)

func TestANumberThatIsAWordOnTheRealSystemIsConvertedWithAWarning(t *testing.T) {
	for _, c := range []struct {
		dialect, token string
		base           engine.Base
		want           string
	}{
		{"f83", "A", 16, "The real F83 has a word A, which would be found first. For the number, write `0A`."},
		{"f83", "cc", 16, "The real F83 has a word CC, which would be found first. For the number, write `0cc`."},
		{"f83", ".2", 10, "For the number, write `0.2`."},
		{"gforth", "EB", 16, "The real Gforth has a word EB, which would be found first. For the number, write `0EB`."},
		{"figforth", "SIN", 36, "manual has a word SIN, which would be found first. For the number, write `0SIN`."},
		{"gforth", "A", 16, ""},
		{"f83", "EB", 16, ""},
		{"f83", "-A", 16, ""},
	} {
		d := dialect(t, c.dialect)
		programs := []engine.Program{{Text: c.token}, {Text: ": T " + c.token + " ;"}, {Kind: engine.In, Text: c.token}}
		for _, p := range programs {
			p.Dialect, p.Base = d, c.base
			run := record(t, p)
			got := shadowWarning(run)
			if run.Err() != nil || !strings.HasSuffix(got, c.want) || (got == "") != (c.want == "") {
				t.Errorf("%s: %q has the warning %q and the error %v; want %q",
					c.dialect, p.Text, got, run.Err(), c.want)
			}
		}
	}
}

func TestEveryRealWordThatReadsAsHexIsReportedAndItsRemedyKeepsTheValue(t *testing.T) {
	couldBeHex, remedy := regexp.MustCompile(`^[-0-9A-F,./#$%&']+$`), regexp.MustCompile("write `(.+)`\\.$")
	eachDialect(t, func(t *testing.T, d engine.Dialect) {
		ours := dictionary(t, d)
		for _, name := range realNames(t, d) {
			if _, found := ours[name]; found || !couldBeHex.MatchString(name) {
				continue
			}
			run := record(t, engine.Program{Dialect: d, Base: 16, Text: name})
			advice := remedy.FindStringSubmatch(shadowWarning(run))
			if (advice != nil) != (run.Err() == nil) {
				t.Errorf("%s has the warnings %v and the error %v", name, run.Warnings(), run.Err())
			}
			if advice == nil {
				continue
			}
			mended := record(t, engine.Program{Dialect: d, Base: 16, Text: advice[1]})
			want, _ := atEnd(run).Cells()
			got, _ := atEnd(mended).Cells()
			if !slices.Equal(got, want) || len(mended.Warnings()) > 0 {
				t.Errorf("%s leaves %v with %v, and %s leaves %v", advice[1], got, mended.Warnings(), name, want)
			}
		}
	})
}
