package practice

import (
	"fmt"
	"slices"
	"strings"

	"github.com/forthnum/forthnum/engine"
	"github.com/forthnum/forthnum/lessons"
	"github.com/forthnum/forthnum/lessons/internal/answers"
)

// Question is one thing to work out, with the machine's answer.
type Question struct {
	Topic Topic // "" for an exercise of the course
	Title string
	Level int // from 1 to 3; 0 for an exercise of the course
	// Again says that it was missed or skipped before.
	Again bool
	Text  []lessons.Paragraph
	// Form says what a short answer looks like.
	Form string
	// Exercise is set if the answer is Forth. Lesson is the lesson that it is from, if any.
	Exercise *lessons.Exercise
	Lesson   *lessons.Lesson

	Answer string
	// Working is the arithmetic that leads to the answer, in rows that line up. Why sums it up.
	Working []string
	Why     lessons.Paragraph

	key string
	// needs is the words that it leans on, beyond those of its topic.
	needs string
	// at is the step that answers the question.
	at *engine.Cursor
	// kind reads a short answer.
	kind  answers.Kind
	slips []slip
	// method is the reply to a wrong answer that no misconception explains.
	method string
	// task is what a bug or write question is about.
	task *task
}

// slip is the answer that a misconception leads to, and what to say to it.
// A reply does not give the right answer away, since the learner may try again.
type slip struct {
	answer, plain string
	reply         lessons.Paragraph
	// ofForm says that it is the right answer in another form, and so is not held against the learner.
	ofForm bool
}

// Verdict is what became of an answer.
type Verdict struct {
	Right bool
	// Unreadable says that the answer is not of the kind asked for, or does not load, and so does not count.
	Unreadable bool
	// Unfinished says that the answer is a definition that has not ended yet.
	Unfinished bool
	// Reply says what is wrong, and names the misconception if it is a known one.
	Reply lessons.Paragraph
	// Trials are the inputs that an answer in Forth was run on.
	Trials []lessons.Trial
}

// expect sets the right answer, as it is shown.
func (q *Question) expect(kind answers.Kind, answer string) { q.kind, q.Answer = kind, answer }

// foresee adds a wrong answer, unless it happens to be right this time or is already explained.
func (q *Question) foresee(answer, reply string, args ...any) {
	q.addSlip(slip{answer: answer, reply: prose(reply, args...)})
}

// foreseeForm adds the right answer in a form that was not asked for.
func (q *Question) foreseeForm(answer, reply string) {
	q.addSlip(slip{answer: answer, reply: prose("%s", reply), ofForm: true})
}

func (q *Question) addSlip(s slip) {
	said := answers.Read(q.kind, s.answer)
	if s.plain = said.Plain; said.Outcome != answers.Right && s.plain != "" && q.slipAt(s.plain) < 0 {
		q.slips = append(q.slips, s)
	}
}

func (q *Question) slipAt(plain string) int {
	return slices.IndexFunc(q.slips, func(s slip) bool { return s.plain == plain })
}

// Judge says whether an answer is right, and if not, how it may have come about.
func (q *Question) Judge(answer string) Verdict {
	if q.Exercise != nil {
		return q.judgeForth(answer)
	}
	said := answers.Read(q.kind, answer)
	switch at := q.slipAt(said.Plain); {
	case said.Outcome == answers.Right:
		return Verdict{Right: true}
	case at >= 0 && (said.Outcome == answers.Wrong || strings.TrimSpace(answer) == q.slips[at].answer):
		return Verdict{Reply: q.slips[at].reply, Unreadable: q.slips[at].ofForm && !said.Labelled}
	case said.Outcome == answers.Unclear:
		return Verdict{Unreadable: true, Reply: prose("That is not understood, so it does not count. Type %s.", q.Form)}
	}
	return Verdict{Reply: prose("%s", q.method)}
}

// Step is the step that answers the question. For an answer in Forth, it is
// where that code first goes wrong; the error is from code that does not load.
func (q *Question) Step(code string) (*engine.Cursor, error) {
	if q.Exercise != nil {
		return q.stepForth(code)
	}
	return q.at.Clone(), nil
}

// Dictionary is a run in which the question's words can be looked up.
func (q *Question) Dictionary() *engine.Run {
	if q.Exercise != nil {
		return record(q.Exercise.Examples()[0].Program)
	}
	return q.at.Run()
}

// prose makes a paragraph of text that has its Forth between backticks.
func prose(format string, args ...any) lessons.Paragraph {
	parts := strings.Split(fmt.Sprintf(format, args...), "`")
	if len(parts)%2 == 0 {
		parts = []string{strings.Join(parts, "`")}
	}
	var p lessons.Paragraph
	for i, part := range parts {
		p.Spans = append(p.Spans, lessons.Span{Text: part, Code: i%2 == 1})
	}
	return p
}

func say(format string, args ...any) []lessons.Paragraph {
	return []lessons.Paragraph{prose(format, args...)}
}

// show asks about a line of Forth, which is set apart.
func show(forth, format string, args ...any) []lessons.Paragraph {
	line := lessons.Paragraph{Spans: []lessons.Span{{Text: forth, Code: true}}, Verbatim: true}
	return append(say(format, args...), line)
}
