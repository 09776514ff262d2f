package screen

import (
	"github.com/charmbracelet/bubbles/key"

	"github.com/forthnum/forthnum/ui/internal/link"
)

// File is one that passes between the learner and a page.
type File struct {
	Name    string
	Content []byte
}

// Requests that are sent only if [Display.InBrowser].
type (
	// Download gives the learner a file.
	Download File
	// PickFile has the learner choose a file. Use is not called if they choose none, or have left the screen.
	PickFile struct{ Use func(File) }
	// ExportWork asks for the learner's name, and downloads their work.
	ExportWork struct{}
	// ImportWork asks for an export, and offers to merge it.
	ImportWork struct{}
	// UndoImport exchanges the work with that from before the last import.
	UndoImport struct{}
)

// A screen may also be any of these.
type (
	// Linked can be opened by a link.
	Linked interface{ Link() link.Link }
	// Offerer draws hints above the bottom row too, each as its key, a space and its use. They can be clicked.
	Offerer interface{ Offers() []key.Binding }
	// Buttoned has keys that a tablet needs buttons for, beyond its hints.
	Buttoned interface{ MoreButtons() []key.Binding }
	// Follower takes in what another tab has saved, when the learner comes back from that.
	Follower interface{ CatchUp() }
	// Drafter may hold typing that it has not sent to be saved.
	Drafter interface{ HasDraft() bool }
)
