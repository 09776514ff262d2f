package working

import (
	"strings"

	"github.com/forthnum/forthnum/engine"
	"github.com/forthnum/forthnum/ui/internal/canvas"
	"github.com/forthnum/forthnum/ui/internal/motion"
)

// table is a calculation set out in columns, one for each cell. It is laid out whole and shown as far as its
// stage, so nothing shifts as it is filled in.
type table struct {
	lead     string // a sentence above the columns
	headings []string
	rows     []tableRow
	carry    *carry
}

// tableRow has its figures in the rightmost columns.
type tableRow struct {
	label   string
	figures []figure
	arrow   string // before the last figure
	remark  string
	under   canvas.Line  // marks under the first figure
	stage   engine.Stage // at which the arrow and the remark appear
	ruled   bool         // it is a result, under a line
	late    bool         // its label, too, waits for the stage
}

func (r tableRow) height() int { return 1 + min(1, len(r.under)) }

// figure is what stands in one column of a row, from a stage on.
type figure struct {
	line  canvas.Line
	stage engine.Stage
}

// spot is a figure's place on a table.
type spot struct{ row, column int }

// carry is a value that moves along a row when the stage is reached. It has the row to itself until it lands,
// since over another figure it would make a false number.
type carry struct {
	text     string
	from, to spot
	stage    engine.Stage
}

const (
	columnGap = 4
	remarkGap = 3
	markWidth = 2 // for the * beside what was just filled in
)

// columns gives the right edge of each column.
func (s table) columns() []int {
	edge := 0
	for _, row := range s.rows {
		edge = max(edge, markWidth+canvas.Width(row.label))
	}
	edge -= columnGap / 2
	edges := make([]int, len(s.headings))
	for i, heading := range s.headings {
		width := len(heading)
		for _, row := range s.rows {
			if at := i - len(edges) + len(row.figures); at >= 0 {
				width = max(width, row.figures[at].line.Width())
			}
		}
		edge += columnGap + width
		edges[i] = edge
	}
	return edges
}

// width is what the columns take, without the remarks.
func (s table) width() int { return s.columns()[len(s.headings)-1] }

// squeeze is how much a table gives up to fit in few rows.
type squeeze uint8

const (
	unsqueezed squeeze = iota
	withoutRule
	withoutLongRemarks // all but that of a result
)

// placed is a table with the row of the screen that each of its rows is on.
type placed struct {
	table
	edges   []int
	lead    []canvas.Line
	tops    []int
	remarks [][]canvas.Line // those too long to stand beside their rows
	squeeze squeeze
	height  int
}

func (s table) place(width int, by squeeze) placed {
	l := placed{table: s, edges: s.columns(), lead: canvas.Wrap(canvas.Text(s.lead, ""), width), squeeze: by}
	l.height = len(l.lead) + 1
	for _, row := range s.rows {
		if row.ruled && by == unsqueezed {
			l.height++
		}
		var below []canvas.Line
		if !l.beside(row, width) && (by < withoutLongRemarks || row.ruled) {
			below = canvas.Wrap(canvas.Text(row.remark, ""), width-2*markWidth)
		}
		l.tops, l.remarks = append(l.tops, l.height), append(l.remarks, below)
		l.height += row.height() + len(below)
	}
	return l
}

func (l placed) right() int { return l.edges[len(l.edges)-1] }

func (l placed) beside(row tableRow, width int) bool {
	return l.right()+remarkGap+canvas.Width(row.remark) <= width
}

// fit is the fullest form of the table that r has room for, or else the shortest.
func (s table) fit(r canvas.Rect) (l placed, fits bool) {
	for by := range withoutLongRemarks + 1 {
		l = s.place(r.W, by)
		if l.height <= r.H {
			break
		}
	}
	return l, l.height <= r.H && l.right() <= r.W
}

// at is where text of this width stands in a figure's place.
func (l placed) at(r canvas.Rect, s spot, width int) canvas.Rect {
	row := r.Row(l.tops[s.row]).From(l.edges[s.column] - width)
	row.W = min(row.W, width)
	return row
}

// showing is how much of a table is drawn.
type showing struct {
	stage  engine.Stage
	marked bool // the rows that this stage fills in get a *
	flying bool // the carry is on its way
}

func (p Panel) drawTable(r canvas.Rect, l placed, show showing) {
	if show.flying {
		show.stage = l.carry.stage // what follows from the carry waits until it lands
	}
	p.Lines(r, l.lead)
	for i, heading := range l.headings {
		p.Put(r.Row(len(l.lead)).From(l.edges[i]-len(heading)), heading, p.Accent)
	}
	for i, row := range l.rows {
		if row.ruled && l.squeeze == unsqueezed {
			p.Put(r.Row(l.tops[i]-1).From(markWidth), strings.Repeat("─", l.right()-markWidth), p.Dim)
		}
		p.drawTableRow(r, l, i, show)
	}
	if show.flying {
		width := canvas.Width(l.carry.text)
		from, to := l.at(r, l.carry.from, width), l.at(r, l.carry.to, width)
		if from.H > 0 && to.H > 0 {
			path := []motion.Point{motion.Corner(from), motion.Corner(to)}
			motion.Flight{Text: l.carry.text, Path: path}.Draw(p.Canvas, p.Theme, p.Progress)
		}
	}
}

func (p Panel) drawTableRow(r canvas.Rect, l placed, i int, show showing) {
	row, line := l.rows[i], r.Row(l.tops[i])
	if !row.late || row.stage <= show.stage {
		p.Put(line.From(markWidth), row.label, "")
	}
	for n, f := range row.figures {
		here := spot{i, len(l.edges) - len(row.figures) + n}
		if f.stage > show.stage || show.flying && i == l.carry.to.row {
			continue
		}
		p.Line(l.at(r, here, f.line.Width()), f.line)
		if show.marked && f.stage == show.stage && f.line.Width() > 0 {
			p.Put(line, "*", p.Changed)
		}
	}
	if row.stage > show.stage {
		return
	}
	first := l.edges[len(l.edges)-len(row.figures)] - row.figures[0].line.Width()
	p.Line(r.Row(l.tops[i]+1).From(first), row.under)
	if inLane := show.flying && i == l.carry.to.row; row.arrow != "" && !inLane {
		p.Put(line.From(l.edges[len(l.edges)-2]+1), row.arrow, p.Changed)
	}
	if l.beside(row, r.W) {
		p.Put(line.From(l.right()+remarkGap), row.remark, "")
	}
	for n, remark := range l.remarks[i] {
		p.Line(r.Row(l.tops[i]+row.height()+n).From(2*markWidth), remark)
	}
}
