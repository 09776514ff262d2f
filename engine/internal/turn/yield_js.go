package turn

import "syscall/js"

// Yield waits for the page's events to be handled, if they have been kept waiting too long. Sleeping
// would not do: Go gives way to JavaScript only at a moment when no goroutine at all can run.
func Yield() {
	turns := js.Global().Get("forthnumTurns")
	if turns.IsUndefined() || !turns.Call("isOver").Bool() {
		return
	}
	resumed := make(chan struct{})
	resume := js.FuncOf(func(js.Value, []js.Value) any {
		close(resumed)
		return nil
	})
	defer resume.Release()
	turns.Call("waitForNext", resume)
	<-resumed
}
