package blocks

import (
	"fmt"
	"slices"
	"strconv"
	"strings"
	"unicode/utf8"
)

// mostScreens is how many screens may be loaded in all, counting each time that one is.
const mostScreens = 2048

// loader writes out screens in the order that F83 would interpret them.
type loader struct {
	screens []screen
	seen    map[int]bool
	loading []int // the screens that have been entered and not left
	count   int

	// What the text so far would have made of BASE and STATE.
	base      int
	compiling bool

	text      strings.Builder
	positions []Position
}

// load is LOAD: it writes screen n, and those that it goes on to.
func (l *loader) load(n int) error {
	depth := len(l.loading)
	for more := true; more; n++ {
		l.seen[n] = true
		l.count++
		l.loading = append(l.loading, n)
		var err error
		more, err = l.writeScreen(n)
		if err != nil {
			return err
		}
	}
	l.loading = l.loading[:depth]
	return nil
}

// writeScreen reports whether the screen ends with -->.
func (l *loader) writeScreen(n int) (more bool, err error) {
	s := l.screens[n]
	written := -1 // how far the open line of text reaches in the screen, or -1 if none is open
	for p := s.phrase(0, l.compiling); p.word != ""; p = s.phrase(p.end, l.compiling) {
		if order, found := l.loadOrder(n, p); found {
			if err := l.obey(order); err != nil {
				return false, err
			}
			p.end, written = order.end, -1
			continue
		}
		at := Position{n, s.lineAt(p.start)}
		source := s.text[p.start:p.end]
		switch {
		case p.word == "-->":
			return true, l.check(n+1, at, p.word)
		case p.word == `\S`, p.word == ";S" && !l.compiling, p.word == "EXIT" && !l.compiling:
			return false, nil
		case p.word == "(" && !strings.HasSuffix(source, ")"):
			return false, nil // the end of the screen closes the comment
		case written < 0 || l.positions[len(l.positions)-1] != at:
			l.startLine(at)
			written = s.starts[at.Line]
		}
		l.text.WriteString(strings.Repeat(" ", utf8.RuneCountInString(s.text[written:p.start])))
		l.text.WriteString(strings.TrimRight(source, " "))
		written = p.end
		l.follow(p.word)
	}
	return false, nil
}

func (l *loader) startLine(at Position) {
	if len(l.positions) > 0 {
		l.text.WriteByte('\n')
	}
	l.positions = append(l.positions, at)
}

// follow keeps up with the words that change how later ones are read.
func (l *loader) follow(word string) {
	switch word {
	case ":", ":NONAME", "]":
		l.compiling = true
	case ";", "[":
		l.compiling = false
	}
	if base := map[string]int{"DECIMAL": 10, "HEX": 16, "OCTAL": 8}[word]; base != 0 && !l.compiling {
		l.base = base
	}
}

// order is a phrase such as 2 5 THRU.
type order struct {
	word        string
	at          Position
	first, last int
	end         int // of the phrase, in its screen
}

// loadOrder reads the order that starts at p in screen n, if one does.
func (l *loader) loadOrder(n int, p phrase) (order, bool) {
	s := l.screens[n]
	var numbers []int
	for len(numbers) < 2 && !l.compiling {
		number, err := strconv.ParseInt(p.word, l.base, 16)
		if err != nil {
			break
		}
		numbers = append(numbers, int(number))
		p = s.token(p.end)
		for p.word == "(" || p.word == `\` {
			p = s.token(s.phrase(p.start, false).end)
		}
	}
	word, relative := strings.CutPrefix(p.word, "+")
	complete := word == "LOAD" && len(numbers) == 1 || word == "THRU" && len(numbers) == 2
	if !complete {
		return order{}, false
	}
	o := order{p.word, Position{n, s.lineAt(p.start)}, numbers[0], numbers[len(numbers)-1], p.end}
	if relative {
		o.first += n
		o.last += n
	}
	return o, true
}

func (l *loader) obey(o order) error {
	if o.last < o.first {
		return fmt.Errorf("%s: %s: screen %d comes after screen %d; give the lower first",
			o.at, o.word, o.first, o.last)
	}
	for n := o.first; n <= o.last; n++ {
		if err := l.check(n, o.at, o.word); err != nil {
			return err
		}
		if err := l.load(n); err != nil {
			return err
		}
	}
	return nil
}

// check says why a word cannot go on to screen n.
func (l *loader) check(n int, at Position, word string) error {
	var cause string
	switch {
	case n < 0 || n >= len(l.screens):
		cause = fmt.Sprintf("there is no screen %d; the file ends with screen %d", n, len(l.screens)-1)
	case n == 0:
		cause = "screen 0 cannot be loaded, because to F83 block 0 means the keyboard"
	case slices.Contains(l.loading, n):
		cause = fmt.Sprintf("screen %d is still being loaded, so this would never end", n)
	case l.count >= mostScreens:
		cause = fmt.Sprintf("this loads more than %d screens in all", mostScreens)
	default:
		return nil
	}
	return fmt.Errorf("%s: %s: %s", at, word, cause)
}
