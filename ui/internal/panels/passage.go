package panels

import (
	"math"
	"strings"

	"github.com/forthnum/forthnum/ui/internal/canvas"
)

// passage is the stage between two steps, in the order of the run. Stepping back plays it in reverse.
type passage struct {
	earlier, later []placard
	progress       float64 // from 0 at the earlier to 1 at the later
}

// passage reports whether anything large is in motion.
func (p *Painter) passage(area canvas.Rect, place placement, now []placard) (m passage, moving bool) {
	if p.Before == nil || p.Progress >= 1 {
		return m, false
	}
	m = passage{place(area, p.Before), now, p.Progress * p.Progress * (3 - 2*p.Progress)}
	if p.Before.Index > p.Index {
		m = passage{m.later, m.earlier, 1 - m.progress}
	}
	for _, placards := range [][]placard{m.earlier, m.later} {
		if len(placards) < 2 || !placards[0].large() || !placards[1].large() {
			return m, false
		}
	}
	return m, m.holds() || m.reads()
}

// holds reports whether the held text grows, or HLD makes room for it to.
func (m passage) holds() bool {
	was, is := m.earlier[1], m.later[1]
	return was.subject == heldText && is.subject == heldText &&
		strings.HasSuffix(is.text, was.text) && (is.reach > was.reach || is.text != was.text)
}

// reads reports whether the total takes in a digit.
func (m passage) reads() bool {
	was, is := m.earlier[0], m.later[0]
	return is.subject == sourceText && m.later[1].subject == totalSoFar && is.reach > 0 && is.reach <= len(is.text) &&
		(was.subject != sourceText || was.text == is.text && is.reach > was.reach)
}

func (m passage) between(from, to int) int {
	return from + int(math.Round(float64(to-from)*m.progress))
}

func (p *Painter) drawPassage(m passage) {
	source, target := m.later[0], m.later[1]
	if !m.holds() {
		// The total keeps its old value until the digit has joined it.
		landing := target.slot(len(target.text) - 1)
		if m.earlier[1].subject == totalSoFar {
			target = m.earlier[1]
		} else {
			target.text = "0"
		}
		p.placard(source, 0)
		p.placard(target, 0)
		p.carry(m, source.text[source.reach-1], source.slot(source.reach-1), landing)
		return
	}
	p.placard(source, 0)
	pointer := m.between(m.earlier[1].pointer(), target.pointer())
	if target.text == m.earlier[1].text {
		p.placard(target, pointer)
		return
	}
	p.placard(target, pointer, 0)
	// A digit comes off the end of the number. Any other character comes in from the side.
	from := target.slot(0)
	from.X = target.body.X
	if number := m.earlier[0]; m.divides() {
		from = number.slot(len(number.text) - 1)
	}
	p.carry(m, target.text[0], from, target.slot(0))
}

// divides reports whether the new character is a digit of the number: it has changed, or has only zeros left to give.
func (m passage) divides() bool {
	was, is := m.earlier[0], m.later[0]
	return was.subject == leftToConvert && is.subject == leftToConvert &&
		(was.text != is.text || is.text == "0" && m.later[1].text[0] == '0')
}

func (p *Painter) carry(m passage, char byte, from, to canvas.Rect) {
	at := to
	at.X, at.Y = m.between(from.X, to.X), m.between(from.Y, to.Y)
	p.Fill(at, "", "")
	m.later[1].size.draw(p.Canvas, at, rune(char), p.Changed)
}
