package forth_test

import (
	"strings"
	"testing"

	"github.com/forthnum/forthnum/engine/internal/dialects/f83"
	"github.com/forthnum/forthnum/engine/internal/dialects/strongforth"
	"github.com/forthnum/forthnum/engine/internal/forth"
)

func run(m *forth.Machine, text string) string {
	var out strings.Builder
	m.Out = &out
	m.Feed(text, 100_000)
	m.Run()
	if m.Fault != nil {
		return out.String() + m.Fault.Cause
	}
	return out.String()
}

func TestRestoreUndoesWhateverCameAfterTheCheckpoint(t *testing.T) {
	for _, c := range []struct {
		dialect      *forth.Dialect
		setup, probe string
		detours      []string
	}{
		{f83.Dialect(), ": ONE 1 ; : SHOW ONE . ; CREATE SPOT 7 , 5",
			": T SHOW SPOT @ . ; T . ' SHOW EXECUTE HERE U. NEW", []string{
				": ONE 2 ; : NEW ; : . DROP ;", "FORGET ONE : OTHER 9 . 9 . ;", "IMMEDIATE", "HEX 9 SPOT ! DROP",
				": OPEN IF BEGIN", "1 >R 0 0 /", ": MAKE DOES> DROP 0 ; FORGET MAKE",
			}},
		{strongforth.Dialect(), "-5 TRUE", ". .", []string{"DROP DROP 5.", ": OPEN ( SIGNED -- ) DUP", "+"}},
	} {
		untouched := forth.New(c.dialect)
		run(untouched, c.setup)
		want := run(untouched, c.probe)

		m := forth.New(c.dialect)
		run(m, c.setup)
		saved := m.Checkpoint(nil)
		for _, detour := range c.detours {
			run(m, detour)
			m.Restore(saved)
			got := run(m, c.probe)
			if got != want {
				t.Errorf("after %q, %q gives %q; want %q", detour, c.probe, got, want)
			}
			m.Restore(saved)
		}
	}
}
