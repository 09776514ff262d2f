package gforth_test

import (
	"slices"
	"testing"

	"github.com/forthnum/forthnum/engine"
	"github.com/forthnum/forthnum/engine/internal/testing/dialecttest"
)

func TestCatchAndLocals(t *testing.T) {
	d := dialecttest.Dialect("gforth")
	for _, c := range []example{
		{": A 9 0 THROW ; 1 ' A CATCH . . .", "0 9 1 "},
		{": A 7 8 99 THROW ; 1 2 ' A CATCH . . .", "99 2 1 "},
		{": A 1- DUP IF RECURSE ELSE 5 THROW THEN 6 ; 3 4 ' A CATCH . . .", "5 0 3 "},
		{": A 2DROP 2DROP 9 THROW ; 1 2 3 4 ' A CATCH . DEPTH . 2DROP 2DROP", "9 4 "},
		{`: A ABORT" no" ; ' ABORT CATCH . 1 ' A CATCH . DROP 0 ' A CATCH .`, "-1 -2 0 "},
		{`: A S" 1 $XYZ 2" EVALUATE ; : B S" 3 A 4" EVALUATE ; 6 ' B CATCH . .`, "-13 6 "},
		{`: A C" xyz" NUMBER ; ' A CATCH .`, "-2 "},
		{": A { x } 2 FOR x I + . NEXT ; 5 A", "7 6 5 "},
		{": A !CSP 1 ?CSP ; ' A CATCH .", "-22 "},
		{"' DROP CATCH . 1 0 ' / CATCH . 2DROP", "-4 -10 "},
		{"0 1 1 ' UM/MOD CATCH . 2DROP DROP 0 ' @ CATCH . DROP", "-11 -9 "},
		{": A 1E 2 THROW ; : B ['] A CATCH 1+ THROW ; ' B CATCH . FDEPTH .", "3 0 "},
		{`: A S" X" ['] EVALUATE 16 BASE-EXECUTE ; ' A CATCH .`, "-13 "},
		{": A 20 ['] THROW 16 BASE-EXECUTE ; ' A CATCH .", "20 "},
		{": A { a b -- n } a b - ; 5 3 A . : B LOCALS| a b | a b - ; 5 3 B .", "2 -2 "},
		{": A { D: d F: r C: c } d D. r F. c . 2. TO d d D. ; -1. 1E 257 A", "-1 1. 1 2 "},
		{": F { n } n 2 < IF 1 EXIT THEN n 1- RECURSE n * ; 5 F .", "120 "},
		{": A { s } 4 0 DO I { k } s k + TO s LOOP s ; 10 A .", "16 "},
		{": K { n } CREATE n , DOES> { a } a @ ; 7 K X X .", "7 "},
		{": A { n } n THROW ; : B { n } 2 ['] A CATCH . DROP n . ; 1 B", "2 1 "},
	} {
		d.ExpectOutput(t, []dialecttest.Example{{c.source, c.want}})
	}
	d.ExpectExplained(t, "1 ' DUP CATCH")
	d.ExpectSaid(t, []dialecttest.Example{{": A 5 THROW ; ' A CATCH", "THROW throws 5"}})
	d.ExpectErrors(t, []dialecttest.Example{
		{"5 THROW", "no CATCH"},
		{": A 1000000000 ALLOT ; ' A CATCH", "dictionary is full"},
		{": A { a", "need a }"},
		{": A BEGIN AGAIN ; ' A CATCH", "limit"},
	})
	steps, _ := d.Line(t, ": A { n } 7 TO n ; 5 A").Walk(engine.AllSteps)
	var shown []string
	for c := range steps {
		shown = append(shown, dialecttest.Gauge(c, "local n"))
	}
	if got := slices.Compact(shown); !slices.Equal(got, []string{"", "5", "7", ""}) {
		t.Errorf("the local was shown as %q", got)
	}
}
