package forth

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
	// Passes is the kind of character, last read, that the token accepts without
	// its being a digit; with PassesIf, only if it finds a true flag on top.
	Passes   NonDigit
	PassesIf bool
	// Minus is what the token does with a minus that has been read.
	Minus MinusMove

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

// NonDigit is a kind of character that a number may have besides its digits.
type NonDigit uint8

// The kinds of character.
const (
	NoChar NonDigit = iota
	Punctuation
	LeadingSign
	Prefix
)

// MinusMove is a stage on the way of a minus from the text to the number.
type MinusMove uint8

// The stages.
const (
	NoMove       MinusMove = iota
	MinusWaits             // it is put where it stays while the digits are read
	MinusApplied           // the total is negated
)
