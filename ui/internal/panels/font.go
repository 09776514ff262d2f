package panels

import (
	_ "embed"
	"strings"

	"github.com/forthnum/forthnum/ui/internal/canvas"
)

// font has one line for each printable ASCII character: the character, then
// seven rows of five pixels.
//
//go:embed font.txt
var font string

const (
	glyphWidth, glyphHeight = 5, 7
	fontLine                = 1 + glyphHeight*(1+glyphWidth) + 1
)

// fontSize is how many columns, and how many half rows, one pixel takes.
type fontSize struct {
	across, down int
	squat        bool // leaves out the second row and the last but one
}

func (s fontSize) pixelRows() []int {
	if s.squat {
		return []int{0, 2, 3, 4, 6}
	}
	return []int{0, 1, 2, 3, 4, 5, 6}
}

func (s fontSize) advance() int { return (glyphWidth + 1) * s.across }

// rows is the height of a glyph; a mark goes on one more row, if there is one.
func (s fontSize) rows() int { return (len(s.pixelRows())*s.down + 1) / 2 }

// fitFont is the largest size at which count characters fit in r, or else the
// smallest that is short enough. Plain ASCII has no half blocks.
func fitFont(r canvas.Rect, count int, ascii bool) (best fontSize, ok bool) {
	sizes := []fontSize{{4, 4, false}, {3, 3, false}, {2, 2, false}, {2, 2, true}, {1, 2, true}, {1, 1, false}}
	for _, size := range sizes {
		if size.rows() > r.H || ascii && size.down%2 == 1 || !ascii && size.squat {
			continue
		}
		best, ok = size, true
		if count*size.advance() <= r.W {
			break
		}
	}
	return best, ok
}

// render draws one character; a marked one is underlined, which needs no colour.
func (s fontSize) render(char byte, marked bool) []string {
	pixels := font[int(char-' ')*fontLine:][2:]
	shown := s.pixelRows()
	if s.squat && char == '$' {
		shown = []int{1, 2, 3, 4, 5} // without its bar, rather than without its curves
	}
	lit := func(x, halfRow int) int {
		if y := halfRow / s.down; y < len(shown) && pixels[shown[y]*(1+glyphWidth)+x] == '#' {
			return 1
		}
		return 0
	}
	rows := make([]string, s.rows())
	for row := range rows {
		for x := range glyphWidth {
			rows[row] += strings.Repeat([...]string{" ", "▀", "▄", "█"}[lit(x, 2*row)+2*lit(x, 2*row+1)], s.across)
		}
	}
	if marked {
		rows = append(rows, strings.Repeat("━", glyphWidth*s.across))
	}
	return rows
}
