package forth

// Change is one write to memory. Applying it twice restores the old bytes.
type Change struct {
	Addr Addr
	Flip uint64 // old XOR new, for the eight bytes at Addr
}

// journal lists the writes to memory, for the history to take.
type journal struct {
	// While Journaling, every write to memory is appended to Journal.
	Journaling bool
	Journal    []Change

	// fastStore is the last write made by runFast, which makes no calls and so cannot append.
	fastStore Change
}

const noStore = ^Addr(0)

func (j *journal) record(change Change) {
	if j.Journaling {
		j.Journal = append(j.Journal, change)
	}
}

func (j *journal) beginStep() { j.fastStore.Addr = noStore }

func (j *journal) endStep() {
	if j.fastStore.Addr != noStore {
		j.record(j.fastStore)
	}
}
