package screens

import (
	"fmt"
	"html"
	"maps"
	"regexp"
	"slices"
	"strings"
	"time"
)

// The size of a terminal's cell in a film, and of the margin round them all.
const cellWidth, cellHeight, filmMargin = 8, 16, 12

// film is a run of real frames, to be played as an SVG by its style sheet alone.
type film struct {
	columns, rows int
	starts        []time.Duration // of each frame
	length        time.Duration
	// shown has a byte for each frame, 1 where the mark is on screen. A mark is stored once, however long it stays.
	shown map[mark][]byte
}

// mark is a piece of a frame in one style: a stretch of text, or a stretch of block or background.
type mark struct {
	layer       layer
	class, body string
}

// layer orders marks from the back to the front.
type layer int

const (
	shapeLayer layer = iota // the body is path data
	textLayer
)

// add appends a frame that stays for a time.
func (f *film) add(frame string, stay time.Duration) {
	styledRun := regexp.MustCompile("(?:\x1b\\[([0-9;]+)m)?([^\x1b]*)")
	for y, row := range strings.Split(frame, "\n") {
		x := 0
		for _, run := range styledRun.FindAllStringSubmatch(row, -1) {
			for _, m := range marksOf(run[2], strings.Split(run[1], ";"), x, y) {
				f.shown[m] = append(padded(f.shown[m], len(f.starts)), 1)
			}
			x += len([]rune(run[2]))
		}
	}
	f.starts = append(f.starts, f.length)
	f.length += stay
}

func padded(frames []byte, length int) []byte {
	return append(frames, make([]byte, length-len(frames))...)
}

// palette is a dark terminal's, with a class for each ANSI code in use.
const palette = `text{font:13.3px "DejaVu Sans Mono",Menlo,Consolas,monospace;white-space:pre}` +
	`svg{fill:#dfe3ea}.c1{font-weight:700}.c30{fill:#16181d}.c35{fill:#f08af0}.c94{fill:#7aa7ff}` +
	`.c42{fill:#7ed687}.c43{fill:#e5c76b}.c46{fill:#5fd0d6}path{shape-rendering:crispEdges}`

// marksOf takes apart text in one style that starts at column x of row y.
func marksOf(run string, codes []string, x, y int) []mark {
	var marks []mark
	var ink []string
	for _, code := range codes {
		switch {
		case code == "" || code == "0":
		case code[0] == '4':
			ground := box(x*cellWidth, y*cellHeight, len([]rune(run))*cellWidth, cellHeight)
			marks = append(marks, mark{shapeLayer, "c" + code, ground})
		default:
			ink = append(ink, "c"+code)
		}
	}
	class := strings.Join(ink, " ")
	pieces := regexp.MustCompile(`([▀-▟━─]+)|[^ ▀-▟━─]+(?: [^ ▀-▟━─]+)*`)
	for _, at := range pieces.FindAllStringSubmatchIndex(run, -1) {
		piece, left := run[at[0]:at[1]], (x+len([]rune(run[:at[0]])))*cellWidth
		if at[2] >= 0 {
			marks = append(marks, mark{shapeLayer, class, blocks(piece, left, y*cellHeight)})
			continue
		}
		const baseline = 12
		text := fmt.Sprintf(`x="%d" y="%d" textLength="%d">%s`,
			left, y*cellHeight+baseline, len([]rune(piece))*cellWidth, html.EscapeString(piece))
		marks = append(marks, mark{textLayer, class, text})
	}
	return marks
}

func box(x, y, width, height int) string {
	return fmt.Sprintf("M%d %dh%dv%dh-%dz", x, y, width, height, width)
}

