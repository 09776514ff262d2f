package practice

import (
	"strings"

	"github.com/forthnum/forthnum/engine"
	"github.com/forthnum/forthnum/lessons"
)

func askPicture(d *dice, l level) *Question {
	e := chooseExample(d, l)
	line := e.before() + e.forth()
	q := &Question{Text: show(line, "What does this print?"), Form: "the text that is printed", at: runLine(line)}
	q.expect(asText(printed(q.at), e.base), printed(q.at))
	explainHolding(q, e, len(e.picture))
	return q
}

func askHeld(d *dice, l level) *Question {
	e := chooseExample(d, l)
	n := d.between(2, len(e.picture)-1)
	if l == hard {
		n = d.between(len(e.picture)-1, len(e.picture))
	}
	start := e.before() + e.opening(n)
	q := &Question{
		Text: show(start, "This picture is not finished. What text is held so far?"),
		Form: "the held text, from left to right",
		at:   afterText(record(engine.Program{Text: e.before() + e.forth()}), start),
	}
	q.expect(asText(q.at.State().Held, e.base), q.at.State().Held)
	explainHolding(q, e, n)
	q.foresee(belief{}.text(e, n-1), "That is the text one step earlier. The last word has run too.")
	q.foresee(printed(endOf(q.at.Run())), "That goes on past the last word shown. "+
		"Digits that have not been taken are still on the stack.")
	q.foresee(q.at.Number(), "That is the number still on the stack. The held text is what has been taken from it.")
	return q
}

// afterText is the step at which the start of a run's one line has been carried out.
func afterText(run *engine.Run, start string) *engine.Cursor {
	c := run.Cursor()
	for c.Over() {
		if c.Input(0).Token.End >= len(start) {
			break
		}
	}
	return c
}

// explainHolding adds the working and the wrong answers for the first n parts of an example.
func explainHolding(q *Question, e example, n int) {
	q.Working = holdingRows(q.at)
	q.Why, q.needs = whyHeld(e, n), e.needs()
	q.method = "Take the words in turn, and write what each one holds to the left of the text so far."
	for _, b := range misconceptions() {
		q.foresee(b.text(e, n), "%s", b.reply)
	}
}

// whyHeld picks the point of an example.
func whyHeld(e example, n int) lessons.Paragraph {
	ran, length := e.picture[:n], len(inBase(e.size(), e.base))
	switch {
	case ran.places() > length:
		return prose("The number runs out, so `#` holds zeros.")
	case ran.places() == length && strings.Contains(e.opening(n), string(allDigits)):
		return prose("The number has run out, but `#S` always holds one digit.")
	case n == len(e.picture) && ran.places() == n:
		return prose("There is no `#S`, so the digits that are left are never held.")
	case ran.signed() && e.value < 0:
		return prose("`SIGN` holds the minus in its turn, like any other character.")
	case ran.signed():
		return prose("The number is positive, so `SIGN` holds nothing.")
	}
	return prose("The text is built from right to left, starting with the last digit.")
}
