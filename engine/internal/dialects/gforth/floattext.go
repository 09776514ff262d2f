package gforth

import (
	"fmt"
	"math"
	"strconv"
	"strings"

	"github.com/forthnum/forthnum/engine/internal/forth"
)

func floatTextWords() []forth.Builtin {
	return []forth.Builtin{
		{Name: ">FLOAT", Effect: "addr len -- flag F: -- r", Gives: "a float?:f",
			Summary: "Converts decimal text to the nearest float, if it can. Unlike the interpreter, it needs no E.",
			Does:    "{0:s} is {>0?a float. The float stack now holds {float stack}|not a float}.",
			Run: func(m *forth.Machine) {
				text := m.PopText()
				m.Charge(bigWork + len(text))
				r, ok := parseFloat(text)
				if ok {
					pushFloat(m, r)
				}
				m.PushFlag(ok)
			}},
		{Name: "REPRESENT", Effect: "addr len -- n flag1 flag2 F: r --",
			Gives: "place of the point, minus to print?:f, finite?:f",
			Run:   represent,
			Summary: "Stores the first len decimal digits of a float, rounded, " +
				"and leaves how many come before the point, its sign, and whether it is finite.",
			Does: "{>0?{word} approximates the float by {0:u#digit}, {0:s}. The point goes in front, and the scale " +
				"is ten to the power {>2:n}|The float is not finite, so {word} stores {0:s}}."},
		{Name: "F.S", Effect: "--",
			Summary: "Prints the depth of the float stack and its top nine floats, and leaves it as it was.",
			Does:    "{word} prints {printed}.",
			Run:     printFloats},
	}
}

// parseFloat reads the standard's syntax for >FLOAT: the exponent may start with
// D or E, with a sign alone, or with both, and may have no digits.
func parseFloat(text string) (float64, bool) {
	if strings.TrimLeft(text, " ") == "" {
		return 0, true
	}
	sign, rest := cutOneOf(text, "+-")
	whole, rest := cutDigits(rest)
	_, rest = cutOneOf(rest, ".")
	fraction, rest := cutDigits(rest)
	_, rest = cutOneOf(rest, "DdEe")
	exponentSign, rest := cutOneOf(rest, "+-")
	exponent, rest := cutDigits(rest)
	if rest != "" || whole+fraction == "" {
		return 0, false
	}
	// The syntax is sound, so the only error is overflow, and then r is infinite, as it should be.
	r, _ := strconv.ParseFloat(sign+whole+"."+fraction+"e"+exponentSign+"0"+exponent, 64)
	return r, true
}

func cutOneOf(s, set string) (first, rest string) {
	if s != "" && strings.IndexByte(set, s[0]) >= 0 {
		return s[:1], s[1:]
	}
	return "", s
}

func cutDigits(s string) (digits, rest string) {
	rest = strings.TrimLeft(s, "0123456789")
	return s[:len(s)-len(rest)], rest
}

func finite(r float64) bool { return !math.IsInf(r, 0) && !math.IsNaN(r) }

// nameOf spells a float that is not finite.
func nameOf(r float64) string {
	name := "inf"
	if math.IsNaN(r) {
		name = "nan"
	}
	if math.Signbit(r) {
		return "-" + name
	}
	return name
}

func represent(m *forth.Machine) {
	size := m.Pop()
	at, r := m.Check(m.Pop(), size), popFloat(m)
	m.Charge(4*bigWork + int(size))
	text, point := (nameOf(r) + strings.Repeat(" ", int(size)))[:size], 0
	if finite(r) {
		text, point = digitsOf(math.Abs(r), int(size))
	}
	if size > 0 {
		m.StoreText(at, text)
	}
	m.Push(m.Width.Wrap(int64(point)))
	m.PushFlag(finite(r) && math.Signbit(r))
	m.PushFlag(finite(r))
}

// digitsOf rounds r, which is not negative, to count digits, and says how many
// places from their start the point belongs.
func digitsOf(r float64, count int) (digits string, point int) {
	const meaningful = 17
	scaled, exponent := normalise(r)
	whole, fraction, _ := strings.Cut(strconv.FormatFloat(scaled, 'f', min(max(count, 1), meaningful)-1, 64), ".")
	if whole == "0" && r != 0 {
		whole = ""
	}
	return (whole + fraction + strings.Repeat("0", count))[:count], exponent + len(whole)
}

// normalise scales r to between 1 and 10. The power of ten is built up one
// rounded product at a time, because Gforth's last digits show that error:
// it prints 1E100 as fifteen nines.
func normalise(r float64) (scaled float64, exponent int) {
	const tiniest, tiniestExponent = 1e-307, -307
	if r == 0 {
		return 0, 0
	}
	if r < tiniest {
		r, exponent = r/tiniest, tiniestExponent
	}
	power := 1.0
	if r < 1 {
		for ; r*power < 1; exponent-- {
			power *= 10
		}
		return r * power, exponent
	}
	for ; r >= power*10; exponent++ {
		power *= 10
	}
	return r / power, exponent
}

func printFloats(m *forth.Machine) {
	const shown, width = 9, 16
	s := floatsIn(m, &m.Mem)
	m.Print(fmt.Sprintf("<%d> ", s.depth()))
	for _, r := range s.top(shown) {
		m.Charge(4 * bigWork)
		m.Print(fmt.Sprintf("%*s ", width, fitted(r, width)))
	}
}

// fitted writes r for F.S: with five decimals if that fits the width and shows
// enough digits, and otherwise in scientific notation that fills the width.
func fitted(r float64, width int) string {
	const decimals, enough = 5, 11
	if !finite(r) {
		return fmt.Sprintf("%-*s", width, nameOf(r))
	}
	sign := ""
	if math.Signbit(r) {
		sign = "-"
	}
	room := width - len(sign) - len(".")
	_, point := digitsOf(math.Abs(r), room)
	if count := point + decimals; count >= enough && count <= room {
		digits, point := digitsOf(math.Abs(r), count)
		return sign + digits[:point] + "." + digits[point:]
	}
	digits, point := digitsOf(math.Abs(r), room-len("E")-len(strconv.Itoa(point-1)))
	return fmt.Sprintf("%s%s.%sE%d", sign, digits[:1], digits[1:], point-1)
}
