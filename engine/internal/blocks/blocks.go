// Package blocks turns an F83 block file into the plain text that loading it would interpret.
//
// The machine has no block words, so the order of the screens is settled here, before the run.
package blocks

import (
	"fmt"
	"slices"
	"strconv"
	"strings"
)

// linesPerScreen is the height of a screen.
const linesPerScreen = 16

// Position is a line of a screen. Both count from 0, as F83's LIST shows them.
type Position struct{ Screen, Line int }

func (p Position) String() string { return fmt.Sprintf("screen %d, line %d", p.Screen, p.Line) }

// Loaded is a block file as plain text.
type Loaded struct {
	Text string
	// Positions says where each line of Text comes from.
	Positions []Position
	// Notice says which screens were loaded, and which were not.
	Notice string
}

// Load follows a file from its load screen. The file is given with a line end after each line of each screen.
func Load(file string) (Loaded, error) {
	l := &loader{base: 10, seen: map[int]bool{}}
	for lines := range slices.Chunk(strings.Split(strings.TrimSuffix(file, "\n"), "\n"), linesPerScreen) {
		l.screens = append(l.screens, newScreen(lines))
	}
	first := l.loadScreen()
	if err := l.load(first); err != nil {
		return Loaded{}, err
	}
	return Loaded{Text: l.text.String(), Positions: l.positions, Notice: l.notice(first)}, nil
}

// loadScreen is where loading starts: at the first screen with text after the title, screen 0.
// That is no title if it is all there is, or if it ends by going on to the next.
func (l *loader) loadScreen() int {
	first := 1 + slices.IndexFunc(l.screens[1:], func(s screen) bool { return !s.blank() })
	if strings.HasSuffix(strings.TrimSpace(l.screens[0].text), " -->") {
		return 0
	}
	return first
}

func (l *loader) notice(first int) string {
	var skipped []int
	for n, s := range l.screens {
		if n > first && !l.seen[n] && !s.blank() {
			skipped = append(skipped, n)
		}
	}
	notice := fmt.Sprintf("read it as a block file, loaded from screen %d", first)
	if first > 0 && !l.screens[0].blank() {
		notice += " (screen 0 is its title)"
	}
	if len(skipped) > 0 {
		notice += "; not run, as no -->, LOAD or THRU leads there: " + listScreens(skipped)
	}
	return notice
}

// listScreens writes rising numbers as in "screens 2, 5-9".
func listScreens(numbers []int) string {
	var runs []string
	for from := 0; from < len(numbers); {
		to := from
		for to+1 < len(numbers) && numbers[to+1] == numbers[to]+1 {
			to++
		}
		run := strconv.Itoa(numbers[from])
		if to > from {
			run += "-" + strconv.Itoa(numbers[to])
		}
		runs = append(runs, run)
		from = to + 1
	}
	if len(numbers) == 1 {
		return "screen " + runs[0]
	}
	return "screens " + strings.Join(runs, ", ")
}
