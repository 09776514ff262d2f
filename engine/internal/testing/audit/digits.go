package audit

import (
	"fmt"
	"math/big"
	"regexp"
	"strings"
)

// digitValue is what a character is worth as a digit, in a base large enough.
func digitValue(c byte, eitherCase bool) int64 {
	if eitherCase && 'a' <= c && c <= 'z' {
		c -= 'a' - 'A'
	}
	if c > '9' {
		return int64(c) - 'A' + 10
	}
	return int64(c) - '0'
}

// isWorth reports whether a quoted character is the digit n.
func isWorth(char string, n *big.Int) bool {
	for c := range 256 {
		c := byte(c)
		if (digitValue(c, false) == n.Int64() || digitValue(c, true) == n.Int64()) && quote(string([]byte{c})) == char {
			return true
		}
	}
	return false
}

// charRead is the character that the conversion fetched last.
func charRead(s *Step) string {
	word := s.after.cursor.Memory().Word
	if word.Reading < 0 || word.Reading >= len(word.Bytes) {
		return absent
	}
	return quote(string(word.Bytes[word.Reading : word.Reading+1]))
}

// digitMismatch checks "total × base + digit" at the step that takes in a digit.
func (e equation) digitMismatch(s *Step) string {
	result := e.wrap.result(e.exact)
	switch {
	case e.operands[1].String() != base(s):
		return "BASE is " + base(s)
	case !isWorth(charRead(s), e.operands[2]):
		return "the digit read is " + charRead(s)
	case len(s.spans(s.after.data, []*big.Int{result})) == 0 || result.Sign() < 0:
		return s.notOnStacks()
	}
	if total := s.after.cursor.Number(); total != "" && total != result.String() {
		return "the total shown is " + total
	}
	return ""
}

// JudgeDigitRow gives what is wrong with a row of the table of digits, were it the one that this step added.
func (a *Auditor) JudgeDigitRow(s *Step, row string) []string {
	if problem := s.digitRowProblem(a.digitRow, row); problem != "" {
		return []string{problem}
	}
	return nil
}

func digitRowPattern() *regexp.Regexp {
	const n = `(-?\d+)`
	return regexp.MustCompile(`^(".+?")  (?:held as it is|worth ` + n + `, total ` + n + `|(.*) = ` + n + rounding +
		`(?:, wraps to ` + n + `)?(?:, remainder ` + n + `)?)$`)
}

func (s *Step) digitRowProblem(pattern *regexp.Regexp, row string) string {
	said := pattern.FindStringSubmatch(row)
	if said == nil {
		return "no rule reads this row"
	}
	char, worth, total, wrapped := said[1], said[2], said[3], said[7]
	e := equation{exact: number(said[5]), rounding: said[6], remainder: said[8]}
	switch {
	case worth != "":
		if char != charRead(s) || !isWorth(char, number(worth)) || len(s.spans(s.after.data, numbers(total))) == 0 {
			return fmt.Sprintf("the digit read is %s, and %s", charRead(s), s.notOnStacks())
		}
		return ""
	case said[4] == "":
		return s.heldProblem(char)
	}
	e.sum = readSum(said[4])
	if e.remainder != "" {
		return e.heldDigitProblem(s, char)
	}
	if wrapped != "" {
		e.wrap = wrapping{bits: s.bits * s.after.items()[0].Parts, kept: number(wrapped)}
	}
	if problem := e.falsehood(); problem != "" {
		return problem
	}
	return e.digitMismatch(s)
}

func (s *Step) heldProblem(char string) string {
	if want := place(holdPointer).charAt(s); char != want {
		return "the character held is " + want
	}
	return ""
}

func (e equation) heldDigitProblem(s *Step, char string) string {
	// The row shows the true remainder, so it need not say which way the quotient was rounded.
	e.rounding = ""
	dividend, divisor := e.fraction()
	left := number(e.remainder)
	whole := new(big.Int).Mul(e.exact, divisor)
	switch {
	case whole.Add(whole, left).Cmp(dividend) != 0 || left.CmpAbs(divisor) >= 0:
		return "the division is wrong"
	case divisor.String() != base(s):
		return "BASE is " + base(s)
	case !isWorth(char, number(strings.TrimPrefix(e.remainder, "-"))):
		return "the remainder is not that digit"
	}
	if rest := s.after.cursor.Number(); rest != "" && rest != e.exact.String() {
		return "the number shown is " + rest
	}
	return s.heldProblem(char)
}
