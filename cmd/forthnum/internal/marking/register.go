package marking

import (
	"cmp"
	"crypto/sha256"
	"encoding/json"
	"fmt"
	"strings"

	"golang.org/x/text/unicode/norm"

	"github.com/forthnum/forthnum/lessons/progress"
)

// fingerprint stands for a student's work, so that the work need not be kept.
type fingerprint [sha256.Size]byte

func fingerprintOf(work progress.Progress) fingerprint {
	encoded, _ := json.Marshal(work.Lessons) // it was read from JSON
	return sha256.Sum256(encoded)
}

// handIn is a name as it was given, which may be "", and the work under it.
type handIn struct {
	name string
	work fingerprint
	// submission tells two students who handed in the same file.
	submission string
}

// register names the students, and knows the first file that had each name and each piece of work.
type register struct {
	handIns map[handIn]string
	names   map[string]string
	works   map[fingerprint]string
}

func newRegister() *register {
	return &register{map[handIn]string{}, map[string]string{}, map[fingerprint]string{}}
}

// admit gives a file's sheet its student, unless the file is a copy of an earlier one.
func (r *register) admit(sheet *Sheet, export progress.Export) {
	name := norm.NFC.String(strings.Join(strings.Fields(export.Name), " "))
	sheet.work = fingerprintOf(export.Progress)
	hasWork := len(export.Progress.Lessons) > 0
	submission, _ := submissionOf(sheet.File)
	this := handIn{strings.ToLower(name), sheet.work, submission}
	if name == "" && !hasWork {
		this.name = sheet.File // two blank files may be two students'
	}
	first, copied := r.handIns[this]
	if copied {
		sheet.notef("a duplicate of %s, which counted; this one is left out", first)
		return
	}
	r.handIns[this] = sheet.File

	sheet.Student = cmp.Or(name, norm.NFC.String(studentIn(sheet.File)))
	first, taken := r.names[strings.ToLower(sheet.Student)]
	filed := norm.NFC.String(platformStudent(sheet.File))
	if taken && filed != "" && name != "" && !progress.SameName(filed, name) {
		sheet.notef("has the name %s in it, as %s has; counted as %s", sheet.Student, first, filed)
		sheet.Student = filed
		first, taken = r.names[strings.ToLower(filed)]
	}
	if taken {
		sheet.Student = fmt.Sprintf("%s (%s)", sheet.Student, sheet.File)
		sheet.notef("a duplicate name: %s has it too; both counted, this one as %s", first, sheet.Student)
	}
	r.names[strings.ToLower(sheet.Student)] = sheet.File

	first, shared := r.works[sheet.work]
	if !shared {
		r.works[sheet.work] = sheet.File
	} else if hasWork {
		sheet.notef("exactly the same work as %s, under another name; both counted", first)
	}
}
