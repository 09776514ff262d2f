package practice

import (
	"fmt"
	"slices"
	"strings"
)

// part is the Forth for one thing that a picture holds: a digit, the rest of them, the sign or a character.
type part string

const (
	oneDigit  part = "#"
	allDigits part = "#S"
	minusSign part = "ROT SIGN"
)

func hold(character string) part { return part("ASCII " + character + " HOLD") }

// character is what the part holds, if that is fixed.
func (p part) character() (string, bool) {
	rest, found := strings.CutPrefix(string(p), "ASCII ")
	return rest[:1], found
}

// picture is the parts between <# and #>, in the order that they run.
type picture []part

func digitsOf(n int) picture { return slices.Repeat(picture{oneDigit}, n) }

// grouped has some digits and a mark for each size, from the right, and then the other digits.
func grouped(mark string, sizes ...int) picture {
	var p picture
	for _, size := range sizes {
		p = append(append(p, digitsOf(size)...), hold(mark))
	}
	return append(p, allDigits)
}

func (p picture) signed() bool { return slices.Contains(p, minusSign) }

// places is how many digits the picture always holds before any #S.
func (p picture) places() int {
	n := 0
	for _, each := range p {
		if each == oneDigit {
			n++
		}
	}
	return n
}

// opening is the Forth up to and including the first n parts.
func (p picture) opening(n int) string {
	text := "<#"
	if p.signed() {
		text = "TUCK DABS <#"
	}
	for _, each := range p[:n] {
		text += " " + string(each)
	}
	return text
}

func (p picture) forth() string { return p.opening(len(p)) + " #> TYPE" }

// choosePicture has one mark when easy, more characters when medium, and a sign when hard.
func choosePicture(d *dice, l level) picture {
	p := grouped(pick(d, ".", ".", ".", ":", "/", ","), pick(d, 1, 2, 2, 3))
	if l == easy {
		return p
	}
	decimal := grouped(".", pick(d, 1, 2, 2, 3))
	if l == medium {
		p = slices.Concat(picture{hold("]")}, p, picture{hold("[")})
	}
	p = pick(d, p,
		append(slices.Clone(decimal), hold("$")),
		append(picture{hold("%")}, decimal...),
		grouped(pick(d, ":", "/", "."), d.between(1, 2), 2),
	)
	switch {
	case l == medium:
		return p
	case d.oneIn(4):
		return append(picture{minusSign}, decimal...)
	}
	return append(p, minusSign)
}

// example is a picture with a number to give it.
type example struct {
	picture
	value, base int
}

// chooseExample leaves too few digits for the picture, or too many, once the level is above easy.
func chooseExample(d *dice, l level) example {
	if l == hard && d.oneIn(4) {
		return example{grouped(":", d.between(1, 2)), d.between(26, 255), 16}
	}
	if l == medium && d.oneIn(4) {
		return example{digitsOf(d.between(3, 4)), d.number(pick(d, 2, 5)), 10}
	}
	p := choosePicture(d, l)
	length := min(5, p.places()+d.between(1, 2))
	if l > easy && d.oneIn(2) {
		length = d.between(1, p.places())
	}
	value := d.number(length)
	if p.signed() && !d.oneIn(4) {
		value = -value
	}
	return example{p, value, 10}
}

func (e example) needs() string {
	switch {
	case e.signed():
		return "SIGN"
	case e.base != 10:
		return "BASE"
	}
	return ""
}

func (e example) size() int { return max(e.value, -e.value) }

// before is the Forth that comes before the picture.
func (e example) before() string {
	if e.base != 10 {
		return fmt.Sprintf("%d. %s ", e.value, setBase(e.base))
	}
	return fmt.Sprintf("%d. ", e.value)
}
