package audit

import (
	"fmt"
	"slices"
	"strings"

	"github.com/forthnum/forthnum/engine"
)

// labelProblem checks one row of a stack panel, given the rows from the top down.
func (s *Step) labelProblem(items []engine.Item, depth int) string {
	item := items[depth]
	if !s.spells([]engine.Cell{item.Cell}, number(item.Text)) {
		return fmt.Sprintf("the cell is %d", item.Cell)
	}
	if item.Part != item.Parts-1 {
		return ""
	}
	var cells []engine.Cell
	for _, part := range items[depth : depth+item.Parts] {
		cells = append(cells, part.Cell)
	}
	if !s.spells(cells, number(item.Whole)) {
		return fmt.Sprintf("the cells %v are not %s", cells, item.Whole)
	}
	if !s.meaningHolds(item) {
		return "the value is " + item.Whole + ", which the label does not fit"
	}
	return ""
}

func (s *Step) meaningHolds(item engine.Item) bool {
	label := item.Label
	cell := place(func(*Step) ([]engine.Cell, []engine.Item) { return []engine.Cell{item.Cell}, nil })
	name, pointer := strings.CutPrefix(label, "address of ")
	switch {
	case strings.Contains(label, "half of") || strings.HasPrefix(label, "part of"):
		return true
	case pointer && strings.HasPrefix(name, `"`):
		return name == cell.charAt(s)
	case pointer && item.Class == engine.Address && !strings.Contains(name, " "):
		bodies := s.after.probe.Bodies(name)
		return len(bodies) == 0 || slices.Contains(bodies, item.Cell)
	case item.Class == engine.Character && strings.HasSuffix(label, `"`):
		return item.Cell <= 0xFF && strings.HasSuffix(label, cell.char(s)) &&
			(!strings.HasPrefix(label, "minus sign") || item.Cell == '-')
	case item.Class == engine.Flag:
		says := strings.HasSuffix(label, " yes") || strings.HasSuffix(label, ": true")
		return says == (item.Cell != 0)
	case label == "magnitude", label == "total", label == "left to convert" && item.Parts > 1:
		return !strings.HasPrefix(item.Whole, "-") || s.signedByType(item)
	case label == "used up":
		return item.Whole == "0"
	}
	return true
}

// signedByType reports whether a typed dialect has made a signed number of the item since it was labelled.
func (s *Step) signedByType(item engine.Item) bool {
	return item.Label == "total" && strings.HasPrefix(item.Type, "SIGNED")
}
