package audit

import (
	"fmt"
	"strings"
)

// isSummary reports whether the text being read sums up the run.
func isSummary(s *Step) bool { return s.part == summary }

func summaryRules() []rule {
	rules := []rule{
		says(`Result: printed %q`, value(wholeOutput)),
		says(`^(?:Result: )?%q (?:is|converts|leaves)`, value(typedText)),
		checks(`(?:Left on the stack: |nothing printed, and |Result: %Q leaves )`+
			`(.*?)(?: left on the stack)?\.$`, leftProblem),
		says(`%Q is the single %n`, after(0)),
		says(`%Q (?:is|converts to) the double %n`, anything{}).and(func(s *Step, said []string) bool {
			size := min(2, len(s.after.data))
			return keep(number(said[0]), size*s.bits, false).Cmp(s.join(s.after.data[:size], false)) == 0
		}),
		checks(`%Q is `+tooLong+`the (?:single|double) %n`, wrappedResultProblem),
		says(`keeps one cell, %n`, after(0)),
		says(`reads it as signed sees %n`, anything{}).and(func(s *Step, said []string) bool {
			return s.join(s.after.data[:min(2, len(s.after.data))], true).Cmp(number(said[0])) == 0
		}),
		says(`keeps both cells: low %n, high %n`, after(1), after(0)),
	}
	for i := range rules {
		rules[i] = rules[i].only(isSummary)
	}
	return rules
}

// leftProblem checks the list of what a run leaves, which must account for the whole stack.
func leftProblem(s *Step, said []string) string {
	list := said[0]
	if shown := s.after.gauge("float stack"); shown != "" {
		rest, found := strings.CutSuffix(list, shown+" on the float stack")
		if !found {
			return "the float stack holds " + shown
		}
		list = strings.TrimSuffix(rest, ", ")
	}
	var values []string
	if list != "nothing" && list != "" {
		values = strings.Split(list, ", ")
	}
	stack, _ := s.after.cursor.Stacks(2 * len(values) * 2)
	depth, items := stack.Depth, stack.Items
	for i := len(values) - 1; i >= 0; i-- {
		if count, _, more := strings.Cut(values[i], " more cell"); more {
			depth -= int(number(count).Int64())
			break
		}
		if len(items) == 0 {
			return "the stack is not that deep"
		}
		top := items[len(items)-1]
		if strings.TrimPrefix(values[i], "the double ") != top.Whole {
			return fmt.Sprintf("it says %s where the stack shows %s", values[i], top.Whole)
		}
		depth, items = depth-top.Parts, items[:len(items)-top.Parts]
	}
	if depth != 0 {
		return fmt.Sprintf("the stack has %d cells", stack.Depth)
	}
	return ""
}
