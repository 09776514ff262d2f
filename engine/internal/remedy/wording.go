package remedy

import (
	"fmt"
	"slices"
	"strings"

	"github.com/forthnum/forthnum/engine/text"
)

// describe says what an edit changes.
func (d *draft) describe(e edit) string {
	first, last := e.splices[0], e.splices[len(e.splices)-1]
	if len(e.splices) == 2 && first.count == 1 && last.at == first.at+2 && d.isMove(first, last) {
		return fmt.Sprintf("exchange %s and %s", code(d.at(first.at).text), code(d.at(first.at+1).text))
	}
	var parts []string
	for _, s := range e.splices {
		old := d.words(s.at, s.count)
		moved := slices.ContainsFunc(e.splices, func(other splice) bool {
			return d.isMove(s, other) || d.isMove(other, s)
		})
		switch {
		case moved && s.count == 0:
			parts = append(parts, fmt.Sprintf("move %s to %s", code(s.words...), d.position(s)))
		case moved:
		case s.count == 0:
			parts = append(parts, fmt.Sprintf("put %s %s", code(s.words...), d.position(s)))
		case len(s.words) == 0:
			parts = append(parts, "remove "+code(old...))
		default:
			parts = append(parts, fmt.Sprintf("change %s to %s", code(old...), code(s.words...)))
		}
	}
	const most = 3
	if len(parts) > most {
		return "make the changes shown"
	}
	return strings.Join(parts, ", and ")
}

func (d *draft) replaced(e edit) string {
	if first := e.splices[0]; first.count > 0 && len(first.words) > 0 {
		return strings.Join(d.words(first.at, first.count), " ")
	}
	return ""
}

func (d *draft) isMove(from, to splice) bool {
	same := slices.EqualFunc(d.words(from.at, from.count), to.words, strings.EqualFold)
	return len(from.words) == 0 && to.count == 0 && same
}

func (d *draft) position(s splice) string {
	if d.trails(s) {
		return "after " + code(d.at(s.at-1).text)
	}
	return "before " + code(d.at(s.at).text)
}

func code(words ...string) string { return "`" + strings.Join(words, " ") + "`" }

// excerpt is the mended line, exactly. It is "" if the edit touches several lines, or that one is too long to show.
func (v version) excerpt(given int) string {
	const longest = 200
	first, last := v.changes[0], v.changes[len(v.changes)-1]
	text, floor := v.pieces[first.piece], 0
	if first.piece == len(v.pieces)-1 {
		floor = given
	}
	start := max(floor, strings.LastIndexByte(text[:first.start], '\n')+1)
	end := through(text, first.end, "\n")
	if last.piece != first.piece || last.end > end || end-start > longest {
		return ""
	}
	return strings.TrimSpace(text[start:end])
}

// result says what a mended run does. Of a long output it shows where that departs from the old one.
func (o *outcome) result(old string) string {
	const longest = 48
	switch {
	case len(o.output) > longest:
		from := 0
		for from < min(len(old), len(o.output)) && old[from] == o.output[from] {
			from++
		}
		from = max(0, min(from-longest/4, len(o.output)-longest))
		return "prints, among the rest, " + text.Quote(strings.ToValidUTF8(o.output[from:from+longest], ""))
	case o.output != "":
		return "prints " + text.Quote(o.output)
	case o.left != "":
		return o.left
	}
	return "runs to the end"
}
