package practice

import (
	"slices"
	"strconv"
	"strings"
)

// belief is a way in which a learner may think that pictures work. The zero belief is the truth.
type belief struct {
	growsRight    bool // each character goes after those already held
	takesFirst    bool // # takes the leftmost digit
	noPadding     bool // # holds nothing once the number is used up
	noLastZero    bool // nor does #S
	losesNothing  bool // #> adds the digits that are left
	restIsOne     bool // #S holds one digit
	alwaysDecimal bool
	holdsCode     bool // HOLD holds the digits of a character's code
	signInFront   bool // wherever SIGN is
	alwaysMinus   bool
	neverMinus    bool
	reply         string
}

func misconceptions() []belief {
	return []belief{
		{growsRight: true, takesFirst: true, reply: "That reads the picture from left to right. " +
			"It starts with the last digit, and each character goes in front of those already held."},
		{growsRight: true, reply: "That puts each new character on the right. " +
			"`HOLD` puts it on the left, so the text grows backwards."},
		{takesFirst: true, reply: "That takes the first digit first. " +
			"`#` divides by the base and holds the remainder, " +
			"which is the last digit."},
		{noLastZero: true, reply: "That has `#S` hold nothing when the number is used up. " +
			"It always holds at least one digit."},
		{noPadding: true, reply: "That has `#` hold nothing when the number is used up. It holds a zero."},
		{noPadding: true, noLastZero: true, reply: "That stops when the number is used up. " +
			"`#` goes on holding zeros, and `#S` holds at least one."},
		{losesNothing: true, reply: "That keeps the digits that no `#` took. Without `#S` they are dropped by `#>`."},
		{restIsOne: true, reply: "That has `#S` hold one digit. It goes on until the number is used up."},
		{alwaysDecimal: true, reply: "Those digits are decimal. `#` divides by `BASE`."},
		{holdsCode: true, reply: "That holds the character's code as a number. `HOLD` holds the character itself."},
		{signInFront: true, reply: "That puts the minus in front. `SIGN` holds it when it runs, " +
			"so whatever is held later goes to its left."},
		{alwaysMinus: true, reply: "That holds a minus for a positive number. " +
			"`SIGN` holds nothing unless it is negative."},
		{neverMinus: true, reply: "That loses the minus. " +
			"`TUCK` kept the sign before `DABS` took it off, and `SIGN` uses it."},
	}
}

// text is what someone with the belief expects the first n parts of an example to hold.
func (b belief) text(e example, n int) string {
	left := inBase(e.size(), e.base)
	if b.alwaysDecimal {
		left = strconv.Itoa(e.size())
	}
	if b.takesFirst {
		left = reversed(left)
	}
	var pieces []string
	front := ""
	for _, p := range e.picture[:n] {
		character, fixed := p.character()
		minus := b.alwaysMinus || e.value < 0 && !b.neverMinus
		switch {
		case fixed && b.holdsCode:
			pieces = append(pieces, strconv.Itoa(int(character[0])))
		case fixed:
			pieces = append(pieces, character)
		case p == minusSign && minus && b.signInFront:
			front = "-"
		case p == minusSign && minus:
			pieces = append(pieces, "-")
		case p != minusSign:
			var taken []string
			taken, left = b.take(p, left)
			pieces = append(pieces, taken...)
		}
	}
	if b.losesNothing && n == len(e.picture) {
		pieces = append(pieces, left)
	}
	if !b.growsRight {
		slices.Reverse(pieces)
	}
	return front + strings.Join(pieces, "")
}

// take gives the digits that # or #S takes from the end of some, in turn, and those that are left.
func (b belief) take(p part, digits string) (taken []string, left string) {
	switch {
	case digits == "" && (p == oneDigit && b.noPadding || p == allDigits && b.noLastZero):
		return nil, ""
	case digits == "":
		return []string{"0"}, ""
	case p == allDigits && !b.restIsOne:
		return strings.Split(reversed(digits), ""), ""
	}
	last := len(digits) - 1
	return []string{digits[last:]}, digits[:last]
}
