package lessons

import (
	"regexp"
	"slices"
	"strings"

	"github.com/yuin/goldmark/ast"
)

// This file finds slips in a script's outline: its front matter and its fences.

// Slips is what an author should mend, though the script plays in spite of it.
// They are no faults of [Parse] or [Lesson.Check], since a script that once opened must go on opening.
func (l *Lesson) Slips() []Fault { return slices.Clone(l.slips) }

func isBlockKind(word string) bool {
	kinds := []string{"lesson", "machine", "predict", "exercise"}
	return slices.Contains(kinds, strings.ToLower(strings.TrimSpace(word)))
}

// frontMatter finds settings between two lines of --- or +++ at the top, as site generators have them.
func frontMatter(lines []string) []Fault {
	start := slices.IndexFunc(lines, func(line string) bool { return strings.TrimSpace(line) != "" })
	if start < 0 {
		return nil
	}
	mark := strings.TrimSpace(lines[start])
	if mark != "---" && mark != "+++" {
		return nil
	}
	rest := lines[start+1:]
	end := slices.IndexFunc(rest, func(line string) bool {
		return strings.TrimSpace(line) == mark || strings.TrimSpace(line) == "..."
	})
	setting := regexp.MustCompile(`^[\w-]+ *[:=]`)
	isFence := func(line string) bool { return fenceOf(line) != "" }
	if end < 0 || !slices.ContainsFunc(rest[:end], setting.MatchString) || slices.ContainsFunc(rest[:end], isFence) {
		return nil
	}
	return []Fault{faultf(start+1, "a lesson has no front matter, and would show this as a page; "+
		"remove lines %d to %d, give the title after #, and put settings in the ```lesson block",
		start+1, start+end+2)}
}

// fenceOf is the run of backticks or tildes with which a line opens or closes a block, or "".
func fenceOf(line string) string {
	const mostIndent = 3
	fence := strings.TrimLeft(line, " ")
	if len(line)-len(fence) > mostIndent || !strings.HasPrefix(fence, "```") && !strings.HasPrefix(fence, "~~~") {
		return ""
	}
	return fence[:len(fence)-len(strings.TrimLeft(fence, fence[:1]))]
}

// unclosed reports a block that runs into another, into the next page or to the end. Its first line is given.
func unclosed(fence *ast.FencedCodeBlock, lines []string, first int) []Fault {
	opening := strings.TrimSpace(lines[first-1])
	mark := fenceOf(opening)
	isOwn := isBlockKind(opening[len(mark):])
	last := min(len(lines), first+fence.Lines().Len())
	ranOn := slices.ContainsFunc(lines[first:last], func(line string) bool {
		return strings.HasPrefix(fenceOf(line), mark) || isOwn && strings.HasPrefix(line, "## ")
	})
	switch {
	case !ranOn && last < len(lines):
		return nil
	case opening == mark:
		return []Fault{faultf(first, "this %s opens a block that is never closed; "+
			"close it, or look above for a missing line such as %[1]smachine", mark)}
	}
	return []Fault{faultf(first, "this %s block is never closed; end it with a line that has only %s", opening, mark)}
}

// falseFences finds blocks that are read as text, because other marks stand for their three backticks.
func falseFences(node ast.Node, lineAt func(offset int) int, lines []string) []Fault {
	if node.Kind() != ast.KindParagraph {
		return nil
	}
	var faults []Fault
	for i := range node.Lines().Len() {
		line := lineAt(node.Lines().At(i).Start)
		kind := strings.TrimLeft(lines[line-1], "`'‘’´\"“”")
		if marks := strings.TrimSuffix(lines[line-1], kind); marks != "" && isBlockKind(kind) {
			const message = "a block opens and closes with three backticks, as in ```%s, not with %s"
			faults = append(faults, faultf(line, message, strings.TrimSpace(kind), marks))
		}
	}
	return faults
}

// noteOutline keeps the slips of one node of the document.
func (r *reader) noteOutline(node ast.Node, line int) {
	if fence, ok := node.(*ast.FencedCodeBlock); ok {
		r.fenceSlips = append(r.fenceSlips, unclosed(fence, r.lines, line)...)
	}
	r.fenceSlips = append(r.fenceSlips, falseFences(node, r.lineAt, r.lines)...)
}

// settleOutline decides what is told. After a slip in a fence, text and instructions are
// taken for each other, so the other faults say nothing. Front matter may stand in for the title and lesson block.
func (r *reader) settleOutline() {
	front := frontMatter(r.lines)
	slips := slices.Concat(front, r.fenceSlips)
	switch {
	case len(r.faults) == 0:
		r.lesson.slips = slips
	case len(r.fenceSlips) > 0:
		r.faults = slips
	case len(front) > 0:
		r.faults = slices.Concat(front, slices.DeleteFunc(r.faults, func(f Fault) bool { return f.Line == 1 }))
	}
}
