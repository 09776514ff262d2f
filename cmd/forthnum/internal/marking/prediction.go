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
		answers := func(question string) bool { return key == question || isAnsweredAgain(saved, key, question) }
		return slices.ContainsFunc(asked, answers) || saved.Predictions[key].Given == ""
	})
}

// isAnsweredAgain reports whether a key holds the first answer to a later version of a question.
func isAnsweredAgain(saved progress.Lesson, key, question string) bool {
	wanted := saved.Predictions[key].Wanted
	return wanted != "" && key != question && strings.HasPrefix(key, question) && strings.HasSuffix(key, wanted)
}

// answerIn is the student's answer to this version of the question, or else to the first that they met.
func (q *Question) answerIn(saved progress.Lesson) progress.Prediction {
	for key, again := range saved.Predictions {
		if isAnsweredAgain(saved, key, q.Name) && again.Wanted == q.wanted() {
			return again
		}
	}
	return saved.Predictions[q.Name]
}

// machinesAnswer is "" if the lesson is at fault.
func (q *Question) machinesAnswer() string {
	played, err := q.Lesson.Stage(q.page, true)
	if err != nil {
		return ""
	}
	return q.Prediction.Judge(played, "").Answer
}

func (q *Question) markPrediction(saved progress.Lesson) Mark {
	const longestWording = 200
	given, earlier := q.answerIn(saved), ""
	if key, found := q.earlierWording(saved); found && given.Given == "" {
		given, earlier = saved.Predictions[key], key
	}
	mark := q.markGiven(strings.TrimSpace(given.Given))
	mark.SolutionSeen = given.Skipped
	if earlier != "" {
		mark.Problem = strings.TrimSpace("Given to an earlier version, worded " +
			text.QuoteWithin(earlier, longestWording) + ". " + mark.Problem)
	}
	// A student can forge these signs, and so they never give a pass.
	var change string
	switch {
	case mark.Result == None:
	case given.Wanted != "" && given.Wanted != q.wanted():
		change = ", whose answer was " + text.Visible(given.Wanted) + "."
	case mark.Result == Fail && given.RightFirst:
		change = ", it seems: the file says that it was right, and it is not now."
	}
	if change != "" {
		mark.Result, mark.outdated = None, true
		mark.Problem = "Given to an earlier version" + change + " It is left for you to mark."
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
