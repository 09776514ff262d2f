package forth

import (
	"slices"
	"strconv"
	"strings"
)

// annotate reads one comment of a dialect's source. One at the margin, directly
// under a definition, documents that word; an indented one explains a token of
// the code line above. docs/writing-a-dialect.md has the notation.
func (m *Machine) annotate() {
	in, boot := &m.parser.input, m.boot
	indented := in.source.Text[in.lineStart] == ' '
	above := in.source.Text[:in.lineStart]
	text := m.Parse('\n')
	switch {
	case above == "" || strings.HasSuffix(above, "\n\n"):
		boot.text, boot.remark = nil, in.line
	case boot.remark == in.line-1:
		boot.remark = in.line
	case strings.HasPrefix(text, " ") && boot.text != nil:
		*boot.text += " " + strings.TrimSpace(text)
	case indented:
		m.annotateToken(text)
	default:
		m.annotateWord(m.Latest(), text)
	}
}

func (m *Machine) annotateWord(word *Word, text string) {
	field, value, _ := strings.Cut(text, ": ")
	target := &word.Summary
	switch field {
	case "role":
		m.assignRoles(word, value)
		return
	case "does":
		target = &word.Does
	case "gives":
		target = &word.Gives
	case "effect":
		target = &word.Effect
	default:
		value = text
	}
	*target, m.boot.text = value, target
}

func (m *Machine) assignRoles(word *Word, names string) {
	for name := range strings.FieldsSeq(names) {
		if arg, found := strings.CutPrefix(name, "arg="); found {
			word.Arg, _ = strconv.Atoi(arg)
			continue
		}
		if name == "divides" {
			word.calculation = Divides
			continue
		}
		role := roleNamed(name)
		if role == 0 {
			m.Fail("%s has the unknown role %s", word.Name, name)
		}
		word.Roles |= role
	}
}

// annotateToken reads "TOKEN [labels] <mark> text" for the next such token.
func (m *Machine) annotateToken(text string) {
	token, text, _ := strings.Cut(text, " ")
	at := m.nextSite(token)
	site := m.code.sites[at]
	site.Labels, text = cutLabels(text)
	if rest, found := strings.CutPrefix(text, "<digit>"); found {
		site.Mark, text = DigitRead, rest
		site.Owner.ReadsDigits = true
	} else if rest, found := strings.CutPrefix(text, "<held>"); found {
		site.Mark, text = CharHeld, rest
		m.guardHold(&m.code.instrs[at])
	} else if rest, found := strings.CutPrefix(text, "<waits>"); found {
		site.Minus, text = MinusWaits, rest
	} else if rest, found := strings.CutPrefix(text, "<negates>"); found {
		site.Minus, text = MinusApplied, rest
	}
	text = cutNonDigit(site, text)
	site.Note, m.boot.text = strings.TrimSpace(text), &site.Note
}

// cutNonDigit takes <mark>, <sign> or <prefix>, each with an optional ? before the >, off the front of a note.
func cutNonDigit(site *Site, text string) string {
	tag, rest, _ := strings.Cut(text, ">")
	name, conditional := strings.CutSuffix(tag, "?")
	kind := slices.Index([]string{Punctuation: "<mark", LeadingSign: "<sign", Prefix: "<prefix"}, name)
	if kind <= 0 {
		return text
	}
	site.Passes, site.PassesIf = NonDigit(kind), conditional
	return rest
}

// cutLabels splits "[labels] rest", in which the labels are optional.
func cutLabels(text string) (labels, rest string) {
	bracketed, found := strings.CutPrefix(text, "[")
	if !found {
		return "", text
	}
	labels, rest, _ = strings.Cut(bracketed, "]")
	return labels, strings.TrimSpace(rest)
}

// guardHold makes a C! stop the run if it would store below the hold area.
// The instruction's argument is the cell that holds the lowest address.
func (m *Machine) guardHold(in *instr) {
	if in.op != opStoreByte {
		return
	}
	in.op, in.arg = opHoldByte, Cell(hereAddr)
	if area := m.Dialect.Hold; area.AboveHere == 0 {
		in.arg = Cell(m.Address(area.Bottom))
	}
}

// nextSite finds the first unexplained use of token on the last line of code.
func (m *Machine) nextSite(token string) int {
	last := m.code.sites[len(m.code.sites)-1]
	first := len(m.code.sites) - 1
	for first > max(m.boot.noted, 2) && m.code.sites[first-1].Line == last.Line &&
		m.code.sites[first-1].Owner == last.Owner {
		first--
	}
	for at := max(first, m.boot.noted); at < len(m.code.sites); at++ {
		if name, _, _ := strings.Cut(m.code.sites[at].Token, " "); name == token {
			m.boot.noted = at + 1
			return at
		}
	}
	m.Fail("the note on line %d is for %s, which is not next on the line above", m.parser.input.line, token)
	return 0
}
