package history

// Aside reports whether step i belongs to a literal or a definition that the cursor has not entered.
func (c *Cursor) Aside(i Index) bool { return c.aside(i) }

// InHelper reports whether step i is inside anything that plain stepping from the cursor passes over.
func (c *Cursor) InHelper(i Index) bool { return c.outermostClosed(i, c.Here(), passedOver) != nil }

// ReadAsSigned reports whether the cell's label makes its top bit a sign.
func (n *Node) ReadAsSigned() bool { return n.signed() }
