// Package screen is the contract between the root model and the screens that it
// routes to. A screen owns its state, knows no other screen, and asks for
// anything beyond itself with the messages of this package.
package screen

import (
	"fmt"
	"strings"
	"time"

	"github.com/charmbracelet/bubbles/key"
	tea "github.com/charmbracelet/bubbletea"

	"github.com/forthnum/forthnum/ui/internal/canvas"
	"github.com/forthnum/forthnum/ui/internal/keys"
	"github.com/forthnum/forthnum/ui/internal/watch"
)

// Screen is one thing that fills the terminal. [Base] supplies the last two methods.
type Screen interface {
	// Press takes one key, or one whole paste.
	Press(tea.KeyMsg)
	Draw(area canvas.Rect)
	// Hints are the keys for the bottom row, the most useful first.
	Hints() []key.Binding
	// KeyGroup is the part of the key list that is about this screen.
	KeyGroup() keys.GroupName

	// SetDisplay is called on opening, and whenever the display may have changed.
	SetDisplay(Display)
	// TakeRequests gives the messages sent since it was last called.
	TakeRequests() []tea.Msg
}

// A screen may also be any of these.
type (
	// TextEntry takes letters as text while Typing is true, so q and ? are not commands.
	TextEntry interface{ Typing() bool }
	// Asker takes answers. Answered says that one has been typed, and its verdict is on show.
	Asker interface{ Answered() bool }
	// MouseHandler follows the mouse.
	MouseHandler interface{ Mouse(tea.MouseMsg) }
	// Ticker has work to do after a wait, if due is true. Only the top screen
	// ticks, and each key starts the wait again.
	Ticker interface {
		NextTick() (wait time.Duration, due bool)
		Tick()
	}
	// Saver holds work. Save is called when the screen is covered or closed,
	// before the projector is switched, and however the program ends.
	Saver interface{ Save() }
	// Receiver is given every message that the root does not know, such as the
	// result of a [tea.Cmd] that it sent, even while it is covered.
	Receiver interface{ Receive(tea.Msg) }
	// Reloader runs its program again if that was made from files which have been saved.
	// After an error it is as it was.
	Reloader interface{ Reload(watch.Change) error }
	// Dialog is drawn over the screen beneath it.
	Dialog interface{ IsDialog() }
)

// IsClick reports whether the main button has just gone down.
func IsClick(msg tea.MouseMsg) bool {
	return msg.Action == tea.MouseActionPress && msg.Button == tea.MouseButtonLeft
}

// Base is embedded by every screen: its own copy of the display, and its outgoing messages.
type Base struct {
	Display
	requests []tea.Msg
}

// SetDisplay implements [Screen].
func (b *Base) SetDisplay(d Display) { b.Display = d }

// TakeRequests implements [Screen].
func (b *Base) TakeRequests() []tea.Msg {
	requests := b.requests
	b.requests = nil
	return requests
}

// Send asks the root for something. Requests are carried out in order before the
// next key, which Bubble Tea's commands would not be. Slow work is sent as a [tea.Cmd].
func (b *Base) Send(request tea.Msg) { b.requests = append(b.requests, request) }

// Say sends a [Say].
func (b *Base) Say(format string, args ...any) { b.Send(Say(fmt.Sprintf(format, args...))) }

// SayProblem says an error as a sentence, if there is one.
func (b *Base) SayProblem(err error) {
	if err != nil {
		problem := err.Error()
		b.Say("%s.", strings.ToUpper(problem[:1])+strings.TrimSuffix(problem[1:], "."))
	}
}

// Back sends a [Back].
func (b *Base) Back() { b.Send(Back{}) }
