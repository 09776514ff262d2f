package history

import (
	"fmt"
	"strings"

	"github.com/forthnum/forthnum/engine/internal/forth"
)

// labels makes each distinct label once.
type labels struct {
	plain   *Label
	loop    []*Label
	known   map[Label]*Label
	lists   map[string][]*Label
	returns map[*forth.Word]*Label
	words   map[*forth.Word]*Label
	fetched map[*forth.Word]*Label
	effects map[*forth.Word]effect
	// literals are the labelled cells that each compiled number stands for.
	literals map[*forth.Site][]Node
}

type effect struct{ in, out []string }

func newLabels() labels {
	return labels{
		plain: &Label{Text: "number"},
		loop: []*Label{
			{Text: "loop exit", Kind: LoopCell},
			{Text: "loop limit", Kind: LoopCell},
			{Text: "loop index", Kind: LoopCell},
		},
		known: map[Label]*Label{}, lists: map[string][]*Label{}, effects: map[*forth.Word]effect{},
		returns: map[*forth.Word]*Label{}, words: map[*forth.Word]*Label{}, fetched: map[*forth.Word]*Label{},
		literals: map[*forth.Site][]Node{},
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

func (l *labels) intern(label Label) *Label {
	return cached(l.known, label, func() *Label { return new(label) })
}

// literally keeps a name from being read as a template.
func literally(name string) string { return strings.ReplaceAll(name, "{", "{{") }

func (l *labels) backTo(owner *forth.Word) *Label {
	return cached(l.returns, owner, func() *Label {
		if owner == nil {
			return &Label{Text: "back to the line", Kind: ReturnAddress}
		}
		return &Label{Text: "back to " + literally(owner.Name), Kind: ReturnAddress}
	})
}

// pushedBy is the label of what a variable or a constant pushes.
func (l *labels) pushedBy(word *forth.Word) *Label {
	return cached(l.words, word, func() *Label {
		switch {
		case word.Kind != forth.Constant:
			return &Label{Text: "address of " + literally(word.Name), Kind: Address, variable: word}
		case word.Cells > 1:
			return &Label{Text: literally(word.Name), Kind: Double}
		case strings.Trim(word.Name, "-0123456789") == "":
			return l.plain
		case !word.System:
			return &Label{Text: whileHeldIn(word) + literally(word.Name)}
		}
		return &Label{Text: literally(word.Name)}
	})
}

// whileHeldIn starts the label of a copy of a word's value, which is "old" once that has changed.
func whileHeldIn(word *forth.Word) string { return fmt.Sprintf("{0=$%d?|old }", word.Body) }

// list reads labels as the sources write them: "remainder:u, quotient:ud".
// A nil entry, written _, leaves one cell as it is.
func (l *labels) list(spec string) []*Label {
	return cached(l.lists, spec, func() []*Label {
		var list []*Label
		for item := range strings.SplitSeq(spec, ", ") {
			if item == "_" {
				list = append(list, nil)
				continue
			}
			label := Label{Text: item}
			if at := strings.LastIndexByte(item, ':'); at >= 0 {
				if kind, ok := kindNamed(item[at+1:]); ok {
					label = Label{Text: item[:at], Kind: kind}
				}
			}
			list = append(list, l.intern(label))
		}
		return list
	})
}

func kindNamed(name string) (Kind, bool) {
	for kind, known := range [...]string{"n", "u", "c", "f", "a", "d", "ud", "q", "uq"} {
		if name == known {
			return Kind(kind), true
		}
	}
	return Number, false
}
