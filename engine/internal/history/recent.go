package history

// Recent holds a note for each of the last few cells that were given one, so
// that a long run costs no more to watch than a short one.
type Recent[T any] struct {
	origins [16]Origin
	notes   [16]T
	next    int
}

// Add gives a cell a note, in place of the oldest.
func (r *Recent[T]) Add(origin Origin, note T) {
	r.origins[r.next], r.notes[r.next] = origin, note
	r.next = (r.next + 1) % len(r.origins)
}

// Find is a cell's note, or nil.
func (r *Recent[T]) Find(origin Origin) *T {
	for i, known := range r.origins {
		if known == origin && origin != 0 {
			return &r.notes[i]
		}
	}
	return nil
}
