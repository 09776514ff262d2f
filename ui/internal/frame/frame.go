// Package frame divides a screen among the parts of the picture. It draws nothing.
package frame

import (
	"github.com/forthnum/forthnum/lessons"
	"github.com/forthnum/forthnum/ui/internal/blockfont"
	"github.com/forthnum/forthnum/ui/internal/canvas"
)

// The smallest screen on which everything is visible together.
const (
	MinWidth  = 80
	MinHeight = 24
)

// Frame is where each part of the picture goes, from the top down. A part with no rows is not shown.
// The rectangle of a box is its inside; neighbouring boxes share the line between them.
type Frame struct {
	Heading, Input, Picture canvas.Rect
	// Main holds the rows or the listing. Where there is room for both, it keeps the rows.
	Main, Listing, Data, Return canvas.Rect
	Memory, Working             canvas.Rect
	// The first row of Output closes the boxes. Without it, memory has no box.
	Output                       canvas.Rect
	Note, Banner, Text, Timeline canvas.Rect
}

// Place is where a panel is.
func (f Frame) Place(panel lessons.Panel) canvas.Rect {
	switch panel {
	case lessons.InputPanel:
		return f.Input
	case lessons.DataPanel:
		return f.Data
	case lessons.ReturnPanel:
		return f.Return
	case lessons.MemoryPanel:
		return f.Memory
	case lessons.OutputPanel:
		return f.Output
	case lessons.ListingPanel:
		if f.Listing.H > 0 {
			return f.Listing
		}
	case lessons.OverviewPanel:
	}
	return f.Main
}

// LeastHeight is the fewest rows in which a frame has every part of the machine.
const LeastHeight = 4 + LeastMain + leastMemory

// Heights, in rows.
const (
	LeastMain = 4
	UsualMain = 6
	FullMain  = 12

	// Memory is its variables and its buffer; then a row of pointers, a lane to move in, and the bytes' values.
	leastMemory   = 1
	PointedMemory = 2
	UsualMemory   = 3
	FullMemory    = 4

	LeastWorking = 8
	fullWorking  = 15
	leastText    = 8
	usualText    = 11
	leastNote    = 2
	UsualNote    = 3

	comfortableHeight = 38 // a taller area has the frame in its middle
)

// Widths, in columns.
const (
	ThreeColumns     = 116 // from here the listing stands beside the rows
	comfortableWidth = 150
	NarrowestBox     = 20
	usualStacks      = 28
	usualListing     = 36
)

// What goes round memory in large type.
const (
	LargeTrim    = 2 // rows: the variables, and the pointers
	stageMargins = 3 // columns
)

// Arrange divides an area. Rows go first to what the screen is about, so that borders are the first
// thing given up, then old rows and deep cells. No part of the machine is ever left out.
func Arrange(area canvas.Rect, n Needs) Frame {
	if width := max(comfortableWidth, n.Rows.W+n.Listing.W+n.stacksWidth()+4); area.W > width && n.Figures == 0 {
		area.X, area.W = area.X+(area.W-width)/2, width
	}
	h := divideHeight(area, n)
	_, area = area.Top(min(h.spare, max(0, area.H-comfortableHeight)) / 2)
	take := func(rows int) (taken canvas.Rect) {
		taken, area = area.Top(rows)
		return taken
	}
	box := func(rows int) canvas.Rect {
		take(min(1, rows)) // the line above it
		return take(rows).Inset(1, 0)
	}
	f := Frame{Heading: take(1), Input: take(h.input), Picture: take(h.picture)}
	f.divideBoxes(box(h.main+h.listing), h.listing, n)
	f.Memory, f.Working = box(h.memory), box(h.working-min(1, h.working))
	f.Output, f.Note, f.Banner, f.Text = take(h.output), take(h.note), take(h.banner), take(h.text)
	f.Timeline = take(h.timeline).Inset(1, 0)
	return f
}

// heights is the rows of each part. Those of the working, and of a listing under the rows, count the line above.
type heights struct {
	input, picture, main, listing, memory, working, output, note, banner, text, timeline int
	spare                                                                                int
}

