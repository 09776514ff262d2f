package engine

import (
	"strings"

	"github.com/forthnum/forthnum/engine/internal/forth"
	"github.com/forthnum/forthnum/engine/text"
)

// layout is a stretch of source cut into lines for showing.
type layout struct {
	source *forth.Source
	starts []int // where each line begins in the source
	raw    []string
	lines  []string
}

func show(source string) string { return text.Visible(strings.ReplaceAll(source, "\t", " ")) }

// layOut drops blank lines, the common margin and a dialect's own annotations.
func layOut(span forth.Span) *layout {
	l := &layout{source: span.Source}
	margin, at := -1, span.Start
	for line := range strings.Lines(span.String()) {
		start := at
		at += len(line)
		code := strings.TrimLeft(line, " \t")
		if strings.TrimSpace(code) == "" || span.Source.System && strings.HasPrefix(code, `\`) {
			continue
		}
		if indent := len(line) - len(code); start == span.Start {
			start, line = start+indent, code
		} else if margin < 0 || indent < margin {
			margin = indent
		}
		l.starts, l.raw = append(l.starts, start), append(l.raw, strings.TrimRight(line, "\n"))
	}
	for i := range l.raw {
		if margin > 0 && span.Source.Text[l.starts[i]-1] == '\n' {
			l.starts[i], l.raw[i] = l.starts[i]+margin, l.raw[i][margin:]
		}
		l.lines = append(l.lines, show(l.raw[i]))
	}
	return l
}

func (l *layout) place(span forth.Span) Place {
	for i, start := range l.starts {
		if raw := l.raw[i]; span.Source == l.source && span.Start >= start && span.Start < start+len(raw) {
			return Place{i, len(show(raw[:span.Start-start])), len(show(raw[:min(len(raw), span.End-start)]))}
		}
	}
	return nowhere()
}
