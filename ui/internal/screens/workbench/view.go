package workbench

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/charmbracelet/bubbles/key"

	"github.com/forthnum/forthnum/engine"
	"github.com/forthnum/forthnum/engine/text"
	"github.com/forthnum/forthnum/ui/internal/canvas"
	"github.com/forthnum/forthnum/ui/internal/keys"
	"github.com/forthnum/forthnum/ui/internal/panels"
	"github.com/forthnum/forthnum/ui/internal/screen"
)

// Draw implements [screen.Screen].
func (w *workbench) Draw(area canvas.Rect) {
	const sideWidth, infoRows, wordRows, mostEditorRows = 34, 2, 5, 8
	t, c := w.Theme, w.Canvas
	p := w.Painter(&panels.Viewer{Now: w.state})
	title := canvas.Text(fmt.Sprintf(" %s %d-bit", w.dialect.Title(), w.dialect.Bits()), t.Accent)
	area = w.Heading(area, title.Add(" · workbench", ""), p.Variables())
	area, info := area.Bottom(infoRows)
	area, prompt := area.Bottom(w.editor.Height(t, area.W-4, mostEditorRows) + 2)
	log, side := area.Left(area.W - max(sideWidth, area.W/3))
	stack, words := side.Bottom(wordRows)

	w.drawLog(c.Box(log, canvas.Text("Lines so far", t.Strong), t.Dim, false).Inset(1, 0))
	p.Stack(stack)
	words = c.Box(words, canvas.Text("Your words", t.Strong), t.Dim, false).Inset(1, 0)
	own := slices.Clone(w.own[max(0, len(w.own)-words.W*words.H):])
	slices.Reverse(own)
	seen := map[string]bool{}
	own = slices.DeleteFunc(own, func(name string) bool {
		redefined := seen[name]
		seen[name] = true
		return redefined
	})
	c.Lines(words, canvas.Wrap(canvas.Text(text.Visible(strings.Join(own, "  ")), t.Accent), words.W))
	prompt = c.Box(prompt, canvas.Text("Type a number or a line of Forth", t.Accent), t.Accent, true)
	w.editor.Draw(c, t, prompt.Inset(1, 0))
	c.Lines(info.From(1), canvas.Wrap(w.info(), info.W-2))
}

func (w *workbench) drawLog(r canvas.Rect) {
	var rows []canvas.Line
	for _, line := range slices.Backward(w.log) {
		rows = append(w.logEntry(line, r.W), rows...)
		if len(rows) >= r.H+w.scroll {
			break
		}
	}
	switch {
	case w.restoring():
		rows = append(rows, canvas.Text("bringing back your lines… Esc skips one", w.Theme.Changed))
	case w.wantsKeys():
		rows = append(rows, canvas.Text("waiting… Enter answers, Esc stops it", w.Theme.Changed))
	case w.busy():
		rows = append(rows, canvas.Text("running… Esc stops it", w.Theme.Changed))
	case len(rows) == 0:
		for _, tip := range []string{
			"Definitions and the stack stay from line to line, and come back next time. Try:", "",
			"  1,000", "  255 HEX . DECIMAL", "  : .CENTS <# # # 46 HOLD #S #> TYPE ;",
		} {
			rows = append(rows, canvas.WrapOrKeep(canvas.Text(tip, w.Theme.Dim), r.W)...)
		}
	}
	w.scroll = min(w.scroll, max(0, len(rows)-r.H))
	w.Canvas.Lines(r, rows[max(0, len(rows)-r.H-w.scroll):])
}

