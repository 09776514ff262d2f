package practice

import (
	"fmt"
	"slices"
	"time"
)

// Session chooses one question after another. It is not safe for concurrent use.
type Session struct {
	topic Topic
	dice  *dice
	// fixed says that the questions follow from the seed alone.
	fixed bool
	asked int
	last  *Question
	// recent tells the latest questions apart, so that none is soon repeated.
	recent []string
}

// Adaptive asks what suits the learner. A mixture favours weak topics, and leaves out what they have not met.
func Adaptive(topic Topic, seed Seed) *Session { return &Session{topic: topic, dice: newDice(seed)} }

// Fixed asks the questions of a sheet, which are the same for everyone and grow harder as they go.
func Fixed(topic Topic, seed Seed) *Session {
	// With the topic stirred in, one topic's sheet is not the key to another's.
	for _, letter := range []byte(topic) {
		seed = seed*257 + Seed(letter)
	}
	return &Session{topic: topic, dice: newDice(seed), fixed: true}
}

// Next is nil for an adaptive mixture if the learner has met none of the topics.
func (s *Session) Next(l Learner, now time.Time) *Question {
	var q *Question
	if s.fixed {
		q = s.onSheet()
	} else {
		q = s.suited(l, now)
	}
	if q == nil {
		return nil
	}
	const remembered = 100
	s.recent = append(s.recent[max(0, len(s.recent)-remembered):], q.wording())
	s.asked++
	s.last = q
	return q
}

func (s *Session) onSheet() *Question {
	topic, perLevel := s.topic, 3
	if topic == "" {
		topic, perLevel = Topics()[s.asked%len(Topics())], len(Topics())
	}
	return s.fresh(topic, min(hard, easy+level(s.asked/perLevel)), func(*Question) bool { return true })
}

func (s *Session) suited(l Learner, now time.Time) *Question {
	due := s.due(l, now)
	if due != nil && (s.last == nil || !s.last.Again) {
		return due
	}
	if s.topic != "" {
		return s.fresh(s.topic, l.level(s.topic), func(*Question) bool { return true })
	}
	topic := s.mix(l.Standings(now))
	if topic == "" {
		return due
	}
	return s.fresh(topic, l.level(topic), func(q *Question) bool { return l.untaught(q.needs) == "" })
}

// due is what has waited longest, or nil.
func (s *Session) due(l Learner, now time.Time) *Question {
	for _, r := range l.dueQuestions(now) {
		if s.topic == "" || s.topic == r.topic {
			q := r.question()
			q.Again = true
			return q
		}
	}
	for _, q := range l.dueExercises(now) {
		if s.topic == "" && !slices.Contains(s.recent, q.wording()) {
			return q
		}
	}
	return nil
}

// mix draws a topic that has been taught or tried, or "". The weak and the due
// have more tickets, and the last one asked has none unless it is alone.
func (s *Session) mix(standings []Standing) Topic {
	var tickets []Topic
	var alone Topic
	for _, standing := range standings {
		switch {
		case !standing.Taught && !standing.Tried:
		case s.last != nil && s.last.Topic == standing.Topic:
			alone = standing.Topic
		default:
			share := 2 + FullStrength - standing.Strength + min(standing.Due, 3)*2
			tickets = append(tickets, slices.Repeat([]Topic{standing.Topic}, share)...)
		}
	}
	if len(tickets) == 0 {
		return alone
	}
	return pick(s.dice, tickets...)
}

// fresh is a question that has not been asked lately. It is easier than l if none at that level is allowed.
func (s *Session) fresh(topic Topic, l level, allowed func(*Question) bool) *Question {
	const tries = 8
	var found *Question
	for ; found == nil; l-- {
		for range tries {
			q := recipe{topic, l, s.dice.seed()}.question()
			if l > easy && !allowed(q) {
				continue
			}
			found = q
			if !slices.Contains(s.recent, q.wording()) {
				break
			}
		}
	}
	return found
}

// wording tells a question from others.
func (q *Question) wording() string {
	if q.task != nil {
		return fmt.Sprint(q.Answer, q.task.broken)
	}
	return fmt.Sprint(q.Text, q.Answer)
}
