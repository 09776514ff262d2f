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
	state := PageState{Title: "forthnum", Present: a.Present, Buttons: []Button{}}
	if a.Course != nil && a.Course.Dir() != "" { // the built-in course is read only when it is needed
		state.Title = a.Course.Title + " · forthnum"
	}
	state.Link = a.tab.followed
	if state.Link == "" {
		state.Link, _ = a.fragment()
	}
	if entry, ok := a.top().(screen.TextEntry); ok {
		state.Typing = entry.Typing()
	}
	drafter, ok := a.top().(screen.Drafter)
	state.Unsaved = ok && drafter.HasDraft() ||
		slices.ContainsFunc(a.stores, func(w *watchedStore) bool { return w.Status().Unsaved })
	for _, hint := range a.hints() {
		if hint.Enabled() {
			state.Buttons = append(state.Buttons, Button{Key: hint.Keys()[0], Use: hint.Help().Desc})
		}
	}
	return state
}
