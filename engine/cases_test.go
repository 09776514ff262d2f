package engine_test

import (
	"encoding/json"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/forthnum/forthnum/engine"
	"github.com/forthnum/forthnum/engine/testdata/sweep"
)

type recordedCase struct {
	Src, Out, Word string
	Fails          bool
	Addresses      map[string]engine.Cell
	Before         []stackState
}

type stackState struct {
	Data        []engine.Cell
	ReturnDepth int `json:"return_depth"`
}

func (s stackState) equal(other stackState) bool {
	return slices.Equal(s.Data, other.Data) && s.ReturnDepth == other.ReturnDepth
}

func readCases(t *testing.T, pattern string) []recordedCase {
	t.Helper()
	files, _ := filepath.Glob(filepath.Join("testdata", "cases", pattern))
	var cases []recordedCase
	for _, file := range files {
		raw, err := os.ReadFile(file)
		if err != nil {
			t.Fatal(err)
		}
		for line := range strings.Lines(string(raw)) {
			var c recordedCase
			err := json.Unmarshal([]byte(line), &c)
			if err != nil {
				t.Fatalf("%s: %v", file, err)
			}
			cases = append(cases, c)
		}
	}
	if len(cases) == 0 {
		t.Fatalf("no cases match %s", pattern)
	}
	return cases
}

func TestRecordedCases(t *testing.T) {
	eachDialect(t, func(t *testing.T, d engine.Dialect) {
		for _, c := range sweep.Some(readCases(t, d.Name()+"*.jsonl"), 11) {
			p := engine.Program{Dialect: d, Text: c.Src}
			if c.Word != "" {
				checkSteps(t, p, c)
				continue
			}
			out, err := eval(p)
			if c.Fails != (err != nil) || !c.Fails && out != c.Out {
				t.Errorf("%q printed %q with error %v; want %q, fails %v", c.Src, out, err, c.Out, c.Fails)
			}
		}
	})
}

// relocation maps the recorded system's addresses to ours.
func relocation(t *testing.T, p engine.Program, c recordedCase) map[engine.Cell]engine.Cell {
	t.Helper()
	definition, _, _ := strings.Cut(c.Src, "\n")
	moved := map[engine.Cell]engine.Cell{}
	for name, theirs := range c.Addresses {
		var ours engine.Cell
		p.Text = definition + "\n" + name + " U."
		_, err := fmt.Sscan(mustEval(t, p), &ours)
		if err != nil {
			t.Fatal(err)
		}
		moved[theirs] = ours
		for i := engine.Cell(0); name == "HERE" && i < 256; i++ {
			moved[theirs+i] = ours + i
		}
	}
	return moved
}

func checkSteps(t *testing.T, p engine.Program, c recordedCase) {
	t.Helper()
	var got []stackState
	var previous stackState
	steps, _ := record(t, p).Walk(engine.AllSteps)
	for cursor := range steps {
		if cursor.State().In == c.Word {
			got = append(got, previous)
		}
		data, returns := cursor.Cells()
		previous = stackState{data, len(returns)}
	}
	// Steps that change neither stack were not all recorded.
	got, want := slices.CompactFunc(got, stackState.equal), slices.CompactFunc(c.Before, stackState.equal)
	moved := relocation(t, p, c)
	same := slices.EqualFunc(got, want, func(ours, theirs stackState) bool {
		return ours.ReturnDepth-got[0].ReturnDepth == theirs.ReturnDepth &&
			slices.EqualFunc(ours.Data, theirs.Data, func(a, b engine.Cell) bool {
				to, isAddress := moved[b]
				return a == b || isAddress && a == to
			})
	})
	if !same {
		t.Errorf("%q in %s:\n got %v\nwant %v", c.Src, c.Word, got, want)
	}
}
