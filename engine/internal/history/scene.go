package history

import (
	"math/big"
	"strings"
	"unicode/utf8"

	"github.com/forthnum/forthnum/engine/internal/forth"
)

// Scene is the progress of the current conversion. It changes seldom, so
// neighbouring steps share one.
type Scene struct {
	Locals  *forth.Local // the newest live local
	Subject Subject
	// Holding says that output, not input, was the last thing converted.
	Holding bool
	Open    bool // a picture has been started and not ended
	// HoldTop is the top of the hold area when it was last used; once that has
	// moved, the pointer into it is stale.
	HoldTop forth.Addr
	Filled  forth.Addr // the pointer into it when a character was last stored
	Digits  *Digit     // the newest character of this conversion
	Literal *Literal   // what the last token converted became
	// outer is the scene that the innermost nested picture interrupted, or nil.
	outer *Scene
}

// Subject is the text in memory that is being converted.
type Subject struct {
	At, Len forth.Addr
	Reading forth.Addr  // the address last read from, or 0
	Taken   forth.Addr  // the address of the last digit taken into the total, or 0
	Counted bool        // a length byte comes before it
	Span    *forth.Span // where it came from in the input, if that is known
}

// Literal is the result of converting a token.
type Literal struct {
	Cells    []Node
	Compiled bool
}

// Digit is one character read or held.
type Digit struct {
	Previous *Digit
	Char     byte
	Held     bool
	Base     forth.Cell
	// Number has on top the total after a digit was read, or the number that a
	// held digit came from. It is nil for a character that is not a digit.
	Number *Node
	// Signed says that the word which held the digit read Number as signed.
	Signed bool
	// Reader is the call that read the digit.
	Reader *Frame
}

func (r *Recorder) changeScene() *Scene {
	r.scene = new(*r.scene)
	r.frames++ // about the same size
	return r.scene
}

func (r *Recorder) followScene(e *forth.Event, before *Node) {
	m := r.Machine
	// The next token of the input ends the last one's conversion.
	if e.Site.Owner == nil && r.scene.Subject.At != 0 {
		r.changeScene().Subject = Subject{}
	}
	switch {
	case e.Action == forth.CalledReader:
		roles := [...]forth.Role{forth.ReadsCounted, forth.ReadsString, forth.ReadsZeroed}
		r.readSubject(roles[m.Dialect.TokenForm], r.data.top)
		r.scene.Subject.Span = &e.Site.Span
	case e.Word.Is(forth.Parses):
		r.scene = new(Scene{HoldTop: r.scene.HoldTop, outer: r.scene.outer})
		r.readSubject(forth.ReadsCounted, r.data.top)
		r.scene.Subject.Span = r.parsedSpan(e)
	case e.Word.Is(forth.ReadsCounted | forth.ReadsString | forth.ReadsZeroed):
		r.readSubject(e.Word.Roles, before)
	case e.Word.Is(forth.FetchesChar) && r.fetchedFrom(before) != nil:
		r.charFetched(m.Mem.Addr(r.fetchedFrom(before).Value))
	case e.Word.Is(forth.BeginPicture | forth.NestPicture):
		interrupted := r.scene
		scene := r.changeScene()
		scene.Holding, scene.Digits, scene.outer = true, nil, nil
		if e.Word.Is(forth.NestPicture) {
			scene.outer = interrupted
		}
		_, scene.HoldTop = m.Layout.HoldBounds(&m.Mem)
		scene.Filled = scene.HoldTop
	}
	if open := r.mistakes.picture.open; open != r.scene.Open {
		scene := r.changeScene()
		scene.Open = open
		if open {
			scene.Digits = nil // if this picture is resuming, those were a nested one's
		}
	}
	if e.Word.Is(forth.EndNested) && r.scene.outer != nil {
		r.resumeOuter()
	}
	switch e.Site.Mark {
	case forth.DigitRead:
		r.digitRead()
	case forth.CharHeld:
		r.charHeld()
	case forth.NoMark:
	}
}

// resumeOuter brings back the digits of the picture that a nested one interrupted, if one was open.
func (r *Recorder) resumeOuter() {
	outer, scene := r.scene.outer, r.changeScene()
	scene.outer = outer.outer
	if outer.Open && outer.Holding {
		scene.Holding, scene.Digits = true, outer.Digits
	}
}

