package forth

import (
	"bufio"
	"fmt"
)

// Keys is what was typed while one text ran. With them, the run can be repeated.
type Keys struct {
	// Typed has a line feed for each Enter, and in live keys a [NoKey] for each look that found none.
	Typed string
	// Live keys were asked for one by one. Otherwise the lines after the current one
	// come before them, as they do when text is piped into a real system.
	Live bool
}

// NoKey records that a program looked for a key when none had been pressed.
const NoKey = 0

// Request is what a word wants from the keyboard.
type Request struct {
	Word string
	Line bool // a line, and not one key
	Poll bool // it only looks whether there is a key
	Room int  // if not 0, the line ends by itself after this many bytes
}

// Keyboard is the source of the keystrokes that a program reads.
type Keyboard struct {
	// More, if set, is read when all else has run out.
	More *bufio.Reader
	// Asks says that someone can be asked for more, so a word that finds no key stops with [Waiting].
	Asks bool
	// Wanted is the latest request.
	Wanted Request

	typed []byte
	taken int
	live  bool
}

// Load replaces the keys that are waiting.
func (k *Keyboard) Load(keys Keys) { k.typed, k.taken, k.live = []byte(keys.Typed), 0, keys.Live }

// Keys is all that was loaded, and all that has come from More since.
func (k *Keyboard) Keys() Keys { return Keys{string(k.typed), k.live} }

// DropTaken forgets the keys that have been read.
func (k *Keyboard) DropTaken() { k.typed, k.taken = k.typed[k.taken:], 0 }

func (k *Keyboard) peek() (byte, bool) {
	if k.taken == len(k.typed) && k.More != nil {
		c, err := k.More.ReadByte()
		if err == nil && c == '\r' {
			c, err = k.More.ReadByte() // a line may end with CR and LF
		}
		if err != nil {
			k.More = nil
			return 0, false
		}
		k.typed = append(k.typed, c)
	}
	if k.taken == len(k.typed) {
		return 0, false
	}
	return k.typed[k.taken], true
}

// keysInText is the input whose later lines stand in for the keyboard, or nil if it has none left.
// The interpreter finishes its line and then goes on after the last key taken.
func (m *Machine) keysInText() *input {
	if m.Keyboard.live {
		return nil
	}
	in := &m.parser.input
	if m.Evaluating() {
		in = &m.parser.outer[0]
	}
	if in.keysTo <= in.pos {
		line := in.restOfLine()
		m.Charge(len(line) / 32)
		in.keysFrom = in.pos + len(line) + 1
		in.keysTo = min(in.keysFrom, len(in.source.Text))
	}
	if in.keysTo == len(in.source.Text) {
		return nil
	}
	return in
}

// passKeys skips what was taken as keystrokes, if the interpreter has come to it.
func (in *input) passKeys() bool {
	if in.pos < in.keysFrom || in.pos >= in.keysTo {
		return false
	}
	in.advance(in.keysTo - in.pos)
	return true
}

func (m *Machine) nextKey() (byte, bool) {
	m.Charge(16)
	if in := m.keysInText(); in != nil {
		in.keysTo++
		return in.source.Text[in.keysTo-1], true
	}
	for k := &m.Keyboard; ; k.taken++ {
		c, ok := k.peek()
		if !ok {
			return 0, false
		}
		if c != NoKey || !k.live {
			k.taken++
			return c, true
		}
	}
}

// await stops the run for more keys, if there is someone to ask.
func (m *Machine) await(wanted Request) {
	if !m.Keyboard.Asks {
		return
	}
	wanted.Word = m.runningName()
	m.Keyboard.Wanted = wanted
	what := "a key"
	if wanted.Line {
		what = "a line"
	}
	panic(m.NewFault(Waiting, fmt.Sprintf("%s is waiting for %s from the keyboard", wanted.Word, what)))
}

// NoticeNoKeys says that a word has gone on without its line.
func (m *Machine) NoticeNoKeys() {
	m.notice("the input had ended, so " + m.runningName() + " read an empty line")
}

// failNoKeys stops a run whose input has ended.
func (m *Machine) failNoKeys() {
	advice := "put the keystrokes on the lines after this one, or on standard input"
	if m.Keyboard.live {
		advice = "all that was typed has been used"
	}
	m.Fail("%s has nothing to read: %s", m.runningName(), advice)
}

// Key takes the next keystroke, or stops the run.
func (m *Machine) Key() byte {
	c, ok := m.nextKey()
	if !ok {
		m.await(Request{})
		m.failNoKeys()
	}
	return c
}

// KeyWaiting reports whether [Machine.Key] has a keystroke to take.
func (m *Machine) KeyWaiting() bool {
	if m.keysInText() != nil {
		return true
	}
	k := &m.Keyboard
	c, ok := k.peek()
	if !ok {
		m.await(Request{Poll: true})
	}
	if ok && c == NoKey && k.live {
		k.taken++
		return false
	}
	return ok
}

// ReadLine takes the keys up to Enter, or only room of them if room is not 0.
// It reports false if the input has ended.
func (m *Machine) ReadLine(room int) (string, bool) {
	var line []byte
	fromText := m.keysInText() != nil
	for room == 0 || len(line) < room {
		if fromText && m.keysInText() == nil {
			break // the end of the text ends its last line
		}
		c, ok := m.nextKey()
		if !ok {
			m.await(Request{Line: true, Room: max(0, room-len(line))})
			return string(line), len(line) > 0
		}
		if c == '\n' {
			break
		}
		line = append(line, c)
	}
	return string(line), true
}
