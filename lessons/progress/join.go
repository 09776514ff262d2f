package progress

import (
	"cmp"
	"maps"
	"slices"
)

// The joins in this file unite records that need have no history in common. Each is
// commutative, associative and idempotent, because every field is either the greatest
// in a fixed order or a union. A wrong clock can change which code comes first, but loses none.

// Merge unites two records of one lesson, the same in either order. Code that gives way
// is kept in [Lesson.Displaced].
func (l Lesson) Merge(other Lesson) Lesson {
	joined := Lesson{Done: l.Done || other.Done, Read: l.Read || other.Read}
	place := slices.MaxFunc([]Lesson{l, other}, func(a, b Lesson) int {
		return cmp.Or(a.Visited.Compare(b.Visited), cmp.Compare(a.Page, b.Page), cmp.Compare(a.PageTitle, b.PageTitle))
	})
	joined.Page, joined.PageTitle, joined.Visited = place.Page, place.PageTitle, place.Visited.UTC()
	joined.Predictions = joinMaps(l.Predictions, other.Predictions, func(a, b Prediction) Prediction {
		a.At, b.At = a.At.UTC(), b.At.UTC()
		return joinPredictions(a, b)
	})
	joined.Answers = joinMaps(l.Answers, other.Answers, laterAnswer)
	joined.Displaced = joinMaps(l.codes(), other.codes(), func(a, b []string) []string { return slices.Concat(a, b) })
	for name, codes := range joined.Displaced {
		answer := joined.Answers[name]
		others := without(codes, "", answer.Code, answer.Passed)
		slices.Sort(others)
		joined.Displaced[name] = slices.Compact(others)
	}
	maps.DeleteFunc(joined.Displaced, func(_ string, codes []string) bool { return len(codes) == 0 })
	joined.Displaced = nilIfEmpty(joined.Displaced)
	return joined
}

// codes is all the code that is held for each exercise.
func (l Lesson) codes() map[string][]string {
	codes := copyOf(l.Displaced)
	for name, answer := range l.Answers {
		codes[name] = append(slices.Clone(codes[name]), answer.Code, answer.Passed)
	}
	return codes
}

// laterAnswer prefers a solved answer, and then the later edit. Unlike [joinAnswers] it lets
// a draft beat the pass that it was made from, which an old export may still hold.
func laterAnswer(a, b Answer) Answer {
	order := cmp.Or(
		cmp.Compare(oneIf(a.Solved), oneIf(b.Solved)),
		a.Edited.Compare(b.Edited),
		cmp.Compare(oneIf(a.passes()), oneIf(b.passes())),
		cmp.Compare(a.Code, b.Code),
		cmp.Compare(a.Passed, b.Passed),
		cmp.Compare(a.Fingerprint, b.Fingerprint),
	)
	if order < 0 {
		a, b = b, a
	}
	a = withHelpOf(a, b)
	a.Edited, a.Skipped = a.Edited.UTC(), a.Skipped.UTC()
	return a
}

// merge goes on from the lesson that was visited last. Version 1 kept no times.
func (p Progress) merge(other Progress) Progress {
	joined := Progress{Last: max(p.Last, other.Last), Lessons: joinMaps(p.Lessons, other.Lessons, Lesson.Merge)}
	var latest Lesson
	for _, key := range slices.Sorted(maps.Keys(joined.Lessons)) {
		if lesson := joined.Lessons[key]; lesson.Visited.After(latest.Visited) {
			joined.Last, latest = key, lesson
		}
	}
	return joined
}

// moved merges the lesson under one key into that under another, and forgets the first key.
func (p Progress) moved(from, to string) Progress {
	lesson, found := p.Lessons[from]
	if !found || from == to {
		return p
	}
	p.Lessons = with(p.Lessons, to, lesson.Merge(p.Lessons[to]))
	delete(p.Lessons, from)
	if p.Last == from {
		p.Last = to
	}
	return p
}

// merge keeps the latest results and reviews, as many as one machine would.
func (r Record) merge(other Record) Record {
	reviews := joinMaps(r.Reviews, other.Reviews, laterReview)
	keys := slices.SortedFunc(maps.Keys(reviews), func(a, b string) int {
		return cmp.Or(reviews[a].At.Compare(reviews[b].At), cmp.Compare(a, b))
	})
	for _, key := range keys[:max(0, len(keys)-mostReviews)] {
		delete(reviews, key)
	}
	return Record{Results: joinMaps(r.Results, other.Results, joinResults), Reviews: reviews}
}

func laterReview(a, b Review) Review {
	if cmp.Or(a.At.Compare(b.At), cmp.Compare(b.Box, a.Box)) < 0 {
		a = b
	}
	a.At = a.At.UTC()
	return a
}

func joinResults(a, b []Result) []Result {
	results := slices.Concat(a, b)
	for i := range results {
		results[i].At = results[i].At.UTC()
	}
	slices.SortFunc(results, func(a, b Result) int {
		return cmp.Or(a.At.Compare(b.At), cmp.Compare(a.ID, b.ID), cmp.Compare(oneIf(a.Right), oneIf(b.Right)))
	})
	results = slices.Compact(results)
	return results[max(0, len(results)-mostResults):]
}

// joinMaps joins the values under each key. One that has no partner is joined with itself.
func joinMaps[V any](a, b map[string]V, join func(V, V) V) map[string]V {
	joined := copyOf(b)
	maps.Copy(joined, a)
	for key, value := range joined {
		partner, found := b[key]
		if !found {
			partner = value
		}
		joined[key] = join(value, partner)
	}
	return nilIfEmpty(joined)
}
