package progress

import (
	"cmp"
	"maps"
	"slices"
)

// mergeLesson changes in current only what differs between before and after,
// which keeps what another running copy has done. It must cover every field.
func mergeLesson(current, before, after Lesson) Lesson {
	current.Done = merge(current.Done, before.Done, after.Done)
	current.Read = merge(current.Read, before.Read, after.Read)
	current.mergePlace(before, after)
	current.mergePredictions(before, after)
	current.mergeAnswers(before, after)
	return current
}

func merge[T comparable](current, before, after T) T {
	if before == after {
		return current
	}
	return after
}

// mergePlace takes the page that was turned to last.
func (l *Lesson) mergePlace(before, after Lesson) {
	moved := after.Page != before.Page || after.PageTitle != before.PageTitle || after.Visited != before.Visited
	overtaken := l.Visited != before.Visited && l.Visited.After(after.Visited)
	if moved && !overtaken {
		l.Page, l.PageTitle, l.Visited = after.Page, after.PageTitle, after.Visited
	}
}

func (l *Lesson) mergePredictions(before, after Lesson) {
	merged := withoutDropped(l.Predictions, before.Predictions, after.Predictions)
	for key, p := range after.Predictions {
		switch old := before.Predictions[key]; old {
		case p:
		case merged[key]:
			merged[key] = p
		default:
			merged[key] = joinPredictions(merged[key], p)
		}
	}
	l.Predictions = nilIfEmpty(merged)
}

func (l *Lesson) mergeAnswers(before, after Lesson) {
	l.Answers = withoutDropped(l.Answers, before.Answers, after.Answers)
	l.Displaced = nilIfEmpty(withoutDropped(l.Displaced, before.Answers, after.Answers))
	for name, answer := range after.Answers {
		old, existed := before.Answers[name]
		if existed && answer == old && slices.Equal(before.Displaced[name], after.Displaced[name]) {
			continue
		}
		merged, lost := mergeAnswer(l.Answers[name], old, answer)
		superseded := append(slices.Clone(before.Displaced[name]), old.Code)
		others := without(slices.Concat(l.Displaced[name], lost), superseded...)
		l.keep(name, merged, append(others, after.Displaced[name]...))
	}
}

// mergeAnswer also gives the code of any rival answers.
func mergeAnswer(current, before, after Answer) (merged Answer, rivals []string) {
	switch {
	case current == before:
		return after, nil
	case sameCode(after, before):
		return withHelpOf(current, after), nil
	case sameCode(current, before):
		return withHelpOf(after, current), nil
	}
	return joinAnswers(current, after), []string{current.Code, current.Passed, after.Code, after.Passed}
}

func sameCode(a, b Answer) bool {
	return a.Code == b.Code && a.Solved == b.Solved && a.Passed == b.Passed
}

// joinAnswers unites two answers that know nothing of each other, the same in either
// order. Code that passes comes first, then code that once did, then the later edit.
func joinAnswers(a, b Answer) Answer {
	order := cmp.Or(
		cmp.Compare(oneIf(a.passes()), oneIf(b.passes())),
		cmp.Compare(oneIf(a.Solved), oneIf(b.Solved)),
		a.Edited.Compare(b.Edited),
		cmp.Compare(a.Code, b.Code),
		cmp.Compare(a.Passed, b.Passed),
		cmp.Compare(a.Fingerprint, b.Fingerprint),
	)
	if order < 0 {
		return withHelpOf(b, a)
	}
	return withHelpOf(a, b)
}

// withHelpOf adds to a the help and the skips that other records. These only ever grow.
func withHelpOf(a, other Answer) Answer {
	a.Hints = max(a.Hints, other.Hints)
	a.SolutionSeen = a.SolutionSeen || other.SolutionSeen
	a.Unaided = a.Unaided || other.Unaided
	a.Skips = max(a.Skips, other.Skips)
	if other.Skipped.After(a.Skipped) {
		a.Skipped = other.Skipped
	}
	return a
}

// joinPredictions unites two results, the same in either order. The earlier answer is the first.
func joinPredictions(a, b Prediction) Prediction {
	order := cmp.Or(
		cmp.Compare(oneIf(a.Given == ""), oneIf(b.Given == "")),
		a.At.Compare(b.At),
		cmp.Compare(a.Given, b.Given),
		cmp.Compare(oneIf(a.RightFirst), oneIf(b.RightFirst)),
		cmp.Compare(b.Wanted, a.Wanted),
	)
	if order > 0 {
		a, b = b, a
	}
	a.Right = a.Right || b.Right
	a.Skipped = a.Skipped || b.Skipped
	return a
}

// keep saves an exercise's answer, and as displaced whatever other code the answer does not hold.
func (l *Lesson) keep(exercise string, answer Answer, others []string) {
	l.Answers = with(l.Answers, exercise, answer)
	others = without(others, "", answer.Code, answer.Passed)
	slices.Sort(others)
	displaced := with(l.Displaced, exercise, slices.Compact(others))
	if len(others) == 0 {
		delete(displaced, exercise)
	}
	l.Displaced = nilIfEmpty(displaced)
}

// without gives a copy of codes that lacks the unwanted ones.
func without(codes []string, unwanted ...string) []string {
	return slices.DeleteFunc(slices.Clone(codes), func(code string) bool { return slices.Contains(unwanted, code) })
}

// withoutDropped gives a copy of current that lacks the keys which before has and after has not.
func withoutDropped[V, W any](current map[string]V, before, after map[string]W) map[string]V {
	kept := copyOf(current)
	maps.DeleteFunc(kept, func(key string, _ V) bool {
		_, was := before[key]
		_, is := after[key]
		return was && !is
	})
	return kept
}

func nilIfEmpty[V any](m map[string]V) map[string]V {
	if len(m) == 0 {
		return nil
	}
	return m
}
