package mistakes

import (
	"fmt"
	"slices"
	"strings"

	"github.com/forthnum/forthnum/engine/internal/forth"
	"github.com/forthnum/forthnum/engine/internal/history"
	"github.com/forthnum/forthnum/engine/text"
)

// BrokenPromise is the mistake that this file finds.
const BrokenPromise Mistake = "broken promise"

// checkStackComment holds a call of the learner's word to its stack comment.
func checkStackComment(f *Finder) {
	call := f.Ended
	if call == nil || call.Kind != history.CallFrame || call.Word.System {
		return
	}
	declared, known := f.declared[call.Word]
	if !known {
		declared = declaredCellsOf(f, call.Word)
		f.declared[call.Word] = declared
	}
	if declared == nil || call.Entry.Depth() < declared.takes || f.warnedSince(call.First) {
		return
	}
	extra := f.Data.Depth() - (call.Entry.Depth() - declared.takes + declared.leaves)
	if extra == 0 {
		return
	}
	f.warn(BrokenPromise, call.Word.Sites[len(call.Word.Sites)-1], nil, func() string {
		count := text.Count(extra, "cell") + " more"
		if extra < 0 {
			count = text.Count(-extra, "cell") + " fewer"
		}
		return fmt.Sprintf("%s leaves %s on the stack than its comment, ( %s ), says.",
			call.Word.Name, count, call.Word.Effect)
	})
}

// declaredCells is a stack comment in cells.
type declaredCells struct{ takes, leaves int }

// declaredCellsOf is nil unless convention gives the size of every item in the comment.
func declaredCellsOf(f *Finder, word *forth.Word) *declaredCells {
	in, out, ok := forth.SplitEffect(word.Effect)
	if !ok || word.Kind != forth.Colon || word.Immediate || f.Machine.Typing != nil ||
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
