package remedy

import (
	"slices"
	"strings"

	"github.com/forthnum/forthnum/engine/internal/forth"
	"github.com/forthnum/forthnum/engine/internal/mistakes"
)

// What a run's faults add to an edit's cost.
const (
	flawCost     score = 30
	strayCost    score = 8
	leftoverCost score = 8
	// doubtful is the margin within which two cures that print different things are a toss-up.
	doubtful score = 7
)

// search looks for the remedies of one run.
type search struct {
	*bench
	draft    *draft
	book     *phrasebook
	original *outcome
	found    []finding
}

// trial is an edit that has been run.
type trial struct {
	edit
	*outcome
	version
	found []finding
	total score
}

// Advise tries edits for the first few mistakes of a run. It does a bounded
// amount of work, and gives the same advice every time.
func Advise(task Task) Advice {
	const mostCauses = 3
	var advice Advice
	s := newSearch(task, (*search).placesOfMistakes)
	if s == nil {
		return advice
	}
	var cures []*trial
	causes := 0
	// What comes before a misspelt word may be wrong only for want of that word.
	var respelt *trial
	if len(s.found) > 1 && s.errorIsElsewhere() {
		respelt = s.cure(s.found[len(s.found)-1])
	}
	for _, f := range s.found {
		if f.piece != len(task.Pieces)-1 {
			continue
		}
		verdict := Verdict{Kind: f.kind}
		verdict.Follows = slices.ContainsFunc(cures, func(t *trial) bool { return !t.has(f) })
		switch {
		case respelt != nil && f.isError():
			verdict.Follows, verdict.Remedy = false, s.remedy(respelt)
		case respelt != nil && !respelt.has(f):
			verdict.Follows = true
		case !verdict.Follows && causes < mostCauses:
			cure := s.cure(f)
			switch {
			case cure != nil:
				cures, verdict.Remedy = append(cures, cure), s.remedy(cure)
				causes++
			case f.kind != mistakes.ShadowedNumber && f.kind != mistakes.Departure:
				causes = mostCauses // the rest may follow from this one, and an edit would only hide that
			}
		}
		if f.isError() {
			advice.Error, advice.Fault = verdict, s.original.fault
		} else {
			advice.Warnings = append(advice.Warnings, verdict)
		}
	}
	return advice
}

// newSearch runs the task as it stands, and gets ready to edit it at some places.
// It is nil if that takes too much work.
func newSearch(task Task, editable func(*search) []place) *search {
	last := len(task.Pieces) - 1
	if len(task.Pieces[last]) > longestText {
		return nil
	}
	s := &search{bench: newBench(task)}
	s.book = newPhrasebook(s.m)
	pieces := make([]string, len(task.Pieces))
	for i, piece := range task.Pieces {
		pieces[i] = forth.TidyLines(piece)
	}
	s.task.Pieces = pieces
	s.draft = newDraft(pieces, task.Given, s.book)
	s.original = s.watch(pieces)
	if s.spent() || s.original.reached != last {
		return nil
	}
	s.found = s.original.findings(s.draft, version{})
	first := last
	for _, p := range editable(s) {
		first = min(first, s.draft.at(p).piece)
	}
	s.skipTo(first)
	const slack = 4
	s.limit = min(longestRun, max(watchedSteps, slack*s.original.steps))
	if s.original.fault != nil && s.original.fault.Kind == forth.OverLimit {
		s.limit = watchedSteps // a loop that a small edit ends will end soon
	}
	return s
}

func (s *search) placesOfMistakes() []place {
	var places []place
	for _, f := range s.found {
		if f.piece == len(s.task.Pieces)-1 {
			places = append(places, s.placesNear(f)...)
		}
	}
	return places
}

// placesNear is where edits are tried: around the tokens that were running, and
// in the learner's words that are named there.
func (s *search) placesNear(f finding) []place {
	const reach, most = 24, 96
	var places []place
	add := func(centre place) {
		for p := max(0, centre-reach); p <= centre+reach && int(p) < len(s.draft.tokens); p++ {
			t := s.draft.at(p)
			if t.piece == s.draft.at(centre).piece && !t.given && len(places) < most && !slices.Contains(places, p) {
				places = append(places, p)
			}
		}
	}
	for _, centre := range f.places {
		add(centre)
	}
	for _, p := range slices.Clone(places) {
		if definition := s.draft.definitionOf(p); definition != nowhere && !slices.Contains(places, definition) {
			add(definition + reach/2)
		}
	}
	return places
}

func (s *search) noCandidates() *candidates {
	return &candidates{draft: s.draft, book: s.book, base: s.original.base}
}

func (s *search) editsFor(f finding) []edit {
	c := s.noCandidates()
	c.addCures(f)
	if c.allowsGeneral(f) && !s.task.Token {
		places := s.placesNear(f)
		c.addGeneral(places)
		if f.kind == mistakes.EarlySign || f.kind == mistakes.NotString || f.kind == mistakes.NoPicture {
			c.addMoves(f.place(), places)
		}
	}
	tooEarly := func(e edit) bool { return s.draft.at(e.splices[0].at).piece < s.first }
	return slices.DeleteFunc(c.sorted(f.place()), tooEarly)
}

