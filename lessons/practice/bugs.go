package practice

import (
	"slices"
	"strings"
)

// bug is a picture with one mistake in it.
type bug struct {
	forth string
	// cause names the mistake. It holds of any code that behaves as this does.
	cause string
}

// bugsOf lists the usual mistakes that can be made in a picture. Each runs
// without an error, and shows in the examples of a [task].
func bugsOf(p picture) []bug {
	first, rest := slices.Index(p, oneDigit), slices.Index(p, allDigits)
	replaced := func(at int, parts ...part) string {
		return slices.Replace(slices.Clone(p), at, at+1, parts...).forth()
	}
	backwards := slices.Clone(p)
	slices.Reverse(backwards)
	bugs := []bug{
		{replaced(first), "The last group has a digit too few. Each `#` holds exactly one."},
		{replaced(first, oneDigit, oneDigit), "The last group has a digit too many. Each `#` holds exactly one."},
		{replaced(rest, oneDigit), "The first group has only one digit. `#` holds one, and `#S` all that are left."},
		{replaced(rest), "The digits that are left are never held. That takes `#S`."},
		{replaced(first, allDigits), "`#S` comes too soon, and leaves only zeros for the rest of the picture."},
		{strings.Replace(p.forth(), "HOLD", "EMIT", 1),
			"A character is printed ahead of the text. `EMIT` prints at once, while `HOLD` adds to the text."},
	}
	if p.signed() {
		return append(bugs, signBugs(p)...)
	}
	bugs = append(bugs, bug{backwards.forth(), "The picture is in reading order. " +
		"It runs from the last character to the first."})
	if _, fixed := p[len(p)-1].character(); fixed {
		bugs = append(bugs, bug{lastFirst(p).forth(), "The opening character is held too soon. " +
			"What is held last comes first."})
	}
	return bugs
}

func signBugs(p picture) []bug {
	moved := lastFirst(p)
	if p[0] == minusSign {
		moved = append(slices.Clone(p[1:]), minusSign)
	}
	without := func(word string) string { return strings.Replace(p.forth(), word+" ", "", 1) }
	const noMinus = "No minus is held. `SIGN` needs the original sign: `TUCK` saves it before `DABS`, " +
		"and `ROT` fetches it."
	return []bug{
		{without("DABS"), "A negative number is read as a huge unsigned one. `#` needs `DABS` before it."},
		{without("ROT"), noMinus},
		{moved.forth(), "The minus is at the wrong end. " +
			"`SIGN` holds it in its turn, and what is held last comes first."},
		{strings.Replace(p.forth(), "TUCK DABS", "DABS TUCK", 1), noMinus},
	}
}

// lastFirst moves a picture's last part to its start.
func lastFirst(p picture) picture { return append(picture{p[len(p)-1]}, p[:len(p)-1]...) }
