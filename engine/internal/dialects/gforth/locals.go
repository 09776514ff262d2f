package gforth

import (
	"math/big"
	"slices"
	"strconv"

	"github.com/forthnum/forthnum/engine/internal/forth"
)

func localWords() []forth.Builtin {
	return []forth.Builtin{
		{Name: "{", Effect: `"names }" --`, Immediate: true, CompileOnly: true, Loose: true,
			Summary: "Names locals, and fills the last from the top of the stack. D: F: or C: before a name " +
				"makes it a double, a float or a character. From -- on is a comment.",
			Run: func(m *forth.Machine) { m.DeclareLocals(readLocals(m, "}")) }},
		{Name: "LOCALS|", Effect: `"names |" --`, Immediate: true, CompileOnly: true, Loose: true,
			Summary: "Names locals, and fills the first from the top of the stack.",
			Run: func(m *forth.Machine) {
				names := readLocals(m, "|")
				slices.Reverse(names)
				m.DeclareLocals(names)
			}},
	}
}

// readLocals reads a declaration up to its closing token.
func readLocals(m *forth.Machine, closer string) []*forth.LocalName {
	var names []*forth.LocalName
	kind, comment := cellLocal(^forth.Cell(0)), false
	for {
		token := m.ParseNameOnAnyLine()
		switch upper := forth.Upper(token); {
		case token == "":
			m.Fail("the text ended among the names of locals: they need a %s after them", closer)
		case token == closer:
			return names
		case comment || token == "--":
			comment = true
		case token == `\`:
			m.Parse('\n')
		case token == "(":
			m.ParseComment()
		case slices.Contains([]string{"W^", "D^", "F^", "C^", "|"}, upper):
			m.Fail("%s cannot be used among locals here: write a name, perhaps after W: D: F: or C:", token)
		case localType(upper) != nil:
			kind = localType(upper)
		default:
			names = append(names, &forth.LocalName{Name: token, Type: kind})
			kind = localType("W:")
		}
	}
}

// localType is the type that a specifier stands for, or nil.
func localType(specifier string) *forth.LocalType {
	switch specifier {
	case "W:":
		return cellLocal(^forth.Cell(0))
	case "C:":
		return cellLocal(0xFF)
	case "D:":
		return &forth.LocalType{
			Take: (*forth.Machine).PopDouble, Give: (*forth.Machine).PushDouble, Reading: "d", Show: showDouble,
		}
	case "F:":
		return &forth.LocalType{
			Take: func(m *forth.Machine) forth.Double { return forth.Double{Low: cellOf(popFloat(m))} },
			Give: func(m *forth.Machine, value forth.Double) { pushFloat(m, floatOf(value.Low)) },
			Show: func(value forth.Double) string { return showFloat(floatOf(value.Low)) },
		}
	}
	return nil
}

func cellLocal(mask forth.Cell) *forth.LocalType {
	return &forth.LocalType{
		Take:    func(m *forth.Machine) forth.Double { return forth.Double{Low: m.Pop() & mask} },
		Give:    func(m *forth.Machine, value forth.Double) { m.Push(value.Low) },
		Show:    func(value forth.Double) string { return strconv.FormatInt(int64(value.Low), 10) },
		Reading: "n",
	}
}

func showDouble(d forth.Double) string {
	value := big.NewInt(int64(d.High))
	value.Lsh(value, 8*cellBytes)
	return value.Add(value, new(big.Int).SetUint64(uint64(d.Low))).String() + "."
}
