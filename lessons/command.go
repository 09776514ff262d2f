package lessons

import (
	"cmp"
	"strconv"
	"strings"

	"github.com/forthnum/forthnum/engine"
)

// command is a move of the cursor, or a value that the script states.
type command struct {
	line int
	text string
	move func(*engine.Cursor) bool // nil for a stated value
	// A stated value:
	quantity quantity
	stated   string
}

func (r *reader) command(f field) command {
	c := command{line: f.line, text: f.value}
	if f.key == "go" {
		c.move = parseMove(strings.Fields(f.value))
		if c.move == nil {
			r.fail(f.line, "cannot go %q; write start, end, warning, next, back, into, over, out, digit, row, "+
				"or to, before or after and a word, each with a count if you like", f.value)
		} else if strings.Fields(f.value)[0] == "row" {
			r.needsOverview(f)
		}
		return c
	}
	name, stated, _ := strings.Cut(f.value, " ")
	c.quantity, c.stated = r.quantityOf(name, f.line), stated
	return c
}

// mostMoves keeps a mistyped count from running for ever.
const mostMoves = 10_000

func parseMove(words []string) func(*engine.Cursor) bool {
	if len(words) == 0 {
		return nil
	}
	verb, rest, word := words[0], words[1:], ""
	if (verb == "to" || verb == "before" || verb == "after") && len(rest) > 0 {
		verb, word, rest = verb+" word", rest[0], rest[1:]
	}
	count := 1
	if len(rest) > 0 {
		count, _ = strconv.Atoi(rest[0])
	}
	step, then := simpleMove(verb, word)
	if step == nil || len(rest) > 1 || count < 1 || count > mostMoves {
		return nil
	}
	return func(c *engine.Cursor) bool {
		for range count {
			if !step(c) {
				return false
			}
		}
		return then == nil || then(c)
	}
}

// simpleMove gives what a count repeats, and what is then done once.
func simpleMove(verb, word string) (step, then func(*engine.Cursor) bool) {
	find := func(c *engine.Cursor) bool { return c.FindWord(word, engine.Forwards) }
	switch verb {
	case "start":
		return func(c *engine.Cursor) bool { return c.Seek(0) || true }, nil
	case "end":
		return func(c *engine.Cursor) bool { return c.Seek(c.Run().Steps()) || true }, nil
	case "next":
		return (*engine.Cursor).Next, nil
	case "back":
		return (*engine.Cursor).Back, nil
	case "into":
		return (*engine.Cursor).Into, nil
	case "over":
		return (*engine.Cursor).Over, nil
	case "out":
		return (*engine.Cursor).Out, nil
	case "digit":
		return nextDigit, nil
	case "row":
		return (*engine.Cursor).NextMainRow, nil
	case "warning":
		return func(c *engine.Cursor) bool { return c.FindWarning(engine.Forwards) }, nil
	case "to word":
		return find, nil
	case "before word":
		return find, (*engine.Cursor).Back
	case "after word":
		return find, func(c *engine.Cursor) bool { return !c.Entering() || c.Out() }
	}
	return nil, nil
}

// stepLimit is the longest run that a lesson may ask for.
const stepLimit = 200_000

// Stage is the machine as a page shows it, or nil if no run has started yet.
// With answered set, the page's prediction has been played out too.
func (l *Lesson) Stage(page int, answered bool) (*engine.Cursor, error) {
	first := page
	for first >= 0 && l.Pages[first].program == nil {
		first--
	}
	if first < 0 {
		return nil, nil
	}
	p := player{}
	for i := first; i <= page; i++ {
		p.open(&l.Pages[i])
		if i < page || answered {
			p.answer(&l.Pages[i])
		}
	}
	if p.lost {
		return nil, p.faults[len(p.faults)-1]
	}
	return p.cursor, nil
}

// Stage is the machine at the step where the trial goes wrong.
func (t Trial) Stage() (*engine.Cursor, error) {
	run, err := t.Program.Record(stepLimit)
	if err != nil {
		return nil, err
	}
	run.PostponeAdvice()
	cursor := run.Cursor()
	cursor.Seek(t.Step)
	return cursor, nil
}

// Load is a run that has the code's definitions, and has done nothing else. Its error is that of [Judgement].
func (e *Exercise) Load(code string) (*engine.Run, error) {
	run, err := e.program(code, "").Start(stepLimit)
	return run, withoutLimitHint(err)
}

// player takes a cursor through pages, collecting what goes wrong.
type player struct {
	cursor *engine.Cursor
	lost   bool // a move failed, so nothing more can be said about this run
	faults []Fault
}

func (p *player) open(page *Page) {
	if page.program != nil {
		run, err := page.program.Record(stepLimit)
		p.lost = err != nil
		if p.lost {
			p.faults = append(p.faults, faultf(page.line, "the run cannot start: %v", err))
			return
		}
		run.PostponeAdvice() // turning a page must not wait for it
		p.cursor = run.Cursor()
	}
	p.play(page.script)
}

func (p *player) answer(page *Page) {
	if page.Prediction != nil {
		p.play(page.Prediction.script)
	}
}

func (p *player) play(script []command) {
	for _, c := range script {
		switch {
		case p.lost || p.cursor == nil:
			return
		case c.move == nil:
			if actual := c.quantity.read(p.cursor); !actual.matches(cmp.Or(c.stated, actual.unstated)) {
				fault := faultf(c.line, "the script states %s, but the machine has %s", c.text, actual.text)
				p.faults = append(p.faults, fault)
			}
		case !c.move(p.cursor):
			p.lost = true
			message := "cannot go " + c.text + ": the run has no such stop from here"
			if err := p.cursor.Run().Err(); err != nil {
				message += " (it stops at " + err.Error() + ")"
			}
			p.faults = append(p.faults, faultf(c.line, "%s", message))
		}
	}
}

// nextDigit goes to the next digit read or character held, passing over punctuation.
func nextDigit(c *engine.Cursor) bool {
	ahead, stops := c.Clone(), 0
	for ahead.FindDigit(engine.Forwards) {
		stops++
		if ahead.State().Digit {
			for range stops {
				c.FindDigit(engine.Forwards)
			}
			return true
		}
	}
	return false
}
