// Package audit checks what the engine says about a run against what the machine did. It is for tests only.
//
// It knows nothing of templates. It reads finished sentences and labels, as a learner does, and holds each claim in
// them against math/big and the machine before and after the step. docs/engine.md says how to add a rule.
package audit

import (
	"cmp"
	"fmt"
	"maps"
	"regexp"
	"slices"

	"github.com/forthnum/forthnum/engine"
)

// Finding is something shown to a learner that is false, or that no rule checks.
type Finding struct {
	Program   string
	In, Token string
	Text      string
	Problem   string
}

func (f Finding) String() string {
	return fmt.Sprintf("%s\n\t%s\n\tat %s in %q, running %s", f.Text, f.Problem, f.Token, f.In, f.Program)
}

// Auditor reads runs of one dialect. It is not safe for concurrent use.
type Auditor struct {
	// Samples is how many steps to read of those that share a token, a wording and the signs of their operands.
	Samples int

	probe    func(*engine.Cursor) Probe
	rules    []rule
	choices  map[choice]condition
	digitRow *regexp.Regexp
	rowRules []rowRule
	figures  *regexp.Regexp     // what differs between two rows of one wording
	matches  map[string][]match // by shape
	seen     map[uint64]bool
	sampled  map[uint64]int
	gaps     Gaps
	findings map[string]Finding
	reported int
	rendered map[stepKind]int
}

// Gaps remembers the values that no rule looked at. Such a value is harmless only while it is the same every time,
// which makes it part of the prose.
type Gaps map[gap]string

type gap struct {
	in, token, shape string
	hole             int
}

// New makes an auditor that reads memory through probe.
func New(probe func(*engine.Cursor) Probe) *Auditor {
	const samples = 2
	return &Auditor{
		Samples: samples, probe: probe, choices: readChoices(), digitRow: digitRowPattern(),
		rowRules: slices.Concat(workingRules(), readingNoteRules(), holdingNoteRules()),
		figures:  regexp.MustCompile(`".*"|-?\d+`),
		rules: slices.Concat(
			equationRules(), arithmeticRules(), comparisonRules(), stackRules(), memoryRules(), textRules(),
			controlRules(), callRules(), readingRules(), registerRules(), pictureRules(), summaryRules(), reasonRules(),
			keyboardRules(),
			pluralRules(),
			commonRules(), f83Rules(),
			floatTextRules(),
		),
		matches: map[string][]match{}, seen: map[uint64]bool{}, sampled: map[uint64]int{}, rendered: map[stepKind]int{},
		gaps: Gaps{}, findings: map[string]Finding{},
	}
}

// Findings lists one example of each kind of problem found so far.
func (a *Auditor) Findings() []Finding {
	return slices.SortedFunc(maps.Values(a.findings), func(x, y Finding) int {
		return cmp.Or(cmp.Compare(x.In, y.In), cmp.Compare(x.Token, y.Token), cmp.Compare(x.Text, y.Text))
	})
}

// Judge gives what is wrong with an effect and a reason, were they said of this step.
func (a *Auditor) Judge(s *Step, did, why string, gaps Gaps) []string {
	s = s.reading(effect)
	s.State.Effect, s.State.Reason = did, why
	return slices.Concat(a.problems(s, s.parseEffect(did), gaps), a.problems(s.reading(reason), s.parse(why), gaps))
}

// Audit reads all that a step shows, and reports whether none of it was found to be false.
func (a *Auditor) Audit(s *Step) bool {
	reported := a.reported
	if s.State.Effect != "" {
		a.auditSentence(s, s.parseEffect(s.State.Effect))
		a.auditSentence(s.reading(reason), s.parse(s.State.Reason))
	}
	for _, line := range s.State.Summary {
		a.auditSentence(s.reading(summary), s.parse(line))
	}
	if s.State.Digit && !s.Folded {
		for _, row := range s.after.cursor.Digits(1) {
			a.report(s, "digit row "+s.parse(row).shape, row, a.JudgeDigitRow(s, row))
		}
	}
	for _, items := range [][]engine.Item{s.after.items(), s.after.returnItems()} {
		for depth, item := range items {
			if problem := s.labelProblem(items, depth); problem != "" {
				a.report(s, "label "+s.parse(item.Label).shape, item.Text+" "+item.Label, []string{problem})
			}
		}
	}
	return a.reported == reported
}

func (a *Auditor) auditSentence(s *Step, said sentence) {
	a.report(s, said.shape, said.text, a.problems(s, said, a.gaps))
}

func (a *Auditor) problems(s *Step, said sentence, gaps Gaps) []string {
	verdict := a.read(s, said)
	for i, hole := range said.holes {
		if verdict.checked[i] {
			continue
		}
		in, token := s.site()
		at := gap{in, token, said.shape, i}
		first, known := gaps[at]
		if !known {
			gaps[at] = hole.text
		} else if first != hole.text {
			problem := fmt.Sprintf("no rule checks %s, which was %s at another step", hole.text, first)
			verdict.problems = append(verdict.problems, problem)
		}
	}
	return verdict.problems
}

// report keeps the shortest program that shows each kind of problem.
func (a *Auditor) report(s *Step, kind, text string, problems []string) {
	if len(problems) == 0 {
		return
	}
	a.reported++
	p := s.after.cursor.Run().Program()
	program := fmt.Sprintf("%q", p.Source())
	if p.Kind == engine.In {
		program = fmt.Sprintf("in %s (base %d)", program, cmp.Or(p.Base, engine.Decimal))
	}
	old, known := a.findings[kind]
	if !known || len(program) < len(old.Program) {
		a.findings[kind] = Finding{program, s.State.In, s.State.Token, text, problems[0]}
	}
}
