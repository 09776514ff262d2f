package working

import (
	"fmt"
	"math/big"
	"math/rand/v2"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/forthnum/forthnum/engine"
	"github.com/forthnum/forthnum/ui/internal/canvas"
	"github.com/forthnum/forthnum/ui/internal/frame"
)

// workingRows is the least box that the working gets, with its edges.
const workingRows = frame.LeastWorking + 2

func record(t testing.TB, p engine.Program) *engine.Cursor {
	t.Helper()
	run, err := p.Record(engine.RecordLimit)
	if err != nil {
		t.Fatal(err)
	}
	return run.Cursor()
}

func panelAt(c *engine.Cursor, width, height int) Panel {
	data, _ := c.Stacks(32)
	bits := c.Run().Program().Dialect.Bits()
	p := Panel{Canvas: new(canvas.Canvas), Bits: bits, Working: c.Working(), Stack: data.Items}
	p.Reset(width, height, false)
	return p
}

// drawn is the working panel without its box.
func drawn(p Panel) string {
	p.Draw(p.Inset(1, 1))
	var rows []string
	for _, row := range strings.Split(p.String(), "\n")[1 : p.H-1] {
		rows = append(rows, strings.TrimPrefix(row, " "))
	}
	return strings.Join(rows, "\n")
}

// page is a drawn working, read back as a learner would read it.
type page struct {
	*testing.T
	text string
	bits int
}

func (p page) equal(what string, got, want *big.Int) {
	p.Helper()
	if got.Cmp(want) != 0 {
		p.Fatalf("%s is %s, want %s, in\n%s", what, got, want, p.text)
	}
}

func integer(s string) *big.Int {
	if exponent, isPower := strings.CutPrefix(s, "2^"); isPower {
		return new(big.Int).Exp(big.NewInt(2), integer(exponent), nil)
	}
	n, _ := new(big.Int).SetString(s, 10)
	return n
}

func sum(terms ...*big.Int) *big.Int {
	total := new(big.Int)
	for _, term := range terms {
		total.Add(total, term)
	}
	return total
}

func times(a, b *big.Int) *big.Int { return new(big.Int).Mul(a, b) }

// figures gives the numbers in the columns of the first row with this label.
func (p page) figures(label string) []*big.Int {
	const columns, remark = `((?: +(?:←─ +|─→ +)?-?\d+)+?)`, `(?:   = |   -?\d+ [=÷+]| *$)`
	row := regexp.MustCompile(`(?m)^ [ *] ` + label + columns + remark)
	match := row.FindStringSubmatch(p.text)
	if match == nil {
		p.Fatalf("no row %q in\n%s", label, p.text)
	}
	var figures []*big.Int
	for _, field := range strings.Fields(match[1]) {
		if n := integer(field); n != nil {
			figures = append(figures, n)
		}
	}
	return figures
}

// joined reads columns, the high one first, as one number.
func (p page) joined(figures []*big.Int) *big.Int {
	n := new(big.Int)
	for _, f := range figures {
		n = sum(n.Lsh(n, uint(p.bits)), f)
	}
	return n
}

func (p page) wrapped(n *big.Int, cells int) *big.Int {
	return new(big.Int).Mod(n, new(big.Int).Lsh(big.NewInt(1), uint(cells*p.bits)))
}

// onStack is the number in so many cells, under others.
func (p page) onStack(stack []engine.Cell, cells, under int) *big.Int {
	var figures []*big.Int
	for _, cell := range slices.Backward(stack[len(stack)-under-cells:][:cells]) {
		figures = append(figures, new(big.Int).SetUint64(uint64(cell)))
	}
	return p.joined(figures)
}

var (
	inUnitsText  = regexp.MustCompile(`(-?\d+) = (-?\d+) × (\d+|2\^\d+) \+ (\d+)`)
	divisionText = regexp.MustCompile(`(-?\d+) ÷ (\d+) = (-?\d+), remainder (-?\d+)`)
	additionText = regexp.MustCompile(`(\d+) \+ (\d+) = (\d+) =`)
	bitsText     = regexp.MustCompile(`(?m)^ [ *] (?:[a-z ]+|\+ 1) +([01 ]+(?: [01]{4}){3})   = (-?\d+) *$`)
)

