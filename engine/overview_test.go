package engine_test

import (
	"fmt"
	"math/big"
	"math/rand/v2"
	"reflect"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/forthnum/forthnum/engine"
	"github.com/forthnum/forthnum/engine/testdata/sweep"
)

func rowsOf(run *engine.Run) []engine.Row {
	var rows []engine.Row
	for n := range run.Rows() {
		rows = append(rows, run.Row(n))
	}
	return rows
}

// outline is each row's kind, with its character, or its word if it is part of a picture.
func outline(run *engine.Run) string {
	kinds := strings.Fields("start digit mark sign prefix hold base end warning error result")
	var parts []string
	for _, row := range rowsOf(run) {
		part := kinds[row.Kind]
		if row.Holding {
			part = row.Word
		}
		if row.Char != "" {
			part += "(" + row.Char + ")"
		} else if row.Kind == engine.SignRow {
			part = row.Word
		}
		parts = append(parts, part)
	}
	return strings.Join(parts, " ")
}

func TestTheRowsOfARun(t *testing.T) {
	in := func(token string) engine.Program { return engine.Program{Kind: engine.In, Text: token} }
	line := func(text string) engine.Program { return engine.Program{Text: text} }
	for _, c := range []struct {
		dialect string
		program engine.Program
		want    string
	}{
		{"f83", in("123.45"), "start digit(1) digit(2) digit(3) mark(.) digit(4) digit(5) end"},
		{"f83", in("-1-2/"), "start sign(-) digit(1) mark(-) digit(2) mark(/) DNEGATE end"},
		{"f83", in("1x"), "start digit(1) error"},
		{"gforth", in("-0x1.F"), "start sign(-) prefix(0x) base digit(1) mark(.) digit(F) base DNEGATE end"},
		{"gforth", in("$-1"), "start prefix($) base sign(-) digit(1) DNEGATE base end"},
		{"gforth", in("'a"), "start prefix(') end"},
		{"gforth", in("1e"), "start digit(1) end"},
		{"figforth", in("-&F."), "start sign(-) prefix(&) base digit(F) mark(.) base DMINUS end"},
		{"strongforth", in("+7."), "start sign(+) digit(7) mark(.) end"},
		{"wfroth", in("-7"), "start sign(-) digit(7) NEGATE end"},
		{
			"f83", engine.Program{Kind: engine.Out, Text: "-12345", Picture: "money"},
			"DABS <# #(5) #(4) HOLD(.) #S(3) #S(2) #S(1) HOLD($) SIGN(-) #> result",
		},
		{"f83", line("7. <# # 6 BASE ! # DECIMAL #>"), "start digit(7) mark(.) end <# #(7) BASE ! #(0) DECIMAL #>"},
		{"f83", line("7 . 8 ."), "start digit(7) end <# #S(7) #> start digit(8) end <# #S(8) #> result"},
		{"f83", line("7 <# #S"), "start digit(7) end <# #S #S"}, // a warning, and then the error
		{
			"gforth", line("1. <<# # 7 . # #> TYPE #>>"),
			"start digit(1) mark(.) end <<# #(1) <<# #S(7) #> #(0) #> result",
		},
		{"f83", line(": N DROP 5. ; ' N IS NUMBER ZZ"), "start digit(5) mark(.) end start end"},
		{
			"f83", line("-1.5 MONEY"),
			"start sign(-) digit(1) mark(.) digit(5) DNEGATE end " +
				"DABS <# #(5) #(1) HOLD(.) #S(0) HOLD($) SIGN(-) #> result",
		},
		{"f83", line(": X -7 . ; X"), "ABS <# #S(7) SIGN(-) #> result"},
		{"gforth", line(": X -7 . ; X"), "DABS <<# #S(7) SIGN(-) #> result"},
		{"figforth", line(": X -7 . ; X"), "DABS <# #S(7) SIGN(-) #> result"},
		{"strongforth", line(": X -7 . ; X"), "ABS <# #S(7) SIGN(-) #> result"},
		{"wfroth", line(": X -7 . ; X"), "<# #S(7) SIGN(-) #> result"},
		{"f83", in("1é"), "start digit(1) error"},
		{"f83", line("7 DUP"), "start digit(7) end result"},
		{"f83", line("TRUE DROP"), "result"},
		{"f83", line(""), "result"},
	} {
		c.program.Dialect = dialect(t, c.dialect)
		run := record(t, c.program)
		if got := outline(run); got != c.want {
			t.Errorf("%s, %q:\n got %s\nwant %s", c.dialect, c.program.Text, got, c.want)
		}
		checkRows(t, run)
	}
}

