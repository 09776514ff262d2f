package practice

import (
	"fmt"
	"strconv"
)

// numberInBase chooses a base other than ten, and a number of a few digits in it.
func numberInBase(d *dice, l level) (value, base int) {
	type span struct{ base, least, most int }
	spans := map[level][]span{
		easy:   {{16, 17, 95}, {2, 4, 15}, {8, 9, 63}},
		medium: {{16, 96, 255}, {2, 16, 63}, {8, 64, 200}},
		hard:   {{16, 257, 1023}, {2, 64, 255}, {3, 10, 80}, {5, 26, 124}, {12, 22, 143}, {20, 30, 399}},
	}
	s := pick(d, spans[l]...)
	return d.between(s.least, s.most), s.base
}

// setBase is the Forth that chooses a base, starting from decimal.
func setBase(base int) string {
	switch base {
	case 8:
		return "OCTAL"
	case 16:
		return "HEX"
	}
	return fmt.Sprintf("%d BASE !", base)
}

func askBase(d *dice, l level) *Question {
	value, base := numberInBase(d, l)
	if d.oneIn(2) {
		return askIntoBase(value, base)
	}
	return askFromBase(inBase(value, base), base)
}

func askIntoBase(value, base int) *Question {
	line := fmt.Sprintf("%d %s .", value, setBase(base))
	q := &Question{
		Text: show(line, "The base is decimal at first. What does this print?"),
		Form: fmt.Sprintf("a number in base %d", base), at: runLine(line),
	}
	q.expect(asDigits(printed(q.at), base), printed(q.at))
	q.Working = holdingRows(q.at)
	q.method = "Divide by the base until nothing is left. The remainders are the digits, last first."
	q.Why = prose("Each division by the base gives one digit, from the right.")

	spelt, early := "", ""
	for _, character := range q.Answer {
		digit := valueOf(string(character), base)
		spelt += strconv.Itoa(digit)
		if digit >= 10 {
			digit--
		}
		early += inBase(digit, base)
	}
	q.foresee(strconv.Itoa(value), "That is still decimal. The number does not change, "+
		"but `.` writes it in the base that is set when it runs.")
	q.foresee(reversed(q.Answer), "Those are the remainders in the order that they come. "+
		"The first remainder is the last digit.")
	q.foresee(spelt, "That writes a digit above nine as two characters. Each digit is one: "+
		"A is ten, B eleven, and so on.")
	q.foresee(early, "That counts the letters from eleven. A is ten.")
	if misread := valueOf(strconv.Itoa(value), base); misread > 0 {
		q.foresee(strconv.Itoa(misread), "That converts the other way. The number is read in decimal, "+
			"before the base changes.")
	}
	q.foresee(q.Answer[1:], "That stops a division early. The last quotient is a digit too.")
	return q
}

func askFromBase(digits string, base int) *Question {
	token := digits
	if token[0] > '9' {
		token = "0" + token // or it might be a word, as CC is
	}
	line := fmt.Sprintf("%s %s DECIMAL .", setBase(base), token)
	q := &Question{
		Text: show(line, "The base is decimal at first. What does this print?"),
		Form: "a decimal number", at: runLine(line),
	}
	q.expect(asDigits(printed(q.at), 10), printed(q.at))
	turns := digitsRead(readToken(digits, base))
	q.Working = readingRows(turns[len(turns)-1].at)
	q.method = "Start from zero. For each digit in turn, multiply by the base and add the digit."
	q.Why = prose("Each digit multiplies the total by the base, and is then added.")

	var byTens, late, sum int
	for _, turn := range turns {
		byTens = byTens*10 + turn.digit()
		late = late*base + turn.digit() + min(1, turn.digit()/10)
		sum += turn.digit()
	}
	q.foresee(digits, "Those are the digits as they were typed. The stack keeps only the number, "+
		"and `.` writes it in decimal.")
	q.foresee(strconv.Itoa(byTens), "That multiplies by ten for each place. "+
		"Each place is worth the base times the next.")
	q.foresee(strconv.Itoa(valueOf(reversed(digits), base)), "That reads the digits from the right. "+
		"The leftmost is worth the most.")
	q.foresee(strconv.Itoa(late), "That counts the letters from eleven. A is ten.")
	q.foresee(strconv.Itoa(sum), "That only adds the digits. The total is multiplied by the base before each one.")
	q.foresee(strconv.Itoa(valueOf(digits, base)*base), "That multiplies once too often. "+
		"The last digit counts in ones.")
	if misread := valueOf(digits, 10); misread > 0 {
		q.foresee(inBase(misread, base), "That converts the other way. The base changes before the number is read.")
	}
	return q
}
