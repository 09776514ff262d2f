// Package wholekeys keeps a read from ending inside an escape sequence or a character. Bubble Tea takes each
// read for whole keys, so when many mouse events are queued, the halves of one would be typed as text.
package wholekeys

import (
	"bytes"
	"io"
	"os"
	"unicode/utf8"
)

const (
	escape = 0x1b
	// longest is more than any key or mouse event takes.
	longest = 32
)

// Reader reads whole keys.
type Reader struct{ From io.Reader }

// Read holds nothing back, so that the source is ready whenever there is more to read.
func (r Reader) Read(p []byte) (int, error) {
	if len(p) <= longest {
		return r.From.Read(p)
	}
	asked := len(p) - longest
	n, err := r.From.Read(p[:asked])
	more := n == asked
	for err == nil && n < len(p)-1 && unfinished(p[:n], more) {
		var added int
		added, err = r.From.Read(p[n : n+1])
		n += added
	}
	return n, err
}

// unfinished reports whether the last key is cut short. Esc, Alt+[ and Alt+O are keys by themselves,
// unless more is waiting.
func unfinished(read []byte, more bool) bool {
	at := bytes.LastIndexByte(read, escape)
	if at < 0 || len(read)-at > longest {
		return endsInCharacter(read)
	}
	const oldMouse = "\x1b[M" // which three bytes follow
	switch last := string(read[at:]); {
	case last == "\x1b", last == "\x1b[", last == "\x1bO":
		return more
	case bytes.HasPrefix(read[at:], []byte(oldMouse)):
		return len(last) < len(oldMouse)+3
	case last[1] == '[':
		isFinal := func(c rune) bool { return c >= '@' }
		return !bytes.ContainsFunc(read[at+2:], isFinal) || endsInCharacter(read)
	}
	return endsInCharacter(read)
}

func endsInCharacter(read []byte) bool {
	for at := len(read) - 1; at >= max(0, len(read)-utf8.UTFMax); at-- {
		if utf8.RuneStart(read[at]) {
			return !utf8.FullRune(read[at:])
		}
	}
	return false
}

// Terminal is a [Reader] that Bubble Tea can still put into raw mode.
type Terminal struct{ *os.File }

func (t Terminal) Read(p []byte) (int, error) { return Reader{t.File}.Read(p) }
