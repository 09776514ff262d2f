package history

import (
	"fmt"
	"slices"
	"strings"

	"github.com/forthnum/forthnum/engine/internal/forth"
)

// checkStackComment holds a call of the learner's word to its stack comment.
func (r *Recorder) checkStackComment(call *Frame) {
	declared := cached(r.mistakes.declared, call.Word, func() *declaredCells { return r.declaredCellsOf(call.Word) })
	if declared == nil || call.Entry.Depth() < declared.takes || r.warnedSince(call.First) {
		return
	}
	extra := r.data.top.Depth() - (call.Entry.Depth() - declared.takes + declared.leaves)
	if extra == 0 {
		return
	}
	r.warn(BrokenPromise, call.Word.Sites[len(call.Word.Sites)-1], nil, func() string {
		count := forth.Count(extra, "cell") + " more"
		if extra < 0 {
			count = forth.Count(-extra, "cell") + " fewer"
		}
		return fmt.Sprintf("%s leaves %s on the stack than its comment, ( %s ), says.",
			call.Word.Name, count, call.Word.Effect)
	})
}

// declaredCells is a stack comment in cells.
type declaredCells struct{ takes, leaves int }

// declaredCellsOf is nil unless convention gives the size of every item in the comment.
func (r *Recorder) declaredCellsOf(word *forth.Word) *declaredCells {
	in, out, ok := forth.SplitEffect(word.Effect)
	if !ok || word.Kind != forth.Colon || word.Immediate || r.Machine.Typing != nil ||
		strings.ContainsAny(word.Effect, "|:") {
		return nil
	}
	takes, sure := conventionalCells(in)
	leaves, alsoSure := conventionalCells(out)
	if !sure || !alsoSure {
		return nil
	}
	return &declaredCells{takes, leaves}
}

func conventionalCells(names []string) (cells int, sure bool) {
	known := []string{"n", "+n", "u", "x", "d", "+d", "ud", "char", "flag", "addr", "c-addr", "len", "width", "digit"}
	for _, name := range names {
		if !slices.Contains(known, strings.TrimRight(strings.ToLower(name), "0123456789'")) {
			return 0, false
		}
		cells += forth.CellsOf(name)
	}
	return cells, true
}
