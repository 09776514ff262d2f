package forth

import (
	"slices"
	"strings"
)

// Shape is how a primitive moves cells, so that labels can travel with them.
// Inputs are numbered from the deepest data cell, and on through the return stack.
type Shape struct {
	In, ReturnIn   int
	Out, ReturnOut []int // for each cell left, the input it copies or [Fresh]
}

// Fresh marks a cell that a step computed.
const Fresh = -1

// SplitEffect gives the names on either side of a stack comment's dashes. It
// keeps only the data stack and, of several outcomes, the first.
func SplitEffect(effect string) (in, out []string, ok bool) {
	names := strings.Fields(effect)
	isDate := slices.Contains(names, "m") && slices.Contains(names, "y")
	for _, name := range names {
		if isDate && name == "d" {
			name = "day" // not a double
		}
		switch {
		case name == "R:" || name == "F:" || name == "|":
			return in, out, ok
		case !ok && name != "-" && strings.Trim(name, "-–—") == "":
			ok = true
		case name[0] == '"': // text parsed from the input
		case ok:
			out = append(out, name)
		default:
			in = append(in, name)
		}
	}
	return in, out, ok
}

// CellsOf is the size that convention gives a name in a stack comment: 2 for
// d, ud1 or d-total, 4 for q, and otherwise 1.
func CellsOf(name string) int {
	stem, _, _ := strings.Cut(strings.ToLower(strings.TrimLeft(name, "+")), "-")
	switch strings.TrimRight(stem, "0123456789'") {
	case "d", "ud":
		return 2
	case "q", "uq":
		return 4
	}
	return 1
}

// Takes is how many cells the word's stack comment says it needs.
func (w *Word) Takes() int {
	if w.Shape != nil {
		return w.Shape.In
	}
	in, _, ok := SplitEffect(w.Effect)
	if !ok {
		return 0
	}
	return len(cellNames(in))
}

// shapeOf reads a stack comment such as "x y -- y x" or "x -- R: -- x".
func shapeOf(effect string) *Shape {
	in, out, _ := SplitEffect(effect)
	_, returns, _ := strings.Cut(effect, "R:")
	returnIn, returnOut, _ := SplitEffect(returns)
	inputs := cellNames(in)
	shape := &Shape{In: len(inputs), ReturnIn: len(returnIn)}
	inputs = append(inputs, returnIn...)
	for _, name := range cellNames(out) {
		shape.Out = append(shape.Out, slices.Index(inputs, name))
	}
	for _, name := range returnOut {
		shape.ReturnOut = append(shape.ReturnOut, slices.Index(inputs, name))
	}
	return shape
}

// cellNames gives every cell of the named items a name of its own.
func cellNames(items []string) []string {
	names := make([]string, 0, len(items))
	for _, item := range items {
		for part := range CellsOf(item) {
			names = append(names, item+strings.Repeat("^", part))
		}
	}
	return names
}
