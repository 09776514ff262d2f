package engine_test

import (
	"slices"
	"testing"

	"github.com/forthnum/forthnum/engine"
)

func TestTheOuterDigitsComeBackAfterANestedPicture(t *testing.T) {
	want := []string{`"3"  123 ÷ 10 = 12, remainder 3`, `"2"  12 ÷ 10 = 1, remainder 2`}
	for _, source := range []string{
		": T 123. <# # 98 . # #> ; T",
		": T 123. <# # # 98 . ; T",
		": T 123. <<# # 45. <<# # 6 . #> 2DROP #>> # #> ; T",
	} {
		got := atEnd(record(t, engine.Program{Dialect: dialect(t, "gforth"), Text: source})).Digits(9)
		if !slices.Equal(got, want) {
			t.Errorf("%q has the digits %q, want %q", source, got, want)
		}
	}
}
