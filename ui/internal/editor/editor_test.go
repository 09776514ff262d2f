package editor

import (
	"strings"
	"testing"

	tea "github.com/charmbracelet/bubbletea"
)

func paste(text string) tea.KeyMsg {
	return tea.KeyMsg{Type: tea.KeyRunes, Runes: []rune(text), Paste: true}
}

func TestKeysMoveAndEraseAsInAShell(t *testing.T) {
	type keys []tea.KeyType
	for _, c := range []struct {
		before string
		keys   keys
		after  string
	}{
		{"aé|b", keys{tea.KeyBackspace}, "a|b"},
		{"a|éb", keys{tea.KeyRight, tea.KeyDelete, tea.KeyDelete}, "aé|"},
		{"a\n|b", keys{tea.KeyBackspace}, "a|b"},
		{"one two  |x", keys{tea.KeyCtrlW}, "one |x"},
		{"a\nb c|d", keys{tea.KeyCtrlU}, "a\n|d"},
		{"a\n|d", keys{tea.KeyCtrlU}, "a|d"},
		{"a|b\nc", keys{tea.KeyCtrlK, tea.KeyCtrlK}, "a|c"},
		{"abé|d\nx\nwxyz", keys{tea.KeyDown, tea.KeyDown}, "abéd\nx\nwxy|z"},
		{"ab\n|", keys{tea.KeyUp, tea.KeyUp, tea.KeyEnd}, "ab|\n"},
		{"|", keys{tea.KeyLeft, tea.KeyDown, tea.KeyCtrlW, tea.KeyCtrlU, tea.KeyCtrlK, tea.KeyBackspace}, "|"},
		{"|one two", keys{tea.KeyCtrlRight, tea.KeyCtrlRight, tea.KeyCtrlLeft}, "one |two"},
	} {
		e := New(strings.Replace(c.before, "|", "", 1))
		e.caret = strings.Index(c.before, "|")
		for _, key := range c.keys {
			if err := e.Press(tea.KeyMsg{Type: key}); err != nil {
				t.Fatal(err)
			}
		}
		if got := e.text[:e.caret] + "|" + e.text[e.caret:]; got != c.after {
			t.Errorf("%q after %v is %q; want %q", c.before, c.keys, got, c.after)
		}
	}
}

func TestAPasteIsKeptWholeOrRefusedWhole(t *testing.T) {
	e := New("")
	if err := e.Press(paste(strings.Repeat("1 DROP\r", 15_000))); err != nil || strings.Count(e.text, "\n") != 15_000 {
		t.Errorf("kept %d lines, with %v", strings.Count(e.text, "\n"), err)
	}
	before := e.Value()
	if err := e.Press(paste(strings.Repeat("x", Longest/2))); err == nil || e.Value() != before {
		t.Errorf("too much gave %v, and left %d bytes", err, len(e.text))
	}
	f := NewField("12")
	if err := f.Press(paste(strings.Repeat("3", 5000))); err == nil || f.Value() != "12" {
		t.Errorf("too much for a field gave %v, and left %d bytes", err, len(f.Value()))
	}
}

func TestSavedTextPastTheLimitOpensWhole(t *testing.T) {
	long := strings.Repeat("x", 2*Longest)
	e := New(long + "!")
	if err := e.Press(tea.KeyMsg{Type: tea.KeyBackspace}); err != nil || e.Value() != long {
		t.Errorf("has %d bytes, with %v", len(e.text), err)
	}
}
