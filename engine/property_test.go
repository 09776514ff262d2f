package engine_test

import (
	"fmt"
	"math/big"
	"reflect"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/forthnum/forthnum/engine"
	"github.com/forthnum/forthnum/engine/testdata/sweep"
)

// valueBits is the size of the numbers that a dialect's pictures take.
func valueBits(d engine.Dialect) int {
	for bits := 32; ; bits *= 2 {
		tooBig := new(big.Int).Lsh(big.NewInt(1), uint(bits))
		if (engine.Program{Dialect: d, Kind: engine.Out, Text: tooBig.String()}).Check() != nil {
			return bits
		}
	}
}

func drawValue(t *rapid.T, bits int) *big.Int {
	size := rapid.IntRange(0, bits/8).Draw(t, "size")
	n := new(big.Int).SetBytes(rapid.SliceOfN(rapid.Byte(), size, size).Draw(t, "bytes"))
	n.Rsh(n, 1)
	if rapid.Bool().Draw(t, "negative") {
		n.Not(n)
	}
	return n
}

// spell writes n as Forth does: after 9 come A and every later ASCII character.
func spell(n *big.Int, base engine.Base) string {
	var digits []byte
	rest, digit := new(big.Int).Abs(n), new(big.Int)
	for len(digits) == 0 || rest.Sign() > 0 {
		rest.QuoRem(rest, big.NewInt(int64(base)), digit)
		c := byte(digit.Int64()) + '0'
		if c > '9' {
			c += 7
		}
		digits = append([]byte{c}, digits...)
	}
	if n.Sign() < 0 {
		return "-" + string(digits)
	}
	return string(digits)
}

func TestOutThenInReturnsTheValueInEveryBase(t *testing.T) {
	eachDialect(t, func(t *testing.T, d engine.Dialect) {
		bits := valueBits(d)
		check := func(t failer, value *big.Int, base engine.Base) {
			printed := strings.TrimSpace(mustEval(t, engine.Program{
				Dialect: d,
				Kind:    engine.Out,
				Text:    value.String(),
				Base:    base,
			}))
			if want := spell(value, base); printed != want {
				t.Fatalf("%s in base %d printed %q, want %q", value, base, printed, want)
			}
			in := engine.Program{Dialect: d, Kind: engine.In, Text: printed, Base: base}
			if bits > d.Bits() {
				in.Text += "."
			}
			// Past base 42 the digits include lower case, which F83 folds unless told not to.
			_, err := record(t, engine.Program{Dialect: d}).Lookup("CAPS")
			if err == nil {
				in.Setup = []string{"CAPS OFF"}
			}
			run := record(t, in)
			cells, _ := atEnd(run).Cells()
			got := new(big.Int)
			for i, cell := range cells {
				got.Or(got, new(big.Int).Lsh(new(big.Int).SetUint64(uint64(cell)), uint(i*d.Bits())))
			}
			want := new(big.Int).Mod(value, new(big.Int).Lsh(big.NewInt(1), uint(bits)))
			if run.Err() != nil || got.Cmp(want) != 0 {
				t.Fatalf("%q in base %d read as %s with error %v, want %s", in.Text, base, got, run.Err(), want)
			}
		}
		for base := engine.Base(2); base <= d.MaxBase(); base += engine.Base(sweep.Count(7, 1)) {
			check(t, big.NewInt(int64(base*base-1)), base)
			check(t, big.NewInt(-2147483648), base)
		}
		rapid.Check(t, func(t *rapid.T) {
			check(t, drawValue(t, bits), engine.Base(rapid.IntRange(2, int(d.MaxBase())).Draw(t, "base")))
		})
	})
}

func TestArithmeticAgreesWithBigIntegers(t *testing.T) {
	floorDivide := func(a, b *big.Int) (q, r *big.Int) {
		q, r = new(big.Int).QuoRem(a, b, new(big.Int))
		if r.Sign() != 0 && r.Sign() != b.Sign() {
			q.Sub(q, big.NewInt(1))
			r.Add(r, b)
		}
		return q, r
	}
	for name, wideDivide := range map[string]string{"f83": "MU/MOD", "gforth": "UD/MOD"} {
		t.Run(name, rapid.MakeCheck(func(t *rapid.T) {
			d := dialect(t, name)
			wrap := func(n *big.Int, cells int, signed bool) *big.Int {
				span := new(big.Int).Lsh(big.NewInt(1), uint(cells*d.Bits()))
				n = new(big.Int).Mod(n, span)
				if signed && n.BitLen() == cells*d.Bits() {
					n.Sub(n, span)
				}
				return n
			}
			expect := func(source string, want ...*big.Int) {
				got := mustEval(t, engine.Program{Dialect: d, Text: source})
				if strings.TrimSpace(got) != strings.Trim(fmt.Sprint(want), "[]") {
					t.Fatalf("%s printed %q, want %v", source, got, want)
				}
			}
			a, b := drawValue(t, d.Bits()), drawValue(t, d.Bits())
			x, y := drawValue(t, 2*d.Bits()), drawValue(t, 2*d.Bits())
			product := new(big.Int).Mul(a, b)
			expect(fmt.Sprintf("%s %s 2DUP + . 2DUP - . 2DUP * . M* D.", a, b),
				wrap(new(big.Int).Add(a, b), 1, true), wrap(new(big.Int).Sub(a, b), 1, true), wrap(product, 1, true),
				product)
			expect(fmt.Sprintf("%s %s UM* UD.", a, b), new(big.Int).Mul(wrap(a, 1, false), wrap(b, 1, false)))
			expect(fmt.Sprintf("%s. %s. 2OVER 2OVER D+ D. 2OVER 2OVER D- D. DMAX D2/ D.", x, y),
				wrap(new(big.Int).Add(x, y), 2, true), wrap(new(big.Int).Sub(x, y), 2, true),
				new(big.Int).Rsh(map[bool]*big.Int{true: x, false: y}[x.Cmp(y) > 0], 1))
			if b.Sign() != 0 {
				q, r := floorDivide(a, b)
				expect(fmt.Sprintf("%s %s /MOD . .", a, b), wrap(q, 1, true), r)
				q, r = floorDivide(wrap(x, 2, false), wrap(b, 1, false))
				expect(fmt.Sprintf("%s. %s %s UD. U.", x, b, wideDivide), q, r)
			}
		}))
	}
}

