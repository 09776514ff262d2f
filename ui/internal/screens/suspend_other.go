//go:build !unix

package screens

import tea "github.com/charmbracelet/bubbletea"

// suspend cannot be done on this system.
func suspend() tea.Cmd { return func() tea.Msg { return resumed{} } }
