package differ

import (
	"math/big"
	"strings"

	"github.com/forthnum/forthnum/engine/text"
)

func isDigit(c rune) bool { return c >= '0' && c <= '9' || c >= 'A' && c <= 'F' }

func isMark(c rune) bool { return !isDigit(c) && c != ' ' }

func quote(s string) string {
	const longest = 24
	return text.QuoteWithin(s, longest)
}

// parts looks at the digits and the marks between them apart.
func (p pair) parts() Difference {
	gotDigits, wantDigits := only(p.got, isDigit), only(p.want, isDigit)
	gotMarks, wantMarks := only(p.got, isMark), only(p.want, isMark)
	extra, missing := middles(p.got, p.want)
	switch {
	case gotDigits == wantDigits && gotMarks == wantMarks:
		return p.misplacedMark()
	case gotDigits == wantDigits:
		return marks(gotMarks, wantMarks)
	case len(extra) == 1 && len(missing) == 1 && gotMarks != wantMarks:
		return standsFor(Marks, extra, missing)
	case gotMarks == wantMarks:
		return p.digits()
	case gotDigits == "" || wantDigits == "" || p.got == "0" || p.want == "0":
		return standsFor(Digits, p.got, p.want)
	}
	found := marks(gotMarks, wantMarks)
	if also := p.digits(); also.Kind != Unnamed {
		return say(Digits, "%s %s", also.Text, found.Text)
	}
	return Difference{Digits, found.Text + " The digits differ too."}
}

func standsFor(kind Kind, extra, missing string) Difference {
	return say(kind, "There is %s where %s belongs.", quote(extra), quote(missing))
}

// misplacedMark finds the rightmost mark that has the wrong number of digits after it.
func (p pair) misplacedMark() Difference {
	got, want := p.got, p.want
	for gotAfter, wantAfter := 0, 0; strings.ContainsFunc(got, isMark); {
		i, j := strings.LastIndexFunc(got, isMark), strings.LastIndexFunc(want, isMark)
		gotAfter += len(only(got[i:], isDigit))
		wantAfter += len(only(want[j:], isDigit))
		if gotAfter != wantAfter {
			return say(Marks, "The %s is in the wrong place: it has %s after it, and should have %d.",
				quote(only(got[i:], isMark)), text.Count(gotAfter, "digit"), wantAfter)
		}
		got, want = got[:i], want[:j]
	}
	return say(Spacing, "The spacing is in the wrong place.")
}

func marks(got, want string) Difference {
	extra, missing := middles(got, want)
	switch {
	case backwards(got) == want:
		return say(Marks, "The marks are in reverse order.")
	case extra != "" && missing != "":
		return standsFor(Marks, extra, missing)
	case extra == "" && len(missing) == 1 && !strings.Contains(got, missing):
		return say(Marks, "The %s is missing.", quote(missing))
	}
	mark := extra + missing
	if strings.Count(mark, mark[:1]) == len(mark) {
		return Difference{Marks, tally(len(extra)-len(missing), quote(mark[:1])+" character")}
	}
	if extra == "" {
		return say(Marks, "The characters %s are missing.", quote(missing))
	}
	return say(Marks, "The characters %s should not be there.", quote(extra))
}

// isLeading reports whether all that differs is zeros with no digit before them.
func (p pair) isLeading() bool {
	from, _ := Stretch(p.got, p.want)
	extra, missing := middles(p.got, p.want)
	return strings.Trim(extra+missing, "0") == "" && !strings.ContainsFunc(p.got[:from], isDigit)
}

func (p pair) digits() Difference {
	got, want := only(p.got, isDigit), only(p.want, isDigit)
	extra, missing := middles(got, want)
	surplus := len(got) - len(want)
	switch {
	case p.isLeading():
		return Difference{LeadingZeros, tally(surplus, "leading zero")}
	case got == "":
		return say(Digits, "There are no digits.")
	case want == "":
		return say(Digits, "There should be no digits.")
	case strings.TrimLeft(got, "0") == strings.TrimLeft(want, "0"):
		return Difference{LeadingZeros, tally(surplus, "zero")}
	case strings.Trim(got, "0") == "":
		return say(Value, "The number has become zero.")
	case backwards(got) == want:
		return say(Reversed, "The digits are in reverse order.")
	case strings.HasSuffix(want, got):
		return say(Digits, "%s at the front: %s.", tallied(surplus, "digit"), quote(want[:-surplus]))
	case strings.HasPrefix(want, got):
		return say(Digits, "%s at the end: %s.", tallied(surplus, "digit"), quote(want[len(got):]))
	case missing == "" && strings.Trim(extra, "0") == "":
		return Difference{Digits, tally(surplus, "zero")}
	case extra == "" || missing == "":
		return say(Digits, "%s: %s.", tallied(surplus, "digit"), quote(extra+missing))
	case len(extra) == 1 && len(missing) == 1 && len(got) > 1:
		return say(Digits, "One digit is wrong: %s should be %s.", quote(extra), quote(missing))
	}
	return Difference{}
}

func tallied(surplus int, noun string) string { return strings.TrimSuffix(tally(surplus, noun), ".") }

// number reads the digits of a text as one number, negative if a minus comes before them.
func number(s string, base int) (*big.Int, bool) {
	n, ok := new(big.Int).SetString(only(s, isDigit), base)
	if ok && strings.Contains(s[:strings.IndexFunc(s, isDigit)], "-") {
		n.Neg(n)
	}
	return n, ok
}

// reading is for the right bits, read in the wrong way.
func (p pair) reading() Difference {
	got, gotOK := number(p.got, 10)
	want, wantOK := number(p.want, 10)
	if gotOK && wantOK {
		if found := p.cells(got, want); found.Kind != Unnamed {
			return found
		}
	}
	plain := func(s string) bool { return only(s, isMark) == only(p.want, isMark) && !strings.Contains(s, " ") }
	for _, base := range []int{16, 8, 2} {
		gotThere, gotFits := number(p.got, base)
		wantThere, wantFits := number(p.want, base)
		switch {
		case !plain(p.got) || !plain(p.want) || gotOK && wantOK && got.Cmp(want) == 0:
		case gotFits && wantOK && gotThere.Cmp(want) == 0:
			return say(Value, "That is the right number in base %d, but it should be in decimal.", base)
		case wantFits && gotOK && wantThere.Cmp(got) == 0:
			return say(Value, "That is the right number in decimal, but it should be in base %d.", base)
		}
	}
	return Difference{}
}

func (p pair) cells(got, want *big.Int) Difference {
	cell := new(big.Int).Lsh(big.NewInt(1), uint(p.bits))
	gap := new(big.Int).Sub(got, want)
	isSpan := gap.CmpAbs(cell) == 0 || gap.CmpAbs(new(big.Int).Mul(cell, cell)) == 0
	switch {
	case gap.Sign() == 0:
	case isSpan && got.Sign() < 0 && want.Sign() > 0:
		return say(Value, "A large number is read as signed, so it comes out negative.")
	case isSpan && got.Sign() > 0 && want.Sign() < 0:
		return say(Value, "A negative number is read as unsigned, so it comes out huge.")
	case got.Sign() != 0 && gap.Mod(gap, cell).Sign() == 0: // a zero is more likely to have lost its digits
		return say(Value, "The low cell of the number is right, but the high cell is not.")
	}
	return Difference{}
}
