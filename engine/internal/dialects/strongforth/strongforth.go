// Package strongforth is the 16-bit StrongForth of Stephan Becher, a Forth
// with static types and overloaded words. The order of operations in the output
// words follows the chapter on input and output in its manual.
//
// Types exist only in the checker, which follows the text as it is interpreted
// or compiled. The code that runs works on plain cells.
package strongforth

import (
	_ "embed"
	"strings"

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

// Dialect describes StrongForth.
func Dialect() *forth.Dialect {
	return &forth.Dialect{
		Name: "strongforth", Title: "StrongForth",
		Width: 16, True: -1, LoopCells: loopCells,
		Source: []string{kernel, input, output, pictures}, Notes: common.Notes, Install: install,
		Reader: readerName, TokenForm: forth.AddressLength,
		Hold: forth.HoldArea{Pointer: ">TRANS", Top: "TRANS-TOP", Bottom: "TRANS-BOTTOM"},
		Numbers: forth.NumberRules{
			MaxBase: 36, Punctuation: ".", FoldsDigits: true, Prefixes: "+",
			Summary: "A leading + or - makes a number SIGNED, and only a point at the very end makes a double.",
		},
		Format:    forth.FormatRules{Cells: 2, Literal: signedDoubleLiteral, SetBase: "%d BASE !", Default: "."},
		Spellings: spellings,
		Original: forth.Original{
			Names:      names,
			Documented: `CR SPACE SPACES ." .( TRANSIENT DECIMAL HEX HOLD <# #> # #S SIGN . .R`,
		},
	}
}

func signedDoubleLiteral(value string) string {
	if strings.HasPrefix(value, "-") {
		return value + "."
	}
	return "+" + value + "."
}

func install(m *forth.Machine) {
	c := newChecker(m)
	m.Typing = c
	c.defineStackWords()
	c.defineArithmetic()
	c.defineMemoryWords()
	c.defineTextWords()
	c.defineCompiler()
	c.defineControlWords()
	c.defineReturnWords()
	c.offerReaderWords()
}
