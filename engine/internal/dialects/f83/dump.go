package f83

import (
	"fmt"
	"strings"

	"github.com/forthnum/forthnum/engine/internal/forth"
)

const (
	dumpRow  = 16
	dumpHalf = dumpRow / 2
)

func dumpWord() forth.Builtin {
	return forth.Builtin{
		Name: "DUMP", Effect: "addr len --",
		Summary: "Shows memory in hex and as text, in whole rows of 16 bytes, marking the column of addr. " +
			"Unlike F83's, it leaves the hold area alone, so PAD 16 - 16 DUMP shows the last picture.",
		Does: "{word} shows the rows of memory for {0:u#byte} from {1:a}.",
		Run:  dump,
	}
}

func dump(m *forth.Machine) {
	length := m.Pop()
	start := m.Check(m.Pop(), length)
	column := start % dumpRow
	printLine(m, dumpHeading(int(column)))
	for row := start - column; row < start+max(1, forth.Addr(length)); row += dumpRow {
		printLine(m, dumpLine(row, m.Mem.Text(row, dumpRow)))
	}
}

// printLine starts a new line, as CR does, and prints the text on it.
func printLine(m *forth.Machine, text string) {
	m.Print("\n")
	countLine(m)
	m.Print(text)
}

func dumpHeading(marked int) string {
	var codes [dumpRow]string
	var chars strings.Builder
	for column := range dumpRow {
		code, char := fmt.Sprintf("%2X", column), fmt.Sprintf("%X", column)
		if column == marked {
			code, char = `\/`, "V"
		}
		codes[column] = code
		chars.WriteString(char)
	}
	return dumpColumns("", codes, chars.String())
}

func dumpLine(at forth.Addr, text string) string {
	var codes [dumpRow]string
	chars := []byte(text)
	for column, char := range chars {
		codes[column] = fmt.Sprintf("%02X", char)
		char &= 0x7F
		if char < ' ' || char > '~' {
			char = '.'
		}
		chars[column] = char
	}
	return dumpColumns(fmt.Sprintf("%X", at), codes, string(chars))
}

func dumpColumns(address string, codes [dumpRow]string, chars string) string {
	left, right := strings.Join(codes[:dumpHalf], " "), strings.Join(codes[dumpHalf:], " ")
	return fmt.Sprintf("%4s  %s  %s  %s", address, left, right, chars)
}
