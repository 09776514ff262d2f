package forth

// Word is one dictionary entry.
type Word struct {
	Name   string
	Effect string // the stack comment, without its parentheses
	Kind   WordKind
	Roles  Role
	// Arg is how many cells lie above the one that the roles speak of; -1 if
	// that value is not on the stack.
	Arg int

	Summary string // what the word is for
	Does    string // a template for what one use of it did
	Gives   string // labels for the cells it leaves

	Operator    Operator // as in [Builtin]
	Operand     int64
	calculation Calculation

	Immediate   bool
	CompileOnly bool
	System      bool // came with the dialect
	Hidden      bool
	ReadsDigits bool // one of its own tokens takes a digit into a total

	XT    Addr // the execution token
	Body  Addr
	Cells int    // the size of a constant
	Shape *Shape // how a primitive moves cells; nil for other words
	Text  Span   // the body of a definition as written
	Sites []*Site
	Base  Cell // in which a definition's text began to be read

	Arguments []ItemType // in a typed dialect, the items on top on entry, deepest first

	start     Addr      // HERE before the word was made
	index     codeIndex // its place among the words
	instr     instr
	behaviour codeIndex // the code after DOES>
	notice    string    // what to tell a learner who names it
	older     *Word     // the previous word with the same name
}

// WordKind is how a word was made.
type WordKind uint8

// The kinds of word.
const (
	Primitive WordKind = iota
	Colon
	Code
	Variable
	Constant
	Created
	Deferred
)

// Operator is arithmetic that serves signed and unsigned numbers alike: '+',
// '-', '*', or '&' for any operation on bits. It is zero for other words.
type Operator byte
