package practice

import (
	"math/big"
	"slices"
	"strconv"
	"strings"

	"github.com/forthnum/forthnum/lessons/internal/answers"
)

// asText asks for printed or held text.
func asText(text string, base int) answers.Kind { return answers.Text{Want: text, BaseInUse: base} }

// asDigits asks for a number, written in a base.
func asDigits(digits string, base int) answers.Kind {
	return answers.Number{Value: big.NewInt(int64(valueOf(digits, base))), Digits: base}
}

func cell(value, bits int) answers.Number {
	return answers.Number{Value: big.NewInt(int64(value)), Bits: bits}
}

const cellBits = 16

// asCells asks for the two cells of a double, each signed or unsigned.
func asCells(low, high int) answers.Kind {
	return answers.List{
		Items:  []answers.Number{cell(low, cellBits), cell(high, cellBits)},
		Labels: []string{"low lo lower bottom under underneath below beneath", "high hi higher upper top tos"},
	}
}

// asValueAndDPL asks for what a token leaves.
func asValueAndDPL(value, dpl int) answers.Kind {
	return answers.List{
		Items:  []answers.Number{cell(value, 0), cell(dpl, cellBits)},
		Labels: []string{"value val number num", "dpl"},
	}
}

func inBase(n, base int) string { return strings.ToUpper(strconv.FormatInt(int64(n), base)) }

// valueOf is zero for text that is not a number in the base.
func valueOf(digits string, base int) int {
	n, _ := strconv.ParseInt(digits, base, 64)
	return int(n)
}

func reversed(text string) string {
	characters := []byte(text)
	slices.Reverse(characters)
	return string(characters)
}

func pair(a, b int) string { return strconv.Itoa(a) + " " + strconv.Itoa(b) }
