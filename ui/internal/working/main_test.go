package working

import (
	"testing"

	"github.com/forthnum/forthnum/engine/testdata/sweep"
)

func TestMain(m *testing.M) { sweep.Main(m) }
