package forth

// instr is one decoded token of a definition.
type instr struct {
	op   op
	need uint8     // data cells that must be present
	to   codeIndex // a jump target, or an index into natives or words
	arg  Cell      // a value, or for anything that may call, the return address
}

func (in *instr) mayCall() bool {
	return in.op == opCall || in.op == opExecute || in.op == opDeferred || in.op == opDoes
}

// TestsSign reports whether the word is the machine's own test for a negative cell.
func (w *Word) TestsSign() bool { return w.instr.op == opIsNegative }

type op uint8

const (
	// These are left to runSlow.
	opInterpret op = iota
	opNative
	opExecute
	opDeferred
	opDoes
	opExitLocals // an exit from a definition that has locals

	opNothing
	opLiteral
	opValue
	opCall
	opExit
	opBranch
	opBranchIfZero
	opDo
	opMaybeDo
	opLoop
	opPlusLoop
	opDup
	opDrop
	opSwap
	opOver
	opRot
	opRotBack
	opNip
	opTuck
	opDup2
	opDrop2
	opSwap2
	opToReturn
	opFromReturn
	opCopyReturn
	opAdd
	opAddArg
	opSubtract
	opMultiply
	opAnd
	opOr
	opXor
	opEqual
	opLess
	opGreater
	opBelow
	opIsZero
	opIsNegative
	opFetch
	opStore
	opAddStore
	opFetchByte
	opStoreByte
	opHoldByte
	opWideMultiply
	opWideDivide
	opDoubleDivide
	opDoubleAdd
	opSkipChars
)
