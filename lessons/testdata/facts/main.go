// Command facts prints what the engine and the judge decide, and none of the words that they say it in.
// Its first line is a sample of those words.
package main

import (
	"fmt"
	"regexp"
	"strings"

	"github.com/forthnum/forthnum/engine"
	"github.com/forthnum/forthnum/lessons"
)

func main() {
	run, _ := engine.Program{Text: "1 0 /"}.Record(0)
	fmt.Println(run.Err())
	for _, d := range engine.Dialects() {
		for _, text := range programs() {
			printRun(engine.Program{Dialect: d, Text: text})
		}
	}
	for _, script := range lessons.Course() {
		for _, page := range script.Pages {
			if page.Exercise != nil {
				printGrades(page.Exercise)
			}
		}
	}
}

func programs() []string {
	return []string{
		"-123.45 D.", "-12345. MONEY", "3725. TIME", "70000 .", "300 300 * .", "30000 30000 UM* D.", "-5 S>D D.",
		"7 5 <# #S #> TYPE", "-5. <# #S #> TYPE", "-5. TUCK DABS <# #S SIGN #> TYPE", "12. <# #S #> .", "1.5 .",
		"12.5 3.25 D+ D.", "98765. 10 MU/MOD", "100000. 7 UM/MOD", "-7 0< . 5 NEGATE ABS .", "1 BASE ! 5 .", "DROP",
		": X R> R> R> ; X", ": X RECURSE ; X", ": X BEGIN 1 AGAIN ; X", ": X 0. <# BEGIN 65 HOLD AGAIN ; X",
		`: X 1 ABORT" stack underflow" ; X`, "12X4", "5 DUPP", "$FF .", ": X IF ;", "12345. <# # # . HOLD #S #> TYPE",
	}
}

func printRun(p engine.Program) {
	const limit = 20_000
	run, _ := p.Record(limit)
	rig, _ := p.Rig(limit)
	fmt.Println(p.Dialect.Name(), p.Text, run.Steps(), rig.Run(p.Text).Stop, forthIn(fmt.Sprint(run.Err())))
	for _, warning := range run.Warnings() {
		fmt.Println("warning", warning.Step, forthIn(warning.Text))
	}
	for n := range min(run.Rows(), 30) {
		r := run.Row(n)
		fmt.Println("row", r.Kind, r.First, r.Last, r.Word, r.Char, r.Before, r.Base, r.Digit, r.After, r.DPL, r.Text)
	}
	c := run.Cursor()
	for step := 0; step < 300 && c.Next(); step++ {
		if w := c.Working(); w.Live {
			fmt.Println("working", w.Kind, w.Stage, w.From, w.With, w.To)
		}
	}
}

// forthIn is the code that a message offers.
func forthIn(message string) []string {
	return regexp.MustCompile("`[^`]*`").FindAllString(message, -1)
}

// printGrades judges the solution, and then the same with a word left out, for a few words.
func printGrades(e *lessons.Exercise) {
	words := strings.Fields(e.Solution)
	fmt.Print(e.Name, " ", e.Grade(e.Solution))
	for i := len(words) - 2; i > 1 && i > len(words)-5; i-- {
		fmt.Print(" ", e.Grade(strings.Join(words[:i], " ")+" "+strings.Join(words[i+1:], " ")))
	}
	fmt.Println()
}
