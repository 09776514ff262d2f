package audit

import (
	"strings"
	"unicode/utf8"

	"github.com/forthnum/forthnum/engine/text"
)

// A sentence's shape has these marks in place of its values.
const (
	numberMark = "\x01"
	quoteMark  = "\x02"
	// subject replaces a token or its source at the start of an effect, where its digits claim nothing.
	subject = "WORD"
)

// sentence is a text of one or more sentences, with its numbers and quotations picked out.
type sentence struct {
	text, shape string
	holes       []hole
}

type hole struct {
	at   int // in the shape
	text string
}

func (s *Step) parseEffect(effect string) sentence {
	for _, name := range []string{s.State.Source, text.Visible(s.State.Token)} {
		rest, found := strings.CutPrefix(effect, name)
		if found && strings.ContainsAny(name, `"0123456789`) && strings.IndexAny(rest, " ,") == 0 {
			said := s.parse(subject + rest)
			said.text = effect
			return said
		}
	}
	return s.parse(effect)
}

func (s *Step) parse(words string) sentence {
	if strings.Count(words, `"`) > 2 {
		return parse(words, s.awkwardQuotes())
	}
	return parse(words, nil)
}

// awkwardQuotes lists the quotations to expect that may have quotation marks inside them.
func (s *Step) awkwardQuotes() []string {
	var known []string
	for _, value := range []value{printed, wholeOutput, held, typedText, before(0).text, after(0).text} {
		if quoted := value(s); strings.Count(quoted, `"`) > 2 {
			known = append(known, quoted)
		}
	}
	return known
}

func parse(words string, known []string) sentence {
	said := sentence{text: words}
	var shape []byte
	for i := 0; i < len(words); {
		mark, size := numberMark, numberAt(words, i)
		if size == 0 {
			mark, size = quoteMark, quoteAt(words, i, known)
		}
		if size == 0 {
			shape = append(shape, words[i])
			i++
			continue
		}
		said.holes = append(said.holes, hole{len(shape), words[i : i+size]})
		shape = append(shape, mark...)
		i += size
	}
	said.shape = string(shape)
	return said
}

func startsWord(words string, i int) bool { return i == 0 || words[i-1] == ' ' || words[i-1] == '(' }

func endsWord(words string, i int) bool {
	rest := strings.TrimLeft(words[i:], ",.:;)")
	return rest == "" || rest[0] == ' '
}

// numberAt is the length of the number at i, or 0. The offset in PAD-2 or HERE+1 is a number too.
func numberAt(words string, i int) int {
	end := i
	offset := i >= 3 && (words[i] == '-' || words[i] == '+') && strings.Trim(words[i-3:i], capitals) == ""
	if offset || words[i] == '-' {
		end++
	}
	if !offset && !startsWord(words, i) {
		return 0
	}
	digits := len(words[end:]) - len(strings.TrimLeft(words[end:], "0123456789"))
	if digits == 0 || !endsWord(words, end+digits) {
		return 0
	}
	return end + digits - i
}

const capitals = "ABCDEFGHIJKLMNOPQRSTUVWXYZ"

// quoteAt is the length of the quotation at i, or 0.
func quoteAt(words string, i int, known []string) int {
	if words[i] != '"' || !startsWord(words, i) {
		return 0
	}
	for _, quoted := range known {
		if strings.HasPrefix(words[i:], quoted) {
			return len(quoted)
		}
	}
	for end := i + 1; end < len(words); end++ {
		if words[end] == '"' && endsWord(words, end+1) {
			return end + 1 - i
		}
	}
	return 0
}

// between is the text that a stretch of the shape stands for.
func (said sentence) between(from, to int) string {
	var b strings.Builder
	for _, hole := range said.holes {
		if from <= hole.at && hole.at < to {
			b.WriteString(said.shape[from:hole.at] + hole.text)
			from = hole.at + 1
		}
	}
	return b.String() + said.shape[from:to]
}

// quote is how a sentence shows some of the machine's text: made visible, and cut if it is long.
func quote(s string) string {
	const longest = 140
	if len(s) > longest {
		end := longest
		for end > longest-utf8.UTFMax && !utf8.RuneStart(s[end]) {
			end--
		}
		s = s[:end] + "..."
	}
	return `"` + text.Visible(s) + `"`
}