// checkEquations works out everything on the page that has an equals sign.
func (p page) checkEquations() {
	prose := strings.Join(strings.Fields(p.text), " ")
	for _, m := range inUnitsText.FindAllStringSubmatch(prose, -1) {
		p.equal(m[0], integer(m[1]), sum(times(integer(m[2]), integer(m[3])), integer(m[4])))
		p.equal("the low cell", integer(m[4]), p.wrapped(integer(m[1]), 1))
	}
	for _, m := range divisionText.FindAllStringSubmatch(prose, -1) {
		p.equal(m[0], integer(m[1]), sum(times(integer(m[2]), integer(m[3])), integer(m[4])))
	}
	for _, m := range additionText.FindAllStringSubmatch(prose, -1) {
		p.equal(m[0], integer(m[3]), sum(integer(m[1]), integer(m[2])))
	}
	for _, m := range bitsText.FindAllStringSubmatch(p.text, -1) {
		digits := strings.ReplaceAll(m[1], " ", "")
		n, _ := new(big.Int).SetString(digits, 2)
		if strings.HasPrefix(m[2], "-") {
			n.Sub(n, new(big.Int).Lsh(big.NewInt(1), uint(len(digits))))
		}
		p.equal(m[1], n, integer(m[2]))
	}
}

// checkAccumulation holds each column against the digit that was read and the machine's total.
func (p page) checkAccumulation(total, base, digit *big.Int, stack []engine.Cell) {
	from, products := p.figures("total"), p.figures(fmt.Sprint("× ", base))
	added, to := p.figures(`\+ digit`), p.figures("new total")
	p.equal("the total", p.joined(from), p.wrapped(total, len(from)))
	for i := range from {
		p.equal("a product", products[i], times(from[i], base))
	}
	p.equal("the digit", added[len(added)-1], digit)
	p.equal("the new total", p.joined(to), p.onStack(stack, len(to), 0))
	if len(from) > 1 {
		carried := p.figures("carry")
		p.equal("the carry", p.joined(carried), products[1])
		high := sum(append(added[:len(added)-1:len(added)-1], products[0], carried[0])...)
		p.equal("the high column", to[0], p.wrapped(high, 1))
		p.equal("the low column", to[1], p.wrapped(sum(carried[1], digit), 1))
	}
	exact := sum(times(p.joined(from), base), digit)
	if lost := exact.Cmp(p.joined(to)) != 0; lost != strings.Contains(p.text, "✗") {
		p.Fatalf("bits lost: %t, in\n%s", lost, p.text)
	}
}

func seeded(random *rand.Rand, base, mostBits int) string {
	n := new(big.Int)
	for range 1 + random.IntN(mostBits) {
		n.Lsh(n, 1).SetBit(n, 0, uint(random.IntN(2)))
	}
	return strings.ToUpper(n.Text(base))
}

// eachStep visits every machine step that has a live working, having checked its equations.
func eachStep(t *testing.T, program engine.Program, visit func(*engine.Cursor, page)) {
	for c := record(t, program); c.Into(); {
		w := c.Working()
		literal := w.Kind == engine.Accumulation && program.Kind != engine.In
		if !literal && (w.Live || w.OfDigit && c.State().Digit) {
			p := page{t, drawn(panelAt(c, 240, 20)), program.Dialect.Bits()}
			p.checkEquations()
			visit(c, p)
		}
	}
}