// cure is the best edit that cures a mistake, or nil if there is none, or no telling which was meant.
func (s *search) cure(f finding) *trial {
	if f.place() == nowhere {
		return nil
	}
	var best, rival *trial
	queue := s.editsFor(f)
	for i := 0; i < len(queue) && !s.spent(); i++ {
		e := queue[i]
		if best != nil && e.cost > best.total+doubtful {
			continue
		}
		t := s.try(e)
		switch {
		case t == nil || t.has(f):
		case len(s.newIn(t)) > 0:
			queue = slices.Insert(queue, i+1, s.sequels(t, f)...)
		case !s.convincing(t, f):
		case best == nil || t.total < best.total:
			if best != nil && best.output != t.output {
				rival = best
			}
			best = t
		case t.output != best.output && (rival == nil || t.total < rival.total):
			rival = t
		}
	}
	if rival != nil && rival.output != best.output && rival.total < best.total+doubtful &&
		(!best.aimed || f.isUnknownWord() && rival.total <= best.total) {
		return nil
	}
	return best
}

// try runs an edit. It is nil for one that is not worth a closer look.
func (s *search) try(e edit) *trial {
	// Watching is slow, and most edits stop the run. Only a cure's first half may.
	if !e.aimed {
		if _, ok := s.runs(s.draft.apply(e).pieces); !ok {
			return nil
		}
	}
	return s.watched(e)
}

// watched runs an edit and looks for its mistakes. It is nil once the work is spent.
func (s *search) watched(e edit) *trial {
	v := s.draft.apply(e)
	o := s.watch(v.pieces)
	if s.spent() {
		return nil
	}
	const mostLeftovers = 3
	total := e.cost + flawCost*score(o.flaws()) + strayCost*score(o.strayMarks())
	total += leftoverCost * score(min(o.leftovers, mostLeftovers))
	return &trial{e, o, v, o.findings(s.draft, v), total}
}

// errorIsElsewhere reports whether the run stopped at an unknown word, which no warning can have caused.
func (s *search) errorIsElsewhere() bool {
	return s.found[len(s.found)-1].isUnknownWord()
}

func (t *trial) has(f finding) bool { return slices.ContainsFunc(t.found, f.same) }

// newIn is the mistakes that a trial has and the original lacks.
func (s *search) newIn(t *trial) []finding {
	known := func(f finding) bool { return slices.ContainsFunc(s.found, f.same) }
	return slices.DeleteFunc(slices.Clone(t.found), known)
}

// sequels follows a known cure with one for the mistake that it uncovers, as 70000. then needs D.
func (s *search) sequels(t *trial, cured finding) []edit {
	const secondCost = 6
	next := s.newIn(t)[0]
	if !t.aimed || t.sequel || cured.kind == mistakes.UsedUp || next.place() == nowhere {
		return nil
	}
	c := s.noCandidates()
	c.addCures(next)
	var sequels []edit
	for _, second := range c.sorted(next.place()) {
		both, ok := s.draft.combine(slices.Concat(t.splices, second.splices)...)
		if ok && s.draft.at(both.splices[0].at).piece >= s.first {
			both.aimed, both.sequel, both.cost = true, true, t.cost+secondCost+max(0, second.cost-aimedCost)
			sequels = append(sequels, both)
		}
	}
	return sequels
}

// convincing reports whether an edit does more than silence the mistake.
func (s *search) convincing(t *trial, f finding) bool {
	silent := strings.TrimSpace(t.output) == ""
	switch {
	case t.fault != nil:
		return false
	case s.original.fault == nil && t.leftovers > s.original.leftovers && !t.aimed:
		return false
	case t.respelt && len(t.output) <= len(s.original.output):
		return false // with nothing printed, there is no sign that this was the word that was meant
	case t.flaws() > 0 && (!t.aimed || t.flaws() > s.original.flaws()):
		return false
	case s.original.fault == nil && silent && t.left == "":
		return false
	case s.original.fault == nil && !silent && t.output == s.original.output && spoilsOutput(f.kind):
		return false
	case !strings.Contains(t.output, f.wanted):
		return false
	case f.kind == mistakes.UnsignedNegative && !silent && strings.Trim(t.output, "0123456789 .,:$\n") == "":
		return false // the sign is lost
	case t.aimed:
		return true
	case silent && strings.TrimSpace(s.original.output) != "":
		return false
	}
	return t.fluency > 0 || t.fluency >= -1 && t.leftovers == 0 && !silent
}

// spoilsOutput reports whether such a mistake always shows, so that a cure has to print something else.
func spoilsOutput(kind mistakes.Mistake) bool {
	return slices.Contains([]mistakes.Mistake{
		mistakes.NotDouble, mistakes.TwoSingles, mistakes.UnsignedNegative, mistakes.WrappedResult, mistakes.DigitsLeft,
		mistakes.ReadAsNegative,
	}, kind)
}

func (s *search) remedy(t *trial) *Remedy {
	return &Remedy{
		Edit: s.draft.describe(t.edit), Replaces: s.draft.replaced(t.edit),
		Line:   t.excerpt(s.task.Given),
		Result: t.result(s.original.output), Pieces: t.version.pieces,
	}
}
