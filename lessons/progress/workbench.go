package progress

import (
	"cmp"
	"crypto/rand"
	"reflect"
	"slices"
	"strings"

	"github.com/forthnum/forthnum/engine"
	"github.com/forthnum/forthnum/lessons"
	"github.com/forthnum/forthnum/lessons/internal/saved"
)

const workbenchFileName = "workbench.json"

// Bench is what is saved of one dialect's workbench.
type Bench struct {
	// Lines are the lines that were kept, in order.
	Lines []Line `json:"lines,omitempty"`
	// History is the latest things typed, kept or not, each once and the newest last.
	History []string `json:"history,omitempty"`
	// Draft is the text in the editor.
	Draft string `json:"draft,omitempty"`
	// Tables say what the learner's words should print, the one used last at the end.
	Tables []lessons.Table `json:"tables,omitempty"`
}

// Line is one kept entry of Forth text, which may hold line breaks.
type Line struct {
	ID   LineID `json:"id"`
	Text string `json:"text"`
	// Typed is what the line read from the keyboard.
	Typed string `json:"typed,omitempty"`
	// Base is the one that it was read in, or 0 if that is not known.
	Base engine.Base `json:"base,omitempty"`
}

// LineID tells a line from all others, even those with the same text.
type LineID string

// Workbench keeps a [Bench] for each dialect, in a file of its own. It saves as
// [Background] does, and must be closed.
type Workbench struct {
	saving[benches, benchEdit]
}

// OpenWorkbench reads the workbench in this user's state folder.
func OpenWorkbench() *Workbench {
	return &Workbench{saving[benches, benchEdit]{saved.StartNamed(benchFormat(), workbenchFileName)}}
}

// OpenWorkbenchFile reads the workbench in the file at path, which need not exist.
// With the path "" it keeps the workbench in memory alone.
func OpenWorkbenchFile(path string) *Workbench {
	file := saved.File[benches, benchEdit]{Format: benchFormat(), Storage: saved.Disk{}, Path: path}
	return &Workbench{saving[benches, benchEdit]{saved.Start(file)}}
}

// Bench is what is known now, which after a save includes the lines of other
// running copies. The caller must not change its slices.
func (w *Workbench) Bench(dialect string) Bench { return w.saver.State().Dialects[dialect] }

// AddLine keeps a line after the others.
func (w *Workbench) AddLine(dialect, text string) LineID { return w.AddTypedLine(dialect, text, "") }

// AddTypedLine keeps a line together with what it read from the keyboard.
func (w *Workbench) AddTypedLine(dialect, text, typed string) LineID {
	return w.Keep(dialect, Line{Text: text, Typed: typed}, "")
}

// Keep gives a line its ID, and puts it just after another, or last if there is no such line.
// So each running copy can keep its own lines together.
func (w *Workbench) Keep(dialect string, line Line, after LineID) LineID {
	line.ID = LineID(rand.Text()[:12])
	w.saver.Edit(benchEdit{Dialect: dialect, Add: &line, After: after})
	return line.ID
}

// RemoveLine forgets one kept line, if it is still there.
func (w *Workbench) RemoveLine(dialect string, id LineID) {
	w.saver.Edit(benchEdit{Dialect: dialect, Remove: []LineID{id}})
}

// AddHistory makes text the newest entry in the history, unless it is blank.
func (w *Workbench) AddHistory(dialect, text string) {
	if strings.TrimSpace(text) != "" {
		w.saver.Edit(benchEdit{Dialect: dialect, History: text})
	}
}

// SetDraft keeps the text in the editor. It is cheap enough to call after every key.
func (w *Workbench) SetDraft(dialect, text string) {
	if text != w.Bench(dialect).Draft {
		w.saver.Edit(benchEdit{Dialect: dialect, Draft: &text})
	}
}

// SetTable keeps a table in place of any of the same name. It is cheap enough to call after every key.
func (w *Workbench) SetTable(dialect string, table lessons.Table) {
	tables := w.Bench(dialect).Tables
	if len(tables) == 0 || !reflect.DeepEqual(tables[len(tables)-1], table) {
		w.saver.Edit(benchEdit{Dialect: dialect, Table: &table})
	}
}