func (w *workbench) logEntry(line *entry, width int) []canvas.Line {
	const mostLines, mostBytes = 12, 600
	t := w.Theme
	var parts []canvas.Line
	source := strings.SplitN(line.text, "\n", mostLines+1)
	lead := "› "
	for i, typed := range source {
		if i == mostLines {
			typed = "…"
		}
		if len(typed) > mostBytes {
			typed = strings.ToValidUTF8(typed[:mostBytes], "") + "…"
		}
		if typed != "" {
			parts = append(parts, canvas.Text(lead, t.Accent).Add(strings.TrimRight(typed, "\r"), ""))
		}
		lead = "  "
	}
	for _, printed := range line.output {
		parts = append(parts, canvas.Text("│", t.Dim).Add(printed, t.Strong))
	}
	for _, warning := range line.warnings {
		parts = append(parts, append(t.Badge("Warning", t.Warning), t.Advice(warning.Text)...))
	}
	if line.err != nil {
		message := line.err.Error()
		if fault, ok := errors.AsType[*engine.Error](line.err); ok && len(source) == 1 {
			message = fmt.Sprintf("%s: %s %s", fault.Token, fault.Cause, fault.Hint)
		}
		badge := "Not kept"
		if line.id != "" {
			badge = "Skipped"
		}
		parts = append(parts, append(t.Badge(badge, t.Error), t.Advice(message)...))
	}
	var rows []canvas.Line
	for _, part := range parts {
		rows = append(rows, canvas.WrapOrKeep(part, width)...)
	}
	return rows
}

// info is the line under the prompt: completions, or the word at the caret.
func (w *workbench) info() canvas.Line {
	token, _ := w.tokenAtCaret()
	word, found := w.find(token)
	switch {
	case len(w.choices) > 0:
		return canvas.Text(strings.Join(w.choices, "  "), w.Theme.Accent)
	case found:
		return w.describe(word)
	case w.editor.LineCount() > 1:
		return canvas.Text("Enter runs all these lines once every definition has its ;", w.Theme.Dim)
	case w.formats != nil:
		return canvas.Text("A whole number by itself is formatted with the same picture as before.", w.Theme.Dim)
	}
	return canvas.Text("Tab completes a name, and ↑ brings back a line. Ctrl+S saves to a file, Ctrl+O loads one, "+
		"Ctrl+L starts afresh, and F1 lists every key.", w.Theme.Dim)
}

func (w *workbench) describe(word engine.Word) canvas.Line {
	return canvas.Text(word.Name, w.Theme.Accent).Add(" ( "+word.Effect+" )  ", w.Theme.Strong).Add(word.Summary, "")
}

// glossary lists the dictionary, the conversion words first.
func (w *workbench) glossary() screen.OpenPager {
	var first, rest []canvas.Line
	for _, word := range w.now.Words() {
		line := w.describe(word)
		if word.Converts || word.Own {
			first = append(first, line)
		} else {
			rest = append(rest, line)
		}
	}
	return screen.OpenPager{Title: "The words of " + w.dialect.Title(), Lines: append(append(first, nil), rest...)}
}

// Offers implements [screen.Offerer]. Starting afresh is left out: a double click would confirm it.
func (w *workbench) Offers() []key.Binding {
	k := &w.Keys
	return []key.Binding{
		keys.Brief(k.Tab, "completes"), keys.Brief(k.SaveFile, "saves"), keys.Brief(k.LoadFile, "loads"),
		keys.Brief(k.HelpKey, "lists"),
	}
}

// MoreButtons implements [screen.Buttoned].
func (w *workbench) MoreButtons() []key.Binding {
	k := &w.Keys
	return []key.Binding{
		keys.Brief(k.Tab, "complete"), keys.Brief(k.NewLine, "new line"), keys.Brief(k.SaveFile, "save"),
		keys.Brief(k.LoadFile, "load"), keys.Brief(k.Afresh, "start afresh"), keys.Brief(k.HelpKey, "help"),
	}
}

// Hints implements [screen.Screen].
func (w *workbench) Hints() []key.Binding {
	k := &w.Keys
	run := []key.Binding{keys.Brief(k.Enter, "run"), keys.Brief(k.StepThrough, "step through")}
	if w.steps {
		run = []key.Binding{keys.Brief(k.Enter, "step through"), keys.Brief(k.RunNow, "run")}
	}
	return append(run, keys.Brief(k.Undo, "undo"), keys.Brief(k.LookUp, "word help"), keys.Brief(k.Leave, "back"))
}
