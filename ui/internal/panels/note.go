package panels

import (
	"cmp"
	"fmt"
	"strings"

	"github.com/forthnum/forthnum/ui/internal/canvas"
	"github.com/forthnum/forthnum/ui/internal/frame"
)

// Heading is the system, the task and the chain of calls, cut from the left to fit.
func (p *Painter) Heading(width int) canvas.Line {
	d := p.Program.Dialect
	line := canvas.Text(fmt.Sprintf(" %s %d-bit", d.Title(), d.Bits()), p.Accent)
	task := " · " + [...]string{"running", "converting in", "formatting out"}[p.Program.Kind]
	// The task gives way only to the last few calls.
	const least = 28
	if room := width - line.Width() - canvas.Width(task) - 3; room >= min(least, p.Chain(width).Width()) {
		line = line.Add(task, "")
	}
	line = line.Add(" · ", "")
	return append(line, p.Chain(width-line.Width())...)
}

// Chain is the words that are running, outermost first, as many as fit in width.
func (p *Painter) Chain(width int) canvas.Line {
	const arrow = " › "
	if len(p.Calls) == 0 {
		return canvas.Text("line", p.Strong)
	}
	last, outer := p.Calls[len(p.Calls)-1], ""
	for i := len(p.Calls) - 2; i >= -1; i-- {
		name, more := "line", ""
		if i >= 0 {
			name, more = p.Calls[i], "…"+arrow
		}
		if canvas.Width(more+name+arrow+outer+last) > width {
			outer = "…" + arrow + outer
			break
		}
		outer = name + arrow + outer
	}
	return canvas.Text(outer, "").Add(last, p.Strong)
}

// urgentParts is the step's error and warnings.
func (p *Painter) urgentParts() []canvas.Line {
	var parts []canvas.Line
	if err := p.Err; err != nil {
		head := p.Badge("Stopped", p.Error).Add(err.Token+": ", p.Strong)
		if err.Waiting {
			head = p.Badge("Waiting", p.Reading).Add("Press → to answer. ", p.Strong)
		}
		parts = append(parts, append(head, p.Advice(strings.TrimSpace(err.Cause+" "+err.Hint))...))
	}
	for _, warning := range p.Warnings {
		parts = append(parts, append(p.Badge("Warning", p.Warning), p.Advice(warning)...))
	}
	return parts
}

// Urgent reports whether the step has an error or a warning.
func (s *Snapshot) Urgent() bool { return s.Err != nil || len(s.Warnings) > 0 }

// Explanation is what there is to say about the step, the most urgent first.
func (p *Painter) Explanation() []canvas.Line {
	parts := p.urgentParts()
	if p.Summary != nil {
		parts = append(parts, p.Badge("Result", p.Good).Add(p.Result, p.Strong))
		for _, remark := range p.Summary[:len(p.Summary)-1] {
			parts = append(parts, canvas.Text(remark, ""))
		}
	}
	if p.Effect != "" {
		parts = append(parts, canvas.Text(p.Effect, p.Strong))
	}
	if p.Reason != "" && (!p.OnPage || len(p.Listings) > 0 || p.Effect == "") {
		parts = append(parts, canvas.Text(p.Reason, ""))
	}
	return parts
}

// noteWidth keeps lines readable on a wide terminal.
func noteWidth(screen int) int { return min(screen-2, frame.ThreeColumns+2) }

// Note draws the explanation, and reports whether any of it was cut off.
func (p *Painter) Note(r canvas.Rect) (cut bool) {
	lines := p.noteLines(noteWidth(r.W), r.H)
	cut = len(lines) > r.H && r.H > 0
	if cut {
		lines[r.H-1] = lines[r.H-1].Add(" …", "")
	}
	p.Lines(r.Inset(1, 0), lines)
	return cut
}

// noteLines starts each part of the explanation on a new line, or runs them on if that saves the rows that there are.
// After an error, a warning or a result, the rest is said only if it fits.
func (p *Painter) noteLines(width, rows int) []canvas.Line {
	parts := p.Explanation()
	needed := cmp.Or(len(p.urgentParts()), len(p.Summary), len(parts))
	var lines []canvas.Line
	var runOn canvas.Line
	for i, part := range parts {
		wrapped := canvas.Wrap(part, width)
		if i >= needed && len(lines)+len(wrapped) > rows {
			break
		}
		lines, runOn = append(lines, wrapped...), append(runOn, part.Add(" ", "")...)
	}
	if len(lines) > rows && !p.Urgent() {
		return canvas.Wrap(runOn, width)
	}
	return lines
}
