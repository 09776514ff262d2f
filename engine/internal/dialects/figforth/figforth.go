// Package figforth is Fig-Forth v2, as chapter 2 of its manual, "Variables and
// Math", describes it. The chapter defines only Q.; the other conversion words
// are written from the behaviour it gives them.
package figforth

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
	//go:embed quad.fs
	quad string
	//go:embed pictures.fs
	pictures string
	//go:embed names.txt
	names string
)

// Dialect describes Fig-Forth v2.
func Dialect() *forth.Dialect {
	return &forth.Dialect{
		Name: "figforth", Title: "Fig-Forth v2",
		Width: cellBits, True: 1, LoopCells: 2,
		Source: []string{kernel, input, output, quad, pictures}, Notes: common.Notes, Install: install,
		Reader: "INTERPRET-NUMBER", TokenForm: forth.CountedAtHere, DPL: "DPL",
		Hold:   forth.HoldArea{Pointer: "HLD", Top: "PAD", Bottom: "HERE", AboveHere: 88},
		Gauges: []forth.Gauge{overflowGauge()},
		Numbers: forth.NumberRules{
			MaxBase: 36, Punctuation: ".", Prefixes: "&", FoldsDigits: true,
			Summary: "Only a point makes a double; & means hex, and there is no plus sign.",
		},
		Format: forth.FormatRules{
			Cells: 2, Literal: func(value string) string { return value + "." }, SetBase: "%d BASE !", Default: "D.",
		},
		Spellings: spellings,
		Original:  forth.Original{Names: names, Amended: "Q."},
	}
}

func spellings() map[string]string {
	return map[string]string{
		"NEGATE":   "write MINUS",
		"DNEGATE":  "write DMINUS",
		"QNEGATE":  "write QMINUS",
		"?NEGATE":  "write +-",
		"?DNEGATE": "write D+-",
		"S>D":      "write S->D",
		"S>Q":      "write S->Q",
		"D>Q":      "write D->Q",
		"D>S":      "write DROP",
		"D->S":     "write DROP",
		"R@":       "write R",
		"TUCK":     "write SWAP OVER",
		"NIP":      "write SWAP DROP",
		"NOT":      "write 0=",
		"INVERT":   "write -1 XOR",
		"0>":       "write 0 >",
		"0<>":      "write 0 <>",
		"UM*":      "write U*",
		"MU/MOD":   "write UD/MOD",
		"UM/MOD":   "use UD/MOD, which leaves a double quotient",
		"SM/REM":   "use M/MOD, which leaves a double quotient",
		"UD.":      "write <# #S #> TYPE",
		"U.R":      "put 0 on the number and use D.R",
		"BINARY":   "write 2 BASE !",
		"OCTAL":    "write 8 BASE !",
		"[CHAR]":   "write ASCII, as in ASCII . HOLD",
		"CHAR":     "write ASCII, as in ASCII A",
		`S"`:       `write ", as in " text"`,
		"CONVERT":  "write (NUMBER)",
		">NUMBER":  "use (NUMBER)",
		"NUMBER?":  "use NUMBER, which stops the run if it fails",
		"DOUBLE?":  "write DPL @ 1+",
		"CELLS":    "write DUP +",
		"CELL+":    "write 2+",
		"CMOVE>":   "write -CMOVE",
		"BLANK":    "write BLANKS",
		"2LITERAL": "write DLITERAL",
		"POSTPONE": "write COMPILE or [COMPILE]",
		"VALUE":    "use VARIABLE or CONSTANT",
		"HOLDS":    "HOLD each character, last one first",
	}
}

func install(m *forth.Machine) {
	installDivision(m)
	m.Offer(definingWords()...)
	m.Offer(storageWords()...)
	m.Offer(arithmeticWords()...)
	m.Offer(bitWords()...)
	m.Offer(conversionWords()...)
	// The manual's Q. spells its minus sign in hex, and the reader does not exist yet.
	m.OfferToSource("&2D", func(m *forth.Machine) { m.CompileLiteral(0x2D) }).Immediate = true
}