func TestEveryDigitReadHasItsLongMultiplication(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	for _, d := range engine.Dialects() {
		for _, base := range []int{10, 10, 10, 10, 16, 7, 36} {
			token := "1" + seeded(random, base, 2*d.Bits()+8)
			if base == 10 && random.IntN(4) == 0 {
				token = "655369" // the digit itself carries
			}
			read, total := 0, new(big.Int)
			program := engine.Program{Dialect: d, Kind: engine.In, Text: token, Base: engine.Base(base)}
			eachStep(t, program, func(c *engine.Cursor, p page) {
				if !c.State().Digit {
					return
				}
				digit, _ := new(big.Int).SetString(token[read:read+1], base)
				stack, _ := c.Cells()
				p.checkAccumulation(total, big.NewInt(int64(base)), digit, stack)
				total.SetString(token[:read+1], base)
				read++
			})
			if read != len(token) {
				t.Errorf("%s: %d digits of %s have a working", d.Title(), read, token)
			}
		}
	}
}

func TestEveryDigitHeldHasItsLongDivision(t *testing.T) {
	random := rand.New(rand.NewPCG(3, 4))
	for _, d := range engine.Dialects() {
		for i, base := range []int{10, 10, 16, 7, 36, 10} {
			value := []string{"", "-"}[i%2] + seeded(random, 10, min(2*d.Bits(), max(31, 4*d.Bits()-129))-1)
			left, held := integer(value), 0
			program := engine.Program{Dialect: d, Kind: engine.Out, Text: value, Base: engine.Base(base)}
			eachStep(t, program, func(c *engine.Cursor, p page) {
				if w := c.Working(); !c.State().Digit || !w.OfDigit || w.Kind != engine.Division {
					return
				}
				quotient, remainder := new(big.Int).QuoRem(left, big.NewInt(int64(base)), new(big.Int))
				abs := func(label string) *big.Int { return new(big.Int).Abs(p.joined(p.figures(label))) }
				p.equal("the number", abs("number"), new(big.Int).Abs(left))
				p.equal("the quotient", abs("quotient"), new(big.Int).Abs(quotient))
				p.equal("the remainder", abs("remainder"), remainder.Abs(remainder))
				character, _ := new(big.Int).SetString(c.State().Held[:1], base)
				p.equal("the character held", character, remainder)
				if columns := p.figures("number"); len(columns) > 1 {
					over := p.figures("left over")
					p.equal("what is left over", over[0], new(big.Int).Rem(columns[0], big.NewInt(int64(base))))
					p.equal("the second dividend", over[1], p.joined([]*big.Int{over[0], columns[1]}))
				}
				left, held = quotient, held+1
			})
			if want := len(new(big.Int).Abs(integer(value)).Text(base)); held != want {
				t.Errorf("%s: %d of the %d digits of %s have a working", d.Title(), held, want, value)
			}
		}
	}
}

func TestALearnersDoubleArithmeticEndsInTheMachinesResult(t *testing.T) {
	random := rand.New(rand.NewPCG(5, 6))
	spellings := map[string]*strings.Replacer{
		"F83":          strings.NewReplacer(),
		"Gforth":       strings.NewReplacer(),
		"Fig-Forth v2": strings.NewReplacer("UM*", "U*", "S>D", "S->D", "DNEGATE", "DMINUS", "UM/MOD", "M/MOD"),
		"StrongForth":  strings.NewReplacer("UM*", "M*", "D+", "+", "DNEGATE", "NEGATE", "UM/MOD", "/MOD"),
	}
	for _, d := range engine.Dialects() {
		for i := 0; i < 8 && spellings[d.Title()] != nil; i++ {
			a, b := seeded(random, 10, d.Bits()-2), seeded(random, 10, d.Bits()-2)
			text := fmt.Sprintf("-1%d S>D %s %s UM* D+ DNEGATE %[2]s %[3]s UM* 32767 %[2]s OR UM/MOD", i, a, b)
			var seen []engine.WorkingKind
			program := engine.Program{Dialect: d, Text: spellings[d.Title()].Replace(text)}
			eachStep(t, program, func(c *engine.Cursor, p page) {
				if c.State().In == "" {
					seen = append(seen, c.Working().Kind)
					p.checkResult(c)
				}
			})
			want := []engine.WorkingKind{
				engine.Widening, engine.Product, engine.Addition, engine.Negation, engine.Product, engine.Division,
			}
			if !slices.Equal(seen, want) {
				t.Errorf("%s: %s has the workings %v, want %v", d.Title(), program.Text, seen, want)
			}
		}
	}
}

