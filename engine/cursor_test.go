package engine_test

import (
	"slices"
	"strings"
	"testing"

	"github.com/forthnum/forthnum/engine"
)

func where(c *engine.Cursor) string { return c.State().Token + " in " + c.State().In }

func TestNextEntersStudiedWordsAndPassesOverTheRest(t *testing.T) {
	var tokens []string
	for c := record(t, engine.Program{Text: ": X 5. <# # ; X"}).Cursor(); c.Next(); {
		tokens = append(tokens, c.State().Source)
	}
	want := ": X ... ;|X|5.|<#|PAD|HLD|!|;|#|BASE|@|MU/MOD|ROT|9|OVER|<|IF|ASCII 0|+|HOLD|-1|HLD|+!|HLD|@|C!|;|;|;"
	if got := strings.Join(tokens, "|"); got != want {
		t.Errorf("visited %s", got)
	}
}

func TestMoves(t *testing.T) {
	c := record(t, engine.Program{Text: "45. <# #S #> TYPE HEX"}).Cursor()
	word := func(name string, dir engine.Direction) func() bool {
		return func() bool { return c.FindWord(name, dir) }
	}
	digit := func(dir engine.Direction) func() bool { return func() bool { return c.FindDigit(dir) } }
	change := func(name string) func() bool { return func() bool { return c.FindChange(name, engine.Forwards) } }
	for i, move := range []struct {
		do   func() bool
		want string
	}{
		{c.Into, "45. in "},
		{c.Next, "NUMBER in INTERPRET-NUMBER"},
		{digit(engine.Forwards), "D+ in CONVERT"},
		{c.Out, "CONVERT in (NUMBER?)"},
		{c.Back, "D+ in CONVERT"},
		{func() bool { return c.Seek(1) }, "45. in "},
		{c.Over, "<# in "},
		{word("mu/mod", engine.Forwards), "MU/MOD in #"},
		{c.Back, "@ in #"},
		{c.Into, "MU/MOD in #"},
		{c.Next, "TUCK in MU/MOD"},
		{change("HLD"), "+! in HOLD"},
		{digit(engine.Forwards), "C! in HOLD"},
		{func() bool { return c.FindOutput(engine.Forwards) }, "TYPE in "},
		{word("OR", engine.Backwards), "OR in #S"},
		{change("BASE"), "HEX in "},
		{digit(engine.Backwards), "C! in HOLD"},
	} {
		moved := move.do()
		if !moved || where(c) != move.want {
			t.Fatalf("move %d went to %q (moved: %v), want %q", i, where(c), moved, move.want)
		}
	}
	if c.FindWord("DIGITS", engine.Forwards) || c.FindChange("DPL", engine.Forwards) || c.State().Held != "45" {
		t.Errorf("a search that finds nothing moved to %q", where(c))
	}
}

func labels(stack engine.Stack) []string {
	var list []string
	for _, item := range stack.Items {
		list = append(list, item.Label)
	}
	return list
}

func TestLabelsTravelWithTheirCells(t *testing.T) {
	const source = ": X ( cents flag -- total ) 1 0 DO ROT >R SWAP R> LOOP 2DROP ; 1.5 TRUE X"
	c := record(t, engine.Program{Text: source}).Cursor()
	c.FindWord(">R", engine.Forwards)
	data, returns := c.Stacks(10)
	if got := labels(data); !slices.Equal(got, []string{"high half of cents", "flag: true"}) {
		t.Errorf("the data stack is %q", got)
	}
	wantLabels := []string{"back to the line", "loop exit", "loop limit", "loop index", "low half of cents"}
	if got := labels(returns); !slices.Equal(got, wantLabels) {
		t.Errorf("the return stack is %q", got)
	}
	var classes []engine.Class
	for _, item := range returns.Items {
		classes = append(classes, item.Class)
	}
	wantClasses := []engine.Class{engine.ReturnAddress, engine.LoopCell, engine.LoopCell, engine.LoopCell, engine.Value}
	if !slices.Equal(classes, wantClasses) {
		t.Errorf("the return stack's classes are %v", classes)
	}
	c.Seek(c.Run().Steps())
	data, _ = c.Stacks(10)
	if !slices.Equal(labels(data), []string{"total"}) {
		t.Errorf("the result is %q", labels(data))
	}
}

func TestLookingDoesNotDisturbAPicture(t *testing.T) {
	run := record(t, engine.Program{Text: "12345. <# # # 46 HOLD #S #> TYPE"})
	var held []string
	for c := run.Cursor(); c.Into(); {
		if s := look(c).state; s.Digit && c.Memory().Holding {
			held = append(held, s.Held)
		}
	}
	want := []string{"5", "45", ".45", "3.45", "23.45", "123.45"}
	if !slices.Equal(held, want) || run.Output() != "123.45" {
		t.Errorf("held %q and printed %q", held, run.Output())
	}
}

func TestAPictureResumesAfterANestedOne(t *testing.T) {
	c := record(t, engine.Program{Dialect: dialect(t, "gforth"), Text: "12345. <# # 7 . #S #> TYPE"}).Cursor()
	c.FindWord(".", engine.Forwards)
	c.Out()
	resumed := c.Number()
	c.FindDigit(engine.Forwards)
	if resumed != "1234" || c.Number() != "123" {
		t.Errorf("the number is %q after the nested picture, and %q a digit later", resumed, c.Number())
	}
}

func TestCompareRunsEachDialect(t *testing.T) {
	for token, want := range map[string]string{
		"1,000": "the double 1000|-|-|-|-",
		"&20":   "-|the single 20|the single 32|-|-",
		"+5.":   "-|-|-|SIGNED-DOUBLE 5|-",
		"70000": "the single 4464|the single 70000|the single 4464|UNSIGNED 4464|the single 70000",
		"1e3":   "-|1000 on the float stack|-|-|-",
	} {
		readings, err := engine.Compare(token, 0)
		var values []string
		for _, r := range readings {
			values = append(values, r.Value)
			if !r.Accepted {
				values[len(values)-1] = "-"
			}
			if r.Reason == "" {
				t.Errorf("%s has no reason for %s", r.Program.Dialect.Name(), token)
			}
		}
		if got := strings.Join(values, "|"); got != want || err != nil {
			t.Errorf("%s is %s with the error %v; want %s", token, got, err, want)
		}
	}
}
