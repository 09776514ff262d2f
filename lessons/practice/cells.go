package practice

import (
	"fmt"
	"strconv"
)

// cellRange is how many values one of F83's cells has.
const cellRange = 1 << 16

func askCells(d *dice, l level) *Question {
	var value int
	switch l {
	case easy:
		value = pick(d, 0, cellRange, cellRange, cellRange) + d.between(2, 60)
	case medium:
		value = pick(d, d.between(33, 199)*1000, d.between(2, 4)*cellRange+d.between(5, 99))
	default:
		value = pick(d, -d.between(2, 500), -d.between(2, 500), -cellRange-d.between(0, 30), d.between(20, 60)*10000)
	}
	at := runLine(fmt.Sprintf("%d.", value))
	cells, _ := at.Cells()
	low, high := int(cells[0]), int(int16(cells[1]))
	var q *Question
	if d.oneIn(3) {
		q = askJoin(low, high)
	} else {
		q = askSplit(value, low, high)
	}
	q.at = at
	q.method = fmt.Sprintf("The double is its high cell times %d, plus its low cell.", cellRange)
	q.Working = []string{fmt.Sprintf("%d × %d + %d = %d", high, cellRange, low, value)}
	q.Why = prose("The high cell is on top, and counts in units of %d. The low cell adds the rest.", cellRange)
	if value < 0 {
		q.Why = prose("Only the high cell has a sign. It goes down in units of %d, and the low cell counts back up.",
			cellRange)
	}
	return q
}

func askSplit(value, low, high int) *Question {
	q := &Question{
		Text: show(fmt.Sprintf("%d.", value), "This double takes two 16-bit cells. What is in each?"),
		Form: "the low cell and then the high, in decimal",
	}
	q.expect(asCells(low, high), fmt.Sprintf("low %d, high %d", low, high))
	q.foresee(pair(high, low), "Those are the right cells, the wrong way round. The low cell is pushed first, "+
		"so the high one is on top.")
	if value < 0 {
		q.foresee(pair(value, 0), "That leaves the high cell zero, which would make the double positive. "+
			"The sign is in the high cell.")
		q.foresee(pair(-value, -1), "That keeps the size in one cell and the sign in the other. "+
			"A negative double wraps round in both: the low cell counts up from the high cell's share.")
		q.foresee(pair(value%cellRange, value/cellRange), "That rounds the high cell towards zero. "+
			"The low cell can only add, so the high cell has to go one further down.")
		q.foresee(pair(low-1, high), "That only inverts the bits. Negating inverts them and then adds one.")
		return q
	}
	q.foresee(pair(value, 0), "That puts it all in the low cell, but a cell holds at most %d.", cellRange-1)
	q.foresee(pair(low, 0), "That loses what overflows the low cell. It is carried into the high one.")
	q.foresee(pair(value%(cellRange-1), value/(cellRange-1)), "That divides by the largest value of a cell. "+
		"Counting zero, a cell has %d values.", cellRange)
	q.foresee(pair(value%(cellRange/2), value/(cellRange/2)), "That keeps a sign bit in the low cell. "+
		"The low cell has no sign, and uses all its bits.")
	q.foresee(pair(value, value), "That copies the number into both cells. They share it between them.")
	for _, unit := range []int{1000, 10000} {
		q.foresee(pair(value%unit, value/unit), "That cuts the decimal digits in two. The cut is between bits: "+
			"the high cell counts in units of %d.", cellRange)
	}
	return q
}

func askJoin(low, high int) *Question {
	q := &Question{
		Text: show(pair(low, high), "These 16-bit cells are on the stack, top last. What signed double do they make?"),
		Form: "a decimal number",
	}
	whole := printed(runLine(pair(low, high) + " D."))
	q.expect(asDigits(whole, 10), whole)
	unsignedHigh := int(uint16(high))
	q.foresee(printed(runLine(pair(high, low)+" D.")), "That takes the first cell for the high one. "+
		"The high cell is on top.")
	q.foresee(strconv.Itoa(low), "That is the low cell alone. The high cell counts in units of %d.", cellRange)
	q.foresee(strconv.Itoa(low+high), "That adds the cells as equals. The high cell counts in units of %d.", cellRange)
	q.foresee(strconv.Itoa(high*(cellRange-1)+low), "That multiplies by the largest value of a cell. "+
		"Counting zero, a cell has %d values.", cellRange)
	q.foresee(fmt.Sprint(unsignedHigh*cellRange+low), "That reads the high cell as unsigned. "+
		"A signed double takes its sign from it.")
	if high < 0 {
		q.foresee(strconv.Itoa(-low), "That takes the high cell for a mere sign. It counts in units of %d, "+
			"and the low cell is added.", cellRange)
		q.foresee(strconv.Itoa(high*cellRange-low), "That takes the low cell away. It has no sign, and always adds.")
	}
	for _, joined := range []string{fmt.Sprintf("%d%d", high, low), fmt.Sprintf("%d%d", low, high)} {
		q.foresee(joined, "That writes the cells side by side. They are one number, "+
			"and the high cell counts in units of %d.", cellRange)
	}
	return q
}
