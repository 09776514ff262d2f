package engine

import (
	"errors"
	"fmt"
	"math/big"
	"slices"
	"strings"
	"unicode"

	"github.com/forthnum/forthnum/engine/internal/forth"
	"github.com/forthnum/forthnum/engine/text"
)

// The default limits on the length of a run, in steps.
const (
	RecordLimit Limit = 1_000_000
	EvalLimit   Limit = 100_000_000
)

// Kind is what a program sets out to do.
type Kind uint8

// The kinds of program.
const (
	Line Kind = iota // run Forth text
	In               // convert one token, as the interpreter does when it is not a word
	Out              // format a value with a picture
)

// Program says what to run. Each run starts on a fresh machine.
type Program struct {
	Dialect Dialect
	Kind    Kind
	// Text is the Forth text, the token to convert, or the decimal value to format.
	Text string
	// Picture, for Out, is Forth text or one of [Pictures]; "" is the dialect's own
	// word for printing. The numbers in it are read in Base.
	Picture string
	// Base, if not zero, is set before Text runs.
	Base Base
	// Setup is run first, each piece as an input of its own, and is not recorded.
	Setup []string
}

// Pictures names the pictures that every dialect defines.
func Pictures() []string { return []string{"money", "date", "time", "phone", "thousands"} }

// Check reports a token, value or base that the program cannot start with.
func (p Program) Check() error {
	_, err := p.script()
	return err
}

// script is a program as the machine gets it.
type script struct {
	setup   []string
	text    string
	given   int // the bytes at the start of text that push the value to format, and set the base
	notices []string
}

func (p Program) script() (script, error) {
	s := script{setup: p.Setup, text: p.Text}
	setBase := ""
	if p.Base != 0 {
		if err := p.Dialect.CheckBase(p.Base); err != nil {
			return s, err
		}
		setBase = fmt.Sprintf(p.Dialect.spec().Format.SetBase, p.Base)
	}
	if p.Kind == Out {
		return p.outScript(s, setBase)
	}
	if setBase != "" {
		s.setup = append(slices.Clip(s.setup), "DECIMAL "+setBase)
	}
	if words := strings.Fields(strings.TrimPrefix(p.Text, "\uFEFF")); p.Kind == In && len(words) == 0 {
		return s, errors.New("there is no text to convert")
	} else if p.Kind == In && len(words) > 1 {
		return s, fmt.Errorf("%s is %d tokens, because Forth splits text at spaces; give one", quote(p.Text), len(words))
	}
	return s, nil
}

func (p Program) outScript(s script, setBase string) (script, error) {
	rules := p.Dialect.spec().Format
	plain, notice := forth.TidyNumber(strings.TrimFunc(p.Text, func(r rune) bool { return unicode.IsSpace(r) || r == '\uFEFF' }))
	s.notices = notice
	value, ok := new(big.Int).SetString(plain, 10)
	if !ok {
		return s, fmt.Errorf("%s is not a value to format: give a whole decimal number, such as -12345 (for 123.45, give 12345 and the picture money)", quote(p.Text))
	}
	span := p.Dialect.spec().Width.Span(rules.Cells)
	lowest, highest := new(big.Int).Neg(new(big.Int).Rsh(span, 1)), new(big.Int).Sub(span, big.NewInt(1))
	if value.Cmp(lowest) < 0 || value.Cmp(highest) > 0 {
		return s, fmt.Errorf("%s is out of range: %s formats values from %s to %s (signed, up to %s)",
			quote(p.Text), p.Dialect.Title(), lowest, highest, new(big.Int).Rsh(highest, 1))
	}
	picture := strings.TrimSpace(p.Picture)
	if picture == "" {
		picture = rules.Default
	} else if slices.Contains(Pictures(), strings.ToLower(picture)) {
		picture = strings.ToUpper(picture)
	}
	parts := []string{rules.Literal(value.String()), setBase, picture}
	if p.Base == 0 || p.Base == Decimal {
		parts = slices.Delete(parts, 1, 2)
	}
	s.text = strings.Join(parts, " ")
	s.given = len(s.text) - len(picture)
	if len(s.setup) > 0 {
		s.setup = append(slices.Clip(s.setup), "DECIMAL")
	}
	return s, nil
}

// Source is the text that the interpreter is given, exactly.
func (p Program) Source() string {
	if s, err := p.script(); err == nil {
		return s.text
	}
	return p.Text
}

// Then is a program that runs text on the machine that p leaves behind.
func (p Program) Then(text string) Program {
	next := Program{Dialect: p.Dialect, Text: text}
	if s, err := p.script(); err == nil {
		next.Setup = append(slices.Clip(s.setup), s.text)
	}
	return next
}

func quote(s string) string {
	const longest = 300
	if len(s) > longest {
		s = strings.ToValidUTF8(s[:longest], "") + "..."
	}
	return `"` + text.Visible(s) + `"`
}
