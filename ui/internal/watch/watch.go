// Package watch notices when files of Forth are saved. It looks at them by name, again and again, which
// also follows an editor that saves by renaming, and a folder on a network.
package watch

import (
	"slices"
	"time"

	"github.com/forthnum/forthnum/engine"
	"github.com/forthnum/forthnum/engine/text"
)

// Interval is how often to look. A change counts at the second look, when the editor has finished writing.
const Interval = 120 * time.Millisecond

// Files is some files as they were last seen.
type Files struct {
	seen, taken []engine.File
	// missing counts the looks running at which a file could not be read.
	missing int
}

// New starts from files as they were read. One with no name on disk, such as standard input, never changes.
func New(files []engine.File) *Files { return &Files{seen: files, taken: files} }

// Look reads the files again, and gives them if they have changed and then stayed the same.
// A file that cannot be read is an error once, after long enough for an editor to have replaced it.
func (f *Files) Look() (saved []engine.File, err error) {
	const patience = 8
	now := slices.Clone(f.seen)
	for i, file := range now {
		if file.Name == "" || file.Name == StandardInput {
			continue
		}
		read, err := text.ReadForthFile(file.Name)
		if err != nil {
			if f.missing++; f.missing == patience {
				f.taken = nil
				return nil, err
			}
			return nil, nil
		}
		now[i].Text, now[i].Blocks = read.Text, read.Blocks
	}
	settled := slices.Equal(now, f.seen)
	f.seen, f.missing = now, 0
	if !settled || slices.Equal(now, f.taken) {
		return nil, nil
	}
	f.taken = now
	return now, nil
}

// StandardInput is the name that standard input has among other files.
const StandardInput = "standard input"

// Change is the files before and after a save.
type Change struct{ Old, New []engine.File }

// Apply is a program with the new files in place of the old. It is false for one that was not made from them.
// The error says where the new ones do not load.
func (c Change) Apply(p engine.Program) (changed engine.Program, uses bool, err error) {
	fresh, err := engine.Program{Dialect: p.Dialect}.After(c.New)
	if slices.Equal(p.Files, c.Old) {
		p.Files = c.New
		return p, true, err
	}
	old, _ := engine.Program{Dialect: p.Dialect}.After(c.Old)
	count := len(old.Setup)
	if count == 0 || len(p.Setup) < count || !slices.Equal(p.Setup[:count], old.Setup) {
		return p, false, nil
	}
	p.Setup = slices.Concat(fresh.Setup, p.Setup[count:])
	return p, true, err
}
