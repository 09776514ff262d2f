package gforth_test

import (
	"slices"
	"strings"
	"testing"

	"github.com/forthnum/forthnum/engine"
)

// example is Forth text and what a test expects of it.
type example struct{ source, want string }

func gforth(t *testing.T) engine.Dialect {
	t.Helper()
	d, err := engine.DialectNamed("gforth")
	if err != nil {
		t.Fatal(err)
	}
	return d
}

func record(t *testing.T, kind engine.Kind, text string) *engine.Run {
	t.Helper()
	run, err := engine.Program{Dialect: gforth(t), Kind: kind, Text: text}.Record(engine.RecordLimit)
	if err != nil {
		t.Fatalf("%q: %v", text, err)
	}
	return run
}

// standardCases follow Forth-2012, where Gforth 0.7.3 lacks the word or needs a keyboard.
func standardCases() []example {
	return []example{
		{`123. <# S"  kg" HOLDS #S S" " HOLDS S" m=" HOLDS #> TYPE`, "m=123 kg"},
		{`1.5 2VALUE V V D. -2. TO V V D. : T 7. TO V ; T V D.`, "15 -2 7 "},
		{`16 BUFFER: B HERE B - . B ALIGNED B = .`, "16 -1 "},
		{"1 . QUIT 2 .", "1 "},
		{"KEY . KEY . KEY . 1 .\nab\n2 .", "97 98 10 1 2 "},
		{"PAD 5 ACCEPT . PAD 5 TYPE KEY .\nabcdefg\nx 3 .", "abcde 5 abcde120 3 "},
		{": ASK PAD 20 ACCEPT 0. ROT PAD SWAP >NUMBER 2DROP D>S ;\nASK ASK + . \\ two answers\n 0\n30\n\n  4 .",
			" 0 30 30 4 "},
		{"S\" KEY .\" EVALUATE REFILL 1 .\nA . 2 .", "65 -1 2 "},
		{"PAD 5 ACCEPT .", " 0 "},
	}
}

func allCases() []example {
	return slices.Concat(coreCases(), helperCases(), readingCases(), printingCases(), floatCases(), standardCases())
}

func TestOutput(t *testing.T) {
	for _, c := range allCases() {
		run := record(t, engine.Line, c.source)
		if run.Output() != c.want || run.Err() != nil {
			t.Errorf("%q printed %q with error %v; want %q", c.source, run.Output(), run.Err(), c.want)
		}
	}
}

