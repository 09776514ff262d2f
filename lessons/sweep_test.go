package lessons

import "os"

// sweeping reports whether the slow tests are to run whole, as they do in CI, and not on a sample.
func sweeping() bool { return os.Getenv("SWEEP") != "" }
