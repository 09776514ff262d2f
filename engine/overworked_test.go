package engine_test

import (
	"testing"

	"github.com/forthnum/forthnum/engine"
)

func TestARunStoppedForTooMuchWorkStillKnowsItsWords(t *testing.T) {
	run, err := engine.Program{Text: ": X BEGIN 9999 SPACES AGAIN ; X"}.Record(200_000)
	if err != nil || !run.OverLimit() {
		t.Fatalf("the run was not stopped at its limit: %v", err)
	}
	if words, err := run.Lookup("X"); err != nil || len(words) != 1 {
		t.Errorf("X is %v, %v", words, err)
	}
}
