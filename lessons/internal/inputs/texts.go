package inputs

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
)

// choice is one of a few pieces of Forth, the simplest first.
type choice []string

func (c choice) edges() []string { return c }

func (c choice) random(dice *rand.Rand) string { return c[dice.IntN(len(c))] }

func (c choice) simpler(value string) []string { return c[:slices.Index(c, value)] }

// texts is every string of some characters, between two lengths.
type texts struct {
	shortest, longest int
	alphabet          []rune // simplest first
}

func parseTexts(spec string) (domain, error) {
	const mostCharacters = 200
	bounds, alphabet, _ := strings.Cut(spec, " ")
	low, high, err := parseBounds(bounds)
	switch {
	case err != nil:
		return nil, err
	case alphabet == "":
		return nil, errForm()
	case low.Sign() < 0 || !high.IsInt64() || high.Int64() > mostCharacters:
		return nil, fmt.Errorf("a text has from 0 to %d characters", mostCharacters)
	}
	return texts{int(low.Int64()), int(high.Int64()), []rune(alphabet)}, nil
}

func (t texts) edges() []string {
	var list []string
	for _, length := range []int{t.shortest, min(t.shortest+1, t.longest), t.longest} {
		for _, c := range t.alphabet {
			list = append(list, strings.Repeat(string(c), length))
		}
	}
	return slices.Compact(list)
}

func (t texts) random(dice *rand.Rand) string {
	text := make([]rune, t.shortest+dice.IntN(t.longest-t.shortest+1))
	for i := range text {
		text[i] = t.alphabet[dice.IntN(len(t.alphabet))]
	}
	return string(text)
}

// simpler drops a character, or puts an earlier one of the alphabet in its place.
func (t texts) simpler(value string) []string {
	text := []rune(value)
	var shorter, plainer []string
	for i, c := range text {
		before, after := string(text[:i]), string(text[i+1:])
		if len(text) > t.shortest {
			shorter = append(shorter, before+after)
		}
		for _, earlier := range t.alphabet[:slices.Index(t.alphabet, c)] {
			plainer = append(plainer, before+string(earlier)+after)
		}
	}
	return append(shorter, plainer...)
}
