package history

import "github.com/forthnum/forthnum/engine/internal/forth"

// Step is the state after one token. Stacks are shared nodes, and memory is a
// position in the journal, so a step costs the same anywhere in a run.
type Step struct {
	Site         *forth.Site
	Word         *forth.Word
	Frame        *Frame // the frame entered, or else the one holding the token
	Data, Return *Node
	Scene        *Scene
	journal      uint32
	printed      uint32
}

// steps packs a run's steps, in chunks so that growing never copies them.
type steps struct {
	chunks []*chunk
	count  Index
	scenes []*Scene
	// indirect holds a step's word where that is not the one its token names.
	indirect map[Index]*forth.Word
}

// chunkSteps makes a chunk just fill a 32 KiB allocation.
const chunkSteps = 727

type chunk struct {
	links [chunkSteps]struct {
		site          *forth.Site
		frame         *Frame
		data, returns *Node
	}
	counts  [chunkSteps]struct{ scene, journal, printed uint32 }
	actions [chunkSteps]forth.Action
}

// indirectWord, added to an action, says to look in steps.indirect.
const indirectWord forth.Action = 0x80

func (s *steps) add(action forth.Action, step Step) {
	slot := s.count % chunkSteps
	if slot == 0 {
		s.chunks = append(s.chunks, new(chunk))
	}
	if n := len(s.scenes); n == 0 || s.scenes[n-1] != step.Scene {
		s.scenes = append(s.scenes, step.Scene)
	}
	if step.Word != step.Site.Runs() {
		if s.indirect == nil {
			s.indirect = map[Index]*forth.Word{}
		}
		s.indirect[s.count] = step.Word
		action |= indirectWord
	}
	c := s.chunks[len(s.chunks)-1]
	links, counts := &c.links[slot], &c.counts[slot]
	links.site, links.frame, links.data, links.returns = step.Site, step.Frame, step.Data, step.Return
	counts.scene, counts.journal, counts.printed = uint32(len(s.scenes)-1), step.journal, step.printed
	c.actions[slot] = action
	s.count++
}

// extendLast gives the newest step the writes made since it ended.
func (s *steps) extendLast(journal int) {
	last := s.count - 1
	s.chunks[last/chunkSteps].counts[last%chunkSteps].journal = uint32(journal)
}

// Step is a recorded step.
func (s *steps) Step(i Index) Step {
	c, slot := s.chunks[i/chunkSteps], i%chunkSteps
	links, counts := &c.links[slot], &c.counts[slot]
	step := Step{
		links.site, links.site.Runs(), links.frame, links.data, links.returns, s.scenes[counts.scene],
		counts.journal, counts.printed,
	}
	if c.actions[slot]&indirectWord != 0 {
		step.Word = s.indirect[i]
	}
	return step
}

// Action is what kind of thing a recorded step did.
func (s *steps) Action(i Index) forth.Action {
	return s.chunks[i/chunkSteps].actions[i%chunkSteps] &^ indirectWord
}