func (p page) checkResult(c *engine.Cursor) {
	stack, _ := c.Cells()
	result := func(label string, under int) {
		figures := p.figures(label)
		p.equal(label, p.joined(figures), p.onStack(stack, len(figures), under))
	}
	switch w := c.Working(); w.Kind {
	case engine.Product:
		result("product", 0)
		result("carry", 0)
	case engine.Addition:
		result("sum", 0)
		each, carried := p.figures("each cell"), p.figures("carry")
		p.equal("the columns", p.joined(each), sum(p.joined(p.figures("number")), p.joined(p.figures(`\+`))))
		p.equal("the carry", p.joined(carried), each[1])
	case engine.Division:
		result("quotient", 0)
		result("remainder", len(w.To))
	default:
		rows := bitsText.FindAllStringSubmatch(p.text, 2)
		p.equal("the result", p.wrapped(integer(rows[1][2]), 2), p.onStack(stack, 2, 0))
	}
}

// lastWorking is the panel at the last step of a line of F83 that has one, without its spare blanks.
func lastWorking(t *testing.T, text string) string {
	last := ""
	for c := record(t, engine.Program{Dialect: engine.Dialects()[0], Text: text}); c.Next(); {
		if c.Working().Live {
			last = drawn(panelAt(c, 80, workingRows))
		}
	}
	return regexp.MustCompile(` +(\n|$)`).ReplaceAllString(last, "\n")
}

func TestBitsAreMarkedWithSymbols(t *testing.T) {
	for text, want := range map[string][]string{
		"300 300 *": {
			"300 × 300 does not fit in 16 signed bits.",
			"exact     1    0101 1111 1001 0000   = 90000\n             ✗\n",
			"kept           0101 1111 1001 0000   = 24464\n                  ▲ sign bit",
		},
		"32767 1+":  {"exact  1000 0000 0000 0000   = 32768\n   ─", "kept   1000 0000 0000 0000   = -32768"},
		"-32768 1-": {"-32768 - 1 does not fit", "1    0111 1111 1111 1111   = -32769", "= 32767"},
		"70000":     {"70000 does not fit", "✗", "= 4464"},
		"-5 0<":     {"The sign bit is 1, so the number is negative, and the flag is true.", "▲ sign bit"},
		"5 0<":      {"The sign bit is 0, so the number is not negative, and the flag is false."},
		"5. DABS":   {"it stays as it is", "0000 0000 0000 0101   = 5"},
		"-5. DABS": {
			"1111 1111 1111 1111    1111 1111 1111 1011   = -5\n             ▲ sign bit",
			"inverted  0000 0000 0000 0000    0000 0000 0000 0100\n", "0000 0000 0000 0101   = 5",
		},
	} {
		got := lastWorking(t, text)
		for _, part := range want {
			if !strings.Contains(got, part) {
				t.Errorf("%s lacks %q:\n%s", text, part, got)
			}
		}
	}
	for _, text := range []string{"2 3 + 4 *", "0 9 9 UM/MOD"} {
		if got := lastWorking(t, text); got != "" {
			t.Errorf("%s has a working:\n%s", text, got)
		}
	}
}

func TestALongDivisionIsFilledInAsTheStepsGetThere(t *testing.T) {
	c := record(t, engine.Program{Dialect: engine.Dialects()[0], Text: "98765. 10 MU/MOD"})
	parts := []string{"= 98765", "98765 = 1 × 65536 + 33229", "98765 ÷ 10 = 9876, remainder 5", "= 9876\n"}
	var got []string
	for c.Into() {
		text := drawn(panelAt(c, 80, workingRows))
		if c.Working().Kind == engine.Division && strings.Contains(text, parts[len(got)]) {
			got = append(got, c.State().Token)
		}
	}
	if want := []string{"MU/MOD", "UM/MOD", "UM/MOD", ";"}; !slices.Equal(got, want) {
		t.Errorf("the parts appear at %q, want %q", got, want)
	}
}

