package forth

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

// Calculation is what the word, which may be nil, has been declared to work out.
func (w *Word) Calculation() Calculation {
	if w == nil {
		return NoCalculation
	}
	return w.calculation
}
