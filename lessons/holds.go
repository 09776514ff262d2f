package lessons

import (
	"crypto/sha256"
	"fmt"
	"strings"
	"sync"
)

// judgingRevision goes up when a change to the judge or the machine can fail an answer that used to pass.
const judgingRevision = 1

// verdicts remembers which code passes an exercise.
type verdicts struct {
	terms func() []byte // a digest of all that decides a grade
	known sync.Map      // from code to whether it passes
}

func newVerdicts(e *Exercise, fields []field) *verdicts {
	v := &verdicts{}
	v.terms = sync.OnceValue(func() []byte {
		sum := sha256.New()
		fmt.Fprintln(sum, judgingRevision, e.dialect.Name())
		for _, f := range fields {
			if f.key != "hint" && f.key != "start" {
				fmt.Fprintf(sum, "%s %q\n", f.key, f.value)
			}
		}
		return sum.Sum(nil)
	})
	return v
}

// Fingerprint stands for some code together with all that decides its grade. While that is the
// same, so is the grade. Anyone can make one, so it saves work and proves nothing.
func (e *Exercise) Fingerprint(code string) string {
	if e.verdicts == nil {
		return ""
	}
	sum := sha256.Sum256(fmt.Appendf(nil, "%s%s", e.verdicts.terms(), strings.TrimSpace(code)))
	return fmt.Sprintf("%x", sum[:8])
}

// StillPasses reports whether code that once passed does so now. It judges the code only if its
// fingerprint has changed since, and then just once.
func (e *Exercise) StillPasses(code, fingerprint string) bool {
	if e.verdicts == nil || fingerprint == e.Fingerprint(code) {
		return true
	}
	passes, known := e.verdicts.known.Load(code)
	if !known {
		passes = e.Grade(strings.TrimSpace(code)) == Passed
		e.verdicts.known.Store(code, passes)
	}
	return passes == true
}
