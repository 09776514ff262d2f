package lessons

import (
	"strings"

	"github.com/forthnum/forthnum/engine"
	"github.com/forthnum/forthnum/lessons/internal/answers"
)

// Prediction asks for a value before the machine shows it.
type Prediction struct {
	Question Paragraph

	line     int
	script   []command
	quantity quantity
	why      Paragraph
	wrong    []wrongAnswer
}

// wrongAnswer is a mistake that the script foresees.
type wrongAnswer struct {
	answer string
	reason Paragraph
	line   int
}

// arrow separates the two sides of a field. Forth has no word spelled so with spaces round it.
const arrow = " ==> "

func (r *reader) prediction(fields []field, line int) *Prediction {
	p := &Prediction{line: line}
	var stated []field
	for _, f := range fields {
		switch f.key {
		case "ask":
			p.Question = inline(f.value)
		case "go":
			p.script = append(p.script, r.command(f))
		case "value":
			p.quantity = r.quantityOf(f.value, f.line)
		case "answer":
			stated = append(stated, f)
		case "why":
			p.why = inline(f.value)
		case "wrong":
			answer, reason, found := strings.Cut(f.value, arrow)
			if !found {
				r.fail(f.line, "write a wrong answer as \"wrong: ANSWER%sthe reason\"", arrow)
			}
			p.wrong = append(p.wrong, wrongAnswer{answer, inline(reason), f.line})
		default:
			r.unknown(f, "predict", "ask, go, value, answer, why and wrong")
		}
	}
	if p.Question.String() == "" || p.quantity == "" || len(p.script) == 0 {
		r.fail(line, "a predict block needs ask, go and value")
	} else if !r.hasRun {
		r.fail(line, "there is no run to predict: start one in a machine block first")
	}
	for _, f := range stated {
		p.script = append(p.script, command{line: f.line, text: f.value, quantity: p.quantity, stated: f.value})
	}
	return p
}

// Verdict is what became of a prediction.
type Verdict struct {
	Correct bool
	// Near says that a wrong answer has the right idea in the wrong form, such as
	// a stack typed top first. The first of Reasons says how.
	Near bool
	// Unreadable says that the answer is neither right nor wrong: it was not understood, or could
	// be read both ways. It is not recorded, and the learner is asked for one in the Form.
	Unreadable bool
	Form       string
	Answer     string // the machine's
	Reasons    []Paragraph
}

// Judge compares an answer with the machine at the stage where the prediction
// has been played out.
func (p *Prediction) Judge(answered *engine.Cursor, answer string) Verdict {
	actual := p.quantity.read(answered)
	said := answers.Read(actual.Kind, answer)
	v := Verdict{Form: actual.form, Answer: actual.text}
	for _, s := range p.wrong {
		// The author's word settles an answer that is open to doubt, but only if it is typed just so.
		exact := strings.EqualFold(strings.TrimSpace(answer), strings.TrimSpace(s.answer))
		same := said.Outcome == answers.Wrong && answers.Same(actual.Kind, s.answer, answer)
		if same || exact && !actual.isPlainly(answer) {
			said.Outcome, v.Reasons = answers.Wrong, append(v.Reasons, s.reason)
		}
	}
	v.Correct, v.Unreadable = said.Outcome == answers.Right, said.Outcome == answers.Unclear
	if said.Outcome == answers.Wrong && len(v.Reasons) == 0 {
		if how := p.quantity.nearMiss(answered, said.Plain); how != "" {
			v.Near, v.Reasons = true, []Paragraph{plain(how)}
		}
	}
	if p.why.String() != "" {
		v.Reasons = append(v.Reasons, p.why)
	} else {
		v.Reasons = append(v.Reasons, plain(answered.State().Note()))
	}
	return v
}