func TestDPLIsShownOnceTheDigitIsCounted(t *testing.T) {
	for name, want := range map[string]string{"f83": "-1 0 1 2", "figforth": "-1 0 1 2", "gforth": "-1 2 2 2"} {
		var got []string
		run := record(t, engine.Program{Dialect: dialect(t, name), Kind: engine.In, Text: "1.23"})
		for _, row := range rowsOf(run) {
			if row.Char != "" {
				got = append(got, row.DPL)
			}
		}
		if strings.Join(got, " ") != want {
			t.Errorf("%s: DPL goes %v; want %s", name, got, want)
		}
	}
}

func TestARowShowsBothValuesAtAWrap(t *testing.T) {
	row := record(t, engine.Program{Kind: engine.In, Text: "4294967299."}).Row(10)
	if row.Before != "429496729" || row.Exact != "4294967299" || row.After != "3" {
		t.Errorf("got %+v", row)
	}
}

func TestAFirstDigitGoesIntoTheTotalThatWasGiven(t *testing.T) {
	for name, text := range map[string]string{
		"f83":         ": X 5. BL WORD CONVERT ; X 7",
		"gforth":      `5. S" 7" >NUMBER`,
		"figforth":    ": X 5. BL WORD (NUMBER) ; X 7",
		"strongforth": "5. PARSE-WORD 7 >NUMBER",
	} {
		run := record(t, engine.Program{Dialect: dialect(t, name), Text: text})
		row := run.Row(lastOfKind(run, engine.DigitRow))
		if row.Before != "5" || row.Digit != "7" || row.After != "57" || row.Text != "7" {
			t.Errorf("%s: got %+v", name, row)
		}
	}
}

func lastOfKind(run *engine.Run, kind engine.RowKind) int {
	n := run.Rows() - 1
	for run.Row(n).Kind != kind {
		n--
	}
	return n
}

func TestRowsCanBeReadWhileARunIsRecorded(t *testing.T) {
	p := engine.Program{Text: "70000 . HEX 1F U. 5 <# #S"}
	run, err := p.Start(engine.RecordLimit)
	if err != nil {
		t.Fatal(err)
	}
	for c := run.Cursor(); !run.Finished(); run.Extend(1) {
		last := run.Rows() - 1
		c.SeekRow(last)
		if n, complete := c.Row(); n != last || !complete || last >= 0 && run.Row(last).Last != c.State().Index {
			t.Fatalf("row %d is found as %d, %v", last, n, complete)
		}
	}
	if got, want := rowsOf(run), rowsOf(record(t, p)); !reflect.DeepEqual(got, want) {
		t.Errorf("got %+v\nwant %+v", got, want)
	}
}

func TestDigitSearchesStopAtPunctuation(t *testing.T) {
	run := record(t, engine.Program{Kind: engine.In, Text: "1.2"})
	var found, walked []bool
	for c := run.Cursor(); c.FindDigit(engine.Forwards); {
		found = append(found, c.State().Digit)
	}
	steps, _ := run.Walk(engine.DigitSteps)
	for c := range steps {
		walked = append(walked, c.State().Digit)
	}
	if !slices.Equal(found, []bool{true, false, true}) || !slices.Equal(walked, append(found, false)) {
		t.Errorf("found %v and walked %v", found, walked)
	}
}

func TestRowsOfRecordedCases(t *testing.T) {
	eachDialect(t, func(t *testing.T, d engine.Dialect) {
		for _, c := range sweep.Some(readCases(t, d.Name()+"*"), 12) {
			run := record(t, engine.Program{Dialect: d, Text: c.Src})
			run.PostponeAdvice()
			checkRows(t, run)
		}
	})
}

