package history

import "github.com/forthnum/forthnum/engine/internal/forth"

// Record is the steps of a run. It counts them from the start, but keeps none until [Record.Keep].
type Record struct {
	Machine *forth.Machine

	index   Index // the step being observed; after it, the last one
	keeping bool
	steps
	start  *forth.Memory
	output []byte
	stops  []Index // the steps that plain stepping visits, from 0
	marks  []Index // the steps that read a digit or punctuation, or hold a character
	board  milestones
}

// Moment is the step being observed, for those that label it or look for mistakes in it.
type Moment struct {
	*forth.Event
	Machine *forth.Machine
	Index   Index
	// Frame holds the token, until the step is found to enter another. Ended is the frame that it leaves, if any.
	Frame, Ended *Frame
	// Before is the data stack that the word found. Data and Returns are the stacks as far as they have been followed.
	Before, Data, Returns *Node
	Scene                 *Scene
	// Origins is that of the newest cell.
	Origins Origin
	Writes  []forth.Change
	// Output is all that has been printed, and Printed the part that this step added.
	Output, Printed []byte
}

// Keep makes the present state step 0, and keeps every step from here on.
func (r *Record) Keep(first Step) {
	r.keeping, r.index = true, 0
	r.start, r.output = r.Machine.Mem.Clone(), nil
	r.Machine.Journal = nil
	r.Add(forth.Idle, first, true)
}

// Keeping reports whether steps are being kept.
func (r *Record) Keeping() bool { return r.keeping }

// Begin counts another step.
func (r *Record) Begin() Index {
	r.index++
	return r.index
}

// Add keeps the step that was begun. Plain stepping visits it if it is a stop.
func (r *Record) Add(action forth.Action, step Step, isStop bool) {
	step.journal, step.printed = uint32(len(r.Machine.Journal)), uint32(len(r.output))
	r.add(action, step)
	if isStop {
		r.stops = append(r.stops, r.index)
	}
}

// Mark notes that the newest step reads or holds a character.
func (r *Record) Mark() { r.marks = append(r.marks, r.index) }

// ExtendLast gives the newest step the writes made since it ended.
func (r *Record) ExtendLast() { r.extendLast(len(r.Machine.Journal)) }

// Close makes the last step a stop.
func (r *Record) Close() {
	if r.stops[len(r.stops)-1] != r.index {
		r.stops = append(r.stops, r.index)
	}
}

// Write takes what the machine prints.
func (r *Record) Write(p []byte) (int, error) {
	r.output = append(r.output, p...)
	return len(p), nil
}

// Last is the newest step recorded.
func (r *Record) Last() Index { return r.index }

// Output is all that had been printed after step i. The caller must not change it.
func (r *Record) Output(i Index) []byte { return r.output[:r.Step(i).printed] }

// Between is what was printed from one step to a later one.
func (r *Record) Between(from, to Step) []byte { return r.output[from.printed:to.printed] }

// Printed is all that has been printed. The caller must not change it.
func (r *Record) Printed() []byte { return r.output }

// Changes reports whether the writes give the cell at a a new value.
func (r *Record) Changes(writes []forth.Change, a forth.Addr) bool {
	size := r.Machine.Width.Bytes()
	for _, change := range writes {
		if change.Addr+8 <= a || change.Addr >= a+size {
			continue
		}
		for offset := range forth.Addr(8) {
			if at := change.Addr + offset; at >= a && at < a+size && byte(change.Flip>>(8*offset)) != 0 {
				return true
			}
		}
	}
	return false
}
