package gforth

import (
	"fmt"
	"math"
	"strconv"
	"strings"

	"github.com/forthnum/forthnum/engine/internal/forth"
)

func floatTextWords() []forth.Builtin {
	return append(floatFieldWords(), []forth.Builtin{
		{Name: "NEAREST-FLOAT", Effect: "addr1 len1 addr2 len2 n -- F: -- r",
			Summary: "Our helper that makes the float nearest to a decimal, given its digits before the point, " +
				"its digits after the point and its power of ten.",
			Does: "The digits {3:s} and {1:s} are joined by a point, and the exponent is {0:n}." + nowHolds,
			Run:  nearestFloat},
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
	}...)
}

// nearestFloat rounds once, from the exact decimal value. Arithmetic on floats would round at every digit.
func nearestFloat(m *forth.Machine) {
	exponent, fraction, whole := m.PopSigned(), m.PopText(), m.PopText()
	m.Charge(bigWork + len(whole) + len(fraction))
	if strings.Trim(whole+fraction, "0123456789") != "" {
		m.Fail("NEAREST-FLOAT takes only decimal digits; >FLOAT reads a whole number with its sign and point")
	}
	// The syntax is sound, so the only error is overflow, and then r is infinite, as it should be.
	r, _ := strconv.ParseFloat(fmt.Sprintf("0%s.%se%d", whole, fraction, exponent), 64)
	pushFloat(m, r)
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

// mostDigits is enough digits to tell any two floats apart.
const mostDigits = 17

// digitsOf rounds r, which is not negative, to count digits, and says how many
// places from their start the point belongs.
func digitsOf(r float64, count int) (digits string, point int) {
	scaled, exponent := normalise(r)
	whole, fraction, _ := strings.Cut(strconv.FormatFloat(scaled, 'f', min(max(count, 1), mostDigits)-1, 64), ".")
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
