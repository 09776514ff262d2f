package forth

import (
	"encoding/binary"
	"math/bits"
)

func flag(b bool, truth Cell) Cell {
	if b {
		return truth
	}
	return 0
}

// runFast runs in and what follows it until the batch of steps is done. It stops
// early at an instruction that needs runSlow or would fault, and returns that one
// without running it. It makes no calls, so its state stays in registers.
func (m *Machine) runFast(in *instr) *instr {
	ip, sp, batch := m.cpu.ip, m.data.depth, m.budget.batch
	s, r := &m.data.cells, &m.returns.cells
	code := m.code.instrs
loop:
	for uint(sp-int(in.need)) <= StackCells {
		switch in.op {
		case opNothing:
		case opLiteral:
			s[sp] = in.arg
			sp++
		case opValue:
			s[sp] = Cell(binary.LittleEndian.Uint64(m.Mem.bytes[in.arg:])) & m.cpu.mask
			sp++
		case opCall:
			if m.returns.depth >= StackCells {
				break loop
			}
			r[m.returns.depth] = in.arg
			m.returns.depth++
			ip = in.to
		case opExit:
			if m.returns.depth == 0 {
				break loop
			}
			back := r[m.returns.depth-1]
			if back >= Cell(len(m.code.returnTo)) || m.code.returnTo[back] <= 0 {
				break loop
			}
			ip = m.code.returnTo[back]
			m.returns.depth--
		case opBranch:
			ip = in.to
		case opBranchIfZero:
			sp--
			if s[sp] == 0 {
				ip = in.to
			}
		case opDo, opMaybeDo:
			if m.returns.depth >= StackCells {
				break loop
			}
			sp -= 2
			if in.op == opMaybeDo && s[sp] == s[sp+1] {
				ip = in.to
				break
			}
			r[m.returns.depth] = in.arg
			m.returns.depth += m.Dialect.LoopCells
			r[m.returns.depth-2], r[m.returns.depth-1] = s[sp], s[sp+1]
		case opLoop:
			if m.returns.depth < int(in.arg) {
				break loop
			}
			if index := (r[m.returns.depth-1] + 1) & m.cpu.mask; index != r[m.returns.depth-2] {
				r[m.returns.depth-1], ip = index, in.to
			} else {
				m.returns.depth -= int(in.arg)
			}
		case opPlusLoop:
			if m.returns.depth < int(in.arg) {
				break loop
			}
			// The loop ends when the index crosses from limit-1 to limit, either way.
			sp--
			offset := r[m.returns.depth-1] - r[m.returns.depth-2]
			if (offset^(offset+s[sp]))&(offset^s[sp])&(m.cpu.mask^m.cpu.mask>>1) == 0 {
				r[m.returns.depth-1], ip = (r[m.returns.depth-1]+s[sp])&m.cpu.mask, in.to
			} else {
				m.returns.depth -= int(in.arg)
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
			if m.returns.depth >= StackCells {
				break loop
			}
			sp--
			r[m.returns.depth] = s[sp]
			m.returns.depth++
		case opFromReturn:
			if m.returns.depth == 0 {
				break loop
			}
			m.returns.depth--
			s[sp] = r[m.returns.depth]
			sp++
		case opCopyReturn:
			if m.returns.depth == 0 {
				break loop
			}
			s[sp] = r[m.returns.depth-1]
			sp++
		case opAdd:
			sp--
			s[sp-1] = (s[sp-1] + s[sp]) & m.cpu.mask
		case opAddArg:
			s[sp-1] = (s[sp-1] + in.arg) & m.cpu.mask
		case opSubtract:
			sp--
			s[sp-1] = (s[sp-1] - s[sp]) & m.cpu.mask
		case opMultiply:
			sp--
			s[sp-1] = (s[sp-1] * s[sp]) & m.cpu.mask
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
			s[sp-1] = flag(s[sp-1] == s[sp], m.cpu.truth)
		case opLess, opGreater:
			sp--
			// Flipping the sign bit turns signed order into unsigned order.
			sign := m.cpu.mask ^ m.cpu.mask>>1
			a, b := s[sp-1]^sign, s[sp]^sign
			if in.op == opGreater {
				a, b = b, a
			}
			s[sp-1] = flag(a < b, m.cpu.truth)
		case opBelow:
			sp--
			s[sp-1] = flag(s[sp-1] < s[sp], m.cpu.truth)
		case opIsZero:
			s[sp-1] = flag(s[sp-1] == 0, m.cpu.truth)
		case opIsNegative:
			s[sp-1] = flag(s[sp-1] > m.cpu.mask>>1, m.cpu.truth)
		case opFetch:
			if !m.Mem.usable(s[sp-1]) {
				break loop
			}
			s[sp-1] = Cell(binary.LittleEndian.Uint64(m.Mem.bytes[s[sp-1]:])) & m.cpu.mask
		case opFetchByte:
			if !m.Mem.usable(s[sp-1]) {
				break loop
			}
			s[sp-1] = Cell(m.Mem.bytes[s[sp-1]])
		case opStore, opAddStore:
			if !m.Mem.usable(s[sp-1]) {
				break loop
			}
			sp -= 2
			at := m.Mem.bytes[s[sp+1]:]
			old, value := binary.LittleEndian.Uint64(at), uint64(s[sp])
			if in.op == opAddStore {
				value += old
			}
			m.journal.fastStore = Change{Addr(s[sp+1]), (old ^ value) & uint64(m.cpu.mask)}
			binary.LittleEndian.PutUint64(at, old^m.journal.fastStore.Flip)
		case opStoreByte, opHoldByte:
			a := s[sp-1]
			if !m.Mem.usable(a) {
				break loop
			}
			if in.op == opHoldByte && a < Cell(binary.LittleEndian.Uint32(m.Mem.bytes[in.arg:]))&m.cpu.mask {
				break loop
			}
			sp -= 2
			m.journal.fastStore = Change{Addr(a), uint64(m.Mem.bytes[a] ^ byte(s[sp]))}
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
			s[sp-2], s[sp-1] = (s[sp-2]+s[sp])&m.cpu.mask, (s[sp-1]-s[sp])&m.cpu.mask
		default:
			break loop
		}
		batch--
		if batch == 0 {
			in = nil
			break
		}
		in = &code[ip]
		ip++
	}
	m.cpu.ip, m.data.depth, m.budget.batch = ip, sp, batch
	return in
}