func TestEveryStandardWordIsTried(t *testing.T) {
	const core = `
		! # #> #S ' ( * */ */MOD + +! +LOOP , - . ." / /MOD 0< 0= 1+ 1- 2! 2* 2/ 2@ 2DROP 2DUP 2OVER 2SWAP : ; < <#
		= > >BODY >IN >NUMBER >R ?DUP @ ABORT ABORT" ABS ACCEPT ALIGN ALIGNED ALLOT AND BASE BEGIN BL C! C, C@ CELL+
		CELLS CHAR CHAR+ CHARS CONSTANT COUNT CR CREATE DECIMAL DEPTH DO DOES> DROP DUP ELSE EMIT ENVIRONMENT?
		EVALUATE EXECUTE EXIT FILL FIND FM/MOD HERE HOLD I IF IMMEDIATE INVERT J KEY LEAVE LITERAL LOOP LSHIFT M*
		MAX MIN MOD MOVE NEGATE OR OVER POSTPONE QUIT R> R@ RECURSE REPEAT ROT RSHIFT S" S>D SIGN SM/REM SOURCE
		SPACE SPACES STATE SWAP THEN TYPE U. U< UM* UM/MOD UNLOOP UNTIL VARIABLE WHILE WORD XOR [ ['] [CHAR] ]`
	const extension = `
		.( .R 0<> 0> 2>R 2R> 2R@ :NONAME <> ?DO ACTION-OF AGAIN BUFFER: C" CASE COMPILE, DEFER DEFER! DEFER@ ENDCASE
		ENDOF ERASE FALSE HEX HOLDS IS MARKER NIP OF PAD PARSE PARSE-NAME PICK REFILL RESTORE-INPUT ROLL S\"
		SAVE-INPUT SOURCE-ID TO TRUE TUCK U.R U> UNUSED VALUE WITHIN [COMPILE] \`
	const double = `
		2CONSTANT 2LITERAL 2VARIABLE D+ D- D. D.R D0< D0= D2* D2/ D< D= D>S DABS DMAX DMIN DNEGATE M*/ M+ 2ROT
		2VALUE DU<`
	var used []string
	for _, c := range allCases() {
		used = append(used, strings.Fields(c.source)...)
	}
	run := record(t, engine.Line, "")
	for name := range strings.FieldsSeq(core + extension + double) {
		if _, err := run.Lookup(name); err != nil {
			t.Error(err)
		}
		if !slices.Contains(used, name) {
			t.Errorf("no case uses %s", name)
		}
	}
}

func TestErrorsGiveTheCause(t *testing.T) {
	for _, c := range []example{
		{"$FG", `base 16: "G", character 3, is no digit in this base (it would be worth 16`},
		{"%12", `base 2: "2", character 3`},
		{"1,000", `",", character 2, is neither a digit nor a point`},
		{".5", `".", character 1, is not allowed in that place`},
		{"1..2", `".", character 3, is not allowed in that place`},
		{"--$1", `"$", character 3, is not allowed in that place`},
		{"0x", "ends where a digit is still needed"},
		{"$", "no digit at all"},
		{"+5", "Gforth has no + sign"},
		{"1d0", `"d", character 2`},
		{"'ab", `"b" is left over`},
		{"'dup", "Did you mean ' dup"},
		{"-'", "no character follows"},
		{`: T C" 12x" NUMBER ; T`, `12x is not a number in base 10: "x", character 3`},
		{"ASCII A", "Gforth has no ASCII: write CHAR"},
		{"1. (D.)", "TUCK DABS"},
		{": T <# 171 0 DO 65 HOLD LOOP ; T", "room for 170 characters"},
		{": T <<# 170 0 DO 65 HOLD LOOP ; T", "room for 169 characters"},
		{": T BEGIN <<# AGAIN ; T", "hold area overflowed"},
		{"5 1 BASE ! .", "BASE is 1"},
		{"5 0 BASE ! .", "BASE is 0"},
		{"#>>", "no <<# to undo"},
		{"1.5 F.", "a point alone makes a double"},
		{": T BEGIN 1e AGAIN ; T", "float stack overflow"},
		{"1e40 F>D", "does not fit in 2 cells"},
		{"0 SET-PRECISION", "1 to 255"},
		{"1e PAD -1 REPRESENT", "invalid memory address"},
		{"1. 2 0 M*/", "division by zero"},
		{"-17 THROW", "-17: pictured numeric output string overflow"},
		{`: T ABORT" too big" ; 1 T`, "too big"},
		{"ABORT", "gave up"},
		{"KEY", "nothing to read"},
		{"0 [IF] 1", "needs a [THEN]"},
		{"-1 BUFFER: B", "cannot have -1 bytes"},
		{"ACTION-OF DUP", "not made by DEFER"},
		{"MARKER M : T M M ; T", "already been removed"},
		{"MARKER M : T [ M ] ;", "before the definition of T is finished"},
		{": T K ; T", "not inside enough DO loops"},
	} {
		err := record(t, engine.Line, c.source).Err()
		if err == nil || !strings.Contains(err.Error(), c.want) {
			t.Errorf("%q gave the error %v; want one with %q", c.source, err, c.want)
		}
	}
}

func TestRoundTripsStayWithinTheStepBudget(t *testing.T) {
	// A hundredth of the 300,000 conversions that eval must manage, all of full length.
	const source = ": T 0 300000 297000 DO I 0 <# #S #> 0 0 2SWAP >NUMBER 2DROP DROP + LOOP . ; T"
	var out strings.Builder
	_, err := engine.Program{Dialect: gforth(t), Text: source}.Eval(&out, engine.EvalLimit/100)
	if want := "895498500 "; err != nil || out.String() != want {
		t.Errorf("printed %q with error %v; want %q", out.String(), err, want)
	}
}
