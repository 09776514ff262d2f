package trace

// markup writes the parts of a handout or a worksheet in one language. The methods that give a string set text
// within a line; the others write to the document, and take strings already set unless they say otherwise.
type markup interface {
	text(plain string) string
	code(plain string) string
	// phrase is text that is best kept on one line.
	phrase(plain string) string
	// advice is text that may quote code between backticks.
	advice(plain string) string
	strong(s string) string
	emphasis(s string) string
	// blank is a place to write.
	blank(number int, size blankSize) string

	// begin starts the document with a plain title. A sheet to fill in has a place for a name.
	begin(title string, toFillIn bool)
	// key starts the answer key, on a page of its own if the language has pages.
	key(title, source string)
	paragraph(s string)
	// question is a paragraph that ends in a long blank.
	question(s string, number int)
	listing(plain string)
	// definitions are listings that belong together, under a heading unless that is "".
	definitions(heading string, plain []string)
	answers(list []string)
	tableHead(style tableStyle, names []string)
	tableRow(cells []string)
	tableEnd()
	end()
}

// unnumbered is the number of a blank that its row is enough to find.
const unnumbered = 0

// blankSize is how much a student has to write in a blank.
type blankSize uint8

const (
	aNumber blankSize = iota
	aCharacter
	aText
)

// tableStyle is the classes of a table on a page. With notes, its last column is sentences.
type tableStyle string

const (
	notedOverview tableStyle = "overview notes"
	sheetOverview tableStyle = "overview blanks"
	keyOverview   tableStyle = "overview filled"
	stepTable     tableStyle = "steps blanks"
	notedTable    tableStyle = "steps notes"
)