// blocks draws block and rule characters as shapes, which leave no gaps in any font.
func blocks(piece string, left, top int) string {
	quarters := []rune(" ▘▝▀▖▌▞▛▗▚▐▜▄▙▟█")
	var upper, lower, heavy, light []byte // a byte for each half column, 1 where it is inked
	for _, char := range piece {
		bits, isHeavy, isLight := byte(max(0, slices.Index(quarters, char))), byte(0), byte(0)
		switch char {
		case '━':
			isHeavy = 1
		case '─':
			isLight = 1
		}
		upper, lower = append(upper, bits&1, bits>>1&1), append(lower, bits>>2&1, bits>>3)
		heavy, light = append(heavy, isHeavy, isHeavy), append(light, isLight, isLight)
	}
	const half = cellHeight / 2
	return stripe(upper, left, top, half) + stripe(lower, left, top+half, half) +
		stripe(heavy, left, top+half-1, 2) + stripe(light, left, top+half, 1)
}

func stripe(inked []byte, left, top, height int) string {
	var path strings.Builder
	for _, at := range regexp.MustCompile("\x01+").FindAllIndex(inked, -1) {
		path.WriteString(box(left+at[0]*cellWidth/2, top, (at[1]-at[0])*cellWidth/2, height))
	}
	return path.String()
}

// svg is the film on a loop. A reader who has asked for no motion sees the frame still.
func (f *film) svg(title string, still int) string {
	var rules, body strings.Builder
	names := map[string]string{} // of the animations, by the frames that they show
	for _, layer := range []layer{shapeLayer, textLayer} {
		groups := f.groups(layer)
		for _, frames := range slices.Sorted(maps.Keys(groups)) {
			if names[frames] == "" {
				names[frames] = fmt.Sprint("k", len(names))
				rules.WriteString(f.keyframes(names[frames], frames))
			}
			hidden := map[byte]string{0: ` opacity="0"`}[frames[still]]
			fmt.Fprintf(&body, `<g style="animation-name:%s"%s>`, names[frames], hidden)
			body.WriteString(elements(groups[frames]) + "</g>\n")
		}
	}
	width, height := f.columns*cellWidth+2*filmMargin, f.rows*cellHeight+2*filmMargin
	return fmt.Sprintf(`<svg xmlns="http://www.w3.org/2000/svg" width="%d" height="%d" viewBox="-%d -%[3]d %[1]d %[2]d">
<title>%[4]s</title>
<style>%s
@media(prefers-reduced-motion:no-preference){g{animation:%gs step-end infinite}}
%s</style>
<rect x="-%[3]d" y="-%[3]d" width="%[1]d" height="%[2]d" rx="8" class="c30"/>
%[8]s</svg>
`, width, height, filmMargin, html.EscapeString(title), palette, f.length.Seconds(), rules.String(), body.String())
}

// groups collects a layer's marks by the frames that they are in.
func (f *film) groups(l layer) map[string][]mark {
	groups := map[string][]mark{}
	for m, frames := range f.shown {
		if m.layer == l {
			key := string(padded(frames, len(f.starts)))
			groups[key] = append(groups[key], m)
		}
	}
	return groups
}

func (f *film) keyframes(name, frames string) string {
	rule := "@keyframes " + name + "{"
	for i := range frames {
		if i == 0 || frames[i] != frames[i-1] {
			percent := 100 * f.starts[i].Seconds() / f.length.Seconds()
			rule += fmt.Sprintf("%.4g%%{opacity:%d}", percent, frames[i])
		}
	}
	return rule + "}\n"
}

// elements draws marks, with one path for all the shapes of a class.
func elements(marks []mark) string {
	paths := map[string]string{}
	var b strings.Builder
	slices.SortFunc(marks, func(a, b mark) int { return strings.Compare(a.body+a.class, b.body+b.class) })
	for _, m := range marks {
		if m.layer == shapeLayer {
			paths[m.class] += m.body
		} else {
			fmt.Fprintf(&b, `<text class="%s" %s</text>`, m.class, m.body)
		}
	}
	for _, class := range slices.Sorted(maps.Keys(paths)) {
		fmt.Fprintf(&b, `<path class="%s" d="%s"/>`, class, paths[class])
	}
	return strings.ReplaceAll(b.String(), ` class=""`, "")
}
