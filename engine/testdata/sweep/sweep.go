// Package sweep sizes the slow tests. They run a seeded sample, or everything if SWEEP is set, as it is in CI.
// It is here so that every package's tests can share it, and no program can.
package sweep

import (
	"flag"
	"os"
	"runtime/debug"
	"testing"
)

// Whole reports whether everything is to be run.
func Whole() bool { return os.Getenv("SWEEP") != "" }

// Count is how many cases to try.
func Count(sample, whole int) int {
	if Whole() {
		return whole
	}
	return sample
}

// Some is the list, or as a sample one item in every so many.
func Some[T any](list []T, every int) []T {
	var some []T
	for i := 0; i < len(list); i += Count(every, 1) {
		some = append(some, list[i])
	}
	return some
}

// Main is the TestMain of a package whose tests boot many machines.
func Main(m *testing.M) {
	if checks := flag.Lookup("rapid.checks"); checks != nil && !Whole() {
		_ = checks.Value.Set("12") // which is a number
	}
	// Each boot leaves megabytes of garbage, which is cheaper to collect seldom.
	// A benchmark collects as the product does.
	flag.Parse()
	if flag.Lookup("test.bench").Value.String() == "" {
		debug.SetGCPercent(-1)
		debug.SetMemoryLimit(384 << 20)
	}
	m.Run()
}
