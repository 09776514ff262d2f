// Package blockfont sets text in block letters, for a projector.
package blockfont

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

// pixelsOf is a character's rows of pixels, with a space between them, or "" if the font lacks it.
func pixelsOf(char rune) string {
	switch {
	case char >= ' ' && char <= '~':
		return font[int(char-' ')*fontLine:][2:fontLine]
	case char == '×':
		return "..... #...# .#.#. ..#.. .#.#. #...# ....."
	case char == '÷':
		return "..... ..#.. ..... ##### ..... ..#.. ....."
	case char == '…':
		return "..... ..... ..... ..... ..... ..... #.#.#"
	}
	return ""
}

// Size is how many half columns, and how many half rows, one pixel takes. The zero value is ordinary type.
type Size struct {
	across, down int
	squat        bool // leaves out the second row and the last but one
}

// Sizes lists the sizes, largest first. Plain ASCII has no part blocks, so its pixels are whole cells.
func Sizes(ascii bool) []Size {
	if ascii {
		return []Size{{8, 4, false}, {4, 2, false}, {4, 2, true}, {2, 2, true}}
	}
	return []Size{
		{8, 4, false}, {6, 3, false}, {5, 3, false}, {4, 2, false}, {3, 2, false}, {2, 1, false}, {1, 1, false},
	}
}

// Advance is the columns from one character to the next.
func (s Size) Advance() int { return (glyphWidth + 1) * s.across / 2 }

// Width is the columns that a character inks.
func (s Size) Width() int { return (glyphWidth*s.across + 1) / 2 }

// Rows is the height of a character.
func (s Size) Rows() int { return (len(s.pixelRows(0))*s.down + 1) / 2 }

func (s Size) pixelRows(char rune) []int {
	switch {
	case !s.squat:
		return []int{0, 1, 2, 3, 4, 5, 6}
	case strings.ContainsRune("$#:÷×", char):
		return []int{1, 2, 3, 4, 5} // these are known by their middles
	}
	return []int{0, 2, 3, 4, 6}
}

// draw inks one character from the top left of r, and leaves the cells round its strokes as they are.
func (s Size) draw(c *canvas.Canvas, r canvas.Rect, char rune, style canvas.Style) {
	quarters := [...]string{"", "▘", "▝", "▀", "▖", "▌", "▞", "▛", "▗", "▚", "▐", "▜", "▄", "▙", "▟", "█"}
	pixels, shown := pixelsOf(char), s.pixelRows(char)
	lit := func(halfColumn, halfRow int) int {
		x, y := halfColumn/s.across, halfRow/s.down
		if x < glyphWidth && y < len(shown) && pixels[shown[y]*(1+glyphWidth)+x] == '#' {
			return 1
		}
		return 0
	}
	for y := range min(s.Rows(), r.H) {
		for x := range min(s.Width(), r.W) {
			quarter := lit(2*x, 2*y) + 2*lit(2*x+1, 2*y) + 4*lit(2*x, 2*y+1) + 8*lit(2*x+1, 2*y+1)
			if quarter != 0 {
				c.Fill(canvas.Rect{X: r.X + x, Y: r.Y + y, W: 1, H: 1}, quarters[quarter], style)
			}
		}
	}
}
