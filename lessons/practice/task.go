package practice

import (
	"fmt"
	"math"
	"slices"
	"strings"

	"github.com/forthnum/forthnum/engine"
	"github.com/forthnum/forthnum/lessons"
)

// task is a word, SHOW, that is to print as a picture does.
type task struct {
	picture
	// inputs are the lines that are shown as examples.
	inputs []string
	// broken is the definition to mend, if there is one.
	broken string
}

// newTask shows a long number, a middling one and one that needs zeros, which between them fix the picture.
func newTask(d *dice, l level) *task {
	t := &task{picture: choosePicture(d, l)}
	values := []int{d.number(t.places() + 3), d.number(t.places() + 1), d.number(1)}
	if t.signed() {
		values[0], values[2] = -values[0], -values[2]
	}
	for _, value := range values {
		t.inputs = append(t.inputs, fmt.Sprintf("%d. SHOW", value))
	}
	return t
}

func (t *task) header() string {
	if t.signed() {
		return ": SHOW ( d -- )"
	}
	return ": SHOW ( ud -- )"
}

// takes is the numbers that the header promises, and that an answer is tried on.
func (t *task) takes() string {
	if t.signed() {
		return "signed double"
	}
	return "unsigned double"
}

func (t *task) define(forth string) string { return t.header() + "\n  " + forth + " ;" }

// outputs is what some code prints for each of the inputs.
func outputs(code string, inputs []string) []string {
	printed := make([]string, len(inputs))
	rig, err := engine.Program{Setup: []string{code}}.Rig(stepLimit)
	if err != nil {
		return printed
	}
	for i, input := range inputs {
		printed[i] = strings.TrimRight(rig.Run(input).Output, " \r\n")
	}
	return printed
}

// diagnose names the mistake that would make code print as it does, or gives "".
func (t *task) diagnose(code string) string {
	probes := append(slices.Clone(t.inputs), "0. SHOW", fmt.Sprintf("%d. SHOW", math.MaxInt32))
	got := outputs(code, probes)
	for _, b := range bugsOf(t.picture) {
		if slices.Equal(got, outputs(t.define(b.forth), probes)) {
			return b.cause
		}
	}
	return ""
}

// question has the lessons judge the task as one of their exercises, over every number that its header promises.
func (t *task) question(start string) *Question {
	solution, anyNumber := t.define(t.forth()), "{ud}"
	if t.signed() {
		anyNumber = "{d}"
	}
	script := []string{
		"# Practice", "```lesson", "format: 2", "id: practice", "```", "## SHOW", "Print as shown.",
		"```exercise", "name: show", "solution: " + solution, "any: " + anyNumber + " SHOW",
	}
	for _, input := range t.inputs {
		script = append(script, "test: "+input)
	}
	lesson, faults := lessons.Parse(strings.Join(append(script, "```"), "\n"))
	if len(faults) > 0 {
		panic(fmt.Sprintf("the exercise for %q has a fault: %v", solution, faults[0]))
	}
	exercise := lesson.Pages[0].Exercise
	exercise.Start = start
	needs := example{picture: t.picture, base: 10}.needs()
	return &Question{Exercise: exercise, Answer: solution, task: t, needs: needs}
}

func askWrite(d *dice, l level) *Question {
	t := newTask(d, l)
	q := t.question(t.header() + "\n ")
	q.Text = say("Write `SHOW`, which prints any %s in this pattern.", t.takes())
	q.Why = prose("Read the pattern from the right: " +
		"`#` for each fixed digit, `HOLD` for each character, `#S` for the rest.")
	return q
}

func askBug(d *dice, l level) *Question {
	t := newTask(d, l)
	bugs := bugsOf(t.picture)
	if t.signed() && !d.oneIn(3) {
		bugs = signBugs(t.picture)
	}
	b := pick(d, bugs...)
	t.broken = t.define(b.forth)
	q := t.question(t.broken)
	q.Text = say("`SHOW` has one mistake in it. Mend it, so that it prints any %s in this pattern.", t.takes())
	q.Why = prose("%s", b.cause)
	return q
}
