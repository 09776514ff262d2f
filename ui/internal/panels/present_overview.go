package panels

import (
	"cmp"
	"fmt"
	"slices"

	"github.com/forthnum/forthnum/engine"
	"github.com/forthnum/forthnum/ui/internal/canvas"
)

// Rows of the projected overview.
const leastStage, usualStage, leastBoard, leastSum = 10, 12, 6, 4

// projectOverview draws the overview for a room: the stage, the current row in large letters, and the board.
func (p *Painter) projectOverview(area canvas.Rect) {
	if area.H < leastStage+leastBoard {
		// A lesson's page has room for only one banner.
		top, board := area.Top(leastStage / 2)
		p.stage(p.besideDials(top.Inset(1, 0)), p.textPlacard)
		p.WrittenRows(board)
		return
	}
	area, board := area.Bottom(p.boardHeight(area.H))
	p.WrittenRows(board)
	area = area.Inset(1, 0)
	if area.H > usualStage+leastSum && p.Board.At >= 0 && p.Summary == nil {
		var sum canvas.Rect
		area, sum = area.Bottom(max(leastSum, area.H/4))
		p.largeRow(sum, p.Board.Current())
	}
	p.show(area)
}

// boardHeight leaves the start to the typed line, and at the end shows as much of the whole run as it can.
func (p *Painter) boardHeight(height int) int {
	usual := max(leastBoard, height/5+1)
	switch {
	case p.Board.At < 0:
		return 0
	case p.Summary == nil:
		return usual
	case p.banners()[1].empty():
		return max(usual, min(len(p.Board.Rows), height-leastStage/2))
	}
	return max(usual, min(len(p.Board.Rows), height-leastStage))
}

// largeRow draws what a row does, in one line.
func (p *Painter) largeRow(r canvas.Rect, row engine.Row) {
	const usual = len("12345/10 = 1234 r 5")
	line := p.gist(row)
	size, fits := fitFont(r, max(usual, line.Width()), p.ASCII())
	if fits && line.Width()*size.advance() <= r.W && !unlettered(line) {
		size.write(p.Canvas, r, line)
	}
}

// gist is a digit's arithmetic, or else the word and what it was given.
func (p *Painter) gist(row engine.Row) canvas.Line {
	switch {
	case row.Kind == engine.DigitRow && row.Before != "" && row.Holding:
		sum := fmt.Sprintf("%s÷%s = %s r ", row.Before, row.Base, row.After)
		return canvas.Text(sum, p.Strong).Add(row.Digit, p.Changed)
	case row.Kind == engine.DigitRow && row.Before != "":
		line := canvas.Text(row.Before+"×"+row.Base+" + ", p.Strong).Add(row.Digit, p.Changed)
		line = line.Add(" = "+row.Exact, p.Strong)
		if row.Exact != row.After {
			line = line.Add(" wraps", p.Bad)
		}
		return line
	case row.Char != "" && row.Reading:
		names := map[engine.RowKind]string{
			engine.MarkRow: " is a mark", engine.SignRow: " is a sign", engine.PrefixRow: " is a prefix",
		}
		return canvas.Text(`"`+row.Char+`"`, p.Changed).Add(names[row.Kind], p.Strong)
	case row.Char != "":
		return canvas.Text(row.Word, p.Accent).Add(` "`+row.Char+`"`, p.Changed)
	case row.Holding || row.Kind == engine.BaseRow:
		return canvas.Text(row.Word, p.Accent)
	}
	return nil
}

// rowBanners are the banners for a row that is part of a conversion, if the current one is.
func (s *Snapshot) rowBanners() (pair [2]banner, found bool) {
	if s.Board == nil || s.Summary != nil {
		return pair, false
	}
	row := s.Board.Current()
	number := banner{subject: leftToConvert, text: cmp.Or(s.Number, s.Board.number()), marked: -1}
	switch {
	case row.Holding:
		held := banner{subject: heldText, text: row.Text, marked: -1, reach: len(row.Text)}
		if row.Char != "" {
			held.marked = 0
		}
		return [2]banner{number, held}, true
	case row.Reading && row.Token != "" && row.Kind != engine.EndRow:
		source := banner{subject: sourceText, text: row.Token, marked: -1}
		if row.Char != "" {
			source.marked = len(row.Text) - 1
		}
		if row.Kind == engine.DigitRow {
			source.reach = len(row.Text)
		}
		number.subject = totalSoFar
		return [2]banner{source, number}, true
	}
	return pair, false
}

// number is the newest that the rows of the current conversion give, or "".
func (b *Board) number() string {
	for _, row := range slices.Backward(b.Rows) {
		if row.Kind == engine.StartRow || row.Kind == engine.DigitRow {
			return row.After
		}
	}
	return ""
}
