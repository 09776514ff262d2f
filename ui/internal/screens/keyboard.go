package screens

import (
	"cmp"
	"time"

	"github.com/charmbracelet/bubbles/key"
	tea "github.com/charmbracelet/bubbletea"

	"github.com/forthnum/forthnum/ui/internal/screen"
)

// The one rule for who owns the keyboard: a field owns every key that types something, from when it
// appears until the learner leaves by a key that does not. That holds while the window is too small to
// show it, and after its answer has been given, when what is typed is dropped with the Enter that ends it.

// bounce is how soon after an answer's Enter another one is taken for a slip of the finger.
const bounce = 400 * time.Millisecond

// keyboard is what the rule remembers from key to key.
type keyboard struct {
	now        func() time.Time
	answeredAt time.Time // if the last key was an Enter that gave an answer
	strayText  bool      // the last key was typed after an answer
}

func fieldOwnsKeys(s screen.Screen) bool {
	entry, hasField := s.(screen.TextEntry)
	return hasField && entry.Typing() || isAnswered(s)
}

func isAnswered(s screen.Screen) bool {
	asker, asks := s.(screen.Asker)
	return asks && asker.Answered()
}

func typesSomething(msg tea.KeyMsg) bool {
	return msg.Type == tea.KeyRunes || msg.Type == tea.KeySpace || msg.Type == tea.KeyBackspace
}

// drops reports whether a key is to have no effect on a screen, and what to say if so.
func (k *keyboard) drops(msg tea.KeyMsg, s screen.Screen) (dropped bool, note string) {
	const answered = "This question is answered, so typing does nothing here. "
	last, now := *k, k.now()
	*k = keyboard{now: k.now}
	_, asks := s.(screen.Asker)
	switch {
	case isAnswered(s) && typesSomething(msg):
		k.strayText = true
		return true, answered + "→ goes on."
	case msg.Type != tea.KeyEnter && msg.Type != tea.KeyCtrlJ:
	case last.strayText:
		return true, answered + "Enter goes on."
	case now.Sub(last.answeredAt) < bounce:
		k.answeredAt = now // which covers an Enter that is held down
		return true, ""
	case asks && fieldOwnsKeys(s) && !isAnswered(s):
		k.answeredAt = now
	}
	return false, ""
}

func (a *App) press(msg tea.KeyMsg) {
	if a.tab != nil {
		a.tab.forgetLink()
		a.tab.catchingUp = false
	}
	if dropped, note := a.keyboard.drops(msg, a.top()); dropped {
		a.message = cmp.Or(note, a.message)
		return
	}
	a.message = ""
	command := !fieldOwnsKeys(a.top())
	switch k := &a.keys; {
	case key.Matches(msg, k.Suspend):
		a.save(a.top())
		a.commands = append(a.commands, suspend())
	case key.Matches(msg, k.Interrupt), command && key.Matches(msg, k.Quit):
		a.quit()
	case key.Matches(msg, k.LinkKey), command && key.Matches(msg, k.Link):
		a.tab.copyLink()
	case key.Matches(msg, k.HelpKey), command && key.Matches(msg, k.Help):
		a.toggleKeyList()
	case command && key.Matches(msg, k.Present):
		a.toggleProjector()
	default:
		a.top().Press(msg)
	}
}
