package engine

import (
	"errors"
	"fmt"
	"io"
	"math/big"
	"slices"
	"strings"
	"unicode"

	"github.com/forthnum/forthnum/engine/internal/amount"
	"github.com/forthnum/forthnum/engine/internal/forth"
	"github.com/forthnum/forthnum/engine/internal/hints"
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
	// Text is the Forth text, the token to convert, or the value to format. A value
	// is decimal, or written as 1,000, as 0xFF, as its picture prints it, or as the dialect reads it.
	Text string
	// Files, for Line, are run before Text: in order, each as an input with a limit of its own.
	Files []File
	// Picture, for Out, is Forth text or one of [Pictures]; "" is the dialect's own
	// word for printing. The numbers in it are read in Base.
	Picture string
	// Base, if not zero, is set before Text runs.
	Base Base
	// Setup is run first, each piece as an input of its own, and is not recorded.
	Setup []string
	// Keys is what the text reads from the keyboard, and SetupKeys the same for each piece of Setup.
	Keys      Keys
	SetupKeys []Keys
	// Keyboard, if set, is read when the keys have run out.
	Keyboard io.Reader
	// Goal, if set, says that Text is a test of the setup.
	Goal *Goal
}

// Pictures names the pictures that every dialect defines.
func Pictures() []string { return []string{"money", "date", "time", "phone", "thousands"} }

// Check reports a token, value, base or block file that the program cannot start with.
func (p Program) Check() error {
	_, err := p.script()
	return err
}

// script is a program as the machine gets it.
type script struct {
	setup   []string
	text    string // with files, all of them together
	parts   []part // the files one by one, if there are any
	given   int    // the bytes at the start of text that push the value to format, and set the base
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
	if p.Kind == In {
		return s, checkToken(p.Text)
	}
	if len(p.Files) > 0 {
		return s.withFiles(p.Files)
	}
	return s, nil
}

func checkToken(token string) error {
	switch words := strings.Fields(strings.TrimPrefix(token, "\uFEFF")); len(words) {
	case 0:
		return errors.New("there is no text to convert")
	case 1:
		return nil
	default:
		return fmt.Errorf("%s is %d tokens, because Forth splits text at spaces; give one",
			text.Quote(token), len(words))
	}
}

// value reads the value of an Out program, with notices that say how.
func (p Program) value() (*big.Int, []string, error) {
	isBlank := func(r rune) bool { return unicode.IsSpace(r) || r == '\uFEFF' }
	plain, notices := forth.TidyNumber(strings.TrimFunc(p.Text, isBlank))
	picture := strings.ToLower(strings.TrimSpace(p.Picture))
	if strings.Contains(picture, "hold") {
		picture = amount.Own
	}
	read, err := amount.Read(plain, picture)
	if err != nil {
		if value, isNumber := p.Dialect.reads(plain); isNumber {
			read.Value = value
			read.Reading = fmt.Sprintf("%s, as %s does; in case that is not meant: %v", value, p.Dialect.Title(), err)
			err = nil
		}
	}
	if err != nil {
		return nil, nil, fmt.Errorf("%s is not a value to format: %w", text.Quote(p.Text), err)
	}
	if read.Reading != "" {
		notices = append(notices, fmt.Sprintf("read %s as %s", plain, read.Reading))
	}
	return read.Value, notices, nil
}

// reads gives the whole number that the dialect's own reader makes of a token, in decimal.
func (d Dialect) reads(token string) (value *big.Int, isNumber bool) {
	if checkToken(token) != nil {
		return nil, false
	}
	m := hints.AfterReading(d.spec(), token, forth.Cell(Decimal))
	if m.Fault != nil || len(m.Data()) == 0 {
		return nil, false
	}
	return m.Width.Join(true, m.Data()...), true
}

func (p Program) outScript(s script, setBase string) (script, error) {
	rules := p.Dialect.spec().Format
	value, notices, err := p.value()
	if err != nil {
		return s, err
	}
	s.notices = notices
	span := p.Dialect.spec().Width.Span(rules.Cells)
	lowest, highest := new(big.Int).Neg(new(big.Int).Rsh(span, 1)), new(big.Int).Sub(span, big.NewInt(1))
	if value.Cmp(lowest) < 0 || value.Cmp(highest) > 0 {
		return s, fmt.Errorf("%s is out of range: %s formats values from %s to %s (signed, up to %s)",
			text.Quote(p.Text), p.Dialect.Title(), lowest, highest, new(big.Int).Rsh(highest, 1))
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

// Source is the text that the interpreter is given, exactly. Files follow one another, each from a new line.
func (p Program) Source() string {
	if s, err := p.script(); err == nil {
		return s.text
	}
	return p.Text
}

// AsTyped is the line that gives an Out program's value to Forth just as it was written, with the same picture.
// Forth scales nothing, so its result may differ. There is none for a value that is a plain whole number.
func (p Program) AsTyped() (line Program, found bool) {
	s, err := p.script()
	if p.Kind != Out || err != nil || len(s.notices) == 0 || len(strings.Fields(p.Text)) != 1 {
		return Program{}, false
	}
	value, _, _ := p.value()
	rest := strings.TrimPrefix(s.text, p.Dialect.spec().Format.Literal(value.String()))
	p.Kind, p.Text, p.Setup = Line, strings.TrimSpace(p.Text)+rest, s.setup
	p.Picture, p.Base = "", 0
	return p, true
}

// Then is a program that runs text on the machine that p leaves behind.
func (p Program) Then(text string) Program {
	next := Program{Dialect: p.Dialect, Text: text}
	if s, err := p.script(); err == nil {
		next.Setup = append(slices.Clip(s.setup), s.text)
		next.SetupKeys = make([]Keys, len(next.Setup))
		copy(next.SetupKeys[:len(p.Setup)], p.SetupKeys)
		next.SetupKeys[len(s.setup)] = p.Keys
	}
	return next
}