// The digits of a seeded value, written by math/big, must be those of the rows in both directions.
func TestRowsOfSeededValues(t *testing.T) {
	eachDialect(t, func(t *testing.T, d engine.Dialect) {
		random := rand.New(rand.NewPCG(1, 2))
		for range sweep.Count(5, 30) {
			base := 2 + random.IntN(35)
			value := big.NewInt(random.Int64N(1 << (1 + random.IntN(30))))
			digits := strings.ToUpper(value.Text(base))
			out := engine.Program{Dialect: d, Kind: engine.Out, Text: value.String(), Base: engine.Base(base)}
			held := []byte(digitsOfRows(t, out))
			slices.Reverse(held)
			// The longer token wraps in every dialect, unless the value is very small.
			token := "0" + strings.Repeat(digits, 1+7*random.IntN(2))
			token = token[:min(len(token), 60)]
			read := digitsOfRows(t, engine.Program{Dialect: d, Kind: engine.In, Text: token, Base: out.Base})
			if string(held) != digits || read != token {
				t.Errorf("in base %d, %s is held as %s, and %s is read as %s", base, digits, held, token, read)
			}
			out.Picture, out.Base = engine.Pictures()[random.IntN(len(engine.Pictures()))], 0
			digitsOfRows(t, out)
		}
	})
}

func TestRowsOfMuddledPrograms(t *testing.T) {
	words := strings.Fields("<# # #S #> HOLD SIGN TYPE 1 0 -5. 12.3 70000 BASE ! @ HEX DECIMAL DPL HLD PAD HERE " +
		"CONVERT >NUMBER NUMBER (NUMBER) NUMBER? BL WORD : X ; R> >R DROP DUP . D. .S EXIT <<# #>> $1 é 2DUP C! U#")
	eachDialect(t, func(t *testing.T, d engine.Dialect) {
		random := rand.New(rand.NewPCG(3, 4))
		for range sweep.Count(12, 60) {
			text := "5. 7. HERE"
			for range 1 + random.IntN(7) {
				text += " " + words[random.IntN(len(words))]
			}
			digitsOfRows(t, engine.Program{Dialect: d, Text: text})
		}
	})
}

func digitsOfRows(t *testing.T, p engine.Program) string {
	t.Helper()
	run := record(t, p)
	run.PostponeAdvice()
	checkRows(t, run)
	digits := ""
	for _, row := range rowsOf(run) {
		if row.Kind == engine.DigitRow {
			digits += row.Char
		}
	}
	return digits
}

// checkRows holds every row against the machine at its last step, and its arithmetic against math/big.
func checkRows(t *testing.T, run *engine.Run) {
	t.Helper()
	c, covered := run.Cursor(), 0
	for n, row := range rowsOf(run) {
		c.SeekRow(n)
		state := c.State()
		at, complete := c.Row()
		var wrong string
		switch {
		case at != n || !complete || state.Index != row.Last || row.Last > 0 && row.First != covered+1:
			wrong = "its place"
		case row.DPL != "" && row.DPL != strconv.FormatInt(state.DPL, 10):
			wrong = "DPL"
		case row.HLD != "" && isPlain(state.Held) && row.Text != state.Held:
			wrong = "the held text"
		case row.Holding && row.Text != "" && !strings.HasSuffix(row.HLD, fmt.Sprint("-", state.PAD-state.HLD)):
			wrong = "HLD"
		case row.Reading && (!strings.HasPrefix(row.Token, row.Text) || !strings.HasSuffix(row.Text, row.Char)):
			wrong = "the text read"
		case row.Kind == engine.BaseRow && (row.Before == row.After || row.After != c.Memory().Variables[0].Value):
			wrong = "BASE"
		case row.Kind == engine.DigitRow && !arithmeticHolds(row, c):
			wrong = "the arithmetic"
		case row.Note == "" || strings.Contains(row.Note, "\n"):
			wrong = "the note"
		}
		if wrong != "" {
			t.Fatalf("%q, row %d: %s is wrong in %+v", run.Program().Source(), n, wrong, row)
		}
		covered = row.Last
	}
	if !c.AtEnd() {
		t.Fatalf("%q: the rows stop short of the end", run.Program().Source())
	}
}

func isPlain(s string) bool {
	return !strings.ContainsFunc(s, func(c rune) bool { return c < ' ' || c > '~' })
}

