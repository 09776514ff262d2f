package trace_test

import (
	"strings"
	"testing"

	"github.com/forthnum/forthnum/engine"
	"github.com/forthnum/forthnum/engine/trace"
)

// table is the rows of a Markdown document's tables, each with its cells joined by bars.
func table(t *testing.T, markdown string) []string {
	t.Helper()
	rows, _ := rendered(t, markdown)
	var lines []string
	for _, row := range rows {
		lines = append(lines, strings.ReplaceAll(strings.Join(row, "|"), "______", "_"))
	}
	return lines
}

func TestAHandoutShowsWhereThePointWent(t *testing.T) {
	handout := write(t, engine.Program{Kind: engine.In, Text: "123.45"}, trace.Markdown, engine.DigitSteps)
	rows := strings.Join(table(t, handout), "\n")
	for _, want := range []string{
		`|"3"|12 × 10 + 3 = 123|-1|`, `|"."|a mark: total 123|0|`, `|"5"|1234 × 10 + 5 = 12345|2|`,
	} {
		if !strings.Contains(rows, want) {
			t.Errorf("no row has %s:\n%s", want, rows)
		}
	}
	if !strings.Contains(handout, "| DPL |") || strings.Contains(strings.ToLower(handout), "return") {
		t.Errorf("the columns are wrong:\n%s", handout)
	}
}

func TestAWorksheetGivesOneExampleAndAsksTheRest(t *testing.T) {
	p := engine.Program{Kind: engine.Out, Text: "-987", Picture: "money"}
	sheet := write(t, p, trace.Worksheet, engine.DigitSteps)
	questions, key, _ := strings.Cut(sheet, "## Answer key")
	if !strings.Contains(questions, "ASCII $ HOLD") {
		t.Errorf("the sheet does not show the picture:\n%s", questions)
	}
	for i, want := range [][2]string{
		{`1|DABS|-987 becomes 987, sign kept by TUCK|||`, `1|DABS|-987 becomes 987, sign kept by TUCK|||`},
		{`2|<#|start with 987||""|PAD`, `2|<#|start with 987||""|PAD`},
		{`3|#|987 ÷ 10 = 98, remainder 7|"7"|"7"|PAD-1`, `3|#|987 ÷ 10 = 98, remainder 7|"7"|"7"|PAD-1`},
		{`4|#|98 ÷ 10 = _, remainder _|_|_|PAD-2`, `4|#|98 ÷ 10 = 9, remainder 8|"8"|"87"|PAD-2`},
		{`5|HOLD|hold a character|_|_|PAD-3`, `5|HOLD|hold a character|"."|".87"|PAD-3`},
		{`6|#S|_ ÷ 10 = _, remainder _|_|_|PAD-4`, `6|#S|9 ÷ 10 = 0, remainder 9|"9"|"9.87"|PAD-4`},
	} {
		got := [2]string{table(t, questions)[i], table(t, key)[i]}
		if got != want {
			t.Errorf("got %q, want %q", got, want)
		}
	}
}

func TestNoLaterRowGivesAnAnswerAway(t *testing.T) {
	for _, dialect := range engine.Dialects() {
		for _, c := range []struct {
			engine.Program
			answers []string
		}{
			{engine.Program{Kind: engine.In, Text: "-7BCD", Base: 16}, []string{"123", "1980", "31693"}},
			{engine.Program{Kind: engine.Out, Text: "31693", Base: 16}, []string{"123", "CD", "7BCD"}},
		} {
			c.Dialect = dialect
			questions, key, _ := strings.Cut(write(t, c.Program, trace.Worksheet, engine.DigitSteps), "## Answer key")
			questions = strings.ReplaceAll(questions, c.Text, "")
			for _, answer := range c.answers {
				if strings.Contains(questions, answer) || !strings.Contains(key, answer) {
					t.Errorf("in %s, %s is not only in the key:\n%s%s", dialect.Name(), answer, questions, key)
				}
			}
		}
	}
}

func TestAnOverviewTellsOfWhatGoesWrong(t *testing.T) {
	for source, want := range map[string]string{
		"70000 .":                 "wraps to 4464",
		"456 2 .R":                "too narrow",
		"12X":                     "is no digit",
		"1 2 +":                   "no conversion to follow",
		": X BEGIN 1 . AGAIN ; X": "limit",
	} {
		for _, format := range []trace.Format{trace.Text, trace.Markdown, trace.Worksheet, trace.HTML} {
			document := write(t, engine.Program{Text: source}, format, engine.DigitSteps)
			if !strings.Contains(document, want) {
				t.Errorf("the %s of %s does not say %q", format, source, want)
			}
		}
	}
}

func TestTheRuleForDPLIsTheDialects(t *testing.T) {
	for name, rule := range map[string]string{"f83": "digits since the last mark", "gforth": "characters after it"} {
		dialect, err := engine.DialectNamed(name)
		if err != nil {
			t.Fatal(err)
		}
		program := engine.Program{Kind: engine.In, Text: "1.234", Dialect: dialect}
		if handout := write(t, program, trace.Markdown, engine.DigitSteps); !strings.Contains(handout, rule) {
			t.Errorf("%s's handout lacks %q:\n%s", name, rule, handout)
		}
	}
}