// grow raises a part towards want, as far as the spare rows go.
func (h *heights) grow(part *int, want int) {
	more := max(0, min(want-*part, h.spare))
	*part += more
	h.spare -= more
}

// growWhole raises a part to want, or not at all.
func (h *heights) growWhole(part *int, want int) {
	if want-*part <= h.spare {
		h.grow(part, want)
	}
}

func divideHeight(area canvas.Rect, n Needs) heights {
	const headingAndLines = 3
	h := heights{spare: area.H - headingAndLines}
	h.meetNeeds(area, n)
	h.meetWishes(area, n)
	return h
}

// meetNeeds gives each part what it cannot do without, and then makes whole what is pointed at or asked for.
func (h *heights) meetNeeds(area canvas.Rect, n Needs) {
	h.grow(&h.input, 1)
	h.grow(&h.main, LeastMain)
	h.grow(&h.memory, leastMemory)
	if n.Point != lessons.OverviewPanel { // whose last row says what was printed
		h.grow(&h.output, min(1, n.Output))
	}
	h.grow(&h.text, min(n.Text, leastText))
	if n.Stepping {
		h.grow(&h.timeline, 1)
		h.grow(&h.note, leastNote)
		h.grow(&h.picture, n.Picture)
	}
	switch n.Point {
	case lessons.InputPanel:
		h.grow(&h.input, n.Input)
	case lessons.OverviewPanel:
		h.grow(&h.main, n.Rows.H-1) // the columns' names may go
	case lessons.ListingPanel:
		h.grow(&h.main, n.Listing.H)
	case lessons.DataPanel:
		h.grow(&h.main, n.Data.H+2) // a line, and the top of the other stack
	case lessons.ReturnPanel:
		h.grow(&h.main, n.Return.H+1+min(2, n.Data.H))
	case lessons.MemoryPanel:
		h.grow(&h.memory, PointedMemory)
		h.grow(&h.output, 1)
	case lessons.OutputPanel:
		h.grow(&h.output, max(1, n.Output))
	}
	if n.Working == WorkingAsked {
		h.growWhole(&h.working, 1+LeastWorking)
	}
	h.grow(&h.text, min(n.Text, usualText))
	h.grow(&h.note, n.Urgent)
	h.grow(&h.output, min(1, n.Output))
	h.grow(&h.picture, n.Picture)
	h.grow(&h.memory, PointedMemory)
	h.grow(&h.main, LeastMain+1)
	h.growWhole(&h.memory, largeMemory(area, n, 0))
	h.grow(&h.text, n.Text)
}

// meetWishes hands out the rest, the most useful first.
func (h *heights) meetWishes(area canvas.Rect, n Needs) {
	beside := area.W >= ThreeColumns
	stacks := n.Data.H + 1 + n.Return.H
	whole := max(n.Rows.H, n.Listing.H+1, stacks, UsualMain)
	if !beside && n.Main == ShowsRows {
		whole = max(n.Rows.H, stacks, UsualMain)
	} else if !beside && n.Main == ShowsListing {
		whole = max(n.Listing.H+1, stacks, UsualMain)
	}
	h.grow(&h.main, UsualMain)
	h.growWhole(&h.banner, n.Banner)
	if n.Stepping {
		h.grow(&h.memory, UsualMemory)
		h.grow(&h.note, min(UsualNote, n.Note))
	}
	h.growWhole(&h.memory, largeMemory(area, n, min(h.memory+h.spare-max(0, FullMain*3/4-h.main), area.H*2/5)))
	h.grow(&h.main, min(whole, FullMain))
	h.grow(&h.memory, UsualMemory)
	h.growWhole(&h.note, min(leastNote, n.Note))
	h.growWhole(&h.text, n.SpacedText)
	h.grow(&h.output, 1)
	if !beside && n.Main == ShowsEither {
		h.growWhole(&h.listing, 1+n.Listing.H)
	}
	if n.Working == WorkingIfRoom && h.output > 0 && (beside || h.listing > 0) {
		h.growWhole(&h.working, 1+LeastWorking)
	}
	if h.note > 0 { // or there was no room for enough of it to be worth reading
		h.grow(&h.note, n.Note)
	}
	h.grow(&h.main, max(n.Rows.H, whole-h.listing))
	h.grow(&h.output, n.Output)
	h.grow(&h.memory, FullMemory)
	if h.working > 0 && n.Stepping {
		h.grow(&h.working, 1+fullWorking)
	}
}

