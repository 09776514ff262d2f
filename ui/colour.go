package ui

import (
	"os"
	"slices"
	"strings"

	"github.com/charmbracelet/lipgloss"
	"github.com/muesli/termenv"
)

// newRenderer gives colour to the terminals that Lip Gloss knows, and to those that it misses.
func newRenderer() *lipgloss.Renderer {
	renderer := lipgloss.NewRenderer(os.Stdout)
	if renderer.ColorProfile() == termenv.Ascii && !renderer.Output().EnvNoColor() && hasColour(os.Getenv("TERM")) {
		renderer.SetColorProfile(termenv.ANSI)
	}
	return renderer
}

// hasColour judges a terminal by its family, as in screen.xterm or foot-extra.
func hasColour(terminal string) bool {
	parts := strings.FieldsFunc(strings.ToLower(terminal), func(r rune) bool { return r == '-' || r == '.' })
	if len(parts) == 0 || slices.Contains(parts, "m") || slices.Contains(parts, "mono") {
		return false
	}
	return slices.Contains([]string{
		"alacritty", "cygwin", "eterm", "foot", "gnome", "konsole", "linux", "mintty", "mlterm", "putty", "rxvt",
		"screen", "st", "tmux", "vte", "xterm",
	}, parts[0])
}
