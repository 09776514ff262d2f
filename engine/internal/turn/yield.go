//go:build !js

package turn

// Yield does nothing, since the system interrupts goroutines by itself.
func Yield() {}