// drawProgram is a conversion, or a soup of the dialect's own words.
func drawProgram(t *rapid.T, d engine.Dialect, names []string) engine.Program {
	switch rapid.IntRange(0, 3).Draw(t, "kind") {
	case 0:
		return engine.Program{
			Dialect: d,
			Kind:    engine.In,
			Text:    rapid.StringMatching(`-?[0-9A.,$]{1,8}`).Draw(t, "token"),
		}
	case 1:
		picture := rapid.SampledFrom(append(engine.Pictures(), "")).Draw(t, "picture")
		return engine.Program{Dialect: d, Kind: engine.Out, Text: drawValue(t, 32).String(), Picture: picture}
	}
	token := rapid.OneOf(rapid.SampledFrom(names), rapid.SampledFrom([]string{"1", "7", "-3", "300", "HERE"}))
	soup := strings.Join(rapid.SliceOfN(token, 1, 12).Draw(t, "words"), " ")
	shape := rapid.SampledFrom([]string{"%s", ": T %s ; T", ": T 3 0 DO %s LOOP ; T"}).Draw(t, "shape")
	return engine.Program{Dialect: d, Text: "9 8 7 6 5 4 " + fmt.Sprintf(shape, soup)}
}

func wordNames(t *testing.T, d engine.Dialect) []string {
	t.Helper()
	var names []string
	for _, word := range record(t, engine.Program{Dialect: d}).Words() {
		names = append(names, word.Name)
	}
	return names
}

// snapshot is everything that a cursor can show.
type snapshot struct {
	state         engine.State
	data, returns engine.Stack
	memory        engine.Memory
	listings      []engine.Listing
	input         engine.Listing
	texts         [3][]string
	bytes         string
}

func look(c *engine.Cursor) snapshot {
	s := snapshot{
		state:    c.State(),
		memory:   c.Memory(),
		listings: c.Listings(4),
		input:    c.Input(2),
		bytes:    c.AllMemory(),
	}
	s.data, s.returns = c.Stacks(100)
	s.texts = [3][]string{c.Calls(), c.Output(4), c.Digits(40)}
	return s
}

const shortRun = 3000

func drawStep(t *rapid.T, run *engine.Run) engine.Step {
	return engine.Step(rapid.IntRange(0, int(run.Steps())).Draw(t, "step"))
}

func TestStepsForwardThenBackRestoreTheWholeMachine(t *testing.T) {
	eachDialect(t, func(t *testing.T, d engine.Dialect) {
		names := wordNames(t, d)
		rapid.Check(t, func(t *rapid.T) {
			run, err := drawProgram(t, d, names).Record(shortRun)
			if err != nil {
				t.Fatalf("%v", err)
			}
			c := run.Cursor()
			c.Seek(drawStep(t, run))
			moves := []func() bool{c.Next, c.Into, c.Into, c.Over, c.Out}
			var seen []snapshot
			for _, move := range rapid.SliceOfN(rapid.IntRange(0, len(moves)-1), 1, 25).Draw(t, "moves") {
				if before := look(c); moves[move]() {
					seen = append(seen, before)
				}
			}
			for i := len(seen) - 1; i >= 0; i-- {
				c.Back()
				if !reflect.DeepEqual(look(c), seen[i]) {
					t.Fatalf("going back to move %d gave %+v, want %+v", i, c.State(), seen[i].state)
				}
			}
		})
	})
}

func TestSeekingAgreesWithStepping(t *testing.T) {
	eachDialect(t, func(t *testing.T, d engine.Dialect) {
		names := wordNames(t, d)
		rapid.Check(t, func(t *rapid.T) {
			run, _ := drawProgram(t, d, names).Record(shortRun)
			n := drawStep(t, run)
			forwards, backwards, direct := run.Cursor(), atEnd(run), run.Cursor()
			for range n {
				forwards.Next()
			}
			for range run.Steps() - n {
				backwards.Back()
			}
			direct.Seek(n)
			want := look(direct)
			if !reflect.DeepEqual(look(forwards), want) || !reflect.DeepEqual(look(backwards), want) {
				t.Fatalf("step %d is %+v forwards, %+v backwards and %+v directly",
					n, forwards.State(), backwards.State(), want.state)
			}
		})
	})
}

func TestRecordedAndUnrecordedRunsEndAlike(t *testing.T) {
	eachDialect(t, func(t *testing.T, d engine.Dialect) {
		names := wordNames(t, d)
		rapid.Check(t, func(t *rapid.T) {
			difference := engine.CompareWithUnrecorded(drawProgram(t, d, names), shortRun)
			if difference != "" {
				t.Fatalf("%s", difference)
			}
		})
	})
}
