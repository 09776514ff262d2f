package trace

import (
	"bytes"
	"encoding/json"
	"strings"
	"unicode"
	"unicode/utf16"

	"github.com/forthnum/forthnum/engine"
)

// jsonStep is one line of the JSON format. Its fields are a contract.
type jsonStep struct {
	Step    int           `json:"step"`
	Word    string        `json:"word"`
	In      string        `json:"in"`
	Data    []engine.Cell `json:"data"`
	Return  []engine.Cell `json:"return"`
	Base    engine.Cell   `json:"base"`
	DPL     int64         `json:"dpl"`
	HLD     engine.Addr   `json:"hld"`
	PAD     engine.Addr   `json:"pad"`
	Held    string        `json:"held"`
	Note    string        `json:"note"`
	Warning string        `json:"warning,omitempty"`
	Error   string        `json:"error,omitempty"`
	Output  string        `json:"output,omitempty"`
	Labels  []string      `json:"labels"`
	Index   int           `json:"index"`
}

func (d document) json() {
	var line bytes.Buffer
	encoder := json.NewEncoder(&line)
	encoder.SetEscapeHTML(false)
	for r := range d.rows {
		step := jsonStep{
			Step: r.number, Word: r.Token, In: r.In, Base: r.Base, DPL: r.DPL, HLD: r.HLD, PAD: r.PAD, Held: r.Held,
			Note: r.Note(), Warning: strings.Join(r.Warnings, " "), Output: r.printed, Labels: []string{},
			Index: r.Index,
		}
		step.Data, step.Return = r.cursor.Cells()
		data, _ := r.cursor.Stacks(shownCells)
		for _, item := range data.Items {
			step.Labels = append(step.Labels, meaning(item))
		}
		if r.Err != nil {
			step.Error = r.Err.Error()
		}
		line.Reset()
		if encoder.Encode(step) == nil {
			d.escapeControls(line.String())
		}
	}
}

// escapeControls writes JSON with the invisible characters that it allows raw,
// such as the 8-bit escape, spelled out too.
func (d document) escapeControls(line string) {
	for {
		at := strings.IndexFunc(line, func(r rune) bool { return r > '~' && !unicode.IsGraphic(r) })
		if at < 0 {
			d.printf("%s", line)
			return
		}
		r := []rune(line[at:min(len(line), at+4)])[0]
		d.printf("%s", line[:at])
		for _, unit := range utf16.Encode([]rune{r}) {
			d.printf(`\u%04x`, unit)
		}
		line = line[at+len(string(r)):]
	}
}
