package mistakes

import (
	"fmt"
	"strings"

	"github.com/forthnum/forthnum/engine/internal/forth"
	"github.com/forthnum/forthnum/engine/internal/history"
	"github.com/forthnum/forthnum/engine/text"
)

// The mistakes that this file finds.
const (
	// BuriedDouble has as its Amount the cells that lie on the double.
	BuriedDouble Mistake = "buried double"
	TotalOnTop   Mistake = "total on top"
	NothingRead  Mistake = "nothing read"
	StaleDPL     Mistake = "stale DPL"
)

// leftByReader is what a word that converts text has left.
type leftByReader struct {
	token string
	high  history.Origin // of its double
	above int            // how many cells it put on that
	top   history.Origin
}

// followReaders notes what a reader leaves on top of its double, and looks for one that has read no digit.
func followReaders(f *Finder) {
	call := f.Ended
	if call == nil || call.Kind != history.CallFrame || !call.IsReader() || !call.Word.System || !call.Parent.Learner {
		return
	}
	for above := 1; above <= 2; above++ {
		if high := f.Data.At(above); high.IsHigh() && !f.Data.Has(history.Wide) {
			f.reader = leftByReader{call.Site.Token, high.Origin, above, f.Data.Origin}
			break
		}
	}
	if call.Word.ReadsDigits && f.reader.top == f.Data.Origin {
		checkNothingRead(f, call)
	}
}

// checkNothingRead is for a word that reads only digits, and leaves the address at which it stopped.
func checkNothingRead(f *Finder, call *history.Frame) {
	depth, mem := f.reader.above-1, &f.Machine.Mem
	start, stop := call.Entry.At(depth), f.Data.At(depth)
	if start == nil || stop.Value > start.Value+forth.Cell(1-depth) {
		return
	}
	rest := mem.Text(mem.Addr(stop.Value), 2)
	if depth == 1 {
		rest = mem.Text(mem.Addr(stop.Value), min(mem.Addr(f.Data.Value), forth.MaxToken))
	}
	digits := strings.TrimLeft(rest, "-+ ")
	if digits == rest || digits == "" || !forth.IsDecimal(digits[:1]) {
		return
	}
	f.warn(NothingRead, call.Site, nil, func() string {
		return fmt.Sprintf("%s reads only digits, so it stops at once, at %s, and adds nothing to the total.",
			call.Site.Token, text.Quote(rest[:1]))
	})
}

// checkReaders looks for a reader's flag or address taken for its number, and for its arguments in the wrong order.
func checkReaders(f *Finder) {
	word, top := f.Word, f.Before
	if !f.learnerUses() || top == nil {
		return
	}
	if _, buried := f.stringOnTop(top.At(2)); word.ReadsDigits && word.System && buried {
		f.warn(TotalOnTop, f.Site, nil, func() string {
			return f.Site.Token + " needs the total first and the text on top, and finds them the other way round."
		})
		return
	}
	left, high := f.reader, top.At(f.reader.above)
	if left.above == 0 || top.Origin != left.top || high == nil || high.Origin != left.high || word.Arg != 0 {
		return
	}
	what := "an address"
	if top.Label.Kind == history.Flag {
		what = "a flag"
	} else if left.above == 2 {
		what = "the rest of the text"
	}
	cause := fmt.Sprintf("%s leaves %s on top of its number, %s, and that is what %s takes.",
		left.token, what, high.Decimal(f.Machine.Width), inSentence(f.Site))
	switch {
	case word.Is(forth.TakesDouble | forth.BeginPicture):
		if warning := f.warn(BuriedDouble, f.Site, top, func() string { return cause }); warning != nil {
			warning.Amount = left.above
		}
	case word.Is(forth.Prints) && len(f.halves) < mostHalves:
		// That is a mistake only if the number is never used.
		warning := f.suspect(BuriedDouble, f.Site)
		warning.Cause, warning.Amount = cause, left.above
		f.halves = append(f.halves, suspectedHalf{warning, high.Origin})
	}
}

// marks is what the interpreter's literals have done to DPL since the learner last fetched it.
type marks struct {
	// counted is the last literal with a point, and overwritten the first after it without one.
	counted, overwritten *forth.Site
}

// followDPL looks for DPL being fetched only after a plain number has wiped out what a marked one left there.
func followDPL(f *Finder) {
	m := f.Machine
	if m.Layout.DPL == 0 {
		return
	}
	if literal := f.result.Literal; literal != nil && f.Compiled == nil {
		if len(literal.Cells) > 1 {
			f.marks = marks{counted: f.Ended.Site}
		} else if f.marks.counted != nil && f.marks.overwritten == nil {
			f.marks.overwritten = f.Ended.Site
		}
	}
	fetches := f.Word.Is(forth.Fetches) && f.Before != nil && forth.Addr(f.Before.Value) == m.Layout.DPL
	if !fetches || !f.Frame.Learner {
		return
	}
	old := f.marks
	f.marks = marks{}
	if old.overwritten != nil && !strings.HasSuffix(old.counted.Token, ".") {
		f.warn(StaleDPL, f.Site, nil, func() string {
			return fmt.Sprintf("%s no longer tells of %s: every number that is read sets it, and %s came later.",
				m.Dialect.DPL, old.counted.Token, old.overwritten.Token)
		})
	}
}
