package workbench

import (
	"github.com/forthnum/forthnum/ui/internal/keyprompt"
	"github.com/forthnum/forthnum/ui/internal/screen"
)

// wantsKeys reports whether the running line is waiting for the keyboard.
func (b *bench) wantsKeys() bool {
	if b.running == nil {
		return false
	}
	_, waiting := b.running.Question()
	return waiting
}

// proceed works on the waiting lines, and opens the prompt if one comes to read the keyboard.
func (w *workbench) proceed() {
	if !w.wantsKeys() {
		w.work()
		w.askForKeys()
	}
}

func (w *workbench) askForKeys() {
	if !w.wantsKeys() {
		return
	}
	run := w.running
	w.Send(screen.Open{Screen: keyprompt.New(run, w.KeyGroup(), &w.answer, func() {
		w.work()
		w.askForKeys()
		w.SayNotices(run)
	})})
}
