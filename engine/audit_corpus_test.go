package engine_test

import (
	"fmt"
	"iter"
	"math/big"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/forthnum/forthnum/engine"
	"github.com/forthnum/forthnum/engine/testdata/sweep"
	"github.com/forthnum/forthnum/lessons"
)

// auditedRuns records the dialect's cases, its part of the course, and seeded random programs.
func auditedRuns(t *testing.T, d engine.Dialect, course []engine.Program) iter.Seq[*engine.Run] {
	t.Helper()
	const limit = 20_000
	programs := slices.Clone(course)
	for _, c := range readCases(t, d.Name()+"*.jsonl") {
		programs = append(programs, engine.Program{Dialect: d, Text: c.Src})
	}
	for _, text := range rarities()[d.Name()] {
		programs = append(programs, engine.Program{Dialect: d, Text: text})
	}
	programs = append(programs, randomPrograms(t, d, *auditWidth)...)
	return func(yield func(*engine.Run) bool) {
		for _, p := range sweep.Some(programs, 23) {
			if p.Kind == engine.Out && p.Check() != nil {
				continue // a random value may be out of the dialect's range
			}
			run, err := p.Record(limit)
			if err != nil {
				t.Fatalf("%q cannot be audited: %v", p.Text, err)
			}
			run.PostponeAdvice()
			if !yield(run) {
				return
			}
		}
	}
}

// rarities reach sentences that random programs seldom do.
func rarities() map[string][]string {
	return map[string][]string{
		"f83":      {"7 HERE +!", "32767 PAD ! 1 PAD +!", "300 256 DIGIT", "KEY? QUERY\n12 KEY?"},
		"figforth": {"0. -2147483648. Q.", "-32768 -1 /", "1 0 MOD"},
		"gforth": {"$-340282366920938463463374607431768211456", "2 63 LSHIFT", "--5", "<# 300 HOLD",
			`-12.5e-3 +7.E12 S" .5d2" >FLOAT S" 1e2x" >FLOAT S" -." >FLOAT S"  " >FLOAT`,
			"2.5e 7 2 0 F.RDP -1e9 6 1 1 F>STR-RDP 1e 5 1 1 F>STR-RDP 3e 4 1 0 F.RDP 1e PAD 5 1 1 F>BUF-RDP",
			": A 7 8 99 THROW ; 1 2 ' A CATCH 1 0 ' / CATCH 5 ' DUP CATCH 0 THROW",
			": A { a D: d F: r C: c } d r c a 1+ TO a a ; 4 -1. 1E 257 A : B LOCALS| a b | a b - ; 5 3 B",
			": A 3 0 +DO I LOOP 0 2 -DO I 1 -LOOP 2 0 U+DO I ?LEAVE LOOP 1 FOR I NEXT ?DUP-IF 1 ?EXIT THEN ; A",
			"7e 2e FMOD F2* 0 FPICK F0>= 1e 2e F~ABS 0e F0<> 0e F0<="},
	}
}

// lessonPrograms is every run that a page shows or a prediction plays out, and every solution on each of its tests.
func lessonPrograms(t *testing.T) map[engine.Dialect][]engine.Program {
	t.Helper()
	programs := map[engine.Dialect][]engine.Program{}
	seen := map[string]bool{}
	add := func(p engine.Program) {
		if key := fmt.Sprint(p); !seen[key] {
			seen[key] = true
			programs[p.Dialect] = append(programs[p.Dialect], p)
		}
	}
	for _, lesson := range lessons.Course() {
		for i, page := range lesson.Pages {
			stage, err := lesson.Stage(i, true)
			if err != nil {
				t.Fatalf("%s: %v", lesson.ID, err)
			}
			if stage != nil {
				add(stage.Run().Program())
			}
			if page.Exercise == nil {
				continue
			}
			trials, err := page.Exercise.Try(page.Exercise.Solution)
			if err != nil {
				t.Fatalf("%s: %v", lesson.ID, err)
			}
			for _, trial := range trials {
				add(trial.Program)
			}
		}
	}
	return programs
}

// generator makes up programs that are rich in the values at which cells wrap or change sign.
type generator struct {
	*rand.Rand
	dialect engine.Dialect
}

func pick[T any](r generator, from ...T) T { return from[r.IntN(len(from))] }

