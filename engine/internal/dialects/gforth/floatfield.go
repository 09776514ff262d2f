package gforth

import (
	"fmt"
	"math"
	"strconv"
	"strings"

	"github.com/forthnum/forthnum/engine/internal/forth"
)

func floatFieldWords() []forth.Builtin {
	const layout = " It has so many decimals if that fits and shows the least number of significant digits; " +
		"if not it has an exponent, and if that does not fit either it is all stars."
	return []forth.Builtin{
		{Name: "F.RDP", Effect: "width decimals least -- F: r --",
			Summary: "Prints a float at the right of a field." + layout,
			Does:    "{word} prints {printed}.",
			Run: func(m *forth.Machine) {
				_, text := holdFloat(m)
				m.Print(text)
			}},
		{Name: "F>STR-RDP", Effect: "width decimals least -- addr len F: r --", Gives: "address of the text:a, length",
			Summary: "Writes a float as F.RDP would, in the free part of the hold buffer." + layout,
			Does:    "{word} lays the float out as {>0:s}.",
			Run: func(m *forth.Machine) {
				at, text := holdFloat(m)
				m.Push(at, forth.Cell(len(text)))
			}},
		{Name: "F>BUF-RDP", Effect: "addr width decimals least -- F: r --",
			Summary: "Writes a float as F.RDP would, at an address." + layout,
			Does:    "{word} fills the buffer with the text of the float.",
			Run: func(m *forth.Machine) {
				f := popField(m)
				storeFloatText(m, m.Pop(), f)
			}},
	}
}

// field is the layout asked of a float.
type field struct{ width, decimals, least int }

func popField(m *forth.Machine) field {
	least, decimals, width := m.PopSigned(), m.PopSigned(), m.PopSigned()
	if width < 0 || decimals < 0 {
		m.Fail("a float's width and decimals cannot be negative, and these are %d and %d", width, decimals)
	}
	const ample = 1 << 30 // more than any buffer holds
	return field{int(min(width, ample)), int(min(decimals, ample)), int(min(max(least, 0), ample))}
}

// holdFloat writes a float in front of whatever is held, without adding it to the picture.
func holdFloat(m *forth.Machine) (at forth.Cell, text string) {
	f := popField(m)
	bottom, end := variable(m, "HOLDBUF"), variable(m, "HOLDPTR")
	if end < bottom {
		end = variable(m, "HOLDEND") // no picture has been started yet
	}
	if end < bottom+forth.Cell(f.width)+1 {
		m.Fail("a field of %d does not fit in the free part of the hold buffer; F>BUF-RDP takes a buffer of your own",
			f.width)
	}
	at = end - forth.Cell(f.width) - 1
	return at, storeFloatText(m, at, f)
}

func storeFloatText(m *forth.Machine, at forth.Cell, f field) string {
	r := popFloat(m)
	if f.width == 0 {
		return ""
	}
	to := m.Check(at, forth.Cell(f.width))
	m.Charge(8*bigWork + f.width)
	text := f.write(r)
	m.StoreText(to, text)
	return text
}

// write fills the field. The layout depends on the place of the point, which rounding to that layout may move.
func (f field) write(r float64) string {
	if !finite(r) {
		return (nameOf(r) + strings.Repeat(" ", f.width))[:f.width]
	}
	_, guess := rounded(r, mostDigits)
	text, point := f.layOut(r, guess)
	if point > guess {
		// It rounded up to a power of ten, whose digits are those of 1.
		text, _ = f.layOut(math.Copysign(1, r), point)
	}
	return strings.Repeat(" ", f.width-len(text)) + text
}

// layOut writes r as if its point came after so many digits, and says where rounding really put the point.
func (f field) layOut(r float64, point int) (text string, roundedPoint int) {
	sign := ""
	if math.Signbit(r) {
		sign = "-"
	}
	room := f.width - len(sign)
	before := room - f.decimals - len(".")
	if count := point + f.decimals; count >= f.least && before >= max(point, 0) {
		digits, roundedPoint := rounded(r, count)
		if f.decimals == 0 && before == 0 {
			// With room for the point alone, Gforth shows just that, unless the first digit itself carries.
			_, roundedPoint = rounded(r, 1)
		}
		digits = strings.Repeat("0", max(-point, 0)) + digits
		whole, fraction := digits[:max(point, 0)], digits[max(point, 0):]
		if whole == "" && before > 0 {
			whole = "0"
		}
		return sign + whole + "." + fraction, roundedPoint
	}
	exponent := "E" + strconv.Itoa(point-1)
	room -= len(exponent)
	if room < 1 {
		_, roundedPoint = rounded(r, 1)
		return strings.Repeat("*", f.width), roundedPoint
	}
	digits, roundedPoint := rounded(r, max(room-len("."), 1))
	if room == 1 {
		return sign + digits + exponent, roundedPoint
	}
	return fmt.Sprintf("%s%s.%s%s", sign, digits[:1], digits[1:], exponent), roundedPoint
}

// rounded is digitsOf for either sign. Rounding to no digits at all still carries into the next place.
func rounded(r float64, count int) (digits string, point int) {
	if count > 0 {
		return digitsOf(math.Abs(r), count)
	}
	scaled, exponent := normalise(math.Abs(r))
	if scaled > 5 {
		exponent++
	}
	return "", exponent + 1
}
