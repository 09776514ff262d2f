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

	Operator Operator // as in [Builtin]
	Operand  int64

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

	Arguments []ItemType // in a typed dialect, the items on top on entry, deepest first

	start     Addr      // HERE before the word was made
	index     codeIndex // its place among the words
	instr     instr
	behaviour codeIndex // the code after DOES>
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

// Role is a set of parts that a word plays in conversions. Roles let the
// history follow a conversion and spot mistakes without knowing any names.
type Role uint64

// The roles; roleNamed has their spellings in source.
const (
	Study            Role = 1 << iota // stepping enters it
	Detail                            // stepping enters it only from the learner's own code
	Transparent                       // what it does counts as done by its caller
	BeginPicture                      // starts a picture
	NestPicture                       // starts a picture and protects the one in progress
	EndNested                         // goes back to the protected picture
	OneDigit                          // converts one digit
	AllDigits                         // converts the remaining digits
	Hold                              // adds one character
	Sign                              // adds a minus sign if its argument says so
	EndPicture                        // ends a picture
	TakesSingle                       // treats its argument as a whole one-cell number
	TakesDouble                       // needs a double
	TakesSigned                       // reads its argument as signed
	Prints                            // turns its argument into digits in the current base
	Field                             // prints in a field whose width is on top
	Magnitude                         // removes the sign
	Types                             // prints the string ( addr len )
	ReadsCounted                      // converts the counted string on top
	ReadsString                       // converts the string ( addr len )
	ReadsZeroed                       // converts the zero-terminated string on top
	Offsets                           // gives an address when given one
	Arithmetic                        // treats each argument as a whole one-cell number
	Fetches                           // reads the cell at an address
	FetchesChar                       // reads the character at an address
	Parses                            // leaves the next token as a counted string
	Comment                           // is skipped without a step
	ParsesChar                        // takes the first character of the next token
	Stores                            // stores the second cell at the address on top
	Decides                           // takes a flag or a loop's bounds, which decide what runs next
	SingleOperands                    // computes with one-cell numbers, so that half a double makes no sense to it
	SignedOperands                    // reads every argument as a signed cell
	UnsignedOperands                  // reads every argument as an unsigned cell
	DoubleOperands                    // combines or compares two doubles
)

// Is reports whether the word, which may be nil, has any of the roles.
func (w *Word) Is(roles Role) bool { return w != nil && w.Roles&roles != 0 }

// Source is one piece of Forth text.
type Source struct {
	Text   string
	System bool // part of a dialect, so its comments are annotations
}

// Span is a stretch of a source.
type Span struct {
	Source     *Source
	Start, End int
}

// String is the text of the span.
func (s Span) String() string {
	if s.Source == nil {
		return ""
	}
	return s.Source.Text[s.Start:s.End]
}

// Site is one token at one place, on the typed line or in a definition.
type Site struct {
	Span         // includes what the token parsed, as in ASCII 0
	Token string // the token alone
	Line  int
	Owner *Word // the definition that holds it; nil on the typed line
	Word  *Word // what the token names; nil for a number
	// Runtime describes what a compiled token does, where that is not Word itself.
	Runtime *Word

	Note   string // a template for why the token is here
	Labels string // labels for the cells on top afterwards
	Mark   Mark

	Types []ItemType // in a typed dialect, the items on top afterwards, deepest first
	Why   string     // in a typed dialect, why this version of the word was chosen
}

// Runs is the word that the token stands for when it runs; nil for a nil site.
func (s *Site) Runs() *Word {
	switch {
	case s == nil:
		return nil
	case s.Runtime != nil:
		return s.Runtime
	}
	return s.Word
}

// ItemType is the type of one stack item in a typed dialect.
type ItemType struct {
	Name  string
	Cells int
	// Reading is how to show the value, as in a label: n, u, c, f, a, d or ud.
	Reading string
}

// Mark singles out the step at which a conversion gains a character.
type Mark uint8

// The marks.
const (
	NoMark    Mark = iota
	DigitRead      // the running total, on top of the stack, has just taken in a digit
	CharHeld       // a character has just been stored in the hold area
)
