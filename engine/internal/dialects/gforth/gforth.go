// Package gforth is Gforth 0.7.3 on a 64-bit machine, with the words that
// Forth-2012 has since added to the core. It behaves as the original was seen
// to behave, but its Forth source is not the original's.
package gforth

import (
	_ "embed"
	"slices"

	"github.com/forthnum/forthnum/engine/internal/dialects/common"
	"github.com/forthnum/forthnum/engine/internal/forth"
)

var (
	//go:embed kernel.fs
	kernel string
	//go:embed output.fs
	output string
	//go:embed floats.fs
	floats string
	//go:embed input.fs
	input string
	//go:embed pictures.fs
	pictures string
	//go:embed catch.fs
	catching string
	//go:embed helpers.fs
	helpers string
	//go:embed names.txt
	names string
)

// cellBytes is the size of a cell, and of a float.
const cellBytes = 8

// Dialect describes Gforth.
func Dialect() *forth.Dialect {
	return &forth.Dialect{
		Name: "gforth", Title: "Gforth",
		Width: 64, True: -1, Floored: true, LoopCells: 2,
		Source: []string{kernel, output, floats, input, pictures, catching}, Notes: common.Notes, Install: install,
		Helpers: helpers,
		Reader:  "INTERPRET-NUMBER", TokenForm: forth.AddressLength, DPL: "DPL",
		Hold:   forth.HoldArea{Pointer: "HOLDPTR", Top: "HOLDEND", Bottom: "HOLDBUF"},
		Gauges: []forth.Gauge{{Name: "float stack", Read: showFloats, Result: true}},
		Numbers: forth.NumberRules{
			// Base 43 would print "a" for 42, and read it back as 10.
			MaxBase: 42, Punctuation: ".", FoldsDigits: true, Prefixes: "#$%&'",
			Summary: "Only a point after a digit makes a double; # & $ % 0x choose a base, " +
				"and only a float may have a plus sign.",
		},
		Format: forth.FormatRules{
			Cells: 2, Literal: func(value string) string { return value + "." }, SetBase: "%d BASE !", Default: "D.",
		},
		LendsBase: "BASE-EXECUTE",
		Spellings: spellings,
		Original:  forth.Original{Release: "Gforth 0.7.3", Names: names},
	}
}

func spellings() map[string]string {
	return map[string]string{
		"ASCII":     "write CHAR, or [CHAR] inside a definition, or a literal such as '.'",
		"NOT":       "write 0= for a flag, or INVERT to flip every bit",
		`"`:         `write S"`,
		"(S":        "write (",
		"COMPILE":   "write POSTPONE",
		"DLITERAL":  "write 2LITERAL",
		"MU/MOD":    "write UD/MOD",
		"M/MOD":     "write FM/MOD",
		"U*":        "write UM*",
		"U/MOD":     "use UM/MOD, which divides a double",
		"MINUS":     "write NEGATE",
		"DMINUS":    "write DNEGATE",
		"S->D":      "write S>D",
		"-DUP":      "write ?DUP",
		"2+":        "write 2 +, or CELL+ to step over a cell",
		"2-":        "write 2 -",
		"(.)":       "write DUP ABS 0 <# #S ROT SIGN #>",
		"(U.)":      "write 0 <# #S #>",
		"(D.)":      "write TUCK DABS <# #S ROT SIGN #>",
		"(UD.)":     "write <# #S #>",
		"(NUMBER)":  "use NUMBER or >NUMBER",
		"(NUMBER?)": "use S>NUMBER?",
		"DIGIT":     "use DIGIT?, which finds BASE by itself",
		"DOUBLE?":   "write DPL @ 0>=",
		"HLD":       "write HOLDPTR",
		"H.":        "use HEX., which puts $ in front",
		"BINARY":    "write 2 BASE !, or use the prefix %",
		"OCTAL":     "write 8 BASE !",
		"BETWEEN":   "write 1+ WITHIN",
		"FORGET":    "make a MARKER first, and run it to forget what came after",
		"CAPS":      "names and digits always match in either case",
	}
}

func install(m *forth.Machine) {
	m.Offer(slices.Concat(
		guardWords(), arithmeticWords(), controlWords(m), definingWords(), charSizeWords(m), stringWords(),
		literalWords(m), inputWords(), conditionalWords(), environmentWords(),
		m.LoopWords(), []forth.Builtin{m.DoesAnywhere()},
		doubleTestWords(), cellHelperWords(m), stringHelperWords(), parsingHelperWords(m),
		floatStackWords(), floatArithmeticWords(), floatTestWords(), floatMemoryWords(m), floatTextWords(),
		catchWords(), localWords(),
	)...)
}

// variant is one of the machine's primitives under another name and description.
func variant(m *forth.Machine, of, name, summary string) forth.Builtin {
	b := m.Offered(of)
	b.Name, b.Summary = name, summary
	return b
}
