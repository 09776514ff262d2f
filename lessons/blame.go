package lessons

import (
	"fmt"
	"slices"
	"strings"

	"github.com/forthnum/forthnum/engine"
	"github.com/forthnum/forthnum/engine/text"
	"github.com/forthnum/forthnum/lessons/internal/differ"
)

// name picks out one token of a definition, as in "the 2nd `#` in `.ISO`".
func name(m engine.Maker) string {
	place := fmt.Sprintf("`%s` in `%s`", m.Token, m.In)
	if m.Count == 1 {
		return place
	}
	suffix := "th"
	if units := m.Nth % 10; units >= 1 && units <= 3 && m.Nth%100/10 != 1 {
		suffix = []string{"st", "nd", "rd"}[units-1]
	}
	return fmt.Sprintf("the %d%s %s", m.Nth, suffix, place)
}

// wrongCharacter names the word that made the first wrong character. In a
// picture the first to be made is the one furthest to the right.
func wrongCharacter(got outcome, want string) finding {
	if got.output == "" {
		return finding{}
	}
	from, to := differ.Stretch(got.output, want)
	sentence, at := "The first wrong character made, %s, comes from %s.", from
	switch {
	case from == to && from == len(got.output):
		sentence, at = "The gap is after the %s that comes from %s.", from-1
	case from == to:
		sentence = "The gap is in front of the %s that comes from %s."
	case got.run.CharacterMaker(to-1).Step < got.run.CharacterMaker(from).Step:
		at = to - 1
	}
	maker := got.run.CharacterMaker(at)
	if maker.In != "" {
		return finding{fmt.Sprintf(sentence, `"`+text.Visible(got.output[at:at+1])+`"`, name(maker)), maker.Step}
	}
	// The test printed it. That says something of the answer only if it printed what the answer left.
	result := got.run.ResultMaker(maker.Step)
	const printedByTest = "The test prints the cell that your word leaves on top, and that "
	switch {
	case result.Token == "":
		return finding{step: maker.Step}
	case result.In == "":
		return finding{fmt.Sprintf("%sis still the one from the test's `%s`.", printedByTest, result.Token), maker.Step}
	}
	return finding{printedByTest + "comes from " + name(result) + ".", result.Step}
}

func (c comparison) wrongCell(run *engine.Run) finding {
	got, want := c.got.Cells, c.want.Cells
	topIsRight := len(want) > 0 && len(got) > 0 && got[len(got)-1] == want[len(want)-1]
	end := run.Cursor()
	end.Seek(run.Steps())
	maker := run.ResultMaker(run.Steps())
	// If the test goes on after the answer has returned, the top cell may be another.
	if len(got) == 0 || topIsRight || maker.In == "" || end.Maker().In == "" {
		return finding{}
	}
	return finding{fmt.Sprintf("The top cell comes from %s.", name(maker)), maker.Step}
}

func lastBaseChange(run *engine.Run) finding {
	c := run.Cursor()
	var maker engine.Maker
	for c.FindChange("BASE", engine.Forwards) {
		maker = c.Maker()
	}
	if maker.In == "" {
		return finding{}
	}
	return finding{fmt.Sprintf("It is last changed by %s.", name(maker)), maker.Step}
}

// buriedCharacter finds a HOLD or EMIT that takes a cell which is no character,
// while one that the output needs lies further down. A warning cannot know what
// is needed, and would blame the cells that are in the way.
func buriedCharacter(run *engine.Run, want string) finding {
	const furthest, deepest = 2000, 8
	c := run.Cursor()
	for range furthest {
		before, _ := c.Stacks(deepest)
		if !c.Next() {
			break
		}
		maker, cells := c.Maker(), reversed(before.Items)
		takesCharacter := strings.EqualFold(maker.Token, "HOLD") || strings.EqualFold(maker.Token, "EMIT")
		if !takesCharacter || maker.In == "" || c.State().In != maker.In || len(cells) == 0 || cells[0].Cell >= ' ' {
			continue
		}
		for depth, item := range cells {
			if item.Class == engine.Character && item.Cell > ' ' && strings.ContainsRune(want, rune(item.Cell)) {
				const sentence = "The character %q is buried: it is cell %d from the top when %s takes the %s."
				return finding{
					fmt.Sprintf(sentence, string(rune(item.Cell)), depth+1, name(maker), cells[0].Text), maker.Step,
				}
			}
		}
	}
	return finding{}
}

// unprinted recognises the cells that a finished picture leaves, which mean nothing to a beginner.
func unprinted(run *engine.Run, left []engine.Cell) finding {
	end := run.Cursor()
	end.Seek(run.Steps())
	state := end.State()
	held := []engine.Cell{engine.Cell(state.HLD), engine.Cell(len(state.Held))}
	if state.Held == "" || !slices.Equal(left[max(0, len(left)-len(held)):], held) {
		return finding{}
	}
	const sentence = "The top two cells are the address and length of the held text, %s, which `TYPE` would print."
	return finding{text: fmt.Sprintf(sentence, text.Quote(state.Held))}
}
