package engine_test

import (
	"fmt"
	"io"
	"strings"
	"testing"
	"unicode"

	"github.com/forthnum/forthnum/engine"
	"github.com/forthnum/forthnum/engine/trace"
)

// fuzz feeds a dialect text in which a byte above 127 may stand for one of
// its words, so that mutations reach the whole dictionary.
func fuzz(f *testing.F, name string) {
	d := dialect(f, name)
	var names []string
	for _, word := range record(f, engine.Program{Dialect: d}).Words() {
		names = append(names, word.Name)
	}
	for _, seed := range []string{
		"-123.45 D. 5 .",
		": X 9 0 DO I . LOOP ; X",
		"12345. <# # # 46 HOLD #S #> TYPE",
		": X CREATE , DOES> @ ; 5 X Y Y .",
		"DEFER X ' DUP IS X 1 X",
		": X R> DROP ; : Y X ; Y",
		"1 2 3 4 5 6 \x80\x01 \x81\x20 \x80\x70",
		": X ( UNSIGNED -- ) \x80\x10 ; 1 X",
		`: X S" 1 2 +" EVALUATE ; X 1.5e F.`,
		"\u22125\u00A0.\u201D x\u201D",
		": X [ 1 ] LITERAL BEGIN WHILE REPEAT ;",
		"HERE 100 - 200 0 FILL 5 .",
	} {
		f.Add(seed, true)
	}
	f.Fuzz(func(t *testing.T, seed string, expand bool) {
		var source strings.Builder
		for i := 0; i < len(seed); i++ {
			if c := seed[i]; expand && c >= 0x80 && c < 0x84 && i+1 < len(seed) {
				i++
				source.WriteString(" " + names[(int(c&3)<<8|int(seed[i]))%len(names)] + " ")
			} else {
				source.WriteByte(c)
			}
		}
		survive(t, engine.Program{Dialect: d, Text: source.String()})
		if in := (engine.Program{Dialect: d, Kind: engine.In, Text: seed}); in.Check() == nil {
			survive(t, in)
		}
	})
}

// survive looks at a run in every way. Nothing may panic, and nothing meant for a screen may hold a control character.
func survive(t *testing.T, p engine.Program) {
	const limit, mostLooks = 1500, 60
	difference := engine.CompareWithUnrecorded(p, limit)
	if difference != "" {
		t.Fatal(difference)
	}
	run, err := p.Record(limit)
	if err != nil {
		t.Fatal(err)
	}
	for _, depth := range []engine.Depth{engine.AllSteps, engine.WordSteps} {
		steps, count := run.Walk(depth)
		n := 0
		for c := range steps {
			n++
			if n%(1+count/mostLooks) != 0 && n < count {
				continue
			}
			s := c.State()
			data, returns := c.Stacks(8)
			word, _ := c.Word()
			memory := c.Memory()
			shown := fmt.Sprint(s.Note(), s.Source, s.Warnings, data, returns, word, c.Calls(), c.Listings(3),
				c.Input(1), c.Output(2), c.Digits(4), c.Number(), memory.Extras)
			if strings.ContainsFunc(shown, unicode.IsControl) {
				t.Fatalf("%q shows a control character: %q", p.Text, shown)
			}
		}
	}
	err = trace.Write(io.Discard, run, trace.Worksheet, engine.DigitSteps)
	if err != nil {
		t.Fatal(err)
	}
}

func FuzzF83(f *testing.F)         { fuzz(f, "f83") }
func FuzzGforth(f *testing.F)      { fuzz(f, "gforth") }
func FuzzFigforth(f *testing.F)    { fuzz(f, "figforth") }
func FuzzStrongforth(f *testing.F) { fuzz(f, "strongforth") }
func FuzzWfroth(f *testing.F)      { fuzz(f, "wfroth") }
