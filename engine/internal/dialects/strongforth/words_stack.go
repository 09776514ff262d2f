package strongforth

import (
	"cmp"
	"strconv"
	"strings"

	"github.com/forthnum/forthnum/engine/internal/forth"
)

// shuffle is a stack word. It moves whole items, so it has a version for every
// mix of singles and doubles.
type shuffle struct {
	name          string
	in            int
	out           []int  // the input that each output copies, 0 the deepest
	summary, does string // does is filled in by placeItems
}

func (c *checker) defineStackWords() {
	for _, s := range []shuffle{
		{"DUP", 1, []int{0, 0}, "Copies the top item.", "{word} copies {x}."},
		{"DROP", 1, nil, "Discards the top item.", "{word} discards {x}."},
		{"SWAP", 2, []int{1, 0}, "Exchanges the top two items.", "{word} brings {x} above {y}."},
		{"OVER", 2, []int{0, 1, 0}, "Copies the second item to the top.", "{word} copies {x} to the top."},
		{"NIP", 2, []int{1}, "Discards the second item.", "{word} discards {x} and keeps {y}."},
		{"TUCK", 2, []int{1, 0, 1}, "Copies the top item to below the second.",
			"{word} slips a copy of {y} under {x}."},
		{"ROT", 3, []int{1, 2, 0}, "Lifts the third item to the top.", "{word} lifts {x} from third place to the top."},
		{"-ROT", 3, []int{2, 0, 1}, "Sinks the top item to third place.", "{word} sinks {z} to third place."},
	} {
		for doubles := range 1 << s.in {
			c.defineShuffle(s, doubles)
		}
	}
}

// defineShuffle adds the version in which the inputs whose bits are set are doubles.
func (c *checker) defineShuffle(s shuffle, doubles int) {
	var (
		in           typeStack
		cells, types []string
		starts       []int
		sources      []int // for each cell left, the input cell that it copies
	)
	for i := range s.in {
		size := doubles >> i & 1
		starts = append(starts, in.cells())
		in = append(in, dataType{[...]basic{single, double}[size]})
		cells, types = append(cells, [...]string{"x", "d"}[size]+strconv.Itoa(i)), append(types, in[i].String())
	}
	cells, types = append(cells, "--"), append(types, "--")
	for _, from := range s.out {
		cells, types = append(cells, cells[from]), append(types, ordinalName(from+1))
		for part := range in[from].cells() {
			sources = append(sources, starts[from]+part)
		}
	}
	b := c.m.Offered(s.name)
	if doubles != 0 {
		b = forth.Builtin{Effect: strings.Join(cells, " "), Run: rearrange(in.cells(), sources)}
	}
	b.Summary, b.Does = s.summary, placeItems(s.does, in, nil, nil)
	c.define(s.name, strings.Join(types, " "), b)
}

func rearrange(count int, sources []int) func(*forth.Machine) {
	return func(m *forth.Machine) {
		var cells [6]forth.Cell
		for i := count - 1; i >= 0; i-- {
			cells[i] = m.Pop()
		}
		for _, from := range sources {
			m.Push(cells[from])
		}
	}
}

// placeItems turns {x}, {y} and {z}, for the inputs, and {a} and {b}, for the
// outputs, into the template fields for items of these sizes. Written <x>, an
// item becomes a bare reference. Inputs are shown in the formats given, or else as labelled.
func placeItems(template string, in, out typeStack, formats map[int]string) string {
	var pairs []string
	place := func(letter, reference string) {
		pairs = append(pairs, "{"+letter+"}", "{"+reference+"}", "<"+letter+">", reference)
	}
	for i := range in {
		place("xyz"[i:i+1], strconv.Itoa(in[i+1:].cells())+":"+cmp.Or(formats[i], "item"))
	}
	for i := range out {
		place("ab"[i:i+1], ">"+strconv.Itoa(out[i+1:].cells())+":item")
	}
	return strings.NewReplacer(pairs...).Replace(template)
}
