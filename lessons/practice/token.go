package practice

import (
	"fmt"
	"strings"

	"github.com/forthnum/forthnum/engine/text"
)

// marks are the punctuation that F83 allows in a number.
const marks = ",-./"

// chooseToken fills in a pattern: each 9 becomes a digit, and the rest stays.
func chooseToken(d *dice, l level) (token string, base int) {
	patterns := map[level][]string{
		easy:   {"9.9", "9.99", "99.9", "99.99", "999.9", "9.999", "99."},
		medium: {"-9.99", "-99.9", "0.09", "9.90", "99.00", ".99", "999", "-99", "999.", "-0.9"},
		hard: {
			"9,999", "9,999.9", "-9,999.90", "9/99/99", "999-9999", "9.9.99", "99,999.", "9-9", "hex 9.9", "hex 1.99",
		},
	}
	pattern, hex := strings.CutPrefix(pick(d, patterns[l]...), "hex ")
	base = 10
	if hex {
		base = 16
	}
	digits := d.digits(strings.Count(pattern, "9"), base)
	for _, character := range pattern {
		if character == '9' {
			character, digits = rune(digits[0]), digits[1:]
		}
		token += string(character)
	}
	return token, base
}

func askToken(d *dice, l level) *Question {
	q := askAboutToken(chooseToken(d, l))
	if l == hard {
		q.needs = "(NUMBER?) BASE"
	}
	return q
}

func askAboutToken(token string, base int) *Question {
	run := readToken(token, base)
	q := &Question{
		Text: show(token, "F83 reads this text. What number does it make, and what is `DPL` then?"),
		Form: "the value and then DPL, in decimal", at: endOf(run),
		Working: readingRows(endOf(run)),
	}
	q.method = "Read all the digits as one whole number, and count those after the last mark."
	if base != 10 {
		q.Text = show(token, "F83 reads this text after `HEX`. "+
			"What number does it make, in decimal, and what is `DPL` then?")
	}
	cells, _ := q.at.Cells()
	value, dpl := int(int16(cells[0])), int(q.at.State().DPL)
	q.Why = prose("There is no mark, so `DPL` stays at %d and the number is a single.", dpl)
	if len(cells) == 2 {
		value = int(int32(cells[1]<<16 | cells[0]))
		q.Why = prose("The digits make one whole number, a double. "+
			"`DPL` counts %s after the last mark.", text.Count(dpl, "digit"))
	}
	q.expect(asValueAndDPL(value, dpl), fmt.Sprintf("%d, DPL %d", value, dpl))
	q.foreseeForm(pair(dpl, value), "Those are the right numbers, the wrong way round. Give the value first.")
	q.foresee(pair(-value, dpl), "The sign is wrong. A minus makes the number negative only as its first character.")
	if len(cells) == 2 {
		foreseeMarked(q, token, base, value, dpl)
	} else {
		q.foresee(pair(value, 0), "Zero would mean a mark with no digit after it. `DPL` has another value for no mark.")
		q.foresee(pair(value, len(withoutMarks(token))), "That counts the digits. "+
			"`DPL` starts counting only at a mark, "+
			"and a leading minus is not one.")
	}
	for other := -len(token); other <= len(token); other++ {
		q.foresee(pair(value, other), "The number is right, but `DPL` is not. "+
			"It counts the digits after the last mark.")
	}
	return q
}

// foreseeMarked adds the misconceptions about a token that has punctuation.
func foreseeMarked(q *Question, token string, base, value, dpl int) {
	body, negative := strings.CutPrefix(token, "-")
	sign := 1
	if negative {
		sign = -1
	}
	first, last := strings.IndexAny(body, marks), strings.LastIndexAny(body, marks)
	digits := withoutMarks(body)
	if body[last] == '.' && dpl > 0 && base == 10 {
		q.foresee(fmt.Sprintf("%s %d", token, dpl), "That keeps the point. A double is a whole number: "+
			"the point is dropped, and only `DPL` remembers where it was.")
	}
	if body[last] != '.' {
		q.foresee(pair(value, -1), "That takes only a point for a mark. In F83 each of `, - . /` sets `DPL` counting.")
	}
	if dpl == 0 {
		q.foresee(pair(value, -1), "That is `DPL` for no mark at all. A mark at the end still starts the count.")
	}
	q.foresee(pair(value, len(withoutMarks(body[first:]))), "That counts from the first mark. "+
		"Each mark starts the count again.")
	q.foresee(pair(value, len(withoutMarks(body[:last]))), "That counts the digits before the mark. "+
		"`DPL` counts those after it.")
	q.foresee(pair(value, len(digits)), "That counts all the digits. `DPL` counts only those after the last mark.")
	q.foresee(pair(value, dpl+1), "That counts the mark too. A mark sets `DPL` to zero, and only digits add to it.")
	q.foresee(pair(sign*valueOf(body[:first], base), dpl), "That stops at the mark. "+
		"The digits after it join the same total.")
	for short, places := value, dpl; places > 0 && short%10 == 0 && base == 10; {
		short, places = short/10, places-1
		const reply = "That drops a zero from the end, as one might from a fraction. Here it is a digit like any other."
		q.foresee(pair(short, places), reply)
		q.foresee(pair(value, places), reply)
	}
	if asDecimal := valueOf(digits, 10); asDecimal > 0 {
		q.foresee(pair(sign*asDecimal, dpl), "That reads the digits as decimal. Each multiplies the total by `BASE`.")
	}
}
