package screens

import (
	"testing"

	tea "github.com/charmbracelet/bubbletea"
)

func onWindows(t *testing.T, open func(*App)) *driver {
	d := plain(t, open)
	d.console = new(windowsConsole)
	return d
}

// burst sends text a key at a time, as a Windows console does, and then goes quiet.
func (d *driver) burst(text string, alt bool) *driver {
	for _, r := range text {
		switch r {
		case '\r', '\t':
			d.send(tea.KeyMsg{Type: tea.KeyType(r)})
		default:
			d.send(tea.KeyMsg{Type: tea.KeyRunes, Runes: []rune{r}, Alt: alt})
		}
	}
	return d.send(d.console.lastWait)
}

func TestAPasteOnWindowsIsOnlyText(t *testing.T) {
	d := onWindows(t, (*App).OpenWorkbench).burst("20 1 + \\ first\r\t2* .\r", false).shows("2* .").lacks("│42")
	d.burst("\r", false).shows("│42")
	onWindows(t, inSteps(in("5"))).burst("long quit", false).shows("step 0 of")
}

func TestTypingOnWindowsIsStillKeys(t *testing.T) {
	d := onWindows(t, inSteps(in("5"))).burst("l", false).shows("step 1 of")
	d.burst("llll", false).shows("step 5 of").burst("hh", false).shows("step 3 of")
	d.write("g").keys("right").shows("step 1 of")
	d.write("l")
	stale := d.console.lastWait
	d.write("l").send(stale).shows("step 1 of").send(d.console.lastWait).shows("step 3 of")
}

func TestAltGrTypesOnWindows(t *testing.T) {
	d := onWindows(t, (*App).OpenWorkbench).burst("\x00<", true).burst("#", true).burst("@", true).burst("ł", true)
	d.shows("<#@ł▏").burst("b", true).shows("▏<#@ł")
}
