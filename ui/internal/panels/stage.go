package panels

import (
	"slices"
	"strings"

	"github.com/forthnum/forthnum/ui/internal/canvas"
)

// placard is a banner placed on the screen.
type placard struct {
	banner
	head, body canvas.Rect
	size       fontSize // zero if it has to be ordinary text
	origin     int      // the column of the text's first character, which may be out of view
}

const (
	// usualLength is the characters that a banner is sized for, so that most runs keep one size throughout.
	usualLength = 8
	padLabel    = 5 // columns to the right of the held text
)

// placards puts banners one under another, in one size.
func (p *Painter) placards(area canvas.Rect, banners ...banner) []placard {
	height, length := area.H/len(banners), usualLength
	for _, b := range banners {
		length = max(length, len(b.text), b.reach)
	}
	// A row under the letters is for pointers, if one can be spared.
	letters := canvas.Rect{W: area.W - padLabel, H: height - 2}
	size, fits := fitFont(letters, length, p.ASCII())
	if !fits {
		letters.H++
		size, _ = fitFont(letters, length, p.ASCII())
	}
	placards := make([]placard, len(banners))
	for i, b := range banners {
		var place canvas.Rect
		place, area = area.Top(height)
		placards[i] = newPlacard(b, place, size)
	}
	return placards
}

func newPlacard(b banner, place canvas.Rect, size fontSize) placard {
	c := placard{banner: b}
	c.head, c.body = place.Top(1)
	if size == (fontSize{}) || strings.ContainsFunc(b.text, func(char rune) bool { return char > '~' }) {
		return c
	}
	c.size, c.origin = size, c.body.X
	c.body.W -= padLabel
	fits := c.body.W / size.advance()
	switch length := max(len(b.text), b.marked+1); {
	case b.subject == heldText:
		// It grows leftwards, so its characters stay put only if it starts from the right.
		c.origin += c.body.W - min(b.reach, fits)*size.advance() + (b.reach-len(b.text))*size.advance()
	case b.marked >= 0:
		c.origin -= max(0, min(b.marked-fits/2, length-fits)) * size.advance()
	default:
		c.origin -= max(0, length-fits) * size.advance()
	}
	return c
}

func (c placard) large() bool { return c.size != fontSize{} }

// slot is where byte i of the text is drawn.
func (c placard) slot(i int) canvas.Rect {
	return canvas.Rect{X: c.origin + i*c.size.advance(), Y: c.body.Y, W: c.size.width(), H: c.size.rows()}
}

func (c placard) shows(i int) bool {
	at := c.slot(i)
	return at.X >= c.body.X && at.X+at.W <= c.body.X+c.body.W
}

// pointer is the column that HLD points at.
func (c placard) pointer() int { return c.slot(len(c.text)-c.reach).X + c.size.width()/2 }

// placement chooses the banners of a step and places them in an area.
type placement func(canvas.Rect, *Snapshot) []placard

// stage draws the banners that place gives for a step, and any character on its way from the first to the second.
func (p *Painter) stage(area canvas.Rect, place placement) {
	now := place(area, p.Snapshot)
	passage, moving := p.passage(area, place, now)
	if moving {
		p.drawPassage(passage)
		return
	}
	for _, c := range now {
		p.placard(c, c.pointer())
	}
}

func (p *Painter) bothPlacards(area canvas.Rect, s *Snapshot) []placard {
	pair := s.banners()
	placards := p.placards(area, pair[:]...)
	if pair[1].empty() && (pair[0].subject == printedText || !placards[0].large()) {
		return p.placards(area, pair[0])
	}
	return placards
}

// textPlacard gives the whole area to the text in hand, and none to the number.
func (p *Painter) textPlacard(area canvas.Rect, s *Snapshot) []placard {
	pair := s.banners()
	if pair[1].subject != heldText {
		return p.placards(area, pair[0])
	}
	held := p.placards(area, pair[1])[0]
	return []placard{{size: held.size}, held}
}

// placard draws a banner without the bytes that are absent. If it is the held text, HLD points at the given column.
func (p *Painter) placard(c placard, pointer int, absent ...int) {
	if c.empty() {
		return
	}
	rest := p.Put(c.head, string(c.subject)+"  ", p.Accent)
	if !c.large() {
		p.smallBanner(c)
		return
	}
	if !c.shows(0) && c.text != "" || len(c.text) > 1 && !c.shows(len(c.text)-1) {
		rest = p.Line(rest, canvas.Text(c.text, p.Strong))
	}
	for i, char := range c.text {
		style := p.Strong
		if i == c.marked {
			style = p.Changed
		}
		if c.shows(i) && !slices.Contains(absent, i) {
			c.size.draw(p.Canvas, c.slot(i), char, style)
		}
	}
	under := c.body.Row(c.size.rows())
	switch {
	case c.subject == heldText:
		p.holdPointers(c, pointer, under, rest)
	case c.marked >= 0 && c.shows(c.marked):
		under.X, under.W = c.slot(c.marked).X, c.size.width()
		p.Fill(under, "━", p.Changed)
	}
}

// holdPointers marks the two ends of the held text on the row under it, or failing that on the row over it.
func (p *Painter) holdPointers(c placard, pointer int, under, over canvas.Rect) {
	row, arrow, hold := under, "▲", p.Memory.Hold
	if under.H == 0 {
		row, arrow = over, "↓"
	}
	end := c.body.X + c.body.W
	pointer = min(pointer, end)
	from := func(x int) canvas.Rect { return canvas.Rect{X: x, Y: row.Y, W: end + padLabel - x, H: 1} }
	if pointer >= row.X {
		p.Fill(canvas.Rect{X: pointer, Y: row.Y, W: end - pointer, H: 1}, "━", p.Accent)
	}
	switch top := arrow + " " + hold.TopName; {
	case c.text != "" && !c.shows(len(c.text)-1):
	case canvas.Width(top) <= padLabel || under.H == 0:
		p.Put(from(end), top, p.Accent)
	default: // a long name goes over the text
		p.Put(from(end), arrow, p.Accent)
		over.W = end + 1 - over.X
		p.Right(over, canvas.Text(hold.TopName+" ↓", p.Accent))
	}
	label := hold.PointerName + " " + arrow
	switch start := pointer + 1 - canvas.Width(label); {
	case int(p.HLD) != int(hold.Top)-len(hold.Bytes): // it is left over from before PAD moved
	case start >= row.X:
		p.Put(from(start), label, p.Token)
	case pointer >= row.X:
		p.Put(from(pointer), arrow+" "+hold.PointerName, p.Token)
	}
}

func (p *Painter) smallBanner(c placard) {
	line := canvas.Text(c.text, p.Strong)
	if c.marked >= 0 && c.marked < len(c.text) && c.text[c.marked] <= '~' {
		before, marked, after := c.text[:c.marked], c.text[c.marked:c.marked+1], c.text[c.marked+1:]
		line = canvas.Text(before, p.Strong).Add("["+marked+"]", p.Changed).Add(after, p.Strong)
	}
	p.Line(c.body, line.Window(c.body.W, c.marked))
}