// charFetched follows the place in the text. A word such as CONVERT is given
// only an address, so its text is taken to run from there to the next blank.
func (r *Recorder) charFetched(at forth.Addr) {
	subject, word := r.scene.Subject, r.frame.Word
	switch {
	case subject.At != 0 && at >= subject.At && at <= subject.At+subject.Len:
		r.changeScene().Subject.Reading = at
	case word != nil && word.ReadsDigits:
		text := r.Machine.Mem.Text(at, forth.MaxToken)
		if end := strings.IndexAny(text, " \x00"); end >= 0 {
			text = text[:end]
		}
		scene := r.changeScene()
		scene.Subject = Subject{At: at, Len: forth.Addr(len(text)), Reading: at}
		scene.Holding, scene.Digits = false, nil
	}
}

// readSubject notes the string that a conversion word was given, unless that is
// only the rest of the text already being read.
func (r *Recorder) readSubject(form forth.Role, stack *Node) {
	mem := &r.Machine.Mem
	if stack == nil || form&forth.ReadsString != 0 && stack.Below == nil {
		return
	}
	subject := Subject{At: mem.Addr(stack.Value)}
	switch {
	case form&forth.ReadsCounted != 0:
		subject = Subject{At: subject.At + 1, Len: forth.Addr(mem.Byte(subject.At)), Counted: true}
	case form&forth.ReadsString != 0:
		subject = Subject{At: mem.Addr(stack.Below.Value), Len: min(mem.Addr(stack.Value), forth.MaxToken)}
	default:
		text, _, _ := strings.Cut(mem.Text(subject.At, forth.MaxToken), "\x00")
		subject.Len = forth.Addr(len(text))
	}
	if old := r.scene.Subject; old.At != 0 && subject.At >= old.At && subject.At <= old.At+old.Len+1 {
		if r.scene.Holding {
			r.changeScene().Holding = false
		}
		if !r.frame.Parent.isLearner() || subject.At > old.At || subject.Len == old.Len && old.Reading == 0 {
			return
		}
	}
	scene := r.changeScene()
	scene.Subject, scene.Holding, scene.Digits = subject, false, nil
}

func (f *Frame) isLearner() bool { return f != nil && f.learner }

// parsedSpan is the part of the input that WORD has just copied.
func (r *Recorder) parsedSpan(e *forth.Event) *forth.Span {
	span := e.Site.Span
	if e.Site.Owner != nil {
		span = r.Machine.Parsed()
	}
	text := span.String()
	for range utf8.RuneCountInString(r.Machine.Mem.Text(r.scene.Subject.At, r.scene.Subject.Len)) {
		_, size := utf8.DecodeLastRuneInString(text)
		text = text[:len(text)-size]
	}
	span.Start += len(text)
	return &span
}

func (r *Recorder) digitRead() {
	m, scene := r.Machine, r.changeScene()
	digit := &Digit{
		Previous: scene.Digits, Char: m.Mem.Byte(scene.Subject.Reading), Base: m.Base(), Number: r.data.top,
		Reader: r.frame,
	}
	scene.Digits, scene.Subject.Taken = digit, scene.Subject.Reading
	const longest = 2048 // bits; far past anything that could fit
	if typed := &r.mistakes.typed; typed.BitLen() < longest {
		typed.Mul(typed, new(big.Int).SetUint64(uint64(digit.Base)))
		typed.Add(typed, big.NewInt(int64(m.Dialect.Numbers.DigitValue(digit.Char))))
	}
}

func (r *Recorder) charHeld() {
	m, scene := r.Machine, r.changeScene()
	digit := &Digit{Char: m.Mem.Byte(m.Mem.Addr(m.Mem.Cell(m.Layout.HoldPointer))), Held: true, Base: m.Base()}
	if scene.Holding {
		digit.Previous = scene.Digits
	}
	if caller := r.frame.Parent; caller != nil && caller.Word.Is(forth.OneDigit) {
		digit.Number, digit.Signed = caller.Entry, caller.Word.Is(forth.TakesSigned)
	}
	scene.Digits, scene.Holding, scene.Filled = digit, true, m.Mem.Addr(m.Mem.Cell(m.Layout.HoldPointer))
	_, scene.HoldTop = m.Layout.HoldBounds(&m.Mem)
}
