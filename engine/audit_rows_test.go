package engine_test

import (
	"fmt"
	"math/big"
	"regexp"
	"strings"
	"testing"

	"github.com/forthnum/forthnum/engine"
)

func workingOf(row engine.Row) string {
	var text strings.Builder
	for _, term := range row.Working {
		text.WriteString(term.Text)
	}
	return text.String()
}

// Each number that a row shows is raised by one in turn, and the auditor must object every time.
func TestAuditorRejectsSpoiltRows(t *testing.T) {
	numbers := regexp.MustCompile(`"[^"]*"|-?\b\d+\b`)
	eachDialect(t, func(t *testing.T, d engine.Dialect) {
		a, tried := newAuditor(), 0
		for _, p := range []engine.Program{
			{Dialect: d, Kind: engine.In, Text: "-357"},
			{Dialect: d, Kind: engine.Out, Text: "-35791", Picture: "money"},
			{Dialect: d, Kind: engine.Out, Text: "3725", Picture: "time"},
		} {
			run := record(t, p)
			for n, row := range rowsOf(run)[:run.Rows()-1] {
				for _, text := range []string{workingOf(row), row.Note} {
					if problem := a.JudgeRow(run, n, text); problem != "" {
						t.Errorf("%q is true, but: %s", text, problem)
					}
					for _, at := range numbers.FindAllStringIndex(text, -1) {
						spoilt := `"?"`
						if value, isNumber := new(big.Int).SetString(text[at[0]:at[1]], 10); isNumber {
							spoilt = fmt.Sprint(value.Add(value, big.NewInt(1)))
						}
						spoilt = text[:at[0]] + spoilt + text[at[1]:]
						tried++
						if a.JudgeRow(run, n, spoilt) == "" {
							t.Errorf("%q passed for %q", spoilt, text)
						}
					}
				}
			}
		}
		if tried < 100 {
			t.Errorf("only %d spoilt rows were tried", tried)
		}
	})
}

func TestTheRowsFollowTheSign(t *testing.T) {
	for name, want := range map[string][]string{
		"f83":         {"the sign waits on the return stack", "75 becomes -75", "-75 becomes 75, sign kept by TUCK"},
		"gforth":      {"the sign waits on the return stack", "75 becomes -75", "-75 becomes 75, sign kept by TUCK"},
		"figforth":    {"the sign waits on the return stack", "75 becomes -75", "-75 becomes 75, sign kept by OVER"},
		"strongforth": {"the sign waits in SIGN-READ", "75 becomes -75", "-75 becomes 75, sign kept by 0<"},
		"wfroth": {
			"the sign waits on the return stack", "75 becomes -75", "start with -75, sign kept in NEGATIVE",
		},
	} {
		text := "-75. MONEY"
		if name == "wfroth" {
			text = "-75 MONEY"
		}
		for _, row := range rowsOf(record(t, engine.Program{Dialect: dialect(t, name), Text: text})) {
			if len(want) > 0 && workingOf(row) == want[0] {
				want = want[1:]
			}
		}
		if len(want) > 0 {
			t.Errorf("%s: no row in its place says %q", name, want[0])
		}
	}
}

func TestAValueAsTypedIsNotScaled(t *testing.T) {
	p, found := engine.Program{Kind: engine.Out, Text: "-12.5", Picture: "money"}.AsTyped()
	if !found || p.Source() != "-12.5 MONEY" || record(t, p).Output() != "-$1.25" {
		t.Errorf("got %+v, %v", p, found)
	}
	if p, found := (engine.Program{Kind: engine.Out, Text: "-125", Picture: "money"}).AsTyped(); found {
		t.Errorf("a whole number has the other run %+v", p)
	}
}
