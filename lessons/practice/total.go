package practice

import "strconv"

func askTotal(d *dice, l level) *Question {
	type shape struct{ base, length int }
	shapes := map[level][]shape{
		easy:   {{2, 4}, {8, 2}, {5, 2}},
		medium: {{16, 2}, {2, 6}, {8, 3}, {5, 3}},
		hard:   {{16, 3}, {12, 3}, {8, 4}, {20, 2}},
	}
	s := pick(d, shapes[l]...)
	digits := d.digits(s.length, s.base)
	for digits[0] > '9' {
		digits = d.digits(s.length, s.base) // or it might be a word, as ED is
	}
	next := d.between(max(1, s.length-2), s.length-1)
	token, read := digits, digits[:next]
	marked := l == hard && d.oneIn(2)
	if marked {
		token = read + "." + digits[next:]
	}
	turns := digitsRead(readToken(token, s.base))
	turn := turns[next]
	q := &Question{
		Text: show(token, "`CONVERT` is reading this text in base %d. After `%s` the total is %d, in decimal. "+
			"What is the total after the next digit?", s.base, read, turn.before),
		Form: "a decimal number", at: turn.at,
		Working: readingRows(turns[next].at),
		Why:     prose("The total is multiplied by the base, and the digit is added."),
	}
	q.method = "Multiply the total by the base, then add the value of the next digit."
	if marked {
		q.needs = "DOUBLE?"
		q.Why = prose("A mark only sets `DPL` counting. " +
			"The total is multiplied by the base as ever, and the digit is added.")
	}
	q.expect(asDigits(strconv.Itoa(turn.after), 10), strconv.Itoa(turn.after))

	total, digit := turn.before, turn.digit()
	foresee := func(answer int, reply string) { q.foresee(strconv.Itoa(answer), "%s", reply) }
	foresee(total*10+digit, "That multiplies by ten. `CONVERT` multiplies by `BASE`.")
	foresee(total*s.base, "That multiplies by the base, but does not add the digit.")
	foresee(total+digit, "That only adds the digit. First the total is multiplied by the base, to make room for it.")
	foresee((total+digit)*s.base, "That adds and then multiplies. `CONVERT` multiplies first.")
	foresee(total*s.base+int(turn.character), "That adds the character's code. `DIGIT` turns it into a value first.")
	foresee(turns[len(turns)-1].after, "That is the total of the whole text. Take just one more digit.")
	foresee(digit*s.base+total, "That multiplies the digit. It is the total that moves up a place.")
	if digit >= 10 {
		foresee(turn.after+1, "That counts the letters from eleven. A is ten.")
	}
	if marked {
		foresee(digit, "That starts afresh at the mark. The total runs on across it.")
	}
	q.foreseeForm(digits[:next+1], "Those are the digits in their own base. Give the total in decimal.")
	return q
}
