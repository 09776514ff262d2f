package engine

import (
	"cmp"
	"fmt"
	"runtime"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/forthnum/forthnum/engine/internal/forth"
	"github.com/forthnum/forthnum/engine/internal/hints"
	"github.com/forthnum/forthnum/engine/internal/history"
	"github.com/forthnum/forthnum/engine/internal/mistakes"
	"github.com/forthnum/forthnum/engine/text"
)

// Error is a Forth error: the step at which a run stopped.
type Error struct {
	Token string // the whole token of the input
	Line  int
	// Where is the line with its file, if any, as in "a.fs: line 3" or "b.blk: screen 2, line 0".
	Where string
	Cause string
	Hint  string // what to try, or ""
	// Unfinished says that the text ended inside a definition, so more could mend it.
	Unfinished bool
	// Waiting says that nothing is wrong: the run has a [Run.Question].
	Waiting bool
	// OverLimit says that the run was stopped for being too long.
	OverLimit bool

	refusal string // the end of Cause that says which character stopped a conversion, if it has one
}

func (e *Error) Error() string {
	message := fmt.Sprintf("%s: %s: %s", cmp.Or(e.Where, part{}.line(e.Line)), e.Token, e.Cause)
	if e.Hint != "" {
		message += " " + e.Hint
	}
	return message
}

func (r *Run) describe(f *forth.Fault, scene *history.Scene) *Error {
	file := r.part()
	e := &Error{
		Token: f.Token, Line: f.Line, Where: file.where(f.Line),
		Cause: file.cause(f), Unfinished: f.Kind == forth.Unfinished,
		Waiting: f.Kind == forth.Waiting, OverLimit: f.Kind == forth.OverLimit,
	}
	if len(e.Token) > 2*forth.MaxToken {
		e.Token = strings.ToValidUTF8(e.Token[:forth.MaxToken], "") + "..."
	}
	if f.Kind == forth.OverLimit {
		e.Hint = overLimitHint()
	}
	if f.Kind == forth.Underflow {
		e.Cause = r.underflow(f)
	}
	if f.Kind == forth.NotNumber && !r.gaveWrongText() {
		if why := r.refusal(scene.Subject); why != "" {
			e.Cause, e.refusal = e.Cause+": "+why, text.Visible(why)+"."
		}
	}
	if f.Kind == forth.NotNumber || f.Kind == forth.Unknown {
		if stray := strayCharacter(f, file); stray != "" {
			e.Hint = stray
		} else {
			e.Hint = r.suggest(f)
		}
	}
	if !strings.HasSuffix(e.Cause, "?") && !strings.HasSuffix(e.Cause, ".") {
		e.Cause += "."
	}
	e.Token, e.Cause, e.Hint = text.Visible(e.Token), text.Visible(e.Cause), text.Visible(e.Hint)
	return e
}

// gaveWrongText reports whether the reader was handed something other than text, which a warning has told of.
func (r *Run) gaveWrongText() bool {
	tells := func(w mistakes.Warning) bool { return w.Kind == mistakes.LengthAsAddress }
	return slices.ContainsFunc(r.rec.Mistakes.Warnings, tells)
}

func overLimitHint() string {
	if runtime.GOOS == "js" {
		return "If not, run it in a terminal, where --max-steps raises the limit."
	}
	return "If not, raise --max-steps."
}

// underflow blames the learner's own call, if that was short of cells from the start.
func (r *Run) underflow(f *forth.Fault) string {
	failure := r.rec.Mistakes.Failure()
	call := failure.Call
	if call == nil || len(failure.Sites) == 0 {
		return f.Cause
	}
	if call.Entry.Depth() >= call.Word.Takes() || r.rec.Machine.Typing != nil {
		return f.Cause
	}
	return fmt.Sprintf("stack underflow: %s needs %s, and the data stack %s (found further in, at %s)",
		failure.Sites[0].Place(), text.Count(call.Word.Takes(), "cell"), forth.Holds(call.Entry.Depth()), f.Text)
}

