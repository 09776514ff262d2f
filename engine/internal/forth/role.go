package forth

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
	ComparesSigned                    // compares two cells as signed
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
