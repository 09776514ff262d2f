package trace

import (
	"strings"

	"github.com/forthnum/forthnum/engine"
)

// term is part of a row's working: fixed words, or a value.
type term struct {
	text string
	role role
}

// role is what a term is to someone doing the conversion by hand.
type role uint8

const (
	given      role = iota
	carried         // the number that the row starts from
	digitWorth      // a digit's value
	produced        // the number that the row makes
)

// working is the arithmetic of a row, or what it does instead.
func working(r engine.Row) []term {
	switch r.Kind {
	case engine.DigitRow:
		return arithmetic(r)
	case engine.StartRow:
		if r.Reading {
			return []term{{text: "start on " + quote(r.Token)}}
		}
		return phrase("start", " with ", term{r.After, carried})
	case engine.MarkRow:
		return phrase("a mark", ": total ", term{r.After, produced})
	case engine.EndRow:
		return phrase("end", " with ", term{r.After, produced})
	case engine.BaseRow:
		return []term{{text: "BASE becomes " + r.After}}
	}
	return []term{{text: map[engine.RowKind]string{
		engine.SignRow: "the sign", engine.PrefixRow: "a prefix", engine.HoldRow: "hold a character",
		engine.WarningRow: "a mistake", engine.ErrorRow: "the run stops",
	}[r.Kind]}}
}

// phrase is some words, joined to a value if there is one.
func phrase(words, joint string, value term) []term {
	if value.text == "" {
		return []term{{text: words}}
	}
	return []term{{text: words + joint}, value}
}

func arithmetic(r engine.Row) []term {
	before, digit, after := term{r.Before, carried}, term{r.Digit, digitWorth}, term{r.After, produced}
	if !r.Reading {
		return []term{before, {text: " ÷ " + r.Base + " = "}, after, {text: ", remainder "}, digit}
	}
	terms := []term{before, {text: " × " + r.Base + " + "}, digit, {text: " = "}}
	if r.Exact != r.After {
		terms = append(terms, term{r.Exact, produced}, term{text: ", kept as "})
	}
	return append(terms, after)
}

func spell(terms []term) string {
	var b strings.Builder
	for _, t := range terms {
		b.WriteString(t.text)
	}
	return b.String()
}
