package recorder

import (
	"strings"
	"unicode/utf8"

	"github.com/forthnum/forthnum/engine/internal/forth"
	"github.com/forthnum/forthnum/engine/internal/history"
	"github.com/forthnum/forthnum/engine/internal/labels"
)

// scenes follows the conversion in hand.
type scenes struct {
	*history.Moment // the step being followed
	scene           *history.Scene
	// protected says, for each picture that a nested one has set aside, whether it was open.
	protected []bool
	made      int
}

func (r *scenes) changeScene() *history.Scene {
	r.scene = new(*r.scene)
	r.made++
	return r.scene
}

func (r *scenes) follow(now *history.Moment, literal *history.Literal) {
	r.Moment = now
	m, e, before := now.Machine, now.Event, now.Before
	open := r.isOpen(e)
	if literal != nil {
		r.changeScene().Literal = literal
	}
	// The next token of the input ends the last one's conversion.
	if e.Site.Owner == nil && r.scene.Subject.At != 0 {
		r.changeScene().Subject = history.Subject{}
	}
	switch {
	case e.Action == forth.CalledReader:
		roles := [...]forth.Role{forth.ReadsCounted, forth.ReadsString, forth.ReadsZeroed}
		r.readSubject(roles[m.Dialect.TokenForm], r.Data)
		r.scene.Subject.Span = &e.Site.Span
	case e.Word.Is(forth.Parses):
		r.scene = new(history.Scene{HoldTop: r.scene.HoldTop, Outer: r.scene.Outer})
		r.readSubject(forth.ReadsCounted, r.Data)
		r.scene.Subject.Span = r.parsedSpan(e)
	case e.Word.Is(forth.ReadsCounted | forth.ReadsString | forth.ReadsZeroed):
		r.readSubject(e.Word.Roles, before)
	case e.Word.Is(forth.FetchesChar) && labels.FetchedFrom(m, &m.Mem, before) != nil:
		r.charFetched(m.Mem.Addr(labels.FetchedFrom(m, &m.Mem, before).Value))
	case e.Word.Is(forth.BeginPicture | forth.NestPicture):
		interrupted := r.scene
		scene := r.changeScene()
		scene.Holding, scene.Digits, scene.Outer = true, nil, nil
		if e.Word.Is(forth.NestPicture) {
			scene.Outer = interrupted
		}
		_, scene.HoldTop = m.Layout.HoldBounds(&m.Mem)
		scene.Filled = scene.HoldTop
	}
	if open != r.scene.Open {
		scene := r.changeScene()
		scene.Open = open
		if open {
			scene.Digits = nil // if this picture is resuming, those were a nested one's
		}
	}
	if e.Word.Is(forth.EndNested) && r.scene.Outer != nil {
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
func (r *scenes) resumeOuter() {
	outer, scene := r.scene.Outer, r.changeScene()
	scene.Outer = outer.Outer
	if outer.Open && outer.Holding {
		scene.Holding, scene.Digits = true, outer.Digits
	}
}

// charFetched follows the place in the text. A word such as CONVERT is given
// only an address, so its text is taken to run from there to the next blank.
func (r *scenes) charFetched(at forth.Addr) {
	subject, word := r.scene.Subject, r.Frame.Word
	switch {
	case subject.At != 0 && at >= subject.At && at <= subject.At+subject.Len:
		r.changeScene().Subject.Reading = at
	case word != nil && word.ReadsDigits:
		text := r.Machine.Mem.Text(at, forth.MaxToken)
		if end := strings.IndexAny(text, " \x00"); end >= 0 {
			text = text[:end]
		}
		scene := r.changeScene()
		scene.Subject = history.Subject{At: at, Len: forth.Addr(len(text)), Reading: at}
		scene.Holding, scene.Digits = false, nil
	}
}

// readSubject notes the string that a conversion word was given, unless that is
// only the rest of the text already being read.
func (r *scenes) readSubject(form forth.Role, stack *history.Node) {
	mem := &r.Machine.Mem
	if stack == nil || form&forth.ReadsString != 0 && stack.Below == nil {
		return
	}
	subject := history.Subject{At: mem.Addr(stack.Value)}
	switch {
	case form&forth.ReadsCounted != 0:
		subject = history.Subject{At: subject.At + 1, Len: forth.Addr(mem.Byte(subject.At)), Counted: true}
	case form&forth.ReadsString != 0:
		subject = history.Subject{At: mem.Addr(stack.Below.Value), Len: min(mem.Addr(stack.Value), forth.MaxToken)}
	default:
		text, _, _ := strings.Cut(mem.Text(subject.At, forth.MaxToken), "\x00")
		subject.Len = forth.Addr(len(text))
	}
	if old := r.scene.Subject; old.At != 0 && subject.At >= old.At && subject.At <= old.At+old.Len+1 {
		if r.scene.Holding {
			r.changeScene().Holding = false
		}
		if r.Frame.Parent == nil || !r.Frame.Parent.Learner ||
			subject.At > old.At || subject.Len == old.Len && old.Reading == 0 {
			return
		}
	}
	scene := r.changeScene()
	scene.Subject, scene.Holding, scene.Digits = subject, false, nil
}

// parsedSpan is the part of the input that WORD has just copied.
func (r *scenes) parsedSpan(e *forth.Event) *forth.Span {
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

func (r *scenes) digitRead() {
	m, scene := r.Machine, r.changeScene()
	digit := &history.Digit{
		Previous: scene.Digits, Char: m.Mem.Byte(scene.Subject.Reading), Base: m.Base(), Number: r.Data,
		Reader: r.Frame,
	}
	scene.Digits, scene.Subject.Taken = digit, scene.Subject.Reading
}

func (r *scenes) charHeld() {
	m, scene := r.Machine, r.changeScene()
	pointer := m.Mem.Addr(m.Mem.Cell(m.Layout.HoldPointer))
	digit := &history.Digit{Char: m.Mem.Byte(pointer), Held: true, Base: m.Base()}
	if scene.Holding {
		digit.Previous = scene.Digits
	}
	if caller := r.Frame.Parent; caller != nil && caller.Word.Is(forth.OneDigit) {
		digit.Number, digit.Signed = caller.Entry, caller.Word.Is(forth.TakesSigned)
	}
	scene.Digits, scene.Holding, scene.Filled = digit, true, pointer
	_, scene.HoldTop = m.Layout.HoldBounds(&m.Mem)
}

// isOpen reports whether a picture is being built once a step has run.
func (r *scenes) isOpen(e *forth.Event) bool {
	const deepest = 256
	open, last := r.scene.Open, len(r.protected)-1
	switch {
	case e.Action == forth.Compiled:
	case e.Word.Is(forth.NestPicture):
		if last+1 < deepest {
			r.protected = append(r.protected, open)
		}
		return true
	case e.Word.Is(forth.EndNested) && last >= 0:
		open, r.protected = r.protected[last], r.protected[:last]
	case e.Word.Is(forth.BeginPicture | forth.EndPicture):
		return e.Word.Is(forth.BeginPicture)
	}
	return open
}

// followLocals keeps the live locals in the scene.
func (r *scenes) followLocals(locals *forth.Local) {
	if r.scene.Locals != locals {
		r.scene = new(*r.scene)
		r.scene.Locals = locals
	}
}
