// Package wfroth is wfroth, as the "Integer Numeric I/O" chapter of its
// reference describes it. The chapter defines only the words that set BASE; the
// other conversion words are written from the behaviour it gives them.
package wfroth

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
	//go:embed names.txt
	names string
)

// Dialect describes wfroth.
func Dialect() *forth.Dialect {
	return &forth.Dialect{
		Name: "wfroth", Title: "wfroth",
		Width: 32, True: 1, LoopCells: 2,
		Source: []string{kernel, input, output, pictures}, Notes: common.Notes, Install: install,
		Reader: "INTERPRET-NUMBER", TokenForm: forth.ZeroTerminated, AddressRegister: registerName,
		Hold:   forth.HoldArea{Pointer: "HLD", Top: "PAD", Bottom: "PAD-LIMIT"},
		Gauges: []forth.Gauge{{Name: registerName, Read: showRegister}, {Name: signVariable, Read: showSign}},
		Numbers: forth.NumberRules{
			MaxBase: 36, FoldsDigits: true,
			Summary: "A number is one 32-bit cell: digits after an optional minus, with no prefix and no doubles.",
		},
		Format: forth.FormatRules{
			Cells: 1, Literal: func(value string) string { return value }, SetBase: "BASE %d !", Default: ".",
			SignVariable: signVariable,
		},
		Spellings: spellings,
		Original:  forth.Original{Names: names, Documented: "DECIMAL HEX BINARY OCTAL"},
	}
}

func spellings() map[string]string {
	const oneCell = "every number is one 32-bit cell, so "
	return map[string]string{
		"D.":      oneCell + "use the plain dot",
		"UD.":     oneCell + "write U.",
		"D.R":     oneCell + "write .R",
		"D+":      oneCell + "write +",
		"D-":      oneCell + "write -",
		"DABS":    oneCell + "write ABS",
		"DNEGATE": oneCell + "write NEGATE",
		"S>D":     oneCell + "leave it out",
		"S->D":    oneCell + "leave it out",
		"D>S":     oneCell + "leave it out",
		"UM/MOD":  oneCell + "use U/MOD",
		"MU/MOD":  oneCell + "use U/MOD",
		"DPL":     "its numbers never have a point",
		"HEX.":    "write H.",
		"(.)":     "write <#S>, which leaves a zero-terminated string",
		"MINUS":   "write NEGATE",
		"ENDIF":   "write THEN",
		"NUMBER?": "write NUMBER, which leaves a flag",
		">NUMBER": "use NUMBER",
		"CONVERT": "use NUMBER",
		`S"`:      `write " text", which leaves the address of a zero-terminated string`,
		"COUNT":   "strings end in a zero, so use SZ-LENGTH",
		"[CHAR]":  "write ASCII, as in ASCII . HOLD",
		"CHAR":    "write ASCII, as in ASCII A",
		"NOT":     "write 0= or INVERT",
		"HOLDS":   "HOLD each character, last one first",
		"VALUE":   "use VARIABLE or CONSTANT",
	}
}

func install(m *forth.Machine) {
	installRegister(m)
	m.Offer(stringWords()...)
	m.Offer(conversionWords()...)
}
