package progress

import (
	"cmp"
	"maps"
	"slices"

	"github.com/forthnum/forthnum/lessons/internal/saved"
)

const (
	progressFileName = "progress.json"
	// Version 2 only adds fields, so a version 1 file or rescue file reads as it is, and
	// the next save migrates it. The number keeps older releases from dropping those fields.
	progressVersion = 2
)

func progressFormat() saved.Format[Progress, edit] {
	return saved.Format[Progress, edit]{Name: "progress", Version: progressVersion, Apply: apply, Backup: backUp}
}

func progressFile(path string) saved.File[Progress, edit] {
	return saved.File[Progress, edit]{Format: progressFormat(), Storage: saved.Disk{}, Path: path}
}

// edit is a reset, an import, a name, or a move of or change to one lesson. It is data, not a
// function, so that it can be applied later, on another goroutine or from a rescue file.
type edit struct {
	Reset   bool     `json:"reset,omitempty"`
	Forget  []string `json:"forget,omitempty"` // the keys of lessons
	Learner string   `json:"learner,omitempty"`
	Key     string   `json:"key,omitempty"`
	Before  Lesson   `json:"before,omitzero"`
	After   Lesson   `json:"after,omitzero"`
	// Unseen says that the change is not the learner's doing.
	Unseen bool `json:"unseen,omitempty"`

	// These are never queued for a disk, so they are in no rescue file.
	movedFrom          string
	imported, restored *Progress
}

// editOf records what change does to one lesson of p.
func editOf(p Progress, key string, change func(*Lesson)) edit {
	before := p.Lessons[key]
	after := before.clone()
	change(&after)
	return edit{Key: key, Before: before, After: after.clone()} // change may have kept the maps
}

// clone shares nothing with l, and has no nil map.
func (l Lesson) clone() Lesson {
	l.Predictions, l.Answers, l.Displaced = copyOf(l.Predictions), copyOf(l.Answers), copyOf(l.Displaced)
	for name, codes := range l.Displaced {
		l.Displaced[name] = slices.Clone(codes)
	}
	return l
}

func apply(p Progress, e edit) Progress {
	switch {
	case e.Reset:
		return Progress{}
	case e.movedFrom != "":
		return p.moved(e.movedFrom, e.Key)
	case e.Forget != nil:
		return p.without(e.Forget)
	case e.Learner != "":
		p.Learner, p.Lessons = e.Learner, copyOf(p.Lessons)
		return p
	case e.restored != nil:
		return e.restored.without(nil)
	case e.imported != nil:
		merged := p.merge(*e.imported)
		merged.Learner, merged.Lessons = cmp.Or(p.Learner, e.imported.Learner), copyOf(merged.Lessons)
		return merged
	}
	// An exercise may be answered in practice, long after its lesson was left.
	fromElsewhere := !e.Before.Visited.IsZero() && e.After.Visited.Equal(e.Before.Visited)
	if !e.Unseen && (!fromElsewhere || p.Last == "") {
		p.Last = e.Key
	}
	p.Lessons = copyOf(p.Lessons)
	p.Lessons[e.Key] = mergeLesson(p.Lessons[e.Key], e.Before, e.After)
	return p
}

func backUp(p Progress, e edit) *saved.Backup {
	if !e.Reset && e.Forget == nil || len(p.Lessons) == 0 {
		return nil
	}
	return &saved.Backup{
		Content: saved.Encode(progressVersion, p),
		Message: "Progress is reset. The old file is kept as",
	}
}

// copyOf is like [maps.Clone], but never gives nil.
func copyOf[V any](original map[string]V) map[string]V {
	clone := make(map[string]V, len(original))
	maps.Copy(clone, original)
	return clone
}
