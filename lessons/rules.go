package lessons

import (
	"slices"
	"strings"

	"github.com/forthnum/forthnum/engine"
	"github.com/forthnum/forthnum/engine/text"
)

// wordRule asks that an answer use one of some words, or none of them.
type wordRule struct {
	words     []string // in upper case
	forbidden bool
	reason    Paragraph
	line      int
}

func (r *reader) wordRules(f field) []wordRule {
	list, reason, _ := strings.Cut(f.value, arrow)
	var rules []wordRule
	for entry := range strings.FieldsSeq(strings.ToUpper(list)) {
		words := strings.Split(entry, "|")
		if slices.Contains(words, "") {
			words = []string{entry}
		}
		rules = append(rules, wordRule{words, f.key == "forbid", inline(reason), f.line})
	}
	if len(rules) == 0 {
		r.fail(f.line, "name the words to %s, with spaces between", f.key)
	}
	return rules
}

// brokenRule is the first rule that the loaded code breaks, with the word at
// issue. Only words that run on the examples count, so a comment or a branch
// that is never taken neither meets a rule nor breaks one.
func (e *Exercise) brokenRule(rig *engine.Rig) (*wordRule, string) {
	if len(e.rules) == 0 {
		return nil, ""
	}
	var used []string
	for _, t := range e.tests {
		used = append(used, rig.Calls(t.input)...)
	}
	for i, rule := range e.rules {
		at := slices.IndexFunc(rule.words, func(word string) bool { return slices.Contains(used, word) })
		if rule.forbidden && at >= 0 {
			return &e.rules[i], rule.words[at]
		}
		if !rule.forbidden && at < 0 {
			return &e.rules[i], strings.Join(rule.words, " or ")
		}
	}
	return nil, ""
}

func (r *wordRule) breach(word string) string {
	if r.forbidden {
		return "uses " + text.Visible(word)
	}
	return "does not use " + text.Visible(word)
}

func (r *wordRule) explain(word string) string {
	return strings.TrimSpace("It works, but skips the point: it " + r.breach(word) + " here. " + r.reason.String())
}

// checkRuleWords catches a misspelt word, which would forbid nothing.
func (e *Exercise) checkRuleWords() []Fault {
	run, err := e.program("", "").Start(stepLimit)
	if err != nil {
		return nil // the solution's fault has been reported
	}
	var faults []Fault
	for _, rule := range e.rules {
		for _, word := range rule.words {
			_, err := run.Lookup(word)
			if err != nil {
				faults = append(faults, faultf(rule.line, "%v", err))
			}
		}
	}
	return faults
}
