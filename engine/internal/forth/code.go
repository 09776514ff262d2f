package forth

// codeIndex is a position in the decoded code; zero is never valid.
type codeIndex int32

const (
	interpretIndex codeIndex = 1 // holds opInterpret
	numberIndex    codeIndex = -1
)

// codeSpace is the decoded copy of every definition, which is what runs.
type codeSpace struct {
	instrs  []instr
	sites   []*Site // one for each instruction
	natives []func(*Machine)
	// returnTo has, for each address that is a place to return to, its instruction.
	returnTo []codeIndex
}

func newCodeSpace(memorySize Addr) codeSpace {
	c := codeSpace{
		instrs:   make([]instr, interpretIndex+1, 1024),
		sites:    make([]*Site, interpretIndex+1, 1024),
		returnTo: make([]codeIndex, memorySize),
	}
	c.returnTo[lineReturn], c.returnTo[numberReturn] = interpretIndex, numberIndex
	return c
}

// next is where the next instruction will go.
func (c *codeSpace) next() codeIndex { return codeIndex(len(c.instrs)) }

func (c *codeSpace) add(in instr, site *Site) {
	c.instrs = append(c.instrs, in)
	c.sites = append(c.sites, site)
}

func (c *codeSpace) addNative(run func(*Machine)) codeIndex {
	c.natives = append(c.natives, run)
	return codeIndex(len(c.natives) - 1)
}

// resolve points a forward branch at the next instruction. A native's own target
// field names its function, so it keeps the place in arg.
func (c *codeSpace) resolve(branch codeIndex) {
	if in := &c.instrs[branch]; in.op == opNative {
		in.arg = Cell(c.next())
	} else {
		in.to = c.next()
	}
}

// allowReturns makes the place after each call, from instruction first on, one to return to.
func (c *codeSpace) allowReturns(first codeIndex) {
	for at := first; at < c.next(); at++ {
		if c.instrs[at].mayCall() {
			c.returnTo[c.instrs[at].arg] = at + 1
		}
	}
}

// callBefore is the compiled call that returns to this address, or nil.
func (c *codeSpace) callBefore(back Cell) *Site {
	if back >= Cell(len(c.returnTo)) || c.returnTo[back] <= interpretIndex {
		return nil
	}
	return c.sites[c.returnTo[back]-1]
}

// firstOwn is the first instruction that did not come with the dialect.
func (c *codeSpace) firstOwn() codeIndex {
	first := c.next()
	for c.sites[first-1] != nil && !c.sites[first-1].Owner.System {
		first--
	}
	return first
}

// truncate keeps only the given numbers of instructions and natives.
func (c *codeSpace) truncate(instrs codeIndex, natives int) {
	for _, in := range c.instrs[c.firstOwn():] {
		if in.mayCall() {
			c.returnTo[in.arg] = 0
		}
	}
	c.instrs, c.sites = c.instrs[:instrs], c.sites[:instrs]
	c.natives = c.natives[:natives]
	c.allowReturns(c.firstOwn())
}
