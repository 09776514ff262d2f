// Package turn lets long work make way for the keyboard where goroutines are never interrupted, as in a browser.
package turn

import "runtime"

// Needed says whether [Yield] does anything. It is a constant, so other systems pay nothing.
const Needed = runtime.GOOS == "js"
