// Package f83 is F83 2.1.0 for the 8086, by Henry Laxen and Michael Perry.
// The order of operations follows chapter 9 of its documentation.
package f83

import (
	_ "embed"

	"github.com/forthnum/forthnum/engine/internal/dialects/common"
	"github.com/forthnum/forthnum/engine/internal/forth"
)

var (
	//go:embed kernel.fs
	kernel string
	//go:embed input.fs
	input string
	//go:embed output.fs
	output string
	//go:embed pictures.fs
	pictures string
	//go:embed keyboard.fs
	keyboard string
	//go:embed helpers.fs
	helpers string
	//go:embed names.txt
	names string
)

// Dialect describes F83.
func Dialect() *forth.Dialect {
	return &forth.Dialect{
		Name: "f83", Title: "F83",
		Width: 16, True: -1, Floored: true, LoopCells: 3, Here: 26332,
		Source: []string{kernel, input, output, pictures, keyboard}, Helpers: helpers,
		Notes: common.Notes, Install: install,
		Reader: "INTERPRET-NUMBER", TokenForm: forth.CountedAtHere, Caps: "CAPS", DPL: "DPL", Column: "#OUT",
		Hold:   forth.HoldArea{Pointer: "HLD", Top: "PAD", Bottom: "HERE", AboveHere: 80},
		Gauges: registerGauges(),
		Numbers: forth.NumberRules{
			MaxBase: 72, Punctuation: ",-./",
			Summary: "Any of , - . / makes a double; there is no plus sign and no base prefix.",
		},
		Format: forth.FormatRules{
			Cells: 2, Literal: func(value string) string { return value + "." }, SetBase: "%d BASE !", Default: "D.",
		},
		Spellings: spellings,
		Original: forth.Original{
			Release: "F83 2.1.0", Names: names, Departs: departs, DividesOn: true,
			Instead: map[string]string{"M*": "*D", "M+": "S>D D+"},
			Documented: "FAIL DIGIT DOUBLE? CONVERT (NUMBER?) NUMBER? (NUMBER) NUMBER HOLD <# #> SIGN # #S " +
				"(U.) U. U.R (.) . .R (UD.) UD. UD.R (D.) D. D.R",
		},
	}
}

func departs(use forth.Use) string {
	const mostSigned = 32767
	switch {
	case use.Typed && use.Name == `."`:
		return `On the real F83, ." prints nothing outside a definition.`
	case use.Typed && use.Name == `"`:
		return `On the real F83, " leaves nothing outside a definition.`
	case use.Name == "UM/MOD" && use.Top > mostSigned:
		return "The real F83 gets this wrong: its UM/MOD compares a divisor above 32767 as if it were negative."
	}
	return ""
}

func spellings() map[string]string {
	return map[string]string{
		"[CHAR]": "write ASCII, as in ASCII . HOLD",
		"CHAR":   "it is not the CHAR of later Forths, so for a character's code write ASCII, as in ASCII A",
		`S"`:     `write " inside a definition, as in " text"`, "INVERT": "write NOT",
		">NUMBER": "use CONVERT", "UD/MOD": "write MU/MOD", "FM/MOD": "write M/MOD", "S->D": "write S>D",
		"MINUS": "write NEGATE", "DMINUS": "write DNEGATE", "U*": "write UM*", "2LITERAL": "write DLITERAL",
		"POSTPONE": "write COMPILE or [COMPILE]", "CELLS": "write 2*", "CELL+": "write 2+", "D>S": "write DROP",
		"BINARY": "write 2 BASE !", "DEC.": "write BASE @ SWAP DECIMAL . BASE !", "ENDIF": "write THEN",
		"HOLDS": "HOLD each character, last one first", "VALUE": "use VARIABLE or CONSTANT",
	}
}

func install(m *forth.Machine) {
	installAssembler(m)
	m.Offer(textWords(m)...)
	m.Offer(systemWords(m)...)
	m.Offer(dumpWord())
	m.Offer(forth.Builtin{
		Name: "?MISSING", Effect: "flag --", Roles: forth.Decides,
		Summary: "Stops with an error that names the token, if the flag is true.",
		Does:    "The flag is {0:f}, so ?MISSING lets the number through.",
		Run: func(m *forth.Machine) {
			if m.Pop() != 0 {
				here := m.Mem.Here()
				m.FailNotNumber(m.Mem.Text(here+1, forth.Addr(m.Mem.Byte(here))))
			}
		},
	})
}
