package history

import "github.com/forthnum/forthnum/engine/internal/forth"

// HeldRange is the part of the hold area in use. It is empty while the pointer
// is outside the area, or is left over from before the area moved.
func (c *Cursor) HeldRange() (from, to forth.Addr) {
	bottom, top := c.Machine.Layout.HoldBounds(c.Mem)
	pointer := c.Mem.Addr(c.Mem.Cell(c.Machine.Layout.HoldPointer))
	stale := c.Machine.Dialect.Hold.AboveHere != 0 && c.Step(c.At.Index).Scene.HoldTop != top
	if pointer < bottom || pointer > top || stale {
		return top, top
	}
	return pointer, top
}

// Held is the text from the hold pointer to the top of the hold area.
func (c *Cursor) Held() string {
	from, to := c.HeldRange()
	return c.Mem.Text(from, to-from)
}
