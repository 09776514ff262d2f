package home

import (
	"slices"

	"github.com/forthnum/forthnum/ui/internal/canvas"
)

// list is a choice among entries. Each is drawn as any headings and then its own row.
type list struct {
	entries []entry
	chosen  int
	top     int // the first row on screen
	// clicked keeps the rows still, so that a second click finds the same one.
	clicked bool

	// As last drawn:
	area canvas.Rect
	rows []int // each entry's own
}

func (l *list) choice() (entry, bool) {
	if len(l.entries) == 0 {
		return entry{}, false
	}
	return l.entries[l.chosen], true
}

// move goes down by so many entries, and stops at either end.
func (l *list) move(by int) {
	l.chosen, l.clicked = max(0, min(l.chosen+by, len(l.entries)-1)), false
}

// entryAt is the entry on a row of the area. A heading is none.
func (l *list) entryAt(row int) (index int, found bool) {
	return slices.BinarySearch(l.rows, l.top+row)
}

// turn moves by nearly a screenful, so that headings make it miss nothing.
func (l *list) turn(direction int) { l.move(direction * max(1, l.area.H*2/3)) }

// window scrolls so that the chosen entry shows with its headings and what
// follows it. It gives the rows on screen, and whether more lie above and below.
func (l *list) window(area canvas.Rect, draw func(index int) []string) (rows []string, above, below bool) {
	const lookAhead = 2
	var from, to int
	l.area, l.rows = area, l.rows[:0]
	for i := range l.entries {
		block := draw(i)
		if i == l.chosen {
			from, to = len(rows), len(rows)+len(block)
		}
		rows = append(rows, block...)
		l.rows = append(l.rows, len(rows)-1)
	}
	if !l.clicked {
		l.top = min(max(l.top, to+lookAhead-area.H), from)
	}
	l.top = max(0, min(max(l.top, to-area.H), len(rows)-area.H))
	end := min(l.top+area.H, len(rows))
	return rows[l.top:end], l.top > 0, end < len(rows)
}
