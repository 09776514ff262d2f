package forth

// Dialect is everything that sets one Forth system apart from another.
type Dialect struct {
	Name  string // as given to --dialect
	Title string // as shown to people
	Width Width
	True  int64
	// Floored says that / and MOD round down, not toward zero.
	Floored bool
	// LoopCells is what DO keeps on the return stack: 3 (exit, limit, index) or 2.
	LoopCells int
	// Here is the value of HERE on a fresh machine; zero leaves it after the source.
	Here Addr

	// Source is annotated Forth, compiled in order at start-up; docs/writing-a-dialect.md has the notation.
	Source []string
	// Helpers is more source, compiled last, for words that have no part in conversions.
	// Remedies do not take the dialect's idiom from it.
	Helpers string
	// Notes are annotations shared with other dialects, for what Source leaves unannotated.
	Notes string
	// Install, if set, runs before Source and offers the dialect's own primitives.
	Install func(*Machine)

	// Reader names the word that the interpreter calls for a token that is not
	// in the dictionary. It gets the token in TokenForm, and leaves the cells
	// that the token stands for or fails with [Machine.FailNotNumber].
	Reader    string
	TokenForm TokenForm
	// Caps names a variable that switches upper-casing of tokens. Without one,
	// names match in either case and tokens stay as typed.
	Caps string
	// AddressRegister names a variable from which the words that fetch take
	// their address, if they do not take it from the stack.
	AddressRegister string
	// Column names a variable to which every printed character adds one, if there is one.
	Column string
	// DPL names the variable that counts digits after the point, if there is one.
	DPL    string
	Hold   HoldArea
	Gauges []Gauge
	// LendsBase names a word that keeps BASE on top of the return stack while it executes
	// another. A throw out of it puts that base back.
	LendsBase string
	Numbers   NumberRules
	Format    FormatRules
	// Spellings maps words that this dialect lacks, in upper case, to advice on
	// what to write. It is a function because only an error needs it.
	Spellings func() map[string]string
	Original  Original
}

// TokenForm is how the interpreter hands a token to the dialect's reader.
type TokenForm uint8

// The forms of a token.
const (
	CountedAtHere  TokenForm = iota // ( addr ): a length byte, the text and a blank, at HERE
	AddressLength                   // ( addr len ), in the input buffer
	ZeroTerminated                  // ( addr ), in the input buffer
)

// HoldArea says where pictured output is built, downwards from Top to Bottom.
type HoldArea struct {
	Pointer     string // the variable that points at the newest character
	Top, Bottom string // constants or variables, unless AboveHere is set; then only names to show
	AboveHere   Addr   // if not zero, the area runs from HERE to HERE + AboveHere
}

// Gauge is a piece of state that only this dialect has, such as a register.
// It must live in memory, which is what makes it reversible.
type Gauge struct {
	Name string
	// Read gives the text to show, or "" to hide the gauge.
	Read func(*Machine, *Memory) string
	// Within, if set, shows the gauge only inside that word.
	Within string
	// Result marks a place where a literal can land, such as a float stack.
	Result bool
}

// NumberRules describe the reader for messages; they never decide a conversion.
type NumberRules struct {
	MaxBase     int
	Punctuation string // the characters allowed among the digits
	FoldsDigits bool   // the reader takes a to z for A to Z
	Prefixes    string // the characters allowed before the digits, besides a minus
	// Summary is one sentence on how this system reads a number.
	Summary string
}

// FormatRules say how to write the line that formats a value.
type FormatRules struct {
	Cells   int                       // the cells a picture works on: 2, or 1
	Literal func(value string) string // Forth that pushes a decimal value at that size
	SetBase string                    // Forth that sets BASE, with %d for the base
	Default string                    // the picture used when none is given
	// SignVariable is where <# notes the sign, in a dialect whose SIGN takes no argument.
	SignVariable string
}

// Typing lets a dialect choose among overloaded words. It may fill in the
// site's Types and Why, and it refuses a token with [Machine.Fail].
type Typing interface {
	// Choose picks the word to run or compile; candidates come newest first.
	Choose(m *Machine, site *Site, candidates []*Word) *Word
	// Literal is told that the token became the given number of cells.
	Literal(m *Machine, site *Site, cells int)
}

// Layout is where a booted machine keeps the variables of number conversion.
type Layout struct {
	Base, DPL, HoldPointer Addr // DPL is zero if the dialect has none
	holdTop, holdBottom    Addr // the cells that hold the bounds
	AddressRegister        Addr // zero if the dialect has none
	caps                   Addr // zero if the dialect has none
	column                 Addr // zero if the dialect has none
	aboveHere              Addr
}

// HoldBounds gives the lowest address of the hold area and the one after its last.
func (l *Layout) HoldBounds(mem *Memory) (bottom, top Addr) {
	if l.aboveHere != 0 {
		return mem.Here(), mem.Here() + l.aboveHere
	}
	top = mem.Addr(mem.Cell(l.holdTop))
	return min(mem.Addr(mem.Cell(l.holdBottom)), top), top
}

// DigitValue is the worth of c as a digit, or -1 if no base has it.
func (r NumberRules) DigitValue(c byte) int {
	if r.FoldsDigits && 'a' <= c && c <= 'z' {
		c -= 'a' - 'A'
	}
	switch {
	case '0' <= c && c <= '9':
		return int(c - '0')
	case 'A' <= c && c <= '~':
		return int(c-'A') + 10
	}
	return -1
}
