package strongforth

import (
	"slices"
	"strings"

	"github.com/forthnum/forthnum/engine/internal/forth"
)

// basic is one of the named data types.
type basic uint8

const (
	single basic = iota
	integer
	unsigned
	signed
	character
	logical
	flag
	address
	data
	constant
	charAddress
	charData
	charConstant
	double
	integerDouble
	unsignedDouble
	numberDouble
	signedDouble
	farAddress
	charFarAddress
	basicCount
)

// typeInfo is a basic type's place in the hierarchy; a root is its own parent.
type typeInfo struct {
	name   string
	parent basic
	// reading is how a value is shown. SINGLE and INTEGER say nothing about a
	// sign, so they leave a cell as it was being read.
	reading string
}

func (b basic) typeInfo() typeInfo {
	return [basicCount]typeInfo{
		single:         {"SINGLE", single, ""},
		integer:        {"INTEGER", single, ""},
		unsigned:       {"UNSIGNED", integer, "u"},
		signed:         {"SIGNED", integer, "n"},
		character:      {"CHARACTER", integer, "c"},
		logical:        {"LOGICAL", single, "u"},
		flag:           {"FLAG", logical, "f"},
		address:        {"ADDRESS", single, "a"},
		data:           {"DATA", address, "a"},
		constant:       {"CONST", address, "a"},
		charAddress:    {"CADDRESS", address, "a"},
		charData:       {"CDATA", charAddress, "a"},
		charConstant:   {"CCONST", charAddress, "a"},
		double:         {"DOUBLE", double, "ud"},
		integerDouble:  {"INTEGER-DOUBLE", double, "ud"},
		unsignedDouble: {"UNSIGNED-DOUBLE", integerDouble, "ud"},
		numberDouble:   {"NUMBER-DOUBLE", unsignedDouble, "ud"},
		signedDouble:   {"SIGNED-DOUBLE", integerDouble, "d"},
		farAddress:     {"FAR-ADDRESS", double, "ud"},
		charFarAddress: {"CFAR-ADDRESS", farAddress, "ud"},
	}[b]
}

func basicNamed(name string) (basic, bool) {
	for b := range basicCount {
		if b.typeInfo().name == name {
			return b, true
		}
	}
	return 0, false
}

func (b basic) String() string { return b.typeInfo().name }

// is reports whether b is the other type or one of its subtypes.
func (b basic) is(other basic) bool {
	for b != other && b != b.typeInfo().parent {
		b = b.typeInfo().parent
	}
	return b == other
}

// dataType is the type of one item: a basic type, then what it points at, as
// in DATA -> UNSIGNED. It is never empty, and never changed once made.
type dataType []basic

// longestType bounds the arrows in a type, which each use of a word can add to.
const longestType = 16

func (t dataType) is(b basic) bool { return t[0].is(b) }

func (t dataType) isSigned() bool { return t.is(signed) || t.is(signedDouble) }

func (t dataType) cells() int {
	if t.is(double) {
		return 2
	}
	return 1
}

func (t dataType) String() string {
	name := t[0].String()
	for _, target := range t[1:] {
		name += " -> " + target.String()
	}
	return name
}

// typeStack is the types of the items on a stack, deepest first.
type typeStack []dataType

func (h typeStack) top(n int) typeStack { return h[max(0, len(h)-n):] }

func (h typeStack) equal(other typeStack) bool { return slices.EqualFunc(h, other, slices.Equal) }

func (h typeStack) cells() int {
	n := 0
	for _, t := range h {
		n += t.cells()
	}
	return n
}

// String lists the upper part of the type stack, for a sentence.
func (h typeStack) String() string {
	const most = 8
	if len(h) == 0 {
		return "nothing"
	}
	var names []string
	if len(h) > most {
		names = append(names, "...")
	}
	for _, t := range h.top(most) {
		names = append(names, t.String())
	}
	return strings.Join(names, " ")
}

// shown is the type stack as the history labels it.
func (h typeStack) shown() []forth.ItemType {
	items := make([]forth.ItemType, len(h))
	for i, t := range h {
		items[i] = forth.ItemType{Name: t.String(), Cells: t.cells(), Reading: t[0].typeInfo().reading}
	}
	return items
}
