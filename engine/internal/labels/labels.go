package labels

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/forthnum/forthnum/engine/internal/forth"
	"github.com/forthnum/forthnum/engine/internal/history"
)

// labels makes each distinct label once.
type labels struct {
	plain   *history.Label
	loop    []*history.Label
	known   map[history.Label]*history.Label
	lists   map[string][]*history.Label
	returns map[*forth.Word]*history.Label
	words   map[*forth.Word]*history.Label
	fetched map[*forth.Word]*history.Label
	effects map[*forth.Word]effect
	// literals are the labelled cells that each compiled number stands for.
	literals map[*forth.Site][]history.Node
}

const plainText = "number"

type effect struct{ in, out []string }

func newLabels() labels {
	return labels{
		plain: &history.Label{Text: plainText},
		loop: []*history.Label{
			{Text: "loop exit", Kind: history.LoopCell},
			{Text: "loop limit", Kind: history.LoopCell},
			{Text: "loop index", Kind: history.LoopCell},
		},
		known: map[history.Label]*history.Label{}, lists: map[string][]*history.Label{},
		effects: map[*forth.Word]effect{},
		returns: map[*forth.Word]*history.Label{}, words: map[*forth.Word]*history.Label{},
		fetched:  map[*forth.Word]*history.Label{},
		literals: map[*forth.Site][]history.Node{},
	}
}

func cached[K comparable, V any](cache map[K]V, key K, build func() V) V {
	value, found := cache[key]
	if !found {
		value = build()
		cache[key] = value
	}
	return value
}

func (l *labels) intern(label history.Label) *history.Label {
	return cached(l.known, label, func() *history.Label { return new(label) })
}

// Literally keeps a name from being read as a template.
func Literally(name string) string { return strings.ReplaceAll(name, "{", "{{") }

func (l *labels) backTo(owner *forth.Word) *history.Label {
	return cached(l.returns, owner, func() *history.Label {
		place := "the line"
		if owner != nil {
			place = owner.Name
		}
		return &history.Label{Text: "back to " + Literally(place), Brief: "to " + place, Kind: history.ReturnAddress}
	})
}

// pushedBy is the label of what a variable or a constant pushes.
func (l *labels) pushedBy(word *forth.Word) *history.Label {
	return cached(l.words, word, func() *history.Label { return cmp.Or(pushedBy(word), l.plain) })
}

// pushedBy is nil for a constant whose name says no more than its value does.
func pushedBy(word *forth.Word) *history.Label {
	switch {
	case word.Kind != forth.Constant:
		return &history.Label{Text: "address of " + Literally(word.Name), Kind: history.Address, Variable: word}
	case word.Cells > 1:
		return &history.Label{Text: Literally(word.Name), Kind: history.Double}
	case strings.Trim(word.Name, "-0123456789") == "":
		return nil
	case !word.System:
		return &history.Label{Text: whileHeldIn(word) + Literally(word.Name)}
	}
	return &history.Label{Text: Literally(word.Name)}
}

// whileHeldIn starts the label of a copy of a word's value, which is "old" once that has changed.
func whileHeldIn(word *forth.Word) string { return fmt.Sprintf("{0=$%d?|old }", word.Body) }

// list reads labels as the sources write them: "remainder:u, quotient:ud".
// A nil entry, written _, leaves one cell as it is.
func (l *labels) list(spec string) []*history.Label {
	return cached(l.lists, spec, func() []*history.Label {
		var list []*history.Label
		for item := range strings.SplitSeq(spec, ", ") {
			if item == "_" {
				list = append(list, nil)
				continue
			}
			label := history.Label{Text: item}
			if at := strings.LastIndexByte(item, ':'); at >= 0 {
				if kind, ok := kindNamed(item[at+1:]); ok {
					label = history.Label{Text: item[:at], Kind: kind}
				}
				if reading := slices.Index([]string{"c", "object", "code"}, item[at+1:]); reading > 0 {
					label = history.Label{Text: item[:at], Kind: history.Char, Reading: history.CharReading(reading)}
				}
			}
			list = append(list, l.intern(label))
		}
		return list
	})
}

func kindNamed(name string) (history.Kind, bool) {
	for kind, known := range [...]string{"n", "u", "c", "f", "a", "d", "ud", "q", "uq"} {
		if name == known {
			return history.Kind(kind), true
		}
	}
	return history.Number, false
}
