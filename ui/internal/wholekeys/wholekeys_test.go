package wholekeys

import (
	"io"
	"strings"
	"testing"

	tea "github.com/charmbracelet/bubbletea"
)

// typist collects what Bubble Tea makes of its input, up to an Enter.
type typist struct {
	keys   string
	wheels int
}

func (*typist) Init() tea.Cmd { return nil }
func (*typist) View() string  { return "" }

func (m *typist) Update(msg tea.Msg) (tea.Model, tea.Cmd) {
	switch msg := msg.(type) {
	case tea.MouseMsg:
		m.wheels++
	case tea.KeyMsg:
		if msg.Type == tea.KeyEnter {
			return m, tea.Quit
		}
		m.keys += msg.String()
	}
	return m, nil
}

func TestQueuedEventsAreNeverTyped(t *testing.T) {
	for _, wheel := range []string{"\x1b[<65;40;12M", "\x1b[Ma!!"} {
		for lead := range len(wheel) + 1 {
			text := strings.Repeat("x", lead) + strings.Repeat("é", 150)
			input := strings.NewReader(text + strings.Repeat(wheel+"\x1bOA", 100) + "\r")
			m := new(typist)
			_, err := tea.NewProgram(m, tea.WithInput(Reader{input}), tea.WithOutput(io.Discard)).Run()
			if err != nil || m.keys != text+strings.Repeat("up", 100) || m.wheels != 100 {
				t.Fatalf("after %d letters: %v, %d wheel events and the keys %q", lead, err, m.wheels, m.keys)
			}
		}
	}
}

func TestEscapeByItselfIsNotHeldUp(t *testing.T) {
	source := io.MultiReader(strings.NewReader("\x1b"), strings.NewReader("x"))
	if n, _ := (Reader{source}).Read(make([]byte, 256)); n != 1 {
		t.Errorf("read %d bytes", n)
	}
}
