package screen

import (
	"errors"
	"slices"
	"strings"

	"github.com/forthnum/forthnum/engine"
)

// SliceSteps is how much of a long run is recorded between looks at the keyboard.
const SliceSteps = 20_000

// SayNotices tells how a run's text was read, if that was not as it stood.
func (b *Base) SayNotices(run *engine.Run) {
	if notices := run.Notices(); len(notices) > 0 {
		b.Say("%s.", strings.Join(notices, "; "))
	}
}

// NextDialect is the dialect so many places after d, going round.
func NextDialect(d engine.Dialect, by int) engine.Dialect {
	all := engine.Dialects()
	return all[(slices.Index(all, d)+by+len(all))%len(all)]
}

// Unfinished reports whether err is only that a definition has not ended yet.
func Unfinished(err error) bool {
	fault, ok := errors.AsType[*engine.Error](err)
	return ok && fault.Unfinished
}

// FirstLine is the start of some text, short enough to quote.
func FirstLine(text string) string {
	const longest = 40
	line, _, more := strings.Cut(strings.TrimSpace(text), "\n")
	if runes := []rune(line); more || len(runes) > longest {
		return string(runes[:min(len(runes), longest)]) + " …"
	}
	return line
}
