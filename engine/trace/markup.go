package trace

// markup writes the parts of a handout or a worksheet in one language. The methods that give a string set text
// within a line; the others write to the document, and take strings already set unless they say otherwise.
type markup interface {
	text(plain string) string
	code(plain string) string
	strong(s string) string
	emphasis(s string) string
	// blank is a numbered place to write.
	blank(number int, size room) string

	// begin starts the document with a plain title. A sheet to fill in has a place for a name.
	begin(title string, toFillIn bool)
	// key starts the answer key, on a page of its own if the language has pages.
	key(title string)
	paragraph(s string)
	// question is a paragraph that ends in a long blank.
	question(s string, number int)
	listing(plain string)
	definitions(plain []string)
	answers(list []string)
	tableHead(style tableStyle, names []string)
	tableRow(cells []string)
	tableEnd()
	end()
}

// room is how much a student has to write in a blank.
type room uint8

const (
	aNumber room = iota
	aCharacter
	aText
)

// tableStyle is how closely a table is set.
type tableStyle string

const (
	overviewTable tableStyle = "overview"
	stepTable     tableStyle = "steps"
	notedTable    tableStyle = "steps notes" // its last column is sentences
)
