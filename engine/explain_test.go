package engine_test

import (
	"strings"
	"testing"
	"unicode/utf8"

	"github.com/forthnum/forthnum/engine"
	"github.com/forthnum/forthnum/engine/testdata/sweep"
)

// tour is programs that between them reach every token of a dialect's conversion words.
func tour(t *testing.T, d engine.Dialect) []engine.Program {
	t.Helper()
	var programs []engine.Program
	for i, c := range readCases(t, d.Name()+"*.jsonl") {
		if i < 60 || i%12 == 0 || c.Word != "" {
			programs = append(programs, engine.Program{Dialect: d, Text: c.Src})
		}
	}
	for _, token := range []string{"123", "-123.", "12.5", "12X", "XYZ", "1,000", "-", "+5", "$FF", "1:"} {
		programs = append(programs, engine.Program{Dialect: d, Kind: engine.In, Text: token})
	}
	for _, picture := range append(engine.Pictures(), "") {
		for _, value := range []string{"0", "-1234567", "2025550123"} {
			programs = append(programs, engine.Program{Dialect: d, Kind: engine.Out, Text: value, Picture: picture})
		}
	}
	return programs
}

func TestEveryStepIsExplained(t *testing.T) {
	// An explanation has four lines of 78 columns on the smallest screen.
	const longest = 290
	eachDialect(t, func(t *testing.T, d engine.Dialect) {
		converts := map[string]bool{}
		for _, word := range record(t, engine.Program{Dialect: d}).Words() {
			converts[word.Name] = converts[word.Name] || word.Converts
		}
		reported := map[string]bool{}
		for _, p := range sweep.Some(tour(t, d), 9) {
			steps, _ := record(t, p).Walk(engine.AllSteps)
			for c := range steps {
				s := c.State()
				note := s.Effect + " " + s.Reason
				fault := ""
				switch {
				case s.Err != nil:
				case s.Effect == "":
					fault = "has no effect"
				case converts[s.In] && s.Reason == "" && !strings.Contains(p.Text, ": "+s.In+" "):
					fault = "has no reason"
				case strings.Contains(note, "(nothing)") && c.Run().Err() == nil:
					fault = "refers to a missing value"
				case strings.ContainsAny(note, "{}") && !strings.ContainsAny(p.Text, "{}") && s.Base <= 36:
					fault = "has a broken template"
				case utf8.RuneCountInString(note) > longest && len(p.Text) < 30 && s.Base >= 10:
					fault = "is too long"
				}
				if key := s.In + " " + s.Token + fault; fault != "" && !reported[key] {
					reported[key] = true
					t.Errorf("%q: %s in %q %s: %s", p.Source(), s.Token, s.In, fault, note)
				}
			}
		}
	})
}

func TestEveryWordIsDescribed(t *testing.T) {
	eachDialect(t, func(t *testing.T, d engine.Dialect) {
		for _, word := range record(t, engine.Program{Dialect: d}).Words() {
			if word.Summary == "" || !strings.Contains(word.Effect, "--") {
				t.Errorf("%s has the summary %q and the stack effect %q", word.Name, word.Summary, word.Effect)
			}
		}
	})
}

func TestNamedPictures(t *testing.T) {
	eachDialect(t, func(t *testing.T, d engine.Dialect) {
		for _, c := range [][3]string{
			{"-12345", "money", "-$123.45"},
			{"5", "money", "$0.05"},
			{"-2147483648", "money", "-$21474836.48"},
			{"12251983", "date", "12/25/1983"},
			{"1021983", "date", "01/02/1983"},
			{"3725", "time", "1:02:05"},
			{"86399", "time", "23:59:59"},
			{"0", "time", "0:00:00"},
			{"4154243001", "phone", "415-424-3001"},
			{"5550123", "phone", "555-0123"},
			{"-1234567", "thousands", "-1,234,567"},
			{"999", "thousands", "999"},
			{"100000", "thousands", "100,000"},
			{"0", "thousands", "0"},
		} {
			run := record(t, engine.Program{Dialect: d, Kind: engine.Out, Text: c[0], Picture: c[1]})
			end := atEnd(run)
			data, _ := end.Cells()
			if run.Output() != c[2] || run.Err() != nil || len(run.Warnings()) > 0 || len(data) > 0 ||
				end.State().Base != 10 {
				t.Errorf("%s %s printed %q and left %v, with error %v and warnings %v; want %q",
					c[0], c[1], run.Output(), data, run.Err(), run.Warnings(), c[2])
			}
		}
	})
}
