package exercise

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/forthnum/forthnum/lessons"
	"github.com/forthnum/forthnum/ui/internal/canvas"
	"github.com/forthnum/forthnum/ui/internal/layout"
	"github.com/forthnum/forthnum/ui/internal/prose"
	"github.com/forthnum/forthnum/ui/internal/screen"
)

// report is how the last check went.
func (p *Pane) report(width int) []prose.Block {
	var blocks []prose.Block
	if line := p.grade(); line != nil {
		blocks = append(blocks, prose.Block{Text: layout.Wrap(line, width)})
	}
	for _, note := range slices.Concat(p.notes(), p.Remarks) {
		blocks = append(blocks, prose.Block{Text: layout.Wrap(note, width), Tight: true})
	}
	return blocks
}

func (p *Pane) grade() canvas.Line {
	t, r := p.host.Theme, p.result
	switch {
	case p.Own:
		return p.authorsReport()
	case p.checking() && !p.isStub():
		return canvas.Text("Checking …", t.Dim)
	case r.code == "":
		return nil
	case p.Repair && p.isStart(r.code):
		return canvas.Text("The table shows what it gives now. Tab goes to the step where it goes wrong.", t.Dim)
	case screen.Unfinished(r.Err) && !strings.HasSuffix(r.code, ";"):
		return canvas.Text("The definition goes on. End it with ; and press Enter to check it.", t.Dim)
	case r.Grade == lessons.NotLoaded:
		return append(t.Badge("Does not load", t.Error), prose.Advice(t, r.Err.Error())...)
	case p.Solved():
		return t.Badge("Solved", t.Good).Add(fmt.Sprintf("Right on all %d inputs. Enter goes on.", r.Inputs), t.Strong)
	case r.Grade == lessons.Passed:
		return canvas.Text("You have changed it since it passed. Enter checks it again.", t.Dim)
	case r.Grade == lessons.SkipsPoint:
		return append(t.Badge("Nearly", t.Warning), prose.Advice(t, r.Failure().Problem)...)
	}
	failure, line := r.Failure(), t.Badge("Not yet", t.Warning)
	if failure.Unshown {
		line = line.Add("The examples pass, but not ", "")
	}
	line = line.Add(failure.Program.Text, t.Strong).Add("  ", "")
	return append(line, prose.Advice(t, failure.Problem)...).Add(" Tab goes to that step.", t.Dim)
}

// help is the solution if that is on show, and otherwise the hints so far.
func (p *Pane) help(width int) []prose.Block {
	if p.Own {
		return p.authorsHelp(width)
	}
	t := p.host.Theme
	var note []prose.Block
	if p.LeftOut() != "" {
		note = []prose.Block{{Text: layout.Wrap(canvas.Text(p.LeftOut(), t.Dim), width)}}
	}
	if p.Withheld() && p.Solved() {
		return note
	}
	if p.revealed || p.Solved() {
		rows := []string{layout.Text("One solution:", t.Strong)}
		for line := range strings.SplitSeq(p.Solution, "\n") {
			rows = append(rows, prose.Hanging("  ", canvas.Text(line, t.Accent), width))
		}
		return append(note, prose.Block{Text: layout.Stack(rows...)})
	}
	var hints []prose.Block
	give := func(label string, hint canvas.Line) {
		line := append(canvas.Text(label, t.Changed), hint...)
		hints = append(hints, prose.Block{Text: layout.Wrap(line, width), Tight: len(hints) > 0})
	}
	for i, hint := range p.Hints[:p.hints] {
		give(fmt.Sprintf("Hint %d of %d: ", i+1, len(p.Hints)), prose.Styled(t, hint, ""))
	}
	none := "No one small change that I tried makes this pass. " + p.lastResort()
	switch {
	case p.mending:
		give("Last hint: ", canvas.Text("trying small changes to your code …", t.Dim))
	case p.remedy != nil && (p.remedy.Input == p.code() || p.remedy.Input == p.result.code):
		give("Last hint: ", prose.Advice(t, cmp.Or(p.remedy.Wait().Advice, none)))
	}
	return append(note, hints...)
}

// lastResort is what is said of the solution when there are no more hints.
func (p *Pane) lastResort() string {
	if p.Withheld() {
		return "The solution is withheld."
	}
	return "Ctrl+O shows a solution."
}

// newest is as many of the last blocks as fit in height, and at least one.
func newest(blocks []prose.Block, height int) []prose.Block {
	for len(blocks) > 1 && prose.PackedHeight(blocks) > height {
		blocks = blocks[1:]
	}
	return blocks
}
