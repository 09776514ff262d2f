package home

// list is a choice among entries. Each is drawn as any headings and then its own row.
type list struct {
	entries []entry
	chosen  int
	top     int // the first row on screen
	height  int // as last drawn
}

func (l *list) choice() (entry, bool) {
	if len(l.entries) == 0 {
		return entry{}, false
	}
	return l.entries[l.chosen], true
}

// move goes down by so many entries, and stops at either end.
func (l *list) move(by int) { l.chosen = max(0, min(l.chosen+by, len(l.entries)-1)) }

// turn moves by nearly a screenful, so that headings make it miss nothing.
func (l *list) turn(direction int) { l.move(direction * max(1, l.height*2/3)) }

// window scrolls so that the chosen entry shows with its headings and what
// follows it. It gives the rows on screen, and whether more lie above and below.
func (l *list) window(height int, draw func(index int) []string) (rows []string, above, below bool) {
	const lookAhead = 2
	var from, to int
	for i := range l.entries {
		block := draw(i)
		if i == l.chosen {
			from, to = len(rows), len(rows)+len(block)
		}
		rows = append(rows, block...)
	}
	l.height = height
	l.top = max(l.top, to+lookAhead-height)
	l.top = max(0, min(l.top, from, len(rows)-height))
	end := min(l.top+height, len(rows))
	return rows[l.top:end], l.top > 0, end < len(rows)
}
