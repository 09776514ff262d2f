package forth

import (
	"encoding/binary"
	"math/bits"
)

// codeIndex is a position in the decoded code; zero is never valid.
type codeIndex int32

const (
	interpretIndex codeIndex = 1 // holds opInterpret
	numberIndex    codeIndex = -1
)

// instr is one decoded token of a definition.
type instr struct {
	op   op
	need uint8     // data cells that must be present
	to   codeIndex // a jump target, or an index into natives or words
	arg  Cell      // a value, or for anything that may call, the return address
}

type op uint8

const (
	// These are left to assist.
	opInterpret op = iota
	opNative
	opExecute
	opDeferred
	opDoes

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

func flag(b bool, truth Cell) Cell {
	if b {
		return truth
	}
	return 0
}

// spin runs in and what follows it until the fuel is used up. It stops early
// at an instruction that needs help or would fault, and returns that one
// without running it. It makes no calls, so its state stays in registers.
func (m *Machine) spin(in *instr) *instr {
	ip, sp, fuel := m.ip, m.sp, m.fuel
	s, r := &m.data, &m.returns
loop:
	for uint(sp-int(in.need)) <= StackCells {
		switch in.op {
		case opNothing:
		case opLiteral:
			s[sp] = in.arg
			sp++
		case opValue:
			s[sp] = Cell(binary.LittleEndian.Uint64(m.Mem.bytes[in.arg:])) & m.mask
			sp++
		case opCall:
			if m.rp >= StackCells {
				break loop
			}
			r[m.rp] = in.arg
			m.rp++
			ip = in.to
		case opExit:
			if m.rp == 0 {
				break loop
			}
			back := r[m.rp-1]
			if back >= Cell(len(m.codeAt)) || m.codeAt[back] <= 0 {
				break loop
			}
			ip = m.codeAt[back]
			m.rp--
		case opBranch:
			ip = in.to
		case opBranchIfZero:
			if sp--; s[sp] == 0 {
				ip = in.to
			}
		case opDo, opMaybeDo:
			if m.rp >= StackCells {
				break loop
			}
			if sp -= 2; in.op == opMaybeDo && s[sp] == s[sp+1] {
				ip = in.to
				break
			}
			r[m.rp] = in.arg
			m.rp += m.Dialect.LoopCells
			r[m.rp-2], r[m.rp-1] = s[sp], s[sp+1]
		case opLoop:
			if m.rp < int(in.arg) {
				break loop
			}
			if index := (r[m.rp-1] + 1) & m.mask; index != r[m.rp-2] {
				r[m.rp-1], ip = index, in.to
			} else {
				m.rp -= int(in.arg)
			}
		case opPlusLoop:
			if m.rp < int(in.arg) {
				break loop
			}
			// The loop ends when the index crosses from limit-1 to limit, either way.
			sp--
			offset := r[m.rp-1] - r[m.rp-2]
			if (offset^(offset+s[sp]))&(offset^s[sp])&(m.mask^m.mask>>1) == 0 {
				r[m.rp-1], ip = (r[m.rp-1]+s[sp])&m.mask, in.to
			} else {
				m.rp -= int(in.arg)
			}
		case opDup:
			s[sp] = s[sp-1]
			sp++
		case opDrop:
			sp--
		case opSwap:
			s[sp-2], s[sp-1] = s[sp-1], s[sp-2]
		case opOver:
			s[sp] = s[sp-2]
			sp++
		case opRot:
			s[sp-3], s[sp-2], s[sp-1] = s[sp-2], s[sp-1], s[sp-3]
		case opRotBack:
			s[sp-3], s[sp-2], s[sp-1] = s[sp-1], s[sp-3], s[sp-2]
		case opNip:
			sp--
			s[sp-1] = s[sp]
		case opTuck:
			s[sp-2], s[sp-1], s[sp] = s[sp-1], s[sp-2], s[sp-1]
			sp++
		case opDup2:
			s[sp], s[sp+1] = s[sp-2], s[sp-1]
			sp += 2
		case opDrop2:
			sp -= 2
		case opSwap2:
			s[sp-4], s[sp-2] = s[sp-2], s[sp-4]
			s[sp-3], s[sp-1] = s[sp-1], s[sp-3]
		case opToReturn:
			if m.rp >= StackCells {
				break loop
			}
			sp--
			r[m.rp] = s[sp]
			m.rp++
		case opFromReturn:
			if m.rp == 0 {
				break loop
			}
			m.rp--
			s[sp] = r[m.rp]
			sp++
		case opCopyReturn:
			if m.rp == 0 {
				break loop
			}
			s[sp] = r[m.rp-1]
			sp++
		case opAdd:
			sp--
			s[sp-1] = (s[sp-1] + s[sp]) & m.mask
		case opAddArg:
			s[sp-1] = (s[sp-1] + in.arg) & m.mask
		case opSubtract:
			sp--
			s[sp-1] = (s[sp-1] - s[sp]) & m.mask
		case opMultiply:
			sp--
			s[sp-1] = (s[sp-1] * s[sp]) & m.mask
		case opAnd:
			sp--
			s[sp-1] &= s[sp]
		case opOr:
			sp--
			s[sp-1] |= s[sp]
		case opXor:
			sp--
			s[sp-1] ^= s[sp]
		case opEqual:
			sp--
			s[sp-1] = flag(s[sp-1] == s[sp], m.truth)
		case opLess, opGreater:
			sp--
			// Flipping the sign bit turns signed order into unsigned order.
			sign := m.mask ^ m.mask>>1
			a, b := s[sp-1]^sign, s[sp]^sign
			if in.op == opGreater {
				a, b = b, a
			}
			s[sp-1] = flag(a < b, m.truth)
		case opBelow:
			sp--
			s[sp-1] = flag(s[sp-1] < s[sp], m.truth)
		case opIsZero:
			s[sp-1] = flag(s[sp-1] == 0, m.truth)
		case opIsNegative:
			s[sp-1] = flag(s[sp-1] > m.mask>>1, m.truth)
		case opFetch:
			if !m.usable(s[sp-1]) {
				break loop
			}
			s[sp-1] = Cell(binary.LittleEndian.Uint64(m.Mem.bytes[s[sp-1]:])) & m.mask
		case opFetchByte:
			if !m.usable(s[sp-1]) {
				break loop
			}
			s[sp-1] = Cell(m.Mem.bytes[s[sp-1]])
		case opStore, opAddStore:
			if !m.usable(s[sp-1]) {
				break loop
			}
			sp -= 2
			at := m.Mem.bytes[s[sp+1]:]
			old, value := binary.LittleEndian.Uint64(at), uint64(s[sp])
			if in.op == opAddStore {
				value += old
			}
			m.stored = Change{Addr(s[sp+1]), (old ^ value) & uint64(m.mask)}
			binary.LittleEndian.PutUint64(at, old^m.stored.Flip)
		case opStoreByte, opHoldByte:
			a := s[sp-1]
			if !m.usable(a) || in.op == opHoldByte && a < Cell(binary.LittleEndian.Uint32(m.Mem.bytes[in.arg:]))&m.mask {
				break loop
			}
			sp -= 2
			m.stored = Change{Addr(a), uint64(m.Mem.bytes[a] ^ byte(s[sp]))}
			m.Mem.bytes[a] = byte(s[sp])
		case opWideMultiply:
			product := m.Width.Multiply(s[sp-2], s[sp-1])
			s[sp-2], s[sp-1] = product.Low, product.High
		case opWideDivide, opDoubleDivide:
			low, high, n, upper := s[sp-3], s[sp-2], s[sp-1], Cell(0)
			if high >= n {
				if n == 0 || in.op == opWideDivide {
					break loop
				}
				upper, high = high/n, high%n
			}
			if m.Width < 64 {
				low, high = high<<(m.Width&63)|low, 0
			}
			quotient, remainder := bits.Div64(uint64(high), uint64(low), uint64(n))
			s[sp-3], s[sp-2], s[sp-1] = Cell(remainder), Cell(quotient), upper
			if in.op == opWideDivide {
				sp--
			}
		case opDoubleAdd:
			sp -= 2
			sum := m.Width.Add(Double{s[sp-2], s[sp-1]}, Double{s[sp], s[sp+1]})
			s[sp-2], s[sp-1] = sum.Low, sum.High
		case opSkipChars:
			sp--
			s[sp-2], s[sp-1] = (s[sp-2]+s[sp])&m.mask, (s[sp-1]-s[sp])&m.mask
		default:
			break loop
		}
		if fuel--; fuel == 0 {
			in = nil
			break
		}
		in = &m.code[ip]
		ip++
	}
	m.ip, m.sp, m.fuel = ip, sp, fuel
	return in
}

func (m *Machine) usable(a Cell) bool { return a >= m.lowest && a < Cell(len(m.codeAt)) }

// TestsSign reports whether the word is the machine's own test for a negative cell.
func (w *Word) TestsSign() bool { return w.instr.op == opIsNegative }
