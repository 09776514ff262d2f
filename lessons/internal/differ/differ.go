// Package differ says how one printed number differs from another, in the terms
// that a teacher would use. Its sentences fit a program's output or a learner's guess.
package differ

import (
	"fmt"
	"slices"
	"strings"
)

// Kind is a way in which texts differ.
type Kind uint8

// The kinds. Unnamed has no sentence.
const (
	Unnamed Kind = iota
	Blank
	Garbage
	Case
	Spacing
	Reversed
	Sign
	LeadingZeros
	Marks // anything but digits, signs and spaces
	Digits
	Value
)

// Difference is how a text falls short.
type Difference struct {
	Kind Kind
	Text string
}

func say(kind Kind, format string, args ...any) Difference {
	return Difference{kind, fmt.Sprintf(format, args...)}
}

// pair is two texts that differ, from a system whose cells have that many bits.
type pair struct {
	got, want string
	bits      int
}

// Describe says how got differs from want.
func Describe(got, want string, bits int) Difference {
	if got == want {
		return Difference{}
	}
	rules := []func(pair) Difference{
		pair.blank, pair.garbage, pair.letterCase, pair.spacing, pair.fields, pair.sign, pair.reversal,
		pair.reading, pair.parts,
	}
	for _, rule := range rules {
		if found := rule(pair{got, want, bits}); found.Kind != Unnamed {
			return found
		}
	}
	return Difference{}
}

// Stretch is the part of got that is not in want, as byte offsets; it is empty
// where something is only missing. Texts are lined up at the right, as pictures are built.
func Stretch(got, want string) (from, to int) {
	to, rest := len(got), len(want)
	for to > 0 && rest > 0 && got[to-1] == want[rest-1] {
		to, rest = to-1, rest-1
	}
	for from < min(to, rest) && got[from] == want[from] {
		from++
	}
	return from, to
}

// middles is what is left of each text without the start and the end that they share.
func middles(got, want string) (extra, missing string) {
	from, to := Stretch(got, want)
	return got[from:to], want[from : len(want)-(len(got)-to)]
}

func (p pair) blank() Difference {
	switch {
	case p.got == "":
		return say(Blank, "Nothing is printed.")
	case p.want == "":
		return say(Blank, "Nothing should be printed.")
	}
	return Difference{}
}

func isGarbage(c rune) bool { return (c < ' ' || c > '~') && c != '\n' && c != '\r' }

func (p pair) garbage() Difference {
	const times, slack = 4, 20
	switch {
	case len(p.got) > times*len(p.want)+slack:
		return say(Garbage, "There are %d characters, where %d would do.", len(p.got), len(p.want))
	case strings.ContainsFunc(p.got, isGarbage) && !strings.ContainsFunc(p.want, isGarbage):
		code := p.got[strings.IndexFunc(p.got, isGarbage)]
		return say(Garbage, "There is a byte, code %d, that is no printable character.", code)
	}
	return Difference{}
}

func (p pair) letterCase() Difference {
	if strings.EqualFold(p.got, p.want) {
		return say(Case, "The letters are in the wrong case.")
	}
	return Difference{}
}

func (p pair) spacing() Difference {
	squeezed := func(s string) string { return strings.Join(strings.Fields(s), "") }
	if squeezed(p.got) != squeezed(p.want) {
		return Difference{}
	}
	for _, blank := range []struct{ text, name string }{{"\n", "line break"}, {" ", "space"}} {
		if surplus := strings.Count(p.got, blank.text) - strings.Count(p.want, blank.text); surplus != 0 {
			return Difference{Spacing, tally(surplus, blank.name)}
		}
	}
	return say(Spacing, "The spacing is in the wrong place.")
}

// tally says that there are too many of a thing, or too few if surplus is negative.
func tally(surplus int, noun string) string {
	switch {
	case surplus == 1:
		return fmt.Sprintf("There is an extra %s.", noun)
	case surplus == -1:
		return fmt.Sprintf("A %s is missing.", noun)
	case surplus > 0:
		return fmt.Sprintf("There are %d extra %ss.", surplus, noun)
	}
	return fmt.Sprintf("%d %ss are missing.", -surplus, noun)
}

// fields compares several numbers one by one.
func (p pair) fields() Difference {
	got, want := strings.Fields(p.got), strings.Fields(p.want)
	switch shared := min(len(got), len(want)); {
	case len(got) < len(want) && slices.Equal(got, want[:shared]):
		return say(Digits, "The rest, %s, is missing.", quote(strings.Join(want[shared:], " ")))
	case len(got) > len(want) && slices.Equal(got[:shared], want):
		return say(Digits, "The rest, %s, should not be there.", quote(strings.Join(got[shared:], " ")))
	case len(got) != len(want) || len(got) < 2:
		return Difference{}
	}
	var wrong []int
	for i := range got {
		if got[i] != want[i] {
			wrong = append(wrong, i)
		}
	}
	if len(wrong) == 1 {
		return Describe(got[wrong[0]], want[wrong[0]], p.bits)
	}
	slices.Reverse(got)
	if slices.Equal(got, want) {
		return say(Reversed, "The numbers are in the opposite order.")
	}
	return Difference{}
}

func backwards(s string) string {
	runes := []rune(s)
	slices.Reverse(runes)
	return string(runes)
}

func (p pair) reversal() Difference {
	if backwards(p.got) == p.want {
		return say(Reversed, "The characters are in reverse order.")
	}
	return Difference{}
}

func only(s string, keep func(rune) bool) string {
	return strings.Map(func(c rune) rune {
		if keep(c) {
			return c
		}
		return -1
	}, s)
}

func isSign(c rune) bool { return c == '-' || c == '+' }

// sign is for texts that differ in nothing but one sign, which no digit stands on both sides of.
func (p pair) sign() Difference {
	notSign := func(c rune) bool { return !isSign(c) }
	got, want := only(p.got, isSign), only(p.want, isSign)
	if only(p.got, notSign) != only(p.want, notSign) || len(got) > 1 || len(want) > 1 {
		return Difference{}
	}
	wantBefore, wantAfter := digitsAround(p.want, want)
	gotBefore, gotAfter := digitsAround(p.got, got)
	switch {
	case wantBefore > 0 && wantAfter > 0, want == "" && gotBefore > 0 && gotAfter > 0:
		return Difference{} // a dash
	case got == "":
		return say(Sign, "The sign, %q, is missing.", want)
	case want == "":
		return say(Sign, "There is a sign, %q, that should not be there.", got)
	case got != want:
		return say(Sign, "The sign is %q, and should be %q.", got, want)
	case gotBefore == wantAfter && gotBefore != wantBefore:
		return say(Sign, "The sign is on the wrong side of the digits.")
	}
	return say(Sign, "The sign is in the wrong place.")
}

// digitsAround counts the digits on each side of a mark; none, if there is no mark.
func digitsAround(s, mark string) (before, after int) {
	if mark == "" {
		return 0, 0
	}
	left, right, _ := strings.Cut(s, mark)
	return len(only(left, isDigit)), len(only(right, isDigit))
}