// refusal says which character stopped a conversion and why. The character is
// the one that the machine read last.
func (r *Run) refusal(subject history.Subject) string {
	m := r.rec.Machine
	rules, base := m.Dialect.Numbers, m.Base()
	token := m.Mem.Text(subject.At, subject.Len)
	isDigit := func(c rune) bool {
		return c < utf8.RuneSelf && rules.DigitValue(byte(c)) >= 0 && forth.Cell(rules.DigitValue(byte(c))) < base
	}
	at := int(subject.Reading) - int(subject.At)
	switch {
	case base < 2:
		return fmt.Sprintf("with BASE at %d there are no usable digits, so go back with DECIMAL", base)
	case token == "" || subject.Reading == 0:
		return ""
	case !strings.ContainsFunc(token, isDigit):
		marks := "-" + rules.Punctuation + rules.Prefixes
		at = strings.IndexFunc(token, func(c rune) bool { return !strings.ContainsRune(marks, c) })
		if at < 0 {
			return "it has no digit at all"
		} else if at == 0 && r.program.Kind != In {
			return "" // it was never meant as a number
		}
	case at >= len(token):
		return "it ends where a digit is still needed"
	}
	if isDigit(rune(token[at])) { // a second try, as at reading a float, got further than the reading that is followed
		for at = len(token) - 1; at > 0 && !hints.Reads(m.Dialect, token[:at], base); {
			at--
		}
	}
	for at > 0 && !utf8.RuneStart(token[at]) {
		at--
	}
	c, size := utf8.DecodeRuneInString(token[at:])
	culprit := fmt.Sprintf("%s, character %d,", text.Quote(token[at:at+size]), utf8.RuneCountInString(token[:at])+1)
	return culprit + " " + whyNotDigit(rules, c, m.Dialect.Title)
}

func whyNotDigit(rules forth.NumberRules, c rune, title string) string {
	switch value := rules.DigitValue(byte(c)); {
	case c >= utf8.RuneSelf:
		return "is not ASCII"
	case value >= 0 && unicode.IsLower(c) && !rules.FoldsDigits:
		return fmt.Sprintf("is no digit in this base (in lower case it would be worth %d)", value)
	case value >= 0:
		return fmt.Sprintf("is no digit in this base (it would be worth %d)", value)
	case strings.ContainsRune("-"+rules.Punctuation+rules.Prefixes, c):
		return "is not allowed in that place"
	case rules.Punctuation == "":
		return fmt.Sprintf("is not a digit, and %s allows no punctuation", title)
	}
	if rules.Punctuation == "." {
		return "is neither a digit nor a point"
	}
	marks := strings.Join(strings.Split(rules.Punctuation, ""), " ")
	return fmt.Sprintf("is neither a digit nor one of the marks %s that %s allows", marks, title)
}

// strayCharacter names the first character of the text that no keyboard
// would have put in Forth source.
func strayCharacter(f *forth.Fault, file part) string {
	for at, c := range f.Text {
		if c > ' ' && c <= '~' {
			continue
		}
		place := fmt.Sprintf("at character %d of %s", utf8.RuneCountInString(f.Text[:at])+1, text.Quote(f.Text))
		if strings.EqualFold(f.Text, f.Token) {
			place = fmt.Sprintf("at %s, column %d", file.line(f.Line), f.Column+utf8.RuneCountInString(f.Text[:at]))
		}
		if c == utf8.RuneError {
			return fmt.Sprintf("There is a stray byte, 0x%02X, %s.", f.Text[at], place)
		}
		return fmt.Sprintf("There is a stray character, U+%04X (%c), %s.", c, c, place)
	}
	return ""
}

// hiddenByWord warns that the token of an In program would never reach the
// number reader, because it is a word. It has no Cause otherwise.
func (r *Run) hiddenByWord() (hidden mistakes.Warning) {
	m := r.rec.Machine
	if r.program.Kind != In || m.Fault != nil {
		return hidden
	}
	token := strings.TrimSpace(r.script.text)
	word := m.Find(m.Fold(token))
	if word == nil || word.Kind == forth.Constant && slices.Equal(m.Data(), []forth.Cell{m.Mem.Cell(word.Body)}) {
		return hidden
	}
	hidden.Cause = fmt.Sprintf(
		"%s is a number in base %d, but it is also a word, which the interpreter would find first.",
		text.Visible(token), m.Base())
	hidden.More = fmt.Sprintf("For the number, write `%s`.", text.Visible(m.AsNumber(token)))
	return hidden
}
