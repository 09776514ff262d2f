package strongforth

import "slices"

// Checkpoint implements [forth.Rewinder].
func (c *checker) Checkpoint() (restore func()) {
	interpreted := slices.Clone(c.interpreted)
	return func() {
		c.interpreted = slices.Clone(interpreted)
		c.body, c.taken = definition{}, nil
	}
}
