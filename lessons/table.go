package lessons

import (
	"cmp"
	"errors"
	"fmt"
	"math/big"
	"slices"
	"strings"

	"github.com/forthnum/forthnum/engine"
	"github.com/forthnum/forthnum/lessons/internal/differ"
)

// Table is an exercise that a learner sets themselves: some Forth, and what it should print for a few inputs.
// Each input is put in front of whatever follows the last definition in the code.
type Table struct {
	Name string `json:"name"`
	Code string `json:"code"`
	// Rows are the learner's own. One with no wanted text is only shown.
	Rows []engine.Wish `json:"rows"`
}

// TableOf starts a table from a program: its first number is the one input, and the code is the rest, with the
// definitions that it uses.
func TableOf(p engine.Program) Table {
	line := p.Source()
	definitions, use := splitCode(line)
	input, rest, _ := strings.Cut(use, " ")
	if !looksLikeLiteral(input) {
		input, rest = "", use
	}
	pieces := append(definitionsFor(p.Setup, line), definitions, strings.TrimSpace(rest))
	code := strings.Join(slices.DeleteFunc(pieces, func(piece string) bool { return piece == "" }), "\n")
	return Table{Name: cmp.Or(firstDefined(code, rest), "picture"), Code: code, Rows: []engine.Wish{{Input: input}}}
}

// With is the table with a row added, or put in place of the one with its input.
func (t Table) With(row engine.Wish) Table {
	t.Rows = slices.Clone(t.Rows)
	if at := slices.IndexFunc(t.Rows, func(old engine.Wish) bool { return old.Input == row.Input }); at >= 0 {
		t.Rows[at] = row
	} else {
		t.Rows = append(t.Rows, row)
	}
	return t
}

// Shown is the learner's rows, and then awkward values of the same size as their first:
// zero, one digit, a negative, the largest and the smallest.
func (t Table) Shown(d engine.Dialect) []engine.Wish {
	rows := slices.Clone(t.Rows)
	if len(rows) == 0 || !looksLikeLiteral(rows[0].Input) {
		return rows
	}
	rig, _ := engine.Program{Dialect: d}.Rig(stepLimit) // with no setup, nothing can fail
	cells := len(rig.Run(rows[0].Input).Cells)
	if cells != 1 && cells != 2 {
		return rows
	}
	limit := new(big.Int).Lsh(big.NewInt(1), uint(cells*d.Bits()-1))
	largest := new(big.Int).Sub(limit, big.NewInt(1))
	for _, value := range []string{"0", "7", "-123", largest.String(), "-" + limit.String()} {
		input := value + strings.Repeat(".", cells-1)
		if !slices.ContainsFunc(rows, func(row engine.Wish) bool { return row.Input == input }) {
			rows = append(rows, engine.Wish{Input: input})
		}
	}
	return rows
}

// Program runs one input.
func (t Table) Program(d engine.Dialect, input string) engine.Program {
	definitions, use := splitCode(t.Code)
	p := engine.Program{Dialect: d, Text: strings.TrimSpace(input + " " + use)}
	if definitions != "" {
		p.Setup = []string{definitions}
	}
	return p
}

// Judge gives a trial for each row that is shown. One that wants nothing passes, and its Problem is any warning.
// Only what is printed counts.
func (t Table) Judge(d engine.Dialect) Judgement {
	j := Judgement{Grade: Passed}
	if _, err := t.Program(d, "").Rig(stepLimit); err != nil {
		return Judgement{Grade: NotLoaded, Err: withoutLimitHint(err)}
	}
	for _, row := range t.Shown(d) {
		trial := tryRow(t.Program(d, row.Input), row)
		if j.Trials = append(j.Trials, trial); !trial.Passed {
			j.Grade = Failed
		}
		if row.Want != "" {
			j.Inputs++
		}
	}
	return j
}

func tryRow(p engine.Program, row engine.Wish) Trial {
	got := outcomeOf(p)
	trial := Trial{Program: p, Got: got.String(), Passed: row.Want == "" || got.err == nil && row.Granted(got.output)}
	if row.Want != "" {
		trial.Want = outcome{output: row.Want}.String()
	}
	found := firstWarning(got, outcome{})
	fault, failed := errors.AsType[*engine.Error](got.err)
	switch {
	case got.run == nil:
		found = finding{text: got.err.Error()}
	case failed:
		found = stopped(got.run, fault).and(found)
	case !trial.Passed:
		how := differ.Describe(got.output, row.Want, p.Dialect.Bits())
		found = finding{text: cmp.Or(how.Text, unnamedDifference)}.and(wrongCharacter(got, row.Want)).and(found)
	case row.Want != "":
		found = finding{} // it is what was wanted, however it came about
	}
	trial.Problem, trial.Step = found.text, found.step
	if !trial.Passed && trial.Step == 0 && got.run != nil {
		trial.Step = got.run.Steps()
	}
	return trial
}

// Mend looks for one small edit after which every row gives what it wants. It says what to change, and gives
// the code with that done. The advice is "" if there is none. It can take some tenths of a second.
func (t Table) Mend(d engine.Dialect) (advice, code string) {
	var failing, passing []engine.Wish
	for _, row := range t.Rows {
		switch {
		case row.Want == "":
		case tryRow(t.Program(d, row.Input), row).Passed:
			passing = append(passing, row)
		default:
			failing = append(failing, row)
		}
	}
	if len(failing) == 0 {
		return "", t.Code
	}
	advice, mended := t.Program(d, "").MendFor(append(failing, passing...)...)
	if advice == "" {
		return "", t.Code
	}
	code = strings.Join(append(mended.Setup, strings.TrimSpace(mended.Text)), "\n")
	if len(failing)+len(passing) > 1 {
		advice = fmt.Sprintf("For `%s`: %s", failing[0].Input, advice)
	}
	return advice, code
}
