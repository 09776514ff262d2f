package screens

import (
	"testing"

	"github.com/muesli/termenv"
)

// longRun is a stepper at 140x40 on a recording of 1,000,000 steps.
func longRun(b *testing.B) *driver {
	return drive(b, termenv.ANSI, forth(": X 0 BEGIN 1+ DUP 0 <# #S #> 2DROP AGAIN ; X")).resize(140, 40).settle()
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
