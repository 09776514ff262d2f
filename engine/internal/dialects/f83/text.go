package f83

import (
	"strings"

	"github.com/forthnum/forthnum/engine/internal/forth"
)

const longestCounted = 255

func textWords(m *forth.Machine) []forth.Builtin {
	skip := m.Offered("SKIP")
	skipCell := skip.Run
	skip.Run = func(m *forth.Machine) {
		m.Push(forth.Cell(byte(m.Pop()))) // F83 looks only at the low byte
		skipCell(m)
	}
	parseWord := m.Offered("PARSE")
	parseWord.Name, parseWord.Run = "PARSE-WORD", (*forth.Machine).PushParsedWord
	parseWord.Summary = "Passes any leading delimiters, and then reads input up to the delimiter char."
	return []forth.Builtin{
		skip, parseWord,
		{Name: "SCAN", Effect: "addr1 len1 char -- addr2 len2", Gives: "rest of the text:a, length",
			Summary: "Takes characters off a string until it starts with char, or is empty.",
			Does:    "{word} {>0?finds|does not find} {0:c} in {1:s}.",
			Run:     scan},
		{Name: "SEARCH", Effect: "addr1 len1 addr2 len2 -- n flag", Gives: "offset, found?:f",
			Summary: "Looks for the first string in the second, and leaves how far along it is. " +
				"Case is ignored while CAPS is on.",
			Does: "{word} {>0?finds|does not find} the string {2:s} in {0:s}.",
			Run:  search},
		comparison("COMP", "Case matters.", func(*forth.Machine) bool { return false }),
		comparison("CAPS-COMP", "Case is ignored.", func(*forth.Machine) bool { return true }),
		comparison("COMPARE", "Case is ignored while CAPS is on.", capsOn),
		{Name: "UPC", Effect: "char1 -- char2", Gives: "character:c",
			Summary: "Puts one character in upper case, if it is a letter from a to z.",
			Does:    "{0:u<256?In upper case, {0:c} is {>0:c}|{0:u} is no letter from a to z, so it stays}.",
			Run:     forth.Unary(upperCase)},
		{Name: "UPPER", Effect: "addr len --",
			Summary: "Puts a string in upper case, where it lies.",
			Does:    "{word} puts any letters in the {0:u#byte} from {1:a} in upper case.",
			Run:     upperInPlace},
		{Name: `,"`, Effect: `"text" --`,
			Summary: "Appends the text up to the next quote to the dictionary, as a counted string.",
			Does:    "{word} appends its text to the dictionary, with the count in front.",
			Run:     appendCounted},
	}
}

func capsOn(m *forth.Machine) bool { return m.Mem.Cell(m.Address("CAPS")) != 0 }

func scan(m *forth.Machine) {
	char, length, at := byte(m.Pop()), m.Pop(), m.Pop()
	found := strings.IndexByte(textAt(m, at, length), char)
	if found < 0 {
		found = int(length)
	}
	m.Push(at+forth.Cell(found), length-forth.Cell(found))
}

// search leaves the number of places that it has ruled out, which for a match is its offset.
func search(m *forth.Machine) {
	text, wanted := m.PopText(), m.PopText()
	if capsOn(m) {
		text, wanted = forth.Upper(text), forth.Upper(wanted)
	}
	offset := strings.Index(text, wanted)
	found := offset >= 0
	if !found {
		offset = max(0, len(text)-len(wanted)+1)
	}
	m.Push(forth.Cell(offset))
	m.PushFlag(found)
}

func textAt(m *forth.Machine, at, length forth.Cell) string {
	m.Charge(int(length) / 8)
	return m.Mem.Text(m.Check(at, length), forth.Addr(length))
}

// comparison is a word that orders two strings of one length.
func comparison(name, aboutCase string, ignoresCase func(*forth.Machine) bool) forth.Builtin {
	return forth.Builtin{
		Name: name, Effect: "addr1 addr2 len -- n", Gives: "order",
		Summary: "Compares two strings of one length: -1, 0 or 1 as the first is less, equal or greater. " + aboutCase,
		Does: "Over {0:u#byte}, {word} ranks the text at {2:a} " +
			"{>0?{>0<0?before|after}|level with} the text at {1:a}.",
		Run: func(m *forth.Machine) {
			length := m.Pop()
			second := textAt(m, m.Pop(), length)
			first := textAt(m, m.Pop(), length)
			if ignoresCase(m) {
				first, second = forth.Upper(first), forth.Upper(second)
			}
			m.Push(m.Width.Wrap(int64(strings.Compare(first, second))))
		},
	}
}

func upperCase(_ forth.Width, char forth.Cell) forth.Cell {
	if char < 'a' || char > 'z' {
		return char
	}
	return char - ('a' - 'A')
}

func upperInPlace(m *forth.Machine) {
	length, at := m.Pop(), m.Pop()
	m.StoreText(forth.Addr(at), forth.Upper(textAt(m, at, length)))
}

func appendCounted(m *forth.Machine) {
	text := m.Parse('"')
	if len(text) > longestCounted {
		m.Fail("this text is %d bytes long, and a counted string holds at most %d", len(text), longestCounted)
	}
	m.StoreText(m.Allot(int64(1+len(text))), string([]byte{byte(len(text))})+text)
}
