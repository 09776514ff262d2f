package history

// DefinedBefore is where, in the text that was fed, the last definition before
// the run's last token has ended; 0 if there was none.
func (r *Record) DefinedBefore() int {
	c := r.NewCursor()
	here, end := c.Mem.Here(), 0
	for i := Index(1); i <= r.index; i++ {
		step := r.Step(i)
		f := step.Frame
		startsToken := f.Kind == LineFrame || f.First == i && f.Parent.Kind == LineFrame
		if !startsToken || step.Site.Source != r.Machine.Fed() {
			continue
		}
		c.Jump(Stop{Index: i - 1})
		if c.Mem.Here() != here {
			here, end = c.Mem.Here(), step.Site.Start
		}
	}
	return end
}