// StartAfresh forgets a dialect's lines, unless a newer forthnum wrote the file. They are
// kept in a Forth source file, which a later message names. All else stays.
func (w *Workbench) StartAfresh(dialect string) error {
	var all []LineID
	for _, line := range w.Bench(dialect).Lines {
		all = append(all, line.ID)
	}
	return w.Forget(dialect, all)
}

// Forget is [Workbench.StartAfresh] for some of the lines.
func (w *Workbench) Forget(dialect string, lines []LineID) error {
	e := benchEdit{Dialect: dialect, BackUp: true, Remove: lines}
	return w.reset(e)
}

// benches is the content of the workbench file.
type benches struct {
	Dialects map[string]Bench `json:"dialects"`
}

// benchEdit is one change to one dialect's bench.
type benchEdit struct {
	Dialect string         `json:"dialect"`
	Add     *Line          `json:"add,omitempty"`
	After   LineID         `json:"after,omitempty"`
	Remove  []LineID       `json:"remove,omitempty"`
	BackUp  bool           `json:"backUp,omitempty"` // keep a copy of the lines first
	History string         `json:"history,omitempty"`
	Draft   *string        `json:"draft,omitempty"`
	Table   *lessons.Table `json:"table,omitempty"`
}

func benchFormat() saved.Format[benches, benchEdit] {
	return saved.Format[benches, benchEdit]{
		Name:    "workbench",
		Version: 2, // which only adds fields, so that version 1 reads as it is
		Apply:   applyToBench,
		Backup:  backUpLines,
		Replaces: func(newer, older benchEdit) bool {
			sameTable := newer.Table != nil && older.Table != nil && newer.Table.Name == older.Table.Name
			return newer.Dialect == older.Dialect && (sameTable || newer.Draft != nil && older.Draft != nil)
		},
	}
}

func applyToBench(all benches, e benchEdit) benches {
	bench := all.Dialects[e.Dialect]
	switch {
	case e.Add != nil && !slices.Contains(bench.Lines, *e.Add):
		at := 1 + slices.IndexFunc(bench.Lines, func(line Line) bool { return line.ID == e.After })
		bench.Lines = slices.Insert(slices.Clone(bench.Lines), cmp.Or(at, len(bench.Lines)), *e.Add)
	case e.Remove != nil:
		removed := func(line Line) bool { return slices.Contains(e.Remove, line.ID) }
		bench.Lines = slices.DeleteFunc(slices.Clone(bench.Lines), removed)
	case e.History != "":
		bench.History = withNewest(bench.History, e.History)
	case e.Draft != nil:
		bench.Draft = *e.Draft
	case e.Table != nil:
		sameName := func(table lessons.Table) bool { return table.Name == e.Table.Name }
		bench.Tables = append(slices.DeleteFunc(slices.Clone(bench.Tables), sameName), *e.Table)
	}
	all.Dialects = copyOf(all.Dialects)
	all.Dialects[e.Dialect] = bench
	return all
}

// withNewest ends a history with text, and drops the oldest entries beyond its limits.
func withNewest(history []string, text string) []string {
	const maxEntries, maxBytes = 500, 256 << 10
	history = slices.DeleteFunc(slices.Clone(history), func(old string) bool { return old == text })
	history = append(history, text)
	size := len(text)
	for i := len(history) - 2; i >= 0; i-- {
		size += len(history[i])
		if size > maxBytes || len(history)-i > maxEntries {
			return history[i+1:]
		}
	}
	return history
}

func backUpLines(all benches, e benchEdit) *saved.Backup {
	lines := all.Dialects[e.Dialect].Lines
	if !e.BackUp || len(lines) == 0 {
		return nil
	}
	var source []byte
	for _, line := range lines {
		source = append(source, line.Text+"\n"...)
	}
	return &saved.Backup{Extension: ".fs", Content: source, Message: "The old lines are kept in"}
}
