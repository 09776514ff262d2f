package hints

import (
	"fmt"
	"slices"
	"strings"

	"github.com/forthnum/forthnum/engine/internal/forth"
)

func (r refusal) didYouMean() string {
	if r.mended || strings.Trim(r.name, "0123456789+-.,") == "" {
		return ""
	}
	if pair := r.runTogether(); pair != "" {
		return fmt.Sprintf("Did you mean %s, with a space?", pair)
	}
	near := r.nearestWord()
	switch {
	case near == "":
		return r.missingSpace()
	case r.usable(near) == nil:
		return fmt.Sprintf("Did you mean %s, inside a definition?", near)
	}
	return fmt.Sprintf("Did you mean %s?", near)
}

func (r refusal) find(name string) *forth.Word { return r.m.Find(r.m.Fold(name)) }

// usable is the word that name would run in the token's place, or nil.
func (r refusal) usable(name string) *forth.Word {
	word := r.find(name)
	if word == nil || word.CompileOnly && r.tried && !r.m.Compiling() {
		return nil
	}
	return word
}

// nearestWord is the word that the token is most likely a slip for, or "".
func (r refusal) nearestWord() string {
	best, limit := "", min(2, (len(r.name)+2)/4)
	if len(r.name) == 2 {
		// Any two-character name is one change from many others, so only a reversal counts.
		if reversed := r.find(r.name[1:] + r.name[:1]); reversed != nil {
			return reversed.Name
		}
		limit = 0
	}
	bestScore := 2*limit + 2
	for _, word := range r.m.Words() {
		candidate := forth.Upper(word.Name)
		gap := len(candidate) - len(r.name)
		if gap > limit || -gap > limit || r.find(word.Name) == nil {
			continue
		}
		// Among equals, a word with the same first letter is the likelier.
		score := 2 * EditDistance(r.name, candidate)
		switch {
		case score == 2 && SameCharacters(r.name, candidate):
			score-- // likelier still is that two keys came in the wrong order
		case !r.suits(word):
			continue
		case candidate[0] != r.name[0]:
			score++
		}
		if score < bestScore || score == bestScore && best != "" && !word.System {
			best, bestScore = word.Name, score
		}
	}
	return best
}

// suits reports whether a word could do the token's job: one that prints for a name with a point,
// and on the typed line, one that the stack has enough cells for.
func (r refusal) suits(word *forth.Word) bool {
	if strings.Contains(r.name, ".") && !strings.Contains(word.Name, ".") {
		return false
	}
	return !r.tried || r.m.Compiling() || r.m.Typing != nil || word.Takes() <= len(r.m.Data())
}

// SameCharacters reports whether one name is another in some order.
func SameCharacters(a, b string) bool {
	sorted := func(name string) []byte { return slices.Sorted(slices.Values([]byte(name))) }
	return len(a) == len(b) && slices.Equal(sorted(a), sorted(b))
}

// runTogether finds two picture words that share their #, as in <#S.
func (r refusal) runTogether() string {
	head, tail, found := strings.Cut(r.text, "#")
	if !r.tried || !found || head == "" || tail == "" || r.usable(head+"#") == nil || r.usable("#"+tail) == nil {
		return ""
	}
	return head + "# #" + tail
}

// missingSpace finds two words typed as one, as in <## or ."hello.
func (r refusal) missingSpace() string {
	if !r.tried {
		return ""
	}
	for cut := len(r.text) - 1; cut > 0; cut-- {
		head, tail := r.text[:cut], r.text[cut:]
		word := r.usable(head)
		if word == nil {
			continue
		}
		parses := strings.HasSuffix(word.Name, `"`) || word.Is(forth.Comment) || word.Name == ":"
		if parses || r.usable(tail) != nil && !strings.ContainsAny(r.text, "0123456789") {
			return fmt.Sprintf("Did you mean %s %s, with a space?", head, tail)
		}
	}
	return ""
}

// EditDistance counts insertions, deletions, changes and swaps of neighbours.
func EditDistance(a, b string) int {
	rows := make([][]int, len(a)+1)
	for i := range rows {
		rows[i] = make([]int, len(b)+1)
		for j := range rows[i] {
			if i == 0 || j == 0 {
				rows[i][j] = i + j
				continue
			}
			change := rows[i-1][j-1]
			if a[i-1] != b[j-1] {
				change++
			}
			rows[i][j] = min(change, rows[i-1][j]+1, rows[i][j-1]+1)
			if i > 1 && j > 1 && a[i-1] == b[j-2] && a[i-2] == b[j-1] {
				rows[i][j] = min(rows[i][j], rows[i-2][j-2]+1)
			}
		}
	}
	return rows[len(a)][len(b)]
}
