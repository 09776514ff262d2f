package progress

import (
	"cmp"
	"crypto/rand"
	"maps"
	"slices"
	"time"

	"github.com/forthnum/forthnum/lessons/internal/saved"
)

const (
	practiceFileName = "practice.json"
	practiceVersion  = 1
	mostResults      = 40  // in each topic
	mostReviews      = 300 // beyond which the longest untouched are forgotten
)

// Record is what is saved of a learner's practice.
type Record struct {
	// Results are the latest in each topic, oldest first.
	Results map[string][]Result `json:"results"`
	// Reviews are the questions and exercises that have been missed, each under its key.
	Reviews map[string]Review `json:"reviews,omitempty"`
}

// Result is how one question went.
type Result struct {
	ID    string    `json:"id"`
	At    time.Time `json:"at"`
	Right bool      `json:"right,omitempty"`
}

// Review is where something that was missed stands in the schedule.
type Review struct {
	// Box is higher the longer the wait until it is asked again.
	Box int `json:"box"`
	// At is when it was last asked.
	At time.Time `json:"at"`
}

// Practice keeps a [Record] in a file of its own. It saves as [Background] does, and must be closed.
type Practice struct {
	saving[Record, practiceEdit]
}

// OpenPractice reads the record in this user's state folder.
func OpenPractice() *Practice {
	return &Practice{saving[Record, practiceEdit]{saved.StartNamed(practiceFormat(), practiceFileName)}}
}

// OpenPracticeFile reads the record in the file at path, which need not exist.
// With the path "" it keeps the record in memory alone.
func OpenPracticeFile(path string) *Practice {
	return &Practice{saving[Record, practiceEdit]{saved.Start(practiceFile(path))}}
}

func practiceFile(path string) saved.File[Record, practiceEdit] {
	return saved.File[Record, practiceEdit]{Format: practiceFormat(), Storage: saved.Disk{}, Path: path}
}

// Record is what is known now. The caller must not change its maps or slices.
func (p *Practice) Record() Record { return p.saver.State() }

// AddResult keeps how a question in a topic went.
func (p *Practice) AddResult(topic string, at time.Time, right bool) {
	p.saver.Edit(practiceEdit{Key: topic, Result: &Result{ID: rand.Text()[:12], At: at.UTC(), Right: right}})
}

// SetReview moves something in the schedule, unless another running copy has asked it since.
func (p *Practice) SetReview(key string, review Review) {
	review.At = review.At.UTC()
	p.saver.Edit(practiceEdit{Key: key, Review: &review})
}

// Reset forgets everything, unless a newer forthnum wrote the file. The old
// record is kept in another file, which a later message names.
func (p *Practice) Reset() error { return p.reset(practiceEdit{Reset: true}) }

// Empty reports whether nothing has been practised.
func (r Record) Empty() bool { return len(r.Results) == 0 && len(r.Reviews) == 0 }

// practiceEdit is a reset, an import, a result in the topic Key, or a review under Key.
type practiceEdit struct {
	Reset  bool    `json:"reset,omitempty"`
	Key    string  `json:"key,omitempty"`
	Result *Result `json:"result,omitempty"`
	Review *Review `json:"review,omitempty"`

	imported, restored *Record // never queued for a disk, so in no rescue file
}

func practiceFormat() saved.Format[Record, practiceEdit] {
	return saved.Format[Record, practiceEdit]{
		Name: "practice", Version: practiceVersion, Apply: applyToRecord, Backup: backUpRecord,
	}
}

func applyToRecord(r Record, e practiceEdit) Record {
	if e.Reset {
		return Record{}
	}
	if e.restored != nil {
		return *e.restored
	}
	if e.imported != nil {
		return r.merge(*e.imported)
	}
	r.Results = copyOf(r.Results)
	if e.Result != nil {
		r.Results[e.Key] = withResult(r.Results[e.Key], *e.Result)
	}
	if e.Review != nil && !e.Review.At.Before(r.Reviews[e.Key].At) {
		r.Reviews = withReview(r.Reviews, e.Key, *e.Review)
	}
	return r
}

func withResult(results []Result, result Result) []Result {
	if slices.ContainsFunc(results, func(old Result) bool { return old.ID == result.ID }) {
		return results
	}
	results = append(slices.Clone(results), result)
	slices.SortStableFunc(results, func(a, b Result) int { return a.At.Compare(b.At) })
	return results[max(0, len(results)-mostResults):]
}

func withReview(reviews map[string]Review, key string, review Review) map[string]Review {
	reviews = copyOf(reviews)
	reviews[key] = review
	if len(reviews) > mostReviews {
		byAge := func(a, b string) int { return cmp.Or(reviews[a].At.Compare(reviews[b].At), cmp.Compare(a, b)) }
		delete(reviews, slices.MinFunc(slices.Collect(maps.Keys(reviews)), byAge))
	}
	return reviews
}

func backUpRecord(r Record, e practiceEdit) *saved.Backup {
	if !e.Reset || r.Empty() {
		return nil
	}
	return &saved.Backup{
		Content: saved.Encode(practiceVersion, r),
		Message: "Practice is reset. The old file is kept as",
	}
}
