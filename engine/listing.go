package engine

import (
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/forthnum/forthnum/engine/internal/forth"
	"github.com/forthnum/forthnum/engine/internal/history"
	"github.com/forthnum/forthnum/engine/text"
)

// Listing is the code of a definition, or some of the typed text.
type Listing struct {
	Name   string // "" for the typed text
	Effect string
	Lines  []string
	// Token is the current token; its Line is -1 if the word has only just been entered.
	Token Place
	// Reading, in the typed text, is the character being converted; its Line is -1 if there is none.
	Reading Place
	// FirstLine is the number in the typed text of Lines[0].
	FirstLine int
	// Where is the current line with its file, as in [Warning]; "" for text that is not from a file.
	Where  string
	Origin Origin
}

// Place is the bytes from Start to End of one of a listing's lines.
type Place struct{ Line, Start, End int }

func nowhere() Place { return Place{Line: -1} }

// Calls names the words that are running, outermost first. A token being
// converted, or a definition being compiled, counts as one.
func (c *Cursor) Calls() []string {
	var names []string
	site := c.at.Site()
	if site != nil && site.Owner != nil && c.at.Here().Word != site.Owner && !c.Entering() &&
		site.Owner.Kind == forth.Code {
		names = append(names, text.Visible(site.Owner.Name))
	}
	for f := c.at.Here(); f.Parent != nil; f = f.Parent {
		switch f.Kind {
		case history.NumberFrame:
			names = append(names, text.Visible(f.Site.Token))
		case history.DefinitionFrame:
			names = append(names, "compiling "+text.Visible(f.Word.Name))
		default:
			names = append(names, text.Visible(f.Word.Name))
		}
	}
	slices.Reverse(names)
	return names
}

// Entering reports whether the current step has just entered a word.
func (c *Cursor) Entering() bool {
	return c.at.At.Index > 0 && c.at.At.Folded == nil && c.at.Here().First == c.at.At.Index &&
		c.at.Here().Kind != history.DefinitionFrame
}

// Listings gives the code of up to n running words, innermost first. It is
// empty while the current token is on the typed line.
func (c *Cursor) Listings(n int) []Listing {
	var list []Listing
	site, f := c.at.Site(), c.at.Here()
	if site != nil && c.Entering() {
		list = append(list, c.listing(f.Word, nil))
		if f.Word.Kind == forth.Created {
			list[0] = c.listing(c.at.Step(min(f.First+1, c.at.Last())).Site.Owner, nil)
		}
		f = f.Parent
	}
	for site != nil && f != nil && len(list) < n {
		if site.Owner != nil {
			list = append(list, c.listing(site.Owner, site))
		}
		site, f = f.Site, f.Parent
	}
	return list
}

func (c *Cursor) listing(word *forth.Word, site *forth.Site) Listing {
	listing := Listing{Token: nowhere(), Reading: nowhere()}
	if word == nil {
		return listing
	}
	l := c.listings[word]
	if l == nil {
		l = layOut(word.Text)
		c.listings[word] = l
	}
	listing.Name, listing.Effect, listing.Lines = text.Visible(word.Name), text.Visible(word.Effect), l.lines
	listing.Origin = originOf(c.at.Machine.Dialect, word)
	if site != nil {
		listing.Token = l.place(site.Span)
	}
	return listing
}

// inputSite is the token of the typed text that is being handled.
func (c *Cursor) inputSite() *forth.Site {
	site := c.at.Site()
	for f := c.at.Here(); f.Parent != nil && site != nil; f = f.Parent {
		if site.Source == c.run.source || slices.Contains(c.run.files.fed, site.Source) {
			break
		}
		site = f.Site
	}
	return site
}

// Input gives the typed text around the current token: up to context lines
// either side of its own. Very long lines are cut.
func (c *Cursor) Input(context int) Listing {
	const reach = 2048
	source, token, line := c.run.source, forth.Span{Source: c.run.source}, 1
	if site := c.inputSite(); site != nil {
		source, token, line = site.Source, site.Span, site.Line
		if f := c.at.At.Folded; f != nil && f.Kind == history.DefinitionFrame {
			token.End = max(token.End, f.Word.Text.End)
		}
	}
	from, to := max(0, token.Start-reach), min(len(source.Text), token.Start+reach)
	before := strings.Split(source.Text[from:token.Start], "\n")
	after := strings.Split(strings.TrimRight(source.Text[token.Start:to], "\n"), "\n")
	head, tail := before[len(before)-1], after[0]
	before, after = before[max(0, len(before)-1-context):len(before)-1], after[1:min(len(after), 1+context)]

	listing := Listing{Token: nowhere(), Reading: nowhere(), FirstLine: line - len(before)}
	if file := slices.Index(c.run.files.fed, source); file >= 0 {
		listing.Where = c.run.files.parts[file].where(line)
	}
	for _, raw := range append(append(before, head+tail), after...) {
		listing.Lines = append(listing.Lines, show(raw))
	}
	own := &layout{source: source, starts: []int{token.Start - len(head)}, raw: []string{head + tail}}
	locate := func(span forth.Span) Place {
		place := own.place(span)
		if place.Line == 0 && place.End > place.Start {
			return Place{len(before), place.Start, place.End}
		}
		return nowhere()
	}
	listing.Token, listing.Reading = locate(token), locate(c.reading())
	return listing
}

// reading is the character of the input whose copy the machine read last.
func (c *Cursor) reading() forth.Span {
	scene := c.at.Step(c.at.At.Index).Scene
	subject := scene.Subject
	if subject.Span == nil || subject.Reading == 0 || scene.Holding || c.at.Here().Parent == nil && !c.failed() {
		return forth.Span{}
	}
	index := utf8.RuneCountInString(c.at.Mem.Text(subject.At, subject.Reading-subject.At))
	for at, r := range subject.Span.String() {
		index--
		if index < 0 {
			start := subject.Span.Start + at
			return forth.Span{Source: subject.Span.Source, Start: start, End: start + max(1, utf8.RuneLen(r))}
		}
	}
	return forth.Span{}
}

func (c *Cursor) failed() bool { return c.AtEnd() && c.at.Machine.Fault != nil }