// edge is a number near a boundary of so many cells, or a small one.
func (r generator) edge(cells int) *big.Int {
	bits := uint(r.dialect.Bits() * cells)
	n := big.NewInt(pick[int64](r, 0, 1, 1, 2, 3, 7, 10, 45, 65, 300, int64(r.IntN(100_000))))
	if r.IntN(2) == 0 {
		n.Lsh(big.NewInt(1), pick(r, bits-1, bits-1, bits, bits/2, 8))
		n.Add(n, big.NewInt(pick[int64](r, -1, -1, 0, 0, 1, -int64(r.IntN(99)))))
	}
	if r.IntN(3) == 0 {
		n.Neg(n)
	}
	return n
}

// argument is Forth that pushes a value for one name in a stack comment.
func (r generator) argument(name string) string {
	name = strings.TrimRight(strings.ToLower(name), "0123456789")
	switch {
	case strings.Contains(name, "addr"), name == "from", name == "to", name == "z":
		return pick(r, "PAD", "PAD 9 +", "HERE")
	case name == "char", name == "character":
		return pick(r, "48", "57", "58", "65", "97", "45", "0", "300")
	case name == "len", name == "width", name == "count", name == "bits":
		return pick(r, "0", "1", "2", "9")
	case name == "r":
		return pick(r, "0e", "-1.5e", "2e10")
	case name == "q", name == "uq":
		return r.argument("d") + " " + r.argument("d")
	case name == "d", name == "ud", strings.HasSuffix(name, "double"):
		return r.signed(name, 2) + "."
	}
	return r.signed(name, 1)
}

// signed spells a number with a plus where a typed dialect needs one to make it signed.
func (r generator) signed(name string, cells int) string {
	n := r.edge(cells)
	if strings.HasPrefix(name, "signed") && n.Sign() >= 0 {
		return "+" + n.String()
	}
	if strings.HasPrefix(name, "unsigned") {
		n.Abs(n)
	}
	return n.String()
}

// call gives a word arguments of the kinds that its stack comment names.
func (r generator) call(word engine.Word) string {
	inputs, _, _ := strings.Cut(word.Effect, "--")
	var line []string
	for name := range strings.FieldsSeq(inputs) {
		if !strings.HasPrefix(name, `"`) {
			line = append(line, r.argument(name))
		}
	}
	return strings.Join(append(line, word.Name), " ")
}

func (r generator) token() (string, engine.Base) {
	base := pick[engine.Base](r, 10, 10, 10, 16, 2, 36)
	digits := strings.ToUpper(r.edge(pick(r, 1, 2)).Text(int(base)))
	cut := r.IntN(len(digits) + 1)
	return pick(r, "", "", "", "", "+", "$", "&", "'") + digits[:cut] +
		pick(r, "", "", "", ".", ",", "z", ":") + digits[cut:] + pick(r, "", "", "."), base
}

func randomPrograms(t *testing.T, d engine.Dialect, width int) []engine.Program {
	t.Helper()
	const callsInLine, conversions = 8, 50
	r := generator{rand.New(rand.NewPCG(9, uint64(d.Bits()))), d}
	var programs []engine.Program
	for _, word := range record(t, engine.Program{Dialect: d}).Words() {
		if strings.Contains(word.Effect, `"name"`) {
			programs = append(programs, engine.Program{Dialect: d, Text: r.call(word) + " NEW NEW"})
			continue
		}
		// Booting a machine costs more than a short run, so one line makes several calls.
		lines := make([]string, width)
		if strings.ContainsAny(word.Name, "/<>=") { // a division may stop its line early, and a test has many outcomes
			lines = make([]string, 2*width)
		}
		for i := range callsInLine * len(lines) {
			lines[i/callsInLine] += r.call(word) + "\n"
		}
		for _, line := range slices.Compact(lines) {
			programs = append(programs, engine.Program{Dialect: d, Text: line})
		}
	}
	for range conversions * width {
		token, base := r.token()
		picture := pick(r, append(engine.Pictures(), "", "")...)
		value := r.edge(pick(r, 1, 2)).String()
		programs = append(programs,
			engine.Program{Dialect: d, Kind: engine.In, Text: token, Base: base},
			engine.Program{Dialect: d, Kind: engine.Out, Text: value, Picture: picture, Base: base},
		)
	}
	return programs
}
