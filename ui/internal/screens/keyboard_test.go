package screens

import (
	"testing"
)

const askAndPrint = `: ASK ." How many? " QUERY BL WORD NUMBER 2DUP D+ D. ; ASK`

func TestTheStepperAsksForALineOnce(t *testing.T) {
	d := plain(t, forth(askAndPrint)).keys("end").shows("QUERY in ASK is waiting for a line", "How many?")
	d.keys("2 esc").shows("Waiting").lacks("Stopped")
	d.keys("right 1 enter end").shows(`"How many? 21 42 "`)
	d.keys("home end").lacks("waiting").shows(`"How many? 21 42 "`)
	d.keys("c enter").settle().keys("end").lacks("waiting").shows(`"How many? 21 42 "`)
}

func TestTheStepperAsksForKeys(t *testing.T) {
	d := plain(t, forth(": T 0 BEGIN 1+ KEY? UNTIL . KEY . ; T")).keys("end").shows("whether a key")
	d.keys("tab end pgdown end q end").shows(`"102 113 "`)
}

func TestTheWorkbenchKeepsWhatWasTyped(t *testing.T) {
	d := plain(t, (*App).OpenWorkbench).write(askAndPrint).keys("enter").settle().shows("waiting for a line")
	d.keys("2 esc").settle().shows("Enter answers").keys("enter 1 enter").settle().shows("How many? 21 42")
	d.write("KEY .").keys("enter esc esc").shows("the line was not kept", "KEY .")
	err := d.Close()
	if err != nil {
		t.Fatal(err)
	}
	plain(t, func(a *App) {
		a.work.Open.Workbench = d.work.Open.Workbench
		a.OpenWorkbench()
	}).settle().shows("How many? 21 42").lacks("waiting")
}
