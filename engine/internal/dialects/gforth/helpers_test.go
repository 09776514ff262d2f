package gforth_test

import (
	"strings"
	"testing"

	"github.com/forthnum/forthnum/engine"
)

// helperCases were recorded from Gforth 0.7.3.
func helperCases() []example {
	return []example{
		{`: a locals| x | x ?exit 7 . ; : b locals| y | 1 a 0 a y . ; 5 b`, "7 5 "},
		{`create x 5 , does> @ 1+ . ; x x depth .`, "6 6 0 "},
		{`: a 3 for i . next 0 for i . next ; a`,
			"3 2 1 0 0 "},
		{`: a +do i . loop ; 3 0 a 0 3 a -1 -3 a 2 2 a depth .`,
			"0 1 2 -3 -2 0 "},
		{`: a u+do i . loop ; 3 0 a 0 -1 a`,
			"0 1 2 "},
		{`: a -do i . 2 -loop ; 0 4 a 0 5 a 4 0 a -3 0 a`,
			"4 2 5 3 1 0 -2 "},
		{`: a u-do i . i 2 = ?leave 1 -loop ; 0 4 a -1 0 a`,
			"4 3 2 "},
		{`5. -1 ?dnegate d. 5. 1 ?dnegate d. 5. 0 ?dnegate d. -3 sgn . 0 sgn . 9 sgn . 5 char- .`,
			"-5 -5 5 -1 0 1 4 "},
		{`s" ab" drop c@+ . c@ . here s" abc" s, here over - . count type here s" de" string, here swap - .`,
			"97 98 8 abc3 "},
		{`1. 1. du= . 1. 2. du<> . 1 2 u= . 1 2 u<> . name ab type`,
			"-1 -1 0 -1 ab"},
		{`: a ?exit 7 . ; 0 a 1 a`,
			"7 "},
		{`: a ?dup-if . then ; 3 a 0 a : b ?dup-0=-if 7 . then ; 0 b 5 b . depth .`,
			"3 7 5 0 "},
		{`5. d0> . -5. d0> . 0. d0<= . 0. d0>= . 0 1 d0<> . -1. 4. du> . 4. 4. du<= . 3. 4. du>= .`,
			"-1 0 -1 -1 -1 -1 -1 0 "},
		{`3 -1 umin . 1 2 3 under+ . . 1 2 3 4 2tuck . . . . . . 1 2 clearstack depth .`,
			"3 2 4 4 3 2 1 4 3 0 "},
		{`create p 1. 2, p 2@ d. : d [ 24 60 * ]l ; d . 1 ms !csp ?csp`,
			"1 1440 "},
		{`s" 12" s" 12" str= . s" 1" s" 2" str< . s" 12" s" 1" string-prefix? . s" 4" s" 2" s+ type`,
			"-1 -1 -1 42"},
		{`s" 4" pad place s" 2" pad +place pad count type s"   64" bl skip type parse-word ab type`,
			"4264ab"},
		{`.\" 1\t2" : a .\" x\ny" ; a`,
			"1\t2x\ny"},
		{`[ifdef] nope [ifdef] dup 1 . [then] [else] 2 . [endif] [ifundef] nope 3 . [then]`,
			"2 3 "},
	}
}

func TestDumpShowsCodesAndCharacters(t *testing.T) {
	const want = ": C8 07 41 41  41 41 41 41 - 41 41 41 41  41 41 41 41  ..AAAAAAAAAAAAAA\n"
	got := record(t, engine.Line, "pad 16 65 fill 200 pad c! 7 pad 1+ c! pad 16 dump").Output()
	if !strings.HasSuffix(got, want) {
		t.Errorf("DUMP printed %q; want it to end in %q", got, want)
	}
}
