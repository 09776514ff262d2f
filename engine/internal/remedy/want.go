package remedy

import (
	"slices"
	"strings"
)

// Wish is what the last piece of a task should print, trailing blanks aside.
type Wish struct {
	// Given takes the place of what the piece is given.
	Given, Want string
}

// These are added to an edit that grants the wishes.
const (
	findingCost score = 16 // for each mistake that it leaves, and for any stray cells
	wordCost    score = 4  // for each word that it brings in
)

func (e edit) size() score {
	var words score
	for _, s := range e.splices {
		words += score(len(s.words))
	}
	return words
}

// Grant finds one small edit after which the task prints what is wished, or gives nil. The task must be as the first
// wish has it. With a judge at hand it may use any usual word and remove any, but it never writes the wanted text in.
func Grant(task Task, wishes []Wish) *Remedy {
	s := newSearch(task, (*search).placesInUse)
	if s == nil {
		return nil
	}
	var best *trial
	queue := s.editsToGrant(wishes)
	for i := 0; i < len(queue) && !s.spent(); i++ {
		e := queue[i]
		if best != nil && e.cost >= best.total {
			continue
		}
		if !s.grants(e, wishes) {
			queue = slices.Insert(queue, i+1, s.sequelsOf(e)...)
			continue
		}
		t := s.watched(e)
		if t == nil || s.pastes(t, wishes) || s.fetchesFromNumber(e) || s.bringsMistake(t) {
			continue
		}
		t.total += findingCost*score(len(t.found)+min(1, t.leftovers)) + wordCost*e.size()
		if best == nil || t.total < best.total {
			best = t
		}
	}
	if best == nil {
		return nil
	}
	return s.remedy(best)
}

// placesInUse is the learner's part of the last piece, and the definitions that it leads to.
func (s *search) placesInUse() []place {
	const most = 160
	d := s.draft
	var places []place
	add := func(from place, ends func(token) bool) {
		for p := from; int(p) < len(d.tokens) && len(places) < most; p++ {
			if !d.at(p).given && !slices.Contains(places, p) {
				places = append(places, p)
			}
			if ends(d.at(p)) {
				return
			}
		}
	}
	add(d.locate(len(d.pieces)-1, 0), func(t token) bool { return t.text == "" })
	for i := 0; i < len(places); i++ {
		if name := d.definitionOf(places[i]); name != nowhere {
			add(name, func(t token) bool { return t.text == "" || t.name == ";" && !t.argument })
		}
	}
	return places
}

func (s *search) editsToGrant(wishes []Wish) []edit {
	c, places := s.noCandidates(), s.placesInUse()
	focus := places[len(places)-1]
	for _, f := range slices.Backward(s.found) {
		if f.place() != nowhere {
			c.addCures(f)
			focus = f.place()
		}
	}
	c.addGeneral(places)
	for _, p := range places {
		c.addFreeEdits(p, places, wishes[0].Want)
	}
	tooEarly := func(e edit) bool { return s.draft.at(e.splices[0].at).piece < s.first }
	return slices.DeleteFunc(c.sorted(focus), tooEarly)
}

func (s *search) grants(e edit, wishes []Wish) bool {
	pieces := s.draft.apply(e).pieces
	last := len(pieces) - 1
	own := pieces[last][s.task.Given:]
	for _, wish := range wishes {
		pieces[last] = wish.Given + own
		printed, ok := s.runs(pieces)
		if !ok || strings.TrimRight(printed, blanks) != strings.TrimRight(wish.Want, blanks) {
			return false
		}
	}
	return true
}

const blanks = " \r\n"

// sequelsOf follows a known cure that is not enough with one for a mistake that it uncovers.
func (s *search) sequelsOf(e edit) []edit {
	if !e.aimed || e.sequel {
		return nil
	}
	t := s.watched(e)
	if t == nil || len(s.newIn(t)) == 0 {
		return nil
	}
	return s.sequels(t, finding{})
}

// pastes reports whether an edit gets its result by writing a number of the wanted text where the old one was used.
func (s *search) pastes(t *trial, wishes []Wish) bool {
	isDigit := func(r rune) bool { return r >= '0' && r <= '9' }
	wanted := strings.FieldsFunc(wishes[0].Want, func(r rune) bool { return !isDigit(r) })
	for _, change := range t.splices {
		old, next := s.draft.words(change.at, change.count), s.draft.at(change.at+place(change.count)).name
		for _, word := range change.words {
			isNew := slices.Contains(wanted, word) && !respells(strings.Join(old, ""), word)
			if isNew && !takesSetting(next) && (change.count > 0 && word != "0" || t.leftovers > 0) {
				return true
			}
		}
	}
	return false
}

// bringsMistake reports whether an edit gets its result through a mistake of its own.
func (s *search) bringsMistake(t *trial) bool {
	return slices.ContainsFunc(s.newIn(t), func(f finding) bool { return !f.kind.MayBeMeant() })
}

// fetchesFromNumber reports whether an edit takes a literal for an address, which is right only by luck.
func (s *search) fetchesFromNumber(e edit) bool {
	return slices.ContainsFunc(e.splices, func(change splice) bool {
		fetches := len(change.words) > 0 && readsMemory(change.words[0])
		return fetches && isNumber(s.draft.at(change.at-1).text)
	})
}

// respells reports whether a number is the old text over again, but for its marks or a letter typed for a digit.
func respells(old, number string) bool {
	plain := strings.NewReplacer("+", "", "O", "0", "L", "1")
	return plain.Replace(withoutMarks(strings.ToUpper(old))) == withoutMarks(number)
}
