package remedy

import (
	"cmp"
	"slices"
	"strings"
)

// splice replaces count tokens, perhaps none, with words.
type splice struct {
	at    place
	count int
	words []string
}

// edit is one candidate: splices in order that do not overlap.
type edit struct {
	splices []splice
	// cost is low for an edit that is likely to be what was meant.
	cost score
	// aimed says that it is a known cure for the kind of mistake, not one of the general edits.
	aimed bool
	// sequel says that it is already one cure followed by another.
	sequel bool
	// respelt says that it guesses what an unknown token was meant for.
	respelt bool
	// fluency is how much more like the system's own Forth it makes the text.
	fluency score
}

// score ranks edits; lower is better.
type score int

func insertion(at place, phrase string) splice { return splice{at, 0, strings.Fields(phrase)} }

func replacement(at place, count int, phrase string) splice {
	return splice{at, count, strings.Fields(phrase)}
}

func removal(at place, count int) splice { return splice{at: at, count: count} }

// combine makes one edit of splices. It reports false if they overlap, touch
// what is not the learner's, or change nothing.
func (d *draft) combine(splices ...splice) (edit, bool) {
	var e edit
	for _, s := range splices {
		if s.at < 0 || int(s.at)+s.count >= len(d.tokens) {
			return e, false
		}
		if s = d.trim(s); s.count > 0 || len(s.words) > 0 {
			e.splices = append(e.splices, s)
		}
	}
	slices.SortStableFunc(e.splices, func(a, b splice) int { return cmp.Compare(a.at, b.at) })
	free := nowhere
	for _, s := range e.splices {
		end := s.at + place(s.count)
		if s.at <= free || d.at(s.at).given || d.at(end).piece != d.at(s.at).piece {
			return e, false
		}
		free = max(s.at, end-1)
	}
	return e, len(e.splices) > 0
}

// trim leaves out the words at either end that a splice would put back as they are.
func (d *draft) trim(s splice) splice {
	for s.count > 0 && len(s.words) > 0 && strings.EqualFold(d.at(s.at).text, s.words[0]) {
		s = splice{s.at + 1, s.count - 1, s.words[1:]}
	}
	for s.count > 0 && len(s.words) > 0 {
		last := len(s.words) - 1
		if !strings.EqualFold(d.at(s.at+place(s.count-1)).text, s.words[last]) {
			break
		}
		s = splice{s.at, s.count - 1, s.words[:last]}
	}
	return s
}

// version is a draft with an edit made.
type version struct {
	pieces  []string
	changes []change
}

// change is where a splice went, in bytes.
type change struct {
	piece      int
	at         place
	start, end int // in the mended piece
	growth     int // how much longer the piece is after this change and those before it
}

func (d *draft) apply(e edit) version {
	v := version{pieces: slices.Clone(d.pieces)}
	for _, s := range e.splices {
		piece := d.at(s.at).piece
		start, end, text := d.bytesOf(s)
		old := v.pieces[piece]
		growth := len(old) - len(d.pieces[piece])
		start = max(0, start+growth)
		end = max(start, end+growth)
		v.pieces[piece] = old[:start] + text + old[end:]
		growth += len(text) - (end - start)
		v.changes = append(v.changes, change{piece, s.at, start, start + len(text), growth})
	}
	return v
}

// bytesOf gives a splice as the stretch of its piece to replace, and the text for it.
func (d *draft) bytesOf(s splice) (start, end int, text string) {
	first := d.at(s.at)
	text = strings.Join(s.words, " ")
	switch {
	case s.count > 0:
		end = d.at(s.at + place(s.count-1)).end
		if text == "" {
			end = skip(d.pieces[first.piece], end, func(r rune) bool { return r == ' ' })
		}
		return first.start, end, text
	case d.trails(s):
		end = d.at(s.at - 1).end
		return end, end, " " + text
	}
	return first.start, first.start, text + " "
}

// trails reports whether an insertion is better written after the token before it.
func (d *draft) trails(s splice) bool {
	before, after := d.at(s.at-1), d.at(s.at)
	if before.text == "" || s.count > 0 {
		return false
	}
	return after.text == "" || d.startsLine(s.at) && endsPhrase(s.words[0])
}

// origin is the token of the draft that an offset in a mended piece came from, or was put before.
func (v version) origin(d *draft, piece, offset int) place {
	growth := 0
	for _, c := range v.changes {
		switch {
		case c.piece != piece || offset < c.start:
		case offset < c.end:
			return c.at
		default:
			growth = c.growth
		}
	}
	return d.locate(piece, offset-growth)
}
