package strongforth_test

import (
	"slices"
	"strings"
	"testing"

	"github.com/forthnum/forthnum/engine"
)

func TestSpellingDecidesTheType(t *testing.T) {
	expectOutput(t, []example{
		{"5 +5 -5 5. +5. -5. .S", "UNSIGNED SIGNED SIGNED UNSIGNED-DOUBLE SIGNED-DOUBLE SIGNED-DOUBLE "},
		{"HEX ff . -Ab. . DECIMAL 36 BASE ! zz .", "FF -AB ZZ "},
		{"0. PARSE-WORD 12x >NUMBER TYPE .", "x12 "},
		{"PARSE-WORD -12. READ-TOKEN . . SIGN-READ @ . POINT-READ @ .", "TRUE 12 -TRUE "},
	})
}

func TestRefusalsNameTheCharacter(t *testing.T) {
	for _, e := range []example{
		{"1,000", `",", character 2`},
		{"12.5", `".", character 3, is not allowed in that place`},
		{"5..", `".", character 2`},
		{".5", `".", character 1`},
		{"+-5", `"-", character 2`},
		{"1:", `":", character 2`},
		{"12A", `"A", character 3, is no digit in this base (it would be worth 10`},
		{"-.", "no digit at all"},
		{"+", "no digit at all"},
	} {
		err := record(t, program(t, engine.In, e.text)).Err()
		if err == nil || !strings.Contains(err.Error(), e.want) {
			t.Errorf("%s gave the error %v; want one with %q", e.text, err, e.want)
		}
	}
}

func TestCompareSaysWhyATokenGotItsType(t *testing.T) {
	for token, want := range map[string][2]string{
		"7":   {"UNSIGNED 7", "It starts with no sign and ends with no point, so its type is UNSIGNED."},
		"+7.": {"SIGNED-DOUBLE 7", `It starts with "+" and ends with a point, so its type is SIGNED-DOUBLE.`},
	} {
		readings, err := engine.Compare(token, 0)
		if err != nil {
			t.Fatal(err)
		}
		isOurs := func(r engine.Reading) bool { return r.Program.Dialect.Name() == "strongforth" }
		ours := readings[slices.IndexFunc(readings, isOurs)]
		if got := [2]string{ours.Value, ours.Reason}; got != want {
			t.Errorf("%s is read as %q, want %q", token, got, want)
		}
	}
}
