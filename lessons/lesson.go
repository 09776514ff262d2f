// Package lessons holds the course, reads lesson scripts, and judges a
// learner's predictions and exercises by running them. docs/lesson-format.md
// describes a script.
package lessons

import (
	"fmt"

	"github.com/forthnum/forthnum/engine"
	"github.com/forthnum/forthnum/engine/text"
)

// formatVersion is the newest script format that this release reads.
const formatVersion = 5

// Lesson is a parsed script. Its prose is safe to show on a terminal.
type Lesson struct {
	ID, Title, Part string
	Was             []string       // its earlier IDs
	Words           []string       // the Forth words it teaches
	Dialect         engine.Dialect // of the runs and exercises that name no other
	Pages           []Page
	Source          string // the script, exactly

	withholding withholding // the default for its exercises
	fields      []field     // of all its blocks
	slips       []Fault

	key     string // see [Lesson.Key]
	builtIn bool
}

// IsBuiltIn reports whether the lesson comes with forthnum.
func (l *Lesson) IsBuiltIn() bool { return l.builtIn }

// Page is one idea: some text, a state of the machine, and at most one task.
type Page struct {
	Title      string
	Text       []Paragraph
	Point      Panel
	Prediction *Prediction
	Exercise   *Exercise

	line    int
	program *engine.Program // set if the page starts a new run
	script  []command       // moves and stated values, in order
}

// Line is where in the script the page, or the run that it starts, begins.
func (p *Page) Line() int { return p.line }

// Foreseen is each wrong answer that the script has a reason for.
func (p *Prediction) Foreseen() []string {
	var answers []string
	for _, wrong := range p.wrong {
		answers = append(answers, wrong.answer)
	}
	return answers
}

// Panel is a part of the screen that a page can point at; "" is none.
type Panel string

// The panels.
const (
	InputPanel   Panel = "input"
	ListingPanel Panel = "listing"
	DataPanel    Panel = "data"
	ReturnPanel  Panel = "return"
	MemoryPanel  Panel = "memory"
	OutputPanel  Panel = "output"
	// OverviewPanel is shown in place of the others.
	OverviewPanel Panel = "overview"
)

// Fault is something wrong with a script.
type Fault struct {
	Line    int
	Message string
}

func (f Fault) Error() string { return fmt.Sprintf("line %d: %s", f.Line, f.Message) }

func faultf(line int, format string, args ...any) Fault {
	return Fault{line, text.Visible(fmt.Sprintf(format, args...))}
}

// Find is the lesson of the course with this ID, in either case, or with this number.
func Find(id string) (*Lesson, bool) { return BuiltIn().Find(id) }
