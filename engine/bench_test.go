package engine_test

import (
	"fmt"
	"io"
	"os"
	"runtime"
	"testing"

	"github.com/forthnum/forthnum/engine"
)

const endlessConversions = ": X 0 BEGIN 1+ DUP 0 <# #S #> 2DROP AGAIN ; X"

func BenchmarkBoot(b *testing.B) {
	for _, d := range engine.Dialects() {
		b.Run(d.Name(), func(b *testing.B) {
			b.ReportAllocs()
			for b.Loop() {
				mustEval(b, engine.Program{Dialect: d})
			}
		})
	}
}

func BenchmarkRoundTrips(b *testing.B) {
	source, err := os.ReadFile("testdata/roundtrip.fs")
	if err != nil {
		b.Fatal(err)
	}
	p := engine.Program{Dialect: dialect(b, "gforth"), Text: string(source)}
	for b.Loop() {
		_, err := p.Eval(io.Discard, engine.EvalLimit)
		if err != nil {
			b.Fatal(err)
		}
	}
}

// BenchmarkRecord also reports the memory that the finished recording keeps.
func BenchmarkRecord(b *testing.B) {
	for _, steps := range []engine.Limit{250_000, 500_000, 1_000_000} {
		b.Run(fmt.Sprint(steps), func(b *testing.B) {
			b.ReportAllocs()
			var run *engine.Run
			for b.Loop() {
				run, _ = engine.Program{Text: endlessConversions}.Record(steps)
			}
			var stats runtime.MemStats
			runtime.GC()
			runtime.ReadMemStats(&stats)
			b.ReportMetric(float64(stats.HeapAlloc)/1e6, "MB-kept")
			runtime.KeepAlive(run)
		})
	}
}
