package screens

import (
	"slices"

	"github.com/forthnum/forthnum/ui/internal/screen"
)

// PageState is what a page needs to know of the app, besides its frames.
type PageState struct {
	// Link is for the address bar, so that a reload comes back to the same place.
	Link    string `json:"link"`
	Title   string `json:"title"`
	Present bool   `json:"present"`
	Home    bool   `json:"home"`
	// Typing says that letters are text, so a tablet should offer its keyboard.
	Typing bool `json:"typing"`
	// Unsaved says that closing the page now would lose work.
	Unsaved bool     `json:"unsaved"`
	Buttons []Button `json:"buttons"`
}

// Button is a key hint, for a learner with no keyboard.
type Button struct {
	Key string `json:"key"` // as Bubble Tea names it
	Use string `json:"use"`
}

// PageState describes the app as it was last drawn.
func (a *App) PageState() PageState {
	state := PageState{Title: "forthnum", Present: a.Present, Home: a.tab.atHome(), Buttons: []Button{}}
	if a.Course != nil && a.Course.Dir() != "" { // the built-in course is read only when it is needed
		state.Title = a.Course.Title + " · forthnum"
	}
	state.Link = a.tab.followed
	if state.Link == "" {
		state.Link, _ = fragmentOf(a.tab.address())
	}
	if entry, ok := a.top().(screen.TextEntry); ok {
		state.Typing = entry.Typing()
	}
	state.Unsaved = a.tab.holdsUnsavedWork()
	hints := a.hints()
	if buttoned, ok := a.top().(screen.Buttoned); ok {
		hints = append(hints, buttoned.MoreButtons()...)
	}
	for _, hint := range hints {
		sameKey := func(b Button) bool { return b.Key == hint.Keys()[0] }
		if hint.Enabled() && !slices.ContainsFunc(state.Buttons, sameKey) {
			state.Buttons = append(state.Buttons, Button{Key: hint.Keys()[0], Use: hint.Help().Desc})
		}
	}
	return state
}

func hasDraft(s screen.Screen) bool {
	drafter, ok := s.(screen.Drafter)
	return ok && drafter.HasDraft()
}

func (t *tab) holdsUnsavedWork() bool {
	isBehind := func(w *watchedStore) bool { return w.Status().Unsaved }
	return slices.ContainsFunc(t.app.stack, hasDraft) || slices.ContainsFunc(t.app.stores, isBehind)
}

// Caret is the cell where typing goes, as last drawn.
func (a *App) Caret() (x, y int, found bool) { return a.canvas.Locate(a.theme.Caret) }
