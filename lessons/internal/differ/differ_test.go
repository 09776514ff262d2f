package differ

import (
	"strings"
	"testing"

	"pgregory.net/rapid"
)

func TestDifferencesAreNamed(t *testing.T) {
	for _, c := range []struct{ got, want, says string }{
		{"", "5", "Nothing is printed."},
		{"5", "", "Nothing should be printed."},
		{strings.Repeat("x", 99), "5", "There are 99 characters, where 1 would do."},
		{"1\x033", "123", "There is a byte, code 3, that is no printable character."},
		{"ff", "FF", "The letters are in the wrong case."},
		{"42|", "42   |", "3 spaces are missing."},
		{"   42|", "42   |", "The spacing is in the wrong place."},
		{"-1", "-1 65535", `The rest, "65535", is missing.`},
		{"65535 -1", "-1 65535", "The numbers are in the opposite order."},
		{"-1 -1", "-1 65535", "A large number is read as signed, so it comes out negative."},
		{"4294967291", "-5", "A negative number is read as unsigned, so it comes out huge."},
		{"20864", "86400", "The low cell of the number is right, but the high cell is not."},
		{"255", "FF", "That is the right number in decimal, but it should be in base 16."},
		{"101", "5", "That is the right number in base 2, but it should be in decimal."},
		{"75", "+75", `The sign, "+", is missing.`},
		{"-75", "75", `There is a sign, "-", that should not be there.`},
		{"-75", "+75", `The sign is "-", and should be "+".`},
		{"75-", "-75", "The sign is on the wrong side of the digits."},
		{"5-", "-5", "The sign is on the wrong side of the digits."},
		{"$-1.25", "-$1.25", "The sign is in the wrong place."},
		{"]X[", "[X]", "The characters are in reverse order."},
		{")1.25(", "(1.25)", "The marks are in reverse order."},
		{"$54.321", "$12.345", "The digits are in reverse order."},
		{"007", "0007", "A leading zero is missing."},
		{".05", "0.05", "A leading zero is missing."},
		{"00123", "123", "There are 2 extra leading zeros."},
		{"0.5", "0.05", "A zero is missing."},
		{"1200", "120", "There is an extra zero."},
		{"3456", "123456", `2 digits are missing at the front: "12".`},
		{"123", "1234", `A digit is missing at the end: "4".`},
		{"1:75.4", "1:15.4", `One digit is wrong: "7" should be "1".`},
		{"0%", "42%", "The number has become zero."},
		{"1234.5", "123.45", `The "." is in the wrong place: it has 1 digit after it, and should have 2.`},
		{"123.45", "$123.45", `The "$" is missing.`},
		{"123,45", "123.45", `There is "," where "." belongs.`},
		{"**12", "****12", `2 "*" characters are missing.`},
		{"0", "-1", `There is "0" where "-1" belongs.`},
		{"42", "137", ""},
	} {
		if found := Describe(c.got, c.want, 16); found.Text != c.says {
			t.Errorf("%q for %q: %s", c.got, c.want, found.Text)
		}
	}
}

func TestNoTextsUpsetTheComparison(t *testing.T) {
	texts := rapid.StringMatching(`[-+01 9F.$é\n]{0,6}`)
	rapid.Check(t, func(t *rapid.T) {
		got, want := texts.Draw(t, "got"), texts.Draw(t, "want")
		found := Describe(got, want, 16)
		if (found.Kind == Unnamed) != (found.Text == "") || strings.Contains(" "+found.Text, " 0 zero") ||
			strings.HasPrefix(found.Text, "0 ") {
			t.Errorf("%+v", found)
		}
		from, to := Stretch(got, want)
		if !strings.HasPrefix(want, got[:from]) || !strings.HasSuffix(want, got[to:]) {
			t.Errorf("the stretch is %d to %d", from, to)
		}
	})
}
