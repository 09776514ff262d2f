// Package practice asks endless questions about F83's number conversion. The
// engine answers each one; this package only works out the wrong answers.
// docs/practice.md describes the topics and the schedule.
package practice

import (
	"fmt"
	"slices"
	"strconv"
	"strings"
)

// Topic is a kind of question, by its name on the command line. "" is a mixture of them.
type Topic string

// level is how hard a question is.
type level int

const (
	easy level = iota + 1
	medium
	hard
)

type topicEntry struct {
	name  Topic
	title string
	ask   func(*dice, level) *Question
	needs string // the words that its easy questions lean on
}

// topicTable is in the order of the course. Mixed sheets follow it, so it cannot change without changing them.
func topicTable() []topicEntry {
	return []topicEntry{
		{"cells", "The two cells of a double", askCells, "S>D"},
		{"base", "A number in another base", askBase, "OCTAL"},
		{"total", "The next total", askTotal, "OCTAL CONVERT"},
		{"token", "The number and DPL of a token", askToken, "DOUBLE?"},
		{"held", "The held text", askHeld, "HOLD #S"},
		{"picture", "What a picture prints", askPicture, "HOLD #S"},
		{"bug", "Find the bug", askBug, "HOLD #S"},
		{"write", "Write the picture", askWrite, "HOLD #S"},
	}
}

// Topics lists the topics in the order that the course teaches them.
func Topics() []Topic {
	var names []Topic
	for _, entry := range topicTable() {
		names = append(names, entry.name)
	}
	return names
}

// Title says what the topic asks.
func (t Topic) Title() string {
	entry, found := t.entry()
	if !found {
		return "Mixed practice"
	}
	return entry.title
}

func (t Topic) entry() (topicEntry, bool) {
	at := slices.Index(Topics(), t)
	if at < 0 {
		return topicEntry{}, false
	}
	return topicTable()[at], true
}

// recipe is all that it takes to ask a question again.
type recipe struct {
	topic Topic
	level level
	seed  Seed
}

// key is the recipe as it is saved.
func (r recipe) key() string { return fmt.Sprintf("%s/%d/%d", r.topic, r.level, r.seed) }

// recipeOf reads a key, which may come from a later release.
func recipeOf(key string) (recipe, bool) {
	parts := strings.Split(key, "/")
	if len(parts) != 3 {
		return recipe{}, false
	}
	// A part that is not a number fails the comparison with key.
	number, _ := strconv.Atoi(parts[1])
	seed, _ := strconv.ParseUint(parts[2], 10, 64)
	r := recipe{Topic(parts[0]), level(number), Seed(seed)}
	return r, r.key() == key && slices.Contains(Topics(), r.topic) && r.level >= easy && r.level <= hard
}

func (r recipe) question() *Question {
	entry, _ := r.topic.entry()
	q := entry.ask(newDice(r.seed), r.level)
	q.Topic, q.Title, q.Level, q.key = r.topic, entry.title, int(r.level), r.key()
	return q
}
