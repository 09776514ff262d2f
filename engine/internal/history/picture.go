package history

import "github.com/forthnum/forthnum/engine/internal/forth"

// picture is the state of pictured output, as far as mistakes go.
type picture struct {
	open        bool
	given       *Node // the stack when it began
	number      *Node // what the first digit was taken from
	started     bool  // a digit has been converted
	signed      bool  // a signed double was on top when it began
	blamed      bool  // it has drawn a warning, and more would only follow from that one
	ended       bool  // the learner has ended it, and has begun no other
	usedUp      *usedUp
	interrupter string // the word whose own picture cut into this one
}

// usedUp is a number whose digits have all been converted, with no decision taken since.
type usedUp struct {
	number Origin
	by     *forth.Site
}

// nestedPicture is a picture that is protected while another is made.
type nestedPicture struct {
	picture
	start *Warning // where the learner began the inner one; nil if the system did
}

func (r *Recorder) followPicture(site *forth.Site, word *forth.Word, stack *Node) {
	const deepest = 256
	w := &r.mistakes
	switch {
	case word.Is(forth.NestPicture):
		outer := nestedPicture{picture: w.picture}
		if r.frame.learner {
			outer.start = new(r.suspect(NeverReleased, site))
		}
		if len(w.nested) < deepest {
			w.nested = append(w.nested, outer)
		}
		w.picture = picture{open: true}
	case word.Is(forth.EndNested):
		if last := len(w.nested) - 1; last >= 0 {
			w.picture, w.nested = w.nested[last].picture, w.nested[:last]
		}
	case word.Is(forth.BeginPicture):
		w.picture = w.picture.restarted(stack, r.frame)
	case word.Is(forth.EndPicture):
		// A picture that cut in leaves the one that it spoilt to be finished.
		spoilt := w.picture.interrupter != "" && !r.frame.learner || !w.picture.open
		w.picture = picture{
			interrupter: w.picture.interrupter,
			blamed:      w.picture.blamed && spoilt,
			ended:       r.frame.learner,
		}
	case word.Is(forth.OneDigit|forth.AllDigits) && !w.picture.started:
		w.picture.started, w.picture.number = true, stack
	}
}

// restarted is the picture that begins, called from caller, while p may be unfinished.
func (p picture) restarted(stack *Node, caller *Frame) picture {
	next := picture{open: true, given: stack, signed: stack != nil && stack.Label.Kind == Double}
	if !p.open || caller.Word == nil {
		return next
	}
	next.blamed = p.blamed && !caller.learner
	for !caller.learner && !caller.Parent.learner {
		caller = caller.Parent
	}
	next.interrupter = caller.Word.Name
	return next
}
