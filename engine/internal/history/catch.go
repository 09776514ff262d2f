package history

// unwind ends the calls that a throw has taken off the return stack.
func (r *Recorder) unwind() {
	for r.frame.Parent != nil && int(r.frame.returns) > len(r.Machine.Returns()) {
		r.frame.Thrown = true
		r.leave(r.frame)
	}
}

// followLocals keeps the live locals in the scene.
func (r *Recorder) followLocals() {
	if r.scene.Locals == r.Machine.Locals() {
		return
	}
	scene := *r.scene
	scene.Locals = r.Machine.Locals()
	r.scene = &scene
}
