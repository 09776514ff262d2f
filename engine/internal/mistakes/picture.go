package mistakes

import (
	"github.com/forthnum/forthnum/engine/internal/forth"
	"github.com/forthnum/forthnum/engine/internal/history"
)

// picture is the state of pictured output, as far as mistakes go.
type picture struct {
	open                bool
	given               *history.Node // the stack when it began
	number              *history.Node // what the first digit was taken from
	started             bool          // a digit has been converted
	signed              bool          // a signed double was on top when it began
	blamed              bool          // it has drawn a warning, and more would only follow from that one
	ended               bool          // the learner has ended it, and has begun no other
	usedUp              *usedUp
	character           pushedCharacter
	firstHold, lastHold *forth.Site // of the learner's
	interrupter         string      // the word whose own picture cut into this one
}

// usedUp is a number whose digits have all been converted, with no decision taken since.
type usedUp struct {
	number history.Origin
	by     *forth.Site
}

// nestedPicture is a picture that is protected while another is made.
type nestedPicture struct {
	picture
	start *Warning // where the learner began the inner one; nil if the system did
}

func followPicture(f *Finder) {
	const deepest = 256
	site, word, stack := f.Site, f.Word, f.Before
	switch {
	case !f.usesWord() || word.Roles == 0:
	case word.Is(forth.NestPicture):
		outer := nestedPicture{picture: f.picture}
		if f.Frame.Learner {
			outer.start = new(f.suspect(NeverReleased, site))
		}
		if len(f.nested) < deepest {
			f.nested = append(f.nested, outer)
		}
		f.picture = picture{open: true}
	case word.Is(forth.EndNested):
		if last := len(f.nested) - 1; last >= 0 {
			f.picture, f.nested = f.nested[last].picture, f.nested[:last]
		}
	case word.Is(forth.BeginPicture):
		f.picture = f.picture.restarted(stack, f.Frame)
	case word.Is(forth.EndPicture):
		// A picture that cut in leaves the one that it spoilt to be finished.
		spoilt := f.picture.interrupter != "" && !f.Frame.Learner || !f.picture.open
		f.picture = picture{
			interrupter: f.picture.interrupter,
			blamed:      f.picture.blamed && spoilt,
			ended:       f.Frame.Learner,
		}
	case word.Is(forth.OneDigit|forth.AllDigits) && !f.picture.started:
		f.picture.started, f.picture.number = true, stack
	}
}

// restarted is the picture that begins, called from caller, while p may be unfinished.
func (p picture) restarted(stack *history.Node, caller *history.Frame) picture {
	next := picture{open: true, given: stack, signed: stack != nil && stack.Label.Kind == history.Double}
	if !p.open || caller.Word == nil {
		return next
	}
	next.blamed = p.blamed && !caller.Learner
	for !caller.Learner && !caller.Parent.Learner {
		caller = caller.Parent
	}
	next.interrupter = caller.Word.Name
	return next
}
