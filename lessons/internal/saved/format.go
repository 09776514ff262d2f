package saved

import (
	"bytes"
	"encoding/json"
	"fmt"
	"unicode/utf8"

	"github.com/forthnum/forthnum/engine/text"
)

// Format describes one kind of file: the State that it holds, and an Edit to that.
// Both are structs that are stored as JSON, edits in rescue files.
type Format[State, Edit any] struct {
	// Name is what messages call the file, as in "the progress file".
	Name string
	// Version is the newest version that can be read, and the one that is written.
	Version int
	// Apply gives the state after an edit, and leaves the old state as it was.
	// A crash can make a run of edits apply twice, which must do no harm.
	Apply func(State, Edit) State
	// Backup gives a copy of what an edit is about to throw away, or nil.
	Backup func(State, Edit) *Backup
	// Replaces reports whether an edit makes the one just before it needless.
	Replaces func(newer, older Edit) bool
}

// Backup is a copy to keep beside the file, under a name not yet taken.
type Backup struct {
	Extension string // ends the name
	Content   []byte
	Message   string // what to tell the learner, before the copy's path
}

// problem is a reason that a file's contents cannot be used.
type problem string

func (p problem) Error() string { return string(p) }

const (
	// ErrNewer says that a file has a later version than its [Format].
	ErrNewer   problem = "it was written by a newer forthnum"
	errDamaged problem = "it is damaged"
)

// Encode gives a struct as a JSON object whose first field is the version.
func Encode[T any](version int, value T) []byte {
	var fields, out bytes.Buffer
	encoder := json.NewEncoder(&fields)
	encoder.SetEscapeHTML(false)
	err := encoder.Encode(value)
	if err == nil {
		err = json.Indent(&out, fmt.Appendf(nil, `{"version":%d,%s`, version, fields.Bytes()[1:]), "", "  ")
	}
	if err != nil {
		panic(fmt.Sprintf("%T is not a struct with a field that is always stored: %v", value, err))
	}
	return out.Bytes()
}

func decode[T any](version int, raw []byte) (T, error) {
	var value, none T
	raw, err := AsUTF8(raw)
	if err != nil {
		return none, errDamaged
	}
	// The version is read alone first: a newer file may have any other shape.
	var header struct{ Version int }
	err = json.Unmarshal(raw, &header)
	if err != nil || header.Version < 1 {
		return none, errDamaged
	}
	if header.Version > version {
		return none, ErrNewer
	}
	err = json.Unmarshal(raw, &value)
	if err != nil {
		return none, errDamaged
	}
	return value, nil
}

// AsUTF8 gives JSON that an editor may have saved in another encoding, or with a byte-order
// mark, as plain UTF-8. With an error, it comes back as it is.
func AsUTF8(raw []byte) ([]byte, error) {
	raw = bytes.TrimPrefix(raw, []byte("\uFEFF"))
	if json.Valid(raw) && utf8.Valid(raw) {
		return raw, nil
	}
	decoded, err := text.Read(bytes.NewReader(raw))
	if err != nil {
		return raw, err
	}
	return bytes.TrimPrefix([]byte(decoded.Text), []byte("\uFEFF")), nil
}