func arithmeticHolds(row engine.Row, c *engine.Cursor) bool {
	number := func(s string) *big.Int {
		n, _ := new(big.Int).SetString(s, 10)
		return n
	}
	before, base, digit, after := number(row.Before), number(row.Base), number(row.Digit), number(row.After)
	worth, err := strconv.ParseInt(row.Char, 36, 64)
	if err == nil && base.Int64() <= 36 && base.Sign() > 0 && digit.CmpAbs(big.NewInt(worth)) != 0 {
		return false
	}
	bits := uint(c.Run().Program().Dialect.Bits())
	cells := 2
	if c.Run().Program().Dialect.Name() == "wfroth" {
		cells = 1
	}
	span := new(big.Int).Lsh(big.NewInt(1), bits*uint(cells))
	if row.Reading {
		exact := new(big.Int).Mul(before, base)
		exact.Add(exact, digit)
		return exact.String() == row.Exact && exact.Mod(exact, span).Cmp(after) == 0 && c.Number() == row.After
	}
	// The quotient is what the word has left on the stack.
	data, _ := c.Cells()
	left := new(big.Int)
	for _, cell := range slices.Backward(data[len(data)-cells:]) {
		left.Lsh(left, bits).Add(left, new(big.Int).SetUint64(uint64(cell)))
	}
	whole := new(big.Int).Mul(after, base)
	return whole.Add(whole, digit).Cmp(before) == 0 && digit.CmpAbs(base) < 0 && after.Mod(after, span).Cmp(left) == 0
}

// BenchmarkRow reads rows far apart in a run of a million steps.
func BenchmarkRow(b *testing.B) {
	run, _ := engine.Program{Text: ": X 0 BEGIN 1+ DUP 0 <# #S #> 2DROP AGAIN ; X"}.Record(engine.RecordLimit)
	run.PostponeAdvice()
	for i := 0; b.Loop(); i++ {
		run.Row(i * 97 % run.Rows())
	}
}

func TestWhatARowSays(t *testing.T) {
	for _, c := range []struct {
		dialect string
		program engine.Program
		want    string
	}{
		{
			"f83", engine.Program{Kind: engine.In, Text: "40000"},
			`"40000" is the single 40000, or -25536 if read as signed.`,
		},
		{"f83", engine.Program{Kind: engine.In, Text: "-25536"}, `"-25536" is the single -25536.`},
		{
			"gforth", engine.Program{Kind: engine.In, Text: "1.234"},
			`"." is a mark, and adds nothing to the total. Only DPL, now 3, remembers it. ` +
				"It counts at once all that follows.",
		},
		{
			"f83", engine.Program{Text: "12345. <# # # . HOLD #S #> TYPE"},
			"`.` is the word that prints a number, not a character to hold.",
		},
		{
			"f83", engine.Program{Kind: engine.Out, Text: "-3725", Picture: "time"},
			"# reads the negative double -3725 as unsigned, 4294963571.",
		},
	} {
		c.program.Dialect = dialect(t, c.dialect)
		var said []string
		for _, row := range rowsOf(record(t, c.program)) {
			said = append(said, row.Note, row.Cause)
		}
		if !slices.Contains(said, c.want) {
			t.Errorf("%s: no row says %q:\n%q", c.program.Text, c.want, said)
		}
	}
}

// Lessons that are stored count these stops, so they are those of the first release.
func TestTheMainRowsStayWhereTheyWere(t *testing.T) {
	for _, c := range []struct{ dialect, text, want string }{
		{"f83", "-1.5 MONEY", "250 279 308 317 347 361 375 387 389"},
		{"f83", "1. -25", "48 79 123 179 227 241 273 313 378"},
		{"f83", "70000 -5 ABS .", "303 477 507 529 533"},
		{"gforth", "-$F --5", "4 19 81 96 158 185 205 209 224 304 340 386"},
		{"figforth", "-7 .", "172 193 211 223 232"},
	} {
		var stops []string
		at := record(t, engine.Program{Dialect: dialect(t, c.dialect), Text: c.text}).Cursor()
		for at.NextMainRow() {
			stops = append(stops, strconv.Itoa(at.State().Index))
		}
		if got := strings.Join(stops, " "); got != c.want {
			t.Errorf("%s, %q: stops at %s, want %s", c.dialect, c.text, got, c.want)
		}
	}
}
