package panels

import (
	"fmt"
	"slices"
	"strings"

	"github.com/forthnum/forthnum/engine"
	"github.com/forthnum/forthnum/lessons"
	"github.com/forthnum/forthnum/ui/internal/canvas"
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

// Explanation is what there is to say about the step, the most urgent first.
func (p *Painter) Explanation() []canvas.Line {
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
	for _, sentence := range slices.Backward(p.Summary) {
		if result, found := strings.CutPrefix(sentence, "Result: "); found {
			parts = append(parts, p.Badge("Result", p.Good).Add(result, p.Strong))
		} else {
			parts = append(parts, canvas.Text(sentence, ""))
		}
	}
	if p.Effect != "" {
		parts = append(parts, canvas.Text(p.Effect, p.Strong))
	}
	if p.Reason != "" {
		parts = append(parts, canvas.Text(p.Reason, ""))
	}
	return parts
}

// proseWidth keeps lines readable on a wide terminal.
const proseWidth = 118

// Note draws the explanation, and reports whether anything urgent was cut off.
func (p *Painter) Note(r canvas.Rect) (cut bool) {
	r = r.Inset(1, 0)
	r.W = min(r.W, proseWidth)
	lines := p.noteLines(r)
	cut = len(lines) > r.H && r.H > 0
	if cut {
		lines[r.H-1] = lines[r.H-1].Add(" …", "")
	}
	p.Lines(r, lines)
	return cut
}

// noteLines is what must be said, however long, and as much of the rest as fits in r.
func (p *Painter) noteLines(r canvas.Rect) []canvas.Line {
	parts := p.Explanation()
	urgent := len(p.Warnings)
	if p.Err != nil {
		urgent++
	}
	// A lesson's few rows can do without the summary; the stepper's cannot.
	const fullRows = 4
	if r.H >= fullRows {
		urgent += len(p.Summary)
	}
	var lines []canvas.Line
	for i, part := range parts {
		wrapped := canvas.Wrap(part, r.W)
		if len(lines)+len(wrapped) > r.H && i == 1 && urgent+len(p.Summary) == 0 && r.H > 1 {
			// Run the reason on from the effect to save a row.
			lines = canvas.Wrap(append(parts[0].Add(" ", ""), part...), r.W)
			break
		}
		if len(lines)+len(wrapped) > r.H && i >= max(1, urgent) {
			break
		}
		lines = append(lines, wrapped...)
	}
	return lines
}

// OutputRows draws the last lines printed, with a mark where printing will go on.
func (p *Painter) OutputRows(r canvas.Rect, style canvas.Style) {
	r = p.Put(p.margin(r, lessons.OutputPanel), "Output ", p.Dim)
	lines := p.Output[max(0, len(p.Output)-r.H):]
	if len(p.Output) > r.H && p.Output[len(p.Output)-1] == "" {
		lines = p.Output[len(p.Output)-1-r.H : len(p.Output)-1]
	}
	for i, printed := range lines {
		line := canvas.Text("│", p.Dim).Add(printed, style)
		if i == len(lines)-1 {
			line = line.Add("▏", p.Dim)
		}
		p.Line(r.Row(i), line.Window(r.W, line.Width()))
	}
}

// Timeline draws the position among steps, with a ! at each warning.
func (p *Painter) Timeline(r canvas.Rect, steps engine.Step, warnings []engine.Warning) {
	column := func(step engine.Step) canvas.Rect {
		return canvas.Rect{X: r.X + int(min(step, steps))*(r.W-1)/int(max(1, steps)), Y: r.Y, W: 1, H: r.H}
	}
	here := column(p.Step)
	done, rest := r.Left(here.X - r.X)
	p.Fill(done, "━", p.Accent)
	p.Fill(rest, "─", p.Dim)
	for _, w := range warnings {
		p.Put(column(w.Step), "!", p.Warning)
	}
	p.Put(here, "●", p.Accent)
}

// StepAt is the inverse of [Painter.Timeline]: the step at column x.
func StepAt(r canvas.Rect, x int, steps engine.Step) engine.Step {
	span := max(1, r.W-1)
	return engine.Step((max(0, min(x-r.X, span))*int(steps) + span/2) / span)
}
