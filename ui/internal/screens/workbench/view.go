package workbench

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/charmbracelet/bubbles/key"

	"github.com/forthnum/forthnum/engine"
	"github.com/forthnum/forthnum/ui/internal/canvas"
	"github.com/forthnum/forthnum/ui/internal/frame"
	"github.com/forthnum/forthnum/ui/internal/keys"
	"github.com/forthnum/forthnum/ui/internal/screen"
)

// Draw implements [screen.Screen].
func (w *workbench) Draw(area canvas.Rect) {
	const usualText, roomyText, infoRows, mostEditorRows = 11, 15, 1, 8
	t, c := w.Theme, w.Canvas
	p := w.Painter(&w.view)
	promptRows := w.editor.Height(t, area.W-canvas.Width(promptMark)-2, mostEditorRows)
	needs := frame.Needs{Main: frame.ShowsRows}
	p.Cover(&needs, area.W)
	// The log has the output and the explanations, and the frame keeps its size from line to line.
	needs.Output, needs.Note, needs.Urgent, needs.Picture = 0, 0, 0, 0
	needs.Rows.H, needs.Listing.H, needs.Data.H, needs.Return.H = area.H/3, 0, area.H/3-2, 1
	needs.Text = max(usualText, min(roomyText, area.H*2/5))
	f := frame.Arrange(area, needs)
	title := canvas.Text(fmt.Sprintf(" %s %d-bit", w.dialect.Title(), w.dialect.Bits()), t.Accent)
	w.Heading(f.Heading, title.Add(" · workbench", ""), nil)
	p.Draw(f)

	f.Text.H = area.Y + area.H - f.Text.Y
	rule, text := f.Text.Top(1)
	c.Fill(rule, "━", t.Accent)
	c.Caption(rule.From(1), canvas.Text("Lines so far", t.Strong))
	c.Right(rule.Inset(2, 0), w.ownWords(rule.W*2/3))
	text, info := text.Inset(1, 0).Bottom(max(infoRows, min(2, len(canvas.Wrap(w.info(), text.W-2)))))
	log, typing := text.Bottom(promptRows)
	w.drawLog(log)
	w.editor.Draw(c, t, c.Put(typing, promptMark, t.Accent))
	c.Lines(info, canvas.Wrap(w.info(), info.W))
}

const promptMark = "▶ "

// ownWords names the learner's definitions, the newest first, as far as width allows.
func (w *workbench) ownWords(width int) canvas.Line {
	var names []string
	for _, name := range slices.Backward(w.own[max(0, len(w.own)-width):]) {
		if !slices.Contains(names, name) {
			names = append(names, name)
		}
	}
	if len(names) == 0 {
		return nil
	}
	line := canvas.Text(" Your words  ", w.Theme.Strong).Add(strings.Join(names, "  "), w.Theme.Accent)
	return line.Window(width, 0).Add(" ", "")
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
			"Type a number or a line of Forth. What you define comes back next time. Try:",
			"  1,000", "  255 HEX . DECIMAL", "  : .CENTS <# # # 46 HOLD #S #> TYPE ;",
		} {
			rows = append(rows, canvas.WrapOrKeep(canvas.Text(tip, w.Theme.Dim), r.W)...)
		}
	}
	w.scroll = min(w.scroll, max(0, len(rows)-r.H))
	_, r = r.Bottom(len(rows)) // next to the prompt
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
	case strings.Contains(w.editor.Value(), "\n"):
		return canvas.Text("Enter runs all these lines once every definition has its ;", w.Theme.Dim)
	case w.view.Now.Base != engine.Cell(engine.Decimal):
		const other = "BASE is %d, so numbers are read and printed in that base. DECIMAL goes back."
		return canvas.Text(fmt.Sprintf(other, w.view.Now.Base), w.Theme.Strong)
	case w.formats != nil:
		return canvas.Text("A number by itself is formatted with the same picture as before.", w.Theme.Dim)
	}
	return canvas.Text("Tab completes, Ctrl+G explains, ↑ recalls, Ctrl+S saves, Ctrl+O loads a file.", w.Theme.Dim)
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
		keys.Brief(k.Tab, "completes"), keys.Brief(k.LookUp, "explains"),
		keys.Brief(k.SaveFile, "saves"), keys.Brief(k.LoadFile, "loads"),
	}
}

// MoreButtons implements [screen.Buttoned].
func (w *workbench) MoreButtons() []key.Binding {
	k := &w.Keys
	return []key.Binding{
		keys.Brief(k.Tab, "complete"), keys.Brief(k.NewLine, "new line"), keys.Brief(k.SaveFile, "save"),
		keys.Brief(k.LoadFile, "load"), keys.Brief(k.LookUp, "word help"), keys.Brief(k.Afresh, "start afresh"),
	}
}

// Hints implements [screen.Screen].
func (w *workbench) Hints() []key.Binding {
	k := &w.Keys
	run := []key.Binding{keys.Brief(k.Enter, "run"), keys.Brief(k.StepThrough, "step")}
	if w.steps {
		run = []key.Binding{keys.Brief(k.Enter, "step"), keys.Brief(k.RunNow, "run")}
	}
	return append(run, keys.Brief(k.WantKey, "I wanted…"), keys.Brief(k.Undo, "undo"), keys.Brief(k.Leave, "back"),
		keys.Brief(k.HelpKey, "help"))
}
