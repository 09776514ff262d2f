package explain

import (
	"cmp"
	"strings"

	"github.com/forthnum/forthnum/engine/internal/forth"
	"github.com/forthnum/forthnum/engine/internal/history"
	"github.com/forthnum/forthnum/engine/text"
)

// Missing stands in an explanation for a value that is not there.
const Missing = "(nothing)"

// scope is what a template can refer to. docs/writing-a-dialect.md has the notation.
type scope struct {
	*history.Cursor
	site          *forth.Site
	frame         *history.Frame // the frame that holds site
	first         history.Index  // the first step covered
	before, after history.Step
	reread        string // a sentence on an operand that was read against its label
}

// expand fills in the {fields} of a template.
func (m *scope) expand(template string) string {
	if !strings.Contains(template, "{") {
		return template
	}
	var b strings.Builder
	for {
		plain, rest, found := strings.Cut(template, "{")
		b.WriteString(plain)
		if !found {
			return b.String()
		}
		if strings.HasPrefix(rest, "{") {
			b.WriteByte('{')
			template = rest[1:]
			continue
		}
		var field string
		field, template = cutOutside(rest, '}')
		b.WriteString(m.field(field))
	}
}

// cutOutside cuts s at the first sep that is not inside braces.
func cutOutside(s string, sep byte) (before, after string) {
	depth := 0
	for i := range len(s) {
		switch {
		case s[i] == sep && depth == 0:
			return s[:i], s[i+1:]
		case s[i] == '{':
			depth++
		case s[i] == '}':
			depth--
		}
	}
	return s, ""
}

// cutPastToken cuts s at the first of the marks. A token in a reference may
// hold any character, so the search starts after its ^.
func cutPastToken(s, marks string) (before string, mark byte, after string) {
	head, _, _ := strings.Cut(s, " ")
	head, _, _ = strings.Cut(head, "{")
	skip := strings.IndexByte(head, '^') + 1
	at := strings.IndexAny(s[skip:], marks)
	if at < 0 {
		return s, 0, ""
	}
	at += skip
	return s[:at], s[at], s[at+1:]
}

func (m *scope) field(field string) string {
	switch form, equation, _ := strings.Cut(field, " "); form {
	case "calc", "value", "wrap", "exact":
		return m.arithmetic(form, equation)
	}
	if value, ok := m.named(field); ok {
		return value
	}
	operand, mark, rest := cutPastToken(field, "?#")
	switch mark {
	case '?':
		yes, no := cutOutside(rest, '|')
		if m.holds(operand) {
			return m.expand(yes)
		}
		return m.expand(no)
	case '#':
		return counted(m.operand(operand), rest)
	}
	return m.operand(operand)
}

// operand writes a reference in its format, as in >0:ud.
func (m *scope) operand(operand string) string {
	ref, _, format := cutPastToken(operand, ":")
	cell := m.cell(ref)
	number, isNumber := m.read(cell, format)
	if !isNumber {
		return m.format(cell, format)
	}
	if _, isInput := parseInteger(ref); isInput && format != "cell" && format != "was" {
		m.noteReading(cell, number)
	}
	return number.value.String()
}

// counted puts a noun after a count. The noun takes an s, unless its plural follows a |.
func counted(count, noun string) string {
	one, many, irregular := strings.Cut(noun, "|")
	switch {
	case count == "1" || count == "-1":
		return count + " " + one
	case irregular:
		return count + " " + many
	}
	return count + " " + one + "s"
}

// holds decides a condition: a number that is not zero, or "a<b" or "a=b".
func (m *scope) holds(condition string) bool {
	switch condition {
	case "looping":
		return m.looping()
	case "unsigned":
		return m.takesUnsigned()
	case "held":
		return m.Held() != ""
	case "printed":
		return len(m.Between(m.before, m.after)) > 0
	}
	left, relation, right := cutPastToken(condition, "<=")
	a, ok := m.compared(left)
	if !ok {
		return false
	}
	if relation == 0 {
		return a.Sign() != 0
	}
	b, ok := parseInteger(right)
	if !ok {
		b, ok = m.compared(strings.TrimPrefix(right, "@"))
	}
	if relation == '<' {
		return ok && a.Cmp(b) < 0
	}
	return ok && a.Cmp(b) == 0
}

// looping reports whether the step started a loop, or went round one again.
func (m *scope) looping() bool {
	const limitAndStart = 2
	grown := m.after.Return.Depth() - m.before.Return.Depth()
	return grown > 0 || grown == 0 && m.before.Data.Depth()-m.after.Data.Depth() != limitAndStart
}

func (m *scope) named(name string) (string, bool) {
	subject := m.after.Scene.Subject
	switch name {
	case "word":
		return text.Visible(m.site.Token), true
	case "source":
		quoted := text.Quote(m.site.String())
		return quoted[1 : len(quoted)-1], true
	case "held":
		return text.Quote(m.Held()), true
	case "text":
		return text.Quote(m.Mem.Text(subject.At, subject.Len)), true
	case "char":
		return quoteChar(m.Mem.Byte(subject.Reading)), true
	case "printed":
		return text.Quote(string(m.Between(m.before, m.after))), true
	case "pushed":
		return m.pushed(), true
	}
	for _, gauge := range m.Machine.Dialect.Gauges {
		if gauge.Name == name {
			return text.Visible(cmp.Or(gauge.Read(m.Machine, m.Mem), "nothing")), true
		}
	}
	return "", false
}

// pushed is the cells that the step added, as one number, even if they have
// since been labelled as part of a wider one.
func (m *scope) pushed() string {
	top, count := m.after.Data, m.after.Data.Depth()-m.before.Data.Depth()
	if count < 1 {
		return Missing
	}
	return top.DecimalOf(m.Mem.Width, count, top.Signed())
}
