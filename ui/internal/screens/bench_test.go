package screens

import (
	"strings"
	"testing"

	tea "github.com/charmbracelet/bubbletea"
	"github.com/muesli/termenv"
)

// longRun is a stepper at 140x40 on a recording of 1,000,000 steps.
func longRun(b *testing.B) *driver {
	return drive(b, termenv.ANSI, inSteps(forth(": X 0 BEGIN 1+ DUP 0 <# #S #> 2DROP AGAIN ; X"))).
		resize(140, 40).settle()
}

// BenchmarkKeyToFrame is one key, its handling and the finished frame.
func BenchmarkKeyToFrame(b *testing.B) {
	d := longRun(b)
	keys := [2]string{"l", "h"}
	for _, at := range [][2]string{{"start", "g llllllllll"}, {"end", "G hh"}} {
		d.keys(at[1])
		b.Run(at[0], func(b *testing.B) {
			for i := 0; b.Loop(); i++ {
				d.write(keys[i%2])
			}
		})
	}
}

// BenchmarkHomeOrEnd is a jump across the whole run, with its frame.
func BenchmarkHomeOrEnd(b *testing.B) {
	d := longRun(b)
	keys := [2]string{"G", "g"}
	for i := 0; b.Loop(); i++ {
		d.write(keys[i%2])
	}
}

// BenchmarkTextScreens is a key and its frame at 140x40, on each screen that Lip Gloss lays out.
func BenchmarkTextScreens(b *testing.B) {
	for _, scene := range []struct {
		name string
		open func(*App)
		keys string
	}{
		{"home", (*App).OpenHome, ""},
		{"comparison", comparing("1,000"), ""},
		{"pager", in("5"), "?"},
		{"form", out("5", "money"), "c"},
		{"lesson", studying("convert"), "enter enter"},
		{"exercise", studying("traps"), strings.Repeat("pgdown ", 14) + "enter ctrl+t"},
	} {
		b.Run(scene.name, func(b *testing.B) {
			d := drive(b, termenv.ANSI, scene.open).resize(140, 40).keys(scene.keys).settle()
			arrows := [2]tea.KeyMsg{{Type: tea.KeyDown}, {Type: tea.KeyUp}}
			for i := 0; b.Loop(); i++ {
				d.send(arrows[i%2])
			}
		})
	}
}