func TestTheCarryMovesAcrossAndThenStays(t *testing.T) {
	c := record(t, engine.Program{Dialect: engine.Dialects()[0], Text: "30000 30000 UM*"})
	c.Seek(2)
	before := c.Working()
	c.Next()
	const frames = 14
	var columns []int
	for frame := 1; frame <= frames; frame++ {
		p := panelAt(c, 80, workingRows)
		if frame < frames {
			p.Earlier, p.Progress = &before, float64(frame)/frames
		}
		text := drawn(p)
		if landed := frame == frames; landed != strings.Contains(text, "= 900000000") {
			t.Errorf("frame %d:\n%s", frame, text)
		}
		if !strings.Contains(text, " 900000000 ") {
			t.Errorf("frame %d hides the product:\n%s", frame, text)
		}
		for row := range strings.Lines(text) {
			if head, _, found := strings.Cut(row, "13732"); found {
				columns = append(columns, canvas.Width(head))
				break
			}
		}
	}
	slices.Reverse(columns)
	if len(columns) != frames || !slices.IsSorted(columns) || columns[0] == columns[frames-1] {
		t.Errorf("last frame first, the carry is in columns %v", columns)
	}
}

func TestTheWorkingIsNeverEmptyNorCutAndHasAnASCIIForm(t *testing.T) {
	for _, d := range engine.Dialects() {
		for _, program := range []engine.Program{
			{Dialect: d, Kind: engine.In, Text: "-" + strings.Repeat("9", d.Bits()*5/8)},
			{Dialect: d, Kind: engine.Out, Text: "-2000000000", Picture: "money"},
		} {
			for c := record(t, program); c.Next(); {
				p := panelAt(c, frame.MinWidth, workingRows)
				inside := p.Inset(2, 1)
				for _, first := range p.tables(inside)[:min(1, int(p.Working.Kind))] {
					if _, fits := first.fit(inside); !fits {
						t.Fatalf("%s is cut:\n%s", d.Title(), drawn(p))
					}
				}
				marks := strings.Count(drawn(p), "?")
				p.Reset(p.W, p.H, true)
				if text := drawn(p); !strings.ContainsAny(text, "01") || strings.Count(text, "?") != marks {
					t.Fatalf("%s, step %d:\n%s", d.Title(), c.State().Step, text)
				}
			}
		}
	}
}

func TestOnlyADigitHasADigitsWorking(t *testing.T) {
	for _, d := range engine.Dialects() {
		c := record(t, engine.Program{Dialect: d, Kind: engine.Out, Text: "-1005", Picture: "money"})
		worked := ""
		for c.FindDigit(engine.Forwards) {
			if p := panelAt(c, 78, workingRows); p.Working.OfDigit && strings.Contains(drawn(p), "remainder") {
				worked += c.State().Held[:1]
			}
		}
		if worked != "5001" {
			t.Errorf("%s has a digit's working for %q, of -$10.05", d.Title(), worked)
		}
	}
}

func TestTheWorkingStaysTrueWhenAProgramGoesWrong(t *testing.T) {
	for _, d := range engine.Dialects() {
		for _, text := range []string{
			"D+", "1 UM*", "5. 0 MU/MOD", "5. 0 UD/MOD", "1 MU/MOD", "-7. 2 M/MOD", "-7. 2 FM/MOD",
			"-7 2 M*", "7 0 3 */MOD", "1 2 DNEGATE -1 M+ D2*", "-32768 ABS NEGATE",
			"5. 0 BASE ! <# #", "-5 -9 BASE ! .", "-1 BASE ! 12", "70000. D>S",
		} {
			for c := record(t, engine.Program{Dialect: d, Text: text}); c.Next(); {
				page{t, drawn(panelAt(c, 120, 20)), d.Bits()}.checkEquations()
			}
		}
	}
}