// largeMemory is the height of memory in the largest type that fits so many rows, or else in the smallest.
// It is 0 if the screen is not projected, or no type is narrow enough.
func largeMemory(area canvas.Rect, n Needs, rows int) (height int) {
	for _, size := range blockfont.Sizes(n.ASCII) {
		if n.Figures > 0 && n.Figures*size.Advance() <= area.W-stageMargins {
			height = size.Rows() + LargeTrim
			if height <= rows {
				break
			}
		}
	}
	return height
}

// divideBoxes shares out the band above memory. under is the rows of a listing that goes below the main box.
func (f *Frame) divideBoxes(band canvas.Rect, under int, n Needs) {
	var stacks canvas.Rect
	if band.W+2 >= ThreeColumns {
		rows, listing := divideThree(band.W-2, n)
		f.Main, band = band.Left(rows)
		f.Listing, stacks = band.From(1).Left(listing)
	} else {
		f.Main, stacks = band.Left(divideTwo(band.W-1, n))
	}
	if under > 0 {
		f.Main, f.Listing = f.Main.Bottom(under)
		_, f.Listing = f.Listing.Top(1)
	}
	f.Data, f.Return = stacks.From(1).Top(dataRows(stacks.H-1, n))
	_, f.Return = f.Return.Top(1)
}

// divideTwo is the width of the main box, when it and the stacks have so many columns between them.
func divideTwo(columns int, n Needs) int {
	stacks := max(usualStacks, n.stacksWidth())
	main := n.Rows.W
	switch n.Main {
	case ShowsListing:
		main = n.Listing.W
	case ShowsEither: // code can fold
		main = max(main, min(n.Listing.W, columns-stacks))
	case ShowsRows:
	}
	switch n.Point {
	case lessons.ListingPanel, lessons.OverviewPanel:
		main = min(main, columns-NarrowestBox)
	case lessons.DataPanel, lessons.ReturnPanel:
		main = min(main, columns-stacks)
	default:
		main = min(main, columns-usualStacks)
	}
	return max(main, NarrowestBox, min(columns-stacks, columns*3/5))
}

// divideThree is the widths of the rows and the listing; the stacks have the rest.
func divideThree(columns int, n Needs) (rows, listing int) {
	const usualRows, fullLabels = 46, 6
	rows, listing, stacks := usualRows, usualListing, usualStacks
	w := heights{spare: columns - rows - listing - stacks}
	switch n.Point {
	case lessons.ListingPanel:
		w.grow(&listing, n.Listing.W)
	case lessons.DataPanel, lessons.ReturnPanel:
		w.grow(&stacks, n.stacksWidth())
	default:
	}
	w.grow(&rows, min(n.Rows.W, columns*4/9))
	w.grow(&listing, min(n.Listing.W, columns/3+2))
	w.grow(&stacks, min(n.stacksWidth()+fullLabels, columns/4+2))
	w.grow(&listing, min(n.Listing.W, columns*2/5))
	w.grow(&stacks, n.stacksWidth()+fullLabels)
	w.grow(&rows, n.Rows.W)
	return rows + w.spare*3/4, listing + w.spare/8
}

// dataRows is the data stack's share of the rows that the two stacks have.
func dataRows(rows int, n Needs) int {
	data, returns := n.Data.H, n.Return.H
	switch {
	case data+returns <= rows:
		return data + (rows-data-returns+1)/2
	case n.Point == lessons.DataPanel:
		return min(data, rows-1)
	case n.Point == lessons.ReturnPanel:
		return max(rows-returns, min(2, data))
	}
	return min(data, max(rows-returns, (rows+1)/2))
}
