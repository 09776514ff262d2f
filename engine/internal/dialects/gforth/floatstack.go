package gforth

import (
	"fmt"
	"math"
	"math/big"
	"strconv"
	"strings"

	"github.com/forthnum/forthnum/engine/internal/forth"
	"github.com/forthnum/forthnum/engine/text"
)

// floatStackSize is the room that floats.fs gives FLOAT-STACK, in floats.
const floatStackSize = 1024

// floatStack is a view of the float stack, which lives in memory so that the history can undo it.
type floatStack struct {
	mem *forth.Memory
	at  forth.Addr // of the cell that holds the depth
}

func floatsIn(m *forth.Machine, mem *forth.Memory) floatStack {
	return floatStack{mem, m.Address("FLOAT-STACK")}
}

// depth stays in range even if a program has written over it.
func (s floatStack) depth() int { return int(min(s.mem.Cell(s.at), floatStackSize)) }

// slot is the address of float i, counting from the bottom.
func (s floatStack) slot(i int) forth.Addr { return s.at + forth.Addr(1+i)*cellBytes }

// top is the uppermost n floats, or all if there are fewer, deepest first.
func (s floatStack) top(n int) []float64 {
	var values []float64
	for i := max(0, s.depth()-n); i < s.depth(); i++ {
		values = append(values, floatOf(s.mem.Cell(s.slot(i))))
	}
	return values
}

func floatOf(c forth.Cell) float64 { return math.Float64frombits(uint64(c)) }

func cellOf(r float64) forth.Cell { return forth.Cell(math.Float64bits(r)) }

// floatWork is roughly the cost, in steps, of moving a float.
const floatWork = 4

func pushFloat(m *forth.Machine, r float64) {
	s := floatsIn(m, &m.Mem)
	depth := s.depth()
	if depth == floatStackSize {
		m.FailFor(forth.LacksSpace, forth.FloatOverflow,
			"float stack overflow: it holds %d floats. Is a loop leaving floats behind?", depth)
	}
	m.Charge(floatWork)
	m.Store(s.slot(depth), cellOf(r))
	m.Store(s.at, forth.Cell(depth+1))
}

// popFloats takes n floats, deepest first.
func popFloats(m *forth.Machine, n int) []float64 {
	s := floatsIn(m, &m.Mem)
	values := s.top(n)
	if len(values) < n {
		m.FailFor(forth.LacksCells, forth.FloatUnderflow,
			"float stack underflow: this needs %s, and the float stack holds %d. "+
				"A float is written with an E, as in 1.5E0; a point alone makes a double", text.Count(n, "float"),
			len(values))
	}
	m.Charge(floatWork)
	m.Store(s.at, forth.Cell(s.depth()-n))
	return values
}

func popFloat(m *forth.Machine) float64 { return popFloats(m, 1)[0] }

// showFloats is the text of the gauge: the top few floats, deepest first.
func showFloats(m *forth.Machine, mem *forth.Memory) string {
	const shown = 3
	s := floatsIn(m, mem)
	var parts []string
	if s.depth() > shown {
		parts = append(parts, fmt.Sprintf("(%d more)", s.depth()-shown))
	}
	for _, r := range s.top(shown) {
		parts = append(parts, showFloat(r))
	}
	return strings.Join(parts, " ")
}

// showFloat writes the fewest digits that tell r from its neighbours. A float
// is binary, so they are often not its exact value, and then a ~ comes first.
func showFloat(r float64) string {
	if !finite(r) {
		return nameOf(r)
	}
	format := byte('f')
	size := math.Abs(r)
	if size >= 1e15 || size != 0 && size < 1e-6 {
		format = 'E'
	}
	digits := strconv.FormatFloat(r, format, -1, 64)
	written, _ := new(big.Rat).SetString(digits)
	if written.Cmp(new(big.Rat).SetFloat64(r)) != 0 {
		return "~" + digits
	}
	return digits
}

// nowHolds ends the explanation of a word that changes the float stack.
const nowHolds = " The float stack now holds {float stack}."

// afterwards explains a word whose summary says what it does to the float stack.
const afterwards = "After {word}, the float stack holds {float stack}."

// floatShuffle takes in floats and pushes those that out numbers, from the deepest.
func floatShuffle(name, effect, does string, in int, out ...int) forth.Builtin {
	return forth.Builtin{Name: name, Effect: "-- F: " + effect,
		Summary: capitalised(does) + ".",
		Does:    afterwards,
		Run: func(m *forth.Machine) {
			values := popFloats(m, in)
			for _, i := range out {
				pushFloat(m, values[i])
			}
		}}
}

func capitalised(s string) string { return forth.Upper(s[:1]) + s[1:] }

func floatStackWords() []forth.Builtin {
	return []forth.Builtin{
		floatShuffle("FDUP", "r -- r r", "copies the top float", 1, 0, 0),
		floatShuffle("FDROP", "r --", "discards the top float", 1),
		floatShuffle("FSWAP", "r1 r2 -- r2 r1", "exchanges the top two floats", 2, 1, 0),
		floatShuffle("FOVER", "r1 r2 -- r1 r2 r1", "copies the second float to the top", 2, 0, 1, 0),
		floatShuffle("FROT", "r1 r2 r3 -- r2 r3 r1", "lifts the third float to the top", 3, 1, 2, 0),
		floatShuffle("FNIP", "r1 r2 -- r2", "discards the second float", 2, 1),
		floatShuffle("FTUCK", "r1 r2 -- r2 r1 r2", "copies the top float to below the second", 2, 1, 0, 1),
		{Name: "FDEPTH", Effect: "-- n", Gives: "float depth",
			Summary: "The number of floats on the float stack.",
			Does:    "The depth of the float stack is {>0}.",
			Run:     func(m *forth.Machine) { m.Push(forth.Cell(floatsIn(m, &m.Mem).depth())) }},
	}
}
