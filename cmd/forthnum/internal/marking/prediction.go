package marking

import (
	"maps"
	"slices"
	"strings"

	"github.com/forthnum/forthnum/engine/text"
	"github.com/forthnum/forthnum/lessons/progress"
)

// earlierWording finds a saved answer to this prediction as it was once worded: under
// a key that the lesson no longer has, with the same title or the same question.
func (q *Question) earlierWording(saved progress.Lesson) (key string, found bool) {
	title := strings.Join(strings.Fields(q.Title), " ") + ": "
	question := ": " + strings.Join(strings.Fields(q.Prediction.Question.String()), " ")
	orphans := orphansIn(saved, q.siblings)
	at := slices.IndexFunc(orphans, func(key string) bool {
		return strings.HasPrefix(key, title) || strings.HasSuffix(key, question)
	})
	// If both were changed, it can be told only where nothing else is unaccounted for.
	unanswered := slices.DeleteFunc(slices.Clone(q.siblings), func(key string) bool {
		return saved.Predictions[key].Given != ""
	})
	if at < 0 && len(orphans) == 1 && len(unanswered) == 1 {
		at = 0
	}
	if at < 0 {
		return "", false
	}
	return orphans[at], true
}

// orphansIn is the keys of the answered predictions that are not among those asked.
func orphansIn(saved progress.Lesson, asked []string) []string {
	return slices.DeleteFunc(slices.Sorted(maps.Keys(saved.Predictions)), func(key string) bool {
		return slices.Contains(asked, key) || saved.Predictions[key].Given == ""
	})
}

func (q *Question) markPrediction(saved progress.Lesson) Mark {
	const longestWording = 200
	given, earlier := saved.Predictions[q.Name], ""
	if key, found := q.earlierWording(saved); found && given.Given == "" {
		given, earlier = saved.Predictions[key], key
	}
	mark := q.markGiven(strings.TrimSpace(given.Given))
	mark.SolutionSeen = given.Skipped
	if earlier != "" {
		mark.Problem = strings.TrimSpace("Given to an earlier version, worded " +
			text.QuoteWithin(earlier, longestWording) + ". " + mark.Problem)
	}
	// A student can forge this, and so it never gives a pass.
	if mark.Result == Fail && given.RightFirst {
		mark.Result, mark.outdated = None, true
		mark.Problem = "Given to an earlier version, it seems: the file says that it was right, and it is not now. " +
			"It is left for you to mark."
	}
	return mark
}

// markGiven judges each short answer only once.
func (q *Question) markGiven(answer string) Mark {
	const longestKept = 100
	q.inUse.Lock()
	defer q.inUse.Unlock()
	mark, known := q.judged[answer]
	if !known {
		mark = q.judgePrediction(answer)
	}
	if len(answer) <= longestKept {
		q.judged[answer] = mark
	}
	return mark
}

func (q *Question) judgePrediction(answer string) Mark {
	mark := Mark{Result: None, Answer: answer}
	if answer == "" {
		return mark
	}
	played, err := q.Lesson.Stage(q.page, true)
	if err != nil {
		mark.Problem = "The lesson is at fault: " + err.Error()
		return mark
	}
	verdict := q.Prediction.Judge(played, mark.Answer)
	if verdict.Correct {
		mark.Result = Pass
		return mark
	}
	if verdict.Unreadable { // only an earlier release saved such an answer
		mark.Want, mark.Problem = verdict.Answer, "The answer was not understood, so it is left for you to mark."
		return mark
	}
	mark.Result, mark.Want, mark.Got = Fail, verdict.Answer, mark.Answer
	mark.Problem = verdict.Reasons[0].String()
	return mark
}
