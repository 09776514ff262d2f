package home

import (
	"slices"
	"strings"

	tea "github.com/charmbracelet/bubbletea"

	"github.com/forthnum/forthnum/engine"
	"github.com/forthnum/forthnum/ui/internal/screen"
)

// startsNumber reports whether a key is the start of something to convert, as any paste is.
func startsNumber(msg tea.KeyMsg) bool {
	if msg.Type != tea.KeyRunes || len(msg.Runes) == 0 {
		return false
	}
	return msg.Paste || strings.ContainsRune("0123456789-.,$%&#+−", msg.Runes[0])
}

func (h *home) ask(title string, kind engine.Kind, use func(engine.Program) error, typed ...tea.KeyMsg) {
	p := engine.Program{Dialect: h.dialect, Kind: kind}
	h.Send(screen.OpenForm{Title: title, Program: p, Use: use, Typed: typed})
}

func (h *home) step(p engine.Program) error {
	run, err := p.Start(h.limit)
	if err == nil {
		h.Send(screen.OpenStepper{At: run.Cursor()})
	}
	return err
}

// stepEither takes "-12345 money" as a value and its picture, and any other
// text with spaces as a line of Forth.
func (h *home) stepEither(p engine.Program) error {
	words := strings.Fields(p.Text)
	if len(words) == 2 && slices.Contains(engine.Pictures(), strings.ToLower(words[1])) {
		out := engine.Program{Dialect: p.Dialect, Kind: engine.Out, Text: words[0], Picture: words[1], Base: p.Base}
		if out.Check() == nil {
			return h.step(out)
		}
	}
	if len(words) > 1 {
		p.Kind = engine.Line
	}
	return h.step(p)
}

func (h *home) compare(p engine.Program) error {
	readings, err := engine.Compare(p.Text, p.Base)
	if err == nil {
		h.Send(screen.OpenComparison{Readings: readings})
	}
	return err
}
