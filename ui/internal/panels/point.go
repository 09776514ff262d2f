package panels

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/forthnum/forthnum/engine"
	"github.com/forthnum/forthnum/engine/text"
)

// movedPoint says why the last picture has its point elsewhere than the number that was typed for it. It is "" if not.
func (b Board) movedPoint() string {
	first := b.afterReading()
	if first == 0 {
		return ""
	}
	read, picture := b.Rows[first-1], b.Rows[first:]
	typedPlaces, _ := strconv.Atoi(read.DPL)
	holdsPoint := func(row engine.Row) bool { return row.Kind == engine.HoldRow && row.Char == "." }
	point := slices.IndexFunc(picture, holdsPoint)
	if read.Kind != engine.EndRow || typedPlaces <= 0 || strings.Count(read.Token, ".") != 1 || point < 0 {
		return ""
	}
	places := slices.DeleteFunc(slices.Clone(picture[:point]), func(row engine.Row) bool {
		return row.Kind != engine.DigitRow
	})
	if len(places) == 0 || len(places) == typedPlaces || places[0].Before != strings.TrimPrefix(read.After, "-") {
		return ""
	}
	return fmt.Sprintf("%s became %s: only DPL kept its point. The picture held a point of its own, %s from the right.",
		text.Quote(read.Token), read.After, text.Count(len(places), "digit"))
}
