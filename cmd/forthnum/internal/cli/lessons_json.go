package cli

import (
	"encoding/json"

	"github.com/forthnum/forthnum/lessons"
	"github.com/forthnum/forthnum/lessons/progress"
)

type lessonJSON struct {
	ID       string       `json:"id"`
	Title    string       `json:"title"`
	Words    []string     `json:"words"`
	Part     string       `json:"part"`
	Progress progressJSON `json:"progress"`
}

type progressJSON struct {
	Stage       string         `json:"stage"`
	Page        int            `json:"page"` // from 1
	Pages       int            `json:"pages"`
	Tasks       int            `json:"tasks"`
	TasksDone   int            `json:"tasksDone"`
	Predictions int            `json:"predictions"`
	Answered    int            `json:"answered"`
	RightFirst  int            `json:"rightFirst"`
	Exercises   []exerciseJSON `json:"exercises"`
}

type exerciseJSON struct {
	Name         string `json:"name"`
	State        string `json:"state"`
	Hints        int    `json:"hints"`
	SolutionSeen bool   `json:"solutionSeen"`
}

func (c lessonCommands) courseJSON() error {
	course, err := c.studied()
	if err != nil {
		return err
	}
	saved := c.openProgress().Progress()
	var entries []lessonJSON
	for _, lesson := range course.Lessons {
		entries = append(entries, lessonJSON{
			ID: lesson.ID, Title: lesson.Title, Words: append([]string{}, lesson.Words...), Part: lesson.Part,
			Progress: progressIn(lesson, saved.Lessons[lesson.Key()]),
		})
	}
	encoder := json.NewEncoder(c.document())
	encoder.SetEscapeHTML(false)
	encoder.SetIndent("", "  ")
	return encoder.Encode(entries)
}

func progressIn(lesson *lessons.Lesson, saved progress.Lesson) progressJSON {
	s := saved.Standing(lesson)
	p := progressJSON{
		Stage: s.Stage.String(), Page: saved.Place(lesson) + 1, Pages: len(lesson.Pages),
		Tasks: s.Tasks(), TasksDone: s.TasksDone(),
		Predictions: s.Predictions, Answered: s.Answered, RightFirst: s.RightFirst, Exercises: []exerciseJSON{},
	}
	if s.Stage == progress.Unopened {
		p.Stage = "unopened"
	}
	for _, page := range lesson.Pages {
		if e := page.Exercise; e != nil {
			answer := saved.Answers[e.Name]
			entry := exerciseJSON{e.Name, stateOf(answer, e), answer.Hints, answer.SolutionSeen}
			p.Exercises = append(p.Exercises, entry)
		}
	}
	return p
}

func stateOf(answer progress.Answer, e *lessons.Exercise) string {
	switch {
	case answer.Holds(e):
		return "solved"
	case answer.Solved:
		return "lapsed"
	case answer.Skips > 0:
		return "skipped"
	case answer.Code != "":
		return "begun"
	}
	return "untried"
}
