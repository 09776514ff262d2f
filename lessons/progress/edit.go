package progress

import (
	"maps"

	"github.com/forthnum/forthnum/lessons/internal/saved"
)

const (
	progressFileName = "progress.json"
	progressVersion  = 1
)

func progressFormat() saved.Format[Progress, edit] {
	return saved.Format[Progress, edit]{Name: "progress", Version: progressVersion, Apply: apply, Backup: backUp}
}

func progressFile(path string) saved.File[Progress, edit] {
	return saved.File[Progress, edit]{Format: progressFormat(), Storage: saved.Disk{}, Path: path}
}

// edit is a reset, or a change to one lesson. It is data, not a function, so
// that it can be applied later, on another goroutine or from a rescue file.
type edit struct {
	Reset  bool   `json:"reset,omitempty"`
	Key    string `json:"key,omitempty"`
	Before Lesson `json:"before,omitzero"`
	After  Lesson `json:"after,omitzero"`
}

// editOf records what change does to one lesson of p.
func editOf(p Progress, key string, change func(*Lesson)) edit {
	before := p.Lessons[key]
	after := before
	after.Answers = copyOf(before.Answers)
	change(&after)
	after.Answers = copyOf(after.Answers) // change may have kept the map
	return edit{Key: key, Before: before, After: after}
}

func apply(p Progress, e edit) Progress {
	if e.Reset {
		return Progress{}
	}
	p.Last = e.Key
	p.Lessons = copyOf(p.Lessons)
	p.Lessons[e.Key] = mergeLesson(p.Lessons[e.Key], e.Before, e.After)
	return p
}

// mergeLesson changes in current only what differs between before and after,
// which keeps what another running copy has done. It must cover every field.
func mergeLesson(current, before, after Lesson) Lesson {
	current.Done = merge(current.Done, before.Done, after.Done)
	current.Page = merge(current.Page, before.Page, after.Page)
	current.Answers = copyOf(current.Answers)
	for name := range before.Answers {
		_, kept := after.Answers[name]
		if !kept {
			delete(current.Answers, name)
		}
	}
	for name, answer := range after.Answers {
		old, existed := before.Answers[name]
		if existed && answer == old {
			continue
		}
		solvedElsewhere := current.Answers[name].Solved && !old.Solved
		answer.Solved = answer.Solved || solvedElsewhere
		current.Answers[name] = answer
	}
	return current
}

func merge[T comparable](current, before, after T) T {
	if before == after {
		return current
	}
	return after
}

func backUp(p Progress, e edit) *saved.Backup {
	if !e.Reset || len(p.Lessons) == 0 {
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
