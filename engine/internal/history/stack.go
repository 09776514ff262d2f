package history

// Stack builds the next state of a stack. Only the cells that a step touches
// are unpacked, and those that come out unchanged are reused.
type Stack struct {
	Top   *Node   // the last committed state
	floor *Node   // the part not unpacked
	Cells []Node  // the unpacked part, bottom first
	old   []*Node // scratch for commit
	Made  int     // how many nodes it has allocated
}

// Depth counts the cells, unpacked or not.
func (s *Stack) Depth() int { return s.floor.Depth() + len(s.Cells) }

// Reach unpacks up to n cells from the top and returns them, bottom first.
func (s *Stack) Reach(n int) []Node {
	n = min(n, s.Depth())
	if more := n - len(s.Cells); more > 0 {
		s.Cells = append(s.Cells, make([]Node, more)...)
		copy(s.Cells[more:], s.Cells)
		for i := more - 1; i >= 0; i-- {
			s.Cells[i], s.floor = *s.floor, s.floor.Below
		}
	}
	return s.Cells[len(s.Cells)-n:]
}

// Commit packs the cells again, as the new Top.
func (s *Stack) Commit() {
	at := s.floor
	s.old = s.old[:0]
	for n := s.Top; n.Depth() > at.Depth(); n = n.Below {
		s.old = append(s.old, n)
	}
	for i, cell := range s.Cells {
		cell.Below, cell.depth = at, uint16(at.Depth()+1)
		if j := len(s.old) - 1 - i; j >= 0 && *s.old[j] == cell {
			at = s.old[j]
			continue
		}
		at = new(Node)
		*at = cell
		s.Made++
	}
	s.Top, s.floor, s.Cells = at, at, s.Cells[:0]
}

// StackOn starts from a stack that is already built.
func StackOn(top *Node) Stack { return Stack{Top: top, floor: top} }

// Undo goes back to the last committed state.
func (s *Stack) Undo() { s.floor, s.Cells = s.Top, s.Cells[:0] }
