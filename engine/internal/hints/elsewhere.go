package hints

import (
	"runtime"
	"strings"

	"github.com/forthnum/forthnum/engine/internal/dialects"
	"github.com/forthnum/forthnum/engine/internal/forth"
)

func (r refusal) otherDialects() []*forth.Dialect {
	var others []*forth.Dialect
	for _, describe := range dialects.All() {
		if d := describe(); d.Name != r.m.Dialect.Name {
			others = append(others, d)
		}
	}
	return others
}

// wordElsewhere names the dialects in which the token is a word.
func (r refusal) wordElsewhere() string {
	return r.elsewhere("a word", func(d *forth.Dialect) bool { return forth.New(d).Find(r.name) != nil })
}

// numberElsewhere names the dialects that read the token in the present base.
func (r refusal) numberElsewhere() string {
	base := r.m.Base()
	if !r.tried || base < 2 {
		return ""
	}
	return r.elsewhere("a number", func(d *forth.Dialect) bool {
		return base <= forth.Cell(d.Numbers.MaxBase) && Reads(d, r.text, base)
	})
}

func (r refusal) elsewhere(what string, accepts func(*forth.Dialect) bool) string {
	var names []string
	for _, d := range r.otherDialects() {
		if accepts(d) {
			names = append(names, d.Name)
		}
	}
	last := len(names) - 1
	if last < 0 {
		return ""
	}
	choice := names[last]
	if last > 0 {
		choice = strings.Join(names[:last], ", ") + " or " + choice
	}
	if runtime.GOOS == "js" { // where there are no flags
		return "It is " + what + " in the dialect " + choice + "."
	}
	return "It is " + what + " with --dialect " + choice + "."
}

// Reads tries a token on the number reader of a fresh machine.
func Reads(d *forth.Dialect, token string, base forth.Cell) bool {
	return AfterReading(d, token, base).Fault == nil
}

// AfterReading is a fresh machine that has given a token to its number reader.
func AfterReading(d *forth.Dialect, token string, base forth.Cell) *forth.Machine {
	const enough = 100_000
	m := forth.New(d)
	m.Store(m.Layout.Base, base)
	m.FeedNumber(token, enough)
	m.Run()
	return m
}
