package panels

import (
	"strings"

	"github.com/forthnum/forthnum/engine"
	"github.com/forthnum/forthnum/engine/text"
	"github.com/forthnum/forthnum/ui/internal/canvas"
)

// subject is what a banner shows, and its title.
type subject string

const (
	leftToConvert subject = "Left to convert"
	totalSoFar    subject = "Total of the digits"
	topOfStack    subject = "On top of the stack"
	heldText      subject = "Held text"
	sourceText    subject = "The text"
	printedText   subject = "Printed"
)

// banner is one thing shown in large characters.
type banner struct {
	subject subject
	text    string
	marked  int // the byte to pick out, or -1
	// reach is how many bytes of the source text the total has taken in, or how far HLD is below PAD.
	reach int
}

func (b banner) empty() bool { return b.text == "" && b.subject != heldText }

// banners are the two things that matter now: the text and the number of the
// conversion in hand, in the order that it goes.
func (s *Snapshot) banners() [2]banner {
	if pair, found := s.rowBanners(); found {
		return pair
	}
	word := s.Memory.Word
	printed := banner{subject: printedText, text: strings.Join(s.Output[max(0, len(s.Output)-1):], ""), marked: -1}
	switch {
	case s.Summary != nil && printed.text != "":
		return [2]banner{printed, s.numberBanner()}
	case s.Memory.Holding && (s.Number != "" || printed.text == ""):
		return [2]banner{s.numberBanner(), s.heldBanner()}
	case len(word.Bytes) > 1 && (s.Program.Kind == engine.In || word.Reading >= 0 && len(s.Calls) > 0):
		return [2]banner{s.sourceBanner(), s.numberBanner()}
	case s.Program.Kind == engine.In:
		return [2]banner{{subject: sourceText, text: text.Visible(s.Program.Text), marked: -1}, s.numberBanner()}
	}
	return [2]banner{s.numberBanner(), printed}
}

func (s *Snapshot) numberBanner() banner {
	b := banner{subject: leftToConvert, text: s.Number, marked: -1}
	switch items := s.Data.Items; {
	case s.Number == "" && len(items) > 0:
		b.subject, b.text = topOfStack, items[len(items)-1].Whole
	case s.Memory.Reading:
		b.subject = totalSoFar
	}
	return b
}

func (s *Snapshot) heldBanner() banner {
	held := s.Memory.Hold.Bytes
	b := banner{subject: heldText, text: text.Visible(string(held)), marked: -1}
	b.reach = len(b.text)
	switch {
	case s.Memory.Hold.Unfilled && len(held) > 0:
		b.text = text.Visible(string(held[1:]))
		b.reach = len(b.text) + 1
	case s.Digit && len(held) > 0:
		b.marked = 0
	}
	return b
}

func (s *Snapshot) sourceBanner() banner {
	word, start := s.Memory.Word, 0
	if word.Counted {
		start = 1
	}
	upTo := func(end int) string { return text.Visible(string(word.Bytes[start:max(start, end)])) }
	b := banner{subject: sourceText, text: upTo(len(word.Bytes) - 1), marked: -1, reach: len(upTo(word.Taken))}
	if word.Reading >= start && s.Summary == nil {
		b.marked = len(upTo(word.Reading))
	}
	return b
}

// bannerRows is the banners as ordinary text.
func (p *Painter) bannerRows() []canvas.Line {
	var rows []canvas.Line
	for _, b := range p.banners() {
		if b.text != "" {
			rows = append(rows, canvas.Text(string(b.subject)+"  ", p.Accent).Add(b.text, p.Strong))
		}
	}
	return rows
}
