package trace_test

import (
	"encoding/json"
	"html"
	"regexp"
	"slices"
	"strings"
	"testing"
	"unicode"

	"github.com/yuin/goldmark"
	"github.com/yuin/goldmark/extension"

	"github.com/forthnum/forthnum/engine"
	"github.com/forthnum/forthnum/engine/trace"
)

func write(t *testing.T, p engine.Program, format trace.Format, depth engine.Depth) string {
	t.Helper()
	run, err := p.Record(20_000)
	var out strings.Builder
	if err == nil {
		err = trace.Write(&out, run, format, depth)
	}
	if err != nil {
		t.Fatal(err)
	}
	return out.String()
}

type step struct {
	Step, Index         int
	Word, Held, Warning string
	Output, Error       string
}

func steps(t *testing.T, p engine.Program, depth engine.Depth) []step {
	t.Helper()
	var list []step
	for line := range strings.Lines(write(t, p, trace.JSON, depth)) {
		var s step
		err := json.Unmarshal([]byte(line), &s)
		if err != nil {
			t.Fatalf("%s: %v", line, err)
		}
		list = append(list, s)
	}
	return list
}

func depths() []engine.Depth {
	return []engine.Depth{engine.DigitSteps, engine.WordSteps, engine.AllSteps}
}

func TestEveryDepthTellsEachWarningAndAllOutputOnce(t *testing.T) {
	for _, depth := range depths() {
		var output string
		warnings := 0
		for i, s := range steps(t, engine.Program{Text: "70000 . 456 2 .R 1 BASE ! 65536"}, depth) {
			output += s.Output
			if s.Step != i+1 {
				t.Fatalf("step %d is numbered %d", i+1, s.Step)
			}
			if s.Warning != "" {
				warnings++
			}
		}
		if output != "4464 456" || warnings != 3 {
			t.Errorf("depth %d has the output %q and %d warnings", depth, output, warnings)
		}
	}
}

func TestDigitDepth(t *testing.T) {
	var held []string
	for _, s := range steps(t, engine.Program{Kind: engine.Out, Text: "-12"}, engine.DigitSteps) {
		held = append(held, s.Held)
	}
	if !slices.Equal(held, []string{"2", "12", "-12", "-12"}) {
		t.Errorf("held %q", held)
	}
}

func TestAnEndlessRunIsCutShort(t *testing.T) {
	list := steps(t, engine.Program{Text: ": X BEGIN AGAIN ; X"}, engine.AllSteps)
	last := list[len(list)-1]
	if len(list) != 10_001 || last.Index != 20_000 || !strings.Contains(last.Error, "limit") {
		t.Errorf("%d steps, ending with %+v", len(list), last)
	}
}

func TestControlBytesNeverReachTheTerminal(t *testing.T) {
	p := engine.Program{Text: ": \x1bX ( a\u009b -- ) DROP 0. " +
		"<# 27 HOLD 155 HOLD 194 HOLD 127 HOLD #> TYPE .\" \x1b]0;x\a\" ; 7 \x1bX \x1b[2J"}
	for _, format := range trace.Formats() {
		out := write(t, p, format, engine.AllSteps)
		if at := strings.IndexFunc(out, func(r rune) bool { return unicode.IsControl(r) && r != '\n' }); at >= 0 {
			t.Errorf("%s has a control character: %q", format, out[max(0, at-20):at+2])
		}
	}
}

// rendered is the text of each table row, as a reader of the rendered Markdown sees it.
func rendered(t *testing.T, markdown string) (rows [][]string, page string) {
	t.Helper()
	var out strings.Builder
	err := goldmark.New(goldmark.WithExtensions(extension.GFM)).Convert([]byte(markdown), &out)
	if err != nil {
		t.Fatal(err)
	}
	tags, cells := regexp.MustCompile(`<[^>]*>`), regexp.MustCompile(`<td[^>]*>(.*?)</td>`)
	for row := range strings.SplitSeq(out.String(), "<tr>") {
		var texts []string
		for _, cell := range cells.FindAllStringSubmatch(row, -1) {
			texts = append(texts, html.UnescapeString(tags.ReplaceAllString(cell[1], "")))
		}
		if texts != nil {
			rows = append(rows, texts)
		}
	}
	return rows, out.String()
}

func TestForthStaysTextInMarkdown(t *testing.T) {
	names := []string{"|", "*X*", "`", "```", `\|`, "<B>", "[A](B)", "&AMP;", "~~X~~", "_X_", "A|`B"}
	source := ""
	for _, name := range names {
		source += ": " + name + " ; " + name + " "
	}
	p := engine.Program{Text: source + "0. <# 124 HOLD 96 HOLD 42 HOLD #> TYPE"}
	for _, format := range []trace.Format{trace.Markdown, trace.Worksheet} {
		rows, page := rendered(t, write(t, p, format, engine.WordSteps))
		var words []string
		for _, row := range rows {
			words = append(words, row[1])
		}
		for _, name := range append(names, "<#", "#>") {
			if !slices.Contains(words, name) {
				t.Errorf("the %s has no step for %s among %q", format, name, words)
			}
		}
		if !strings.Contains(page, "printed &quot;*`|&quot;") ||
			regexp.MustCompile(`<em>|<del>|<a |omitted`).MatchString(page) {
			t.Errorf("the %s lost text, or took some for markup:\n%s", format, page)
		}
	}
}

func TestAWorksheetKeepsItsAnswersForTheKey(t *testing.T) {
	for _, depth := range []engine.Depth{engine.WordSteps, engine.AllSteps} {
		sheet := write(t, engine.Program{Kind: engine.Out, Text: "-98765", Picture: "money"}, trace.Worksheet, depth)
		questions, key, _ := strings.Cut(sheet, "## Answer key")
		blanks := strings.Count(questions, `\_\_\_\_\_\_`)
		answers := len(regexp.MustCompile(`(?m)^\d+\. `).FindAllString(key, -1))
		if blanks < 8 || blanks != answers {
			t.Errorf("depth %d has %d blanks and %d answers", depth, blanks, answers)
		}
		for _, answer := range []string{"987.65", " 9876 (", `"65"`} {
			if strings.Contains(questions, answer) || !strings.Contains(key, answer) {
				t.Errorf("at depth %d, %q is not only in the key", depth, answer)
			}
		}
	}
}
