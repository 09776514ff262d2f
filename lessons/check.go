package lessons

import (
	"slices"
	"strings"

	"github.com/forthnum/forthnum/engine"
)

// Check runs every stop, stated value and solution of a lesson that parsed
// without faults, and reports what is wrong in the order of the lines.
func (l *Lesson) Check() []Fault {
	var p player
	var run *runCheck
	for i := range l.Pages {
		page := &l.Pages[i]
		if page.program != nil {
			p.faults = append(p.faults, run.faults()...)
			run = &runCheck{line: page.line}
		}
		p.open(page)
		p.answer(page)
		if run != nil && !p.lost {
			run.note(page, &p)
		}
		if page.Prediction != nil && !p.lost {
			p.faults = append(p.faults, page.Prediction.check(&p)...)
		}
		if page.Exercise != nil {
			p.faults = append(p.faults, page.Exercise.check()...)
		}
	}
	return l.blameSlips(append(p.faults, run.faults()...))
}

// runCheck catches a run that ends in an error which its script never mentions.
type runCheck struct {
	line     int
	err      error
	foreseen bool
}

func (r *runCheck) note(page *Page, p *player) {
	r.err = p.cursor.Run().Err()
	aboutErrors := func(q quantity) bool { return q == "error" || q == "accepted" }
	r.foreseen = r.foreseen || page.Prediction != nil && aboutErrors(page.Prediction.quantity) ||
		slices.ContainsFunc(page.script, func(c command) bool { return aboutErrors(c.quantity) })
}

func (r *runCheck) faults() []Fault {
	if r == nil || r.err == nil || r.foreseen {
		return nil
	}
	const message = `this run stops at %v If that is meant, add "go: end" and "expect: error"`
	return []Fault{faultf(r.line, message, r.err)}
}

func (p *Prediction) check(at *player) []Fault {
	actual := p.quantity.read(at.cursor)
	if actual.absent {
		return []Fault{faultf(p.line, "there is no %s to predict: the stack has too few cells there", p.quantity)}
	}
	var faults []Fault
	for _, s := range p.wrong {
		if actual.isPlainly(s.answer) {
			fault := faultf(s.line, "%s is listed as wrong, but it is what the machine has", s.answer)
			faults = append(faults, fault)
		}
	}
	return faults
}

func (e *Exercise) check() []Fault {
	if e.Withheld() {
		return e.checkWithoutSolution()
	}
	rig, err := e.load(e.Solution)
	if err != nil {
		return []Fault{faultf(e.solutionLine, "the solution does not load: %v", err)}
	}
	faults := slices.Concat(e.checkExamples(), e.checkHidden(), e.checkRanges(rig))
	if len(faults) > 0 {
		return faults
	}
	if rule, word := e.brokenRule(rig); rule != nil {
		return []Fault{faultf(rule.line, "the solution breaks this rule: it %s", rule.breach(word))}
	}
	return e.checkRuleWords()
}

func (e *Exercise) checkExamples() []Fault {
	var faults []Fault
	results := map[string]bool{}
	for i, t := range e.tests {
		o := e.wanted(t.input)
		results[o.String()] = true
		faults = append(faults, t.check(o, e.key().examples[i].Stop)...)
	}
	if len(results) < 2 && len(faults) == 0 {
		return []Fault{faultf(e.line, "every test gives the same result, so printing a fixed string would pass")}
	}
	return faults
}

func (e *Exercise) checkHidden() []Fault {
	var faults []Fault
	for i, t := range e.hidden {
		faults = append(faults, t.check(e.wanted(t.input), e.key().fixed[i].want.Stop)...)
	}
	return faults
}

// check holds a test against what the solution makes of it.
func (t test) check(o outcome, stop engine.Stop) []Fault {
	stated, _ := unquote(strings.TrimSpace(t.stated))
	switch {
	case o.err != nil && (t.stated != "error" || stop == engine.RanAway):
		return []Fault{faultf(t.line, "the solution stops at %v", o.err)}
	case o.err == nil && t.stated != "" && strings.TrimRight(stated, " ") != o.output && t.stated != o.String():
		return []Fault{faultf(t.line, "the script states %s, but the solution gives %s", t.stated, o)}
	}
	return nil
}

// checkWithoutSolution checks what a students' copy still allows.
func (e *Exercise) checkWithoutSolution() []Fault {
	_, err := e.load("")
	if err != nil {
		return []Fault{faultf(e.line, "its define lines do not load: %v", err)}
	}
	return slices.Concat(e.checkExamples(), e.checkRuleWords())
}

// checkRanges gives, for each range, the simplest input on which the solution stops and should not.
func (e *Exercise) checkRanges(solution *engine.Rig) []Fault {
	var faults []Fault
	for i, r := range e.ranges {
		unforeseen := func(stop engine.Stop) bool {
			return stop != engine.Completed && (stop != engine.Refused || !r.mayRefuse)
		}
		cases := e.key().ranges[i]
		at := slices.IndexFunc(cases, func(c keyedCase) bool { return unforeseen(c.want.Stop) })
		if at < 0 {
			continue
		}
		input := shrink(cases[at].Case, func(line string) (bool, int) {
			result := solution.Run(line)
			return unforeseen(result.Stop), result.Work
		})
		err := outcomeOf(e.program(e.Solution, input)).err
		faults = append(faults, faultf(r.line, "given %s, the solution stops at %v", input, err))
	}
	return faults
}
