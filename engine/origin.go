package engine

import (
	"fmt"

	"github.com/forthnum/forthnum/engine/internal/forth"
)

// Origin says whose code a word is. It is empty for a program's own words, and
// for a real word with no code to show.
type Origin struct {
	// Mark is a few words to put beside the code, at most 36 characters of ASCII.
	// It is "" for a word with no code that the real system may well have.
	Mark string
	// Note says the same in full.
	Note string
}

func originOf(d *forth.Dialect, word *forth.Word) Origin {
	if !word.System {
		return Origin{}
	}
	hasCode := word.Text.Source != nil || word.Kind == forth.Deferred
	switch authorship := d.Original.Authorship(word.Name); {
	case authorship == forth.Added:
		return Origin{
			Mark: "forthnum's own: not in " + d.Title,
			Note: fmt.Sprintf("This word is forthnum's own: %s does not have it.", d.Original.Release),
		}
	case authorship == forth.Unmentioned && hasCode:
		return Origin{
			Mark: "forthnum's own: not in the manual",
			Note: fmt.Sprintf("This code is forthnum's own: the chapter used from %s's manual has no such word.",
				d.Title),
		}
	case authorship == forth.Unmentioned:
		return Origin{
			Note: fmt.Sprintf("forthnum supplies this word: the chapter used from %s's manual does not mention it.",
				d.Title),
		}
	case !hasCode:
		return Origin{}
	case authorship == forth.Documented:
		return Origin{
			Mark: "as in the manual",
			Note: fmt.Sprintf("The order of operations is that of %s's manual.", d.Title),
		}
	case authorship == forth.Amended:
		return Origin{
			Mark: "as in the manual, plus one line",
			Note: fmt.Sprintf("The order of operations is that of %s's manual, but the first line is forthnum's own.",
				d.Title),
		}
	}
	return Origin{
		Mark: "forthnum's reconstruction",
		Note: fmt.Sprintf("%s has this word, but this code is forthnum's reconstruction.", d.Authority()),
	}
}
