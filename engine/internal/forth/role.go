package forth

// Role is a set of parts that a word plays in conversions. Roles let the
// history follow a conversion and spot mistakes without knowing any names.
type Role uint64

// The roles, each with its spelling in a dialect's source.
const (
	Study            Role = 1 << iota // study: stepping enters it
	Detail                            // detail: stepping enters it only from the learner's own code
	Transparent                       // transparent: what it does counts as done by its caller
	BeginPicture                      // begin: starts a picture
	NestPicture                       // nest: starts a picture and protects the one in progress
	EndNested                         // unnest: goes back to the protected picture
	OneDigit                          // digit: converts one digit
	AllDigits                         // digits: converts the remaining digits
	Hold                              // hold: adds one character
	Sign                              // sign: adds a minus sign if its argument says so
	EndPicture                        // end: ends a picture
	TakesSingle                       // single: treats its argument as a whole one-cell number
	TakesDouble                       // double: needs a double
	TakesSigned                       // signed: reads its argument as signed
	Prints                            // prints: turns its argument into digits in the current base
	Field                             // field: prints in a field whose width is on top
	Magnitude                         // magnitude: removes the sign
	Types                             // types: prints the string ( addr len )
	ReadsCounted                      // counted: converts the counted string on top
	ReadsString                       // string: converts the string ( addr len )
	ReadsZeroed                       // zeroed: converts the zero-terminated string on top
	Offsets                           // offsets: gives an address when given one
	Arithmetic                        // arithmetic: treats each argument as a whole one-cell number
	Fetches                           // fetches: reads the cell at an address
	FetchesChar                       // fetches-char: reads the character at an address
	Parses                            // parses: leaves the next token as a counted string
	Comment                           // comment: is skipped without a step
	ParsesChar                        // parses-char: takes the first character of the next token
	Stores                            // stores: stores the second cell at the address on top
	Decides                           // decides: takes a flag or a loop's bounds, which decide what runs next
	SingleOperands                    // singles: computes with one-cell numbers, never half a double
	SignedOperands                    // signed-singles: reads every argument as a signed cell
	UnsignedOperands                  // unsigned-singles: reads every argument as an unsigned cell
	DoubleOperands                    // doubles: combines or compares two doubles
	ComparesSigned                    // compares: compares two cells as signed
)

// Is reports whether the word, which may be nil, has any of the roles.
func (w *Word) Is(roles Role) bool { return w != nil && w.Roles&roles != 0 }

func roleNamed(name string) Role {
	for bit, known := range [...]string{
		"study", "detail", "transparent", "begin", "nest", "unnest", "digit", "digits", "hold", "sign", "end",
		"single", "double", "signed", "prints", "field", "magnitude", "types", "counted", "string", "zeroed",
		"offsets", "arithmetic", "fetches", "fetches-char", "parses", "comment",
		"parses-char", "stores", "decides", "singles", "signed-singles", "unsigned-singles", "doubles",
		"compares",
	} {
		if name == known {
			return 1 << bit
		}
	}
	return 0
}
