package forth

import "strings"

// Calculation is the sort of arithmetic that a word does, whatever a dialect calls it.
type Calculation uint8

// The calculations.
const (
	NoCalculation  Calculation = iota
	Multiplies                 // by the top cell
	MultipliesAdds             // ( ud addend multiplier -- ud )
	Divides                    // by the top cell, leaving the remainder under the quotient
	Adds
	Negates
	RemovesSign
	TestsSign
	Widens  // one cell to two
	Narrows // two cells to the low one
)

// Calculation reads the word's part from what it declares: its operator, its roles, its shape and the labels that
// it gives. The word may be nil. Of the words written in Forth, only a system's own division has one.
func (w *Word) Calculation() Calculation {
	if w == nil || !w.System {
		return NoCalculation
	}
	if strings.HasPrefix(w.Gives, "remainder") && strings.Contains(w.Gives, ", quotient") {
		return Divides
	}
	if w.Shape == nil {
		return NoCalculation
	}
	label, _, _ := strings.Cut(w.Gives, ":")
	switch in, out := w.Shape.In, len(w.Shape.Out); {
	case in > 4 || out > 2 || out == 0:
		return NoCalculation
	case label == "product":
		return Multiplies
	case label == "total" && in == 4 && out == 2:
		return MultipliesAdds
	case label == "sum":
		return Adds
	case label == "negated":
		return Negates
	case w.Is(Magnitude):
		return RemovesSign
	case label == "flag" && strings.HasSuffix(w.Summary, " is negative."):
		return TestsSign
	case label == "number" && in == 1 && out == 2:
		return Widens
	case label == "number" && in == 2 && out == 1:
		return Narrows
	}
	return NoCalculation
}
