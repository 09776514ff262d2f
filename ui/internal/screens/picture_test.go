package screens

import (
	"slices"
	"strings"
	"testing"

	"github.com/forthnum/forthnum/engine"
	"github.com/forthnum/forthnum/lessons"
	"github.com/forthnum/forthnum/ui/internal/screen"
)

// column is where some text first stands on the screen, or -1.
func (d *driver) column(text string) int {
	for line := range strings.Lines(d.text()) {
		if before, _, found := strings.Cut(line, text); found {
			return len([]rune(before))
		}
	}
	return -1
}

func TestRowsAreEvenlySpacedOnTheTimelineAtEitherZoom(t *testing.T) {
	const rows, columns = 18, 77
	d := plain(t, forth("-12.5 MONEY")).settle()
	for row := 1; row <= rows; row++ {
		at := d.column("●")
		if want := 1 + row*columns/rows; at < want || at > want+1 {
			t.Fatalf("row %d is at column %d, not %d:\n%s", row, at, want, d.text())
		}
		if zoomed := d.keys("z").column("●"); zoomed != at {
			t.Fatalf("zooming moves row %d from column %d to %d", row, at, zoomed)
		}
		d.keys("z l").settle()
	}
}

func TestATokenStaysPutWhileItIsRead(t *testing.T) {
	for _, dialect := range engine.Dialects() {
		d := plain(t, stepping(engine.Program{Dialect: dialect, Kind: engine.In, Text: "-12345"})).settle()
		var columns []int
		for range 10 {
			columns = append(columns, d.column("│ - │ 1 │"))
			d.keys("l").settle()
		}
		if columns = slices.Compact(columns); len(columns) != 1 || columns[0] < 0 {
			t.Errorf("%s has the token at the columns %v", dialect.Name(), columns)
		}
		d.shows("stopped").lacks("reading")
	}
}

func TestTheSmallestScreenSaysWhatEachRowDid(t *testing.T) {
	plain(t, out("-12345", "money")).keys("llllllllll").settle().
		shows(`hold a character: "."`, `hold a character: "$"`, `the sign: "-"`, "#> hand over the text")
	for name, negator := range map[string]string{"f83": "DNEGATE", "gforth": "DNEGATE", "figforth": "DMINUS"} {
		dialect, _ := engine.DialectNamed(name)
		plain(t, stepping(engine.Program{Dialect: dialect, Kind: engine.In, Text: "-123.45"})).keys("G").settle().
			shows(negator+" 12345 becomes -12345", "╯ = -12345")
	}
	plain(t, in("-1234567890.")).keys("G").settle().shows("DNEGATE 1234567890")
}

func TestACellThatOnlySinksIsNotMarkedAsChanged(t *testing.T) {
	plain(t, out("-5", "D.")).keys("l l l").settle().shows("› SIGN", "│ 0 low").lacks("* ")
}

func TestAPageAboutAPictureLeavesOutHowItsNumberWasRead(t *testing.T) {
	script, _ := lessons.Find("picture")
	plain(t, func(a *App) { a.serve(screen.OpenLesson{Script: script, Page: 3}) }).settle().
		shows("start with 1984", "7 above").lacks("CONVERT")
}

func TestTheResultSaysWhyThePointMoved(t *testing.T) {
	for line, want := range map[string]string{
		"-12.5 MONEY":                            "of its own, 2 digits from the right",
		"1.234 <# # 46 HOLD #S #> TYPE":          `"1.234" became 1234: only DPL kept its point.`,
		"-12.50 MONEY":                           "",
		"125. MONEY":                             "",
		"1.5 D.":                                 "",
		"1.5 2DUP D+ MONEY":                      "",
		"1.5 <# DPL @ DROP # 46 HOLD #S #> TYPE": "",
	} {
		if d := plain(t, forth(line)).keys("G").settle().shows("Result", want); want == "" {
			d.lacks("of its own")
		}
	}
}

func TestAnErrorHasItsWarningBesideIt(t *testing.T) {
	for _, line := range []string{"12345 MONEY", "5 <# #S #> TYPE"} {
		d := plain(t, forth(line)).keys("G").settle().shows("Stopped", "Warning", "needs a double", "cures this too")
		if said := strings.Count(d.text(), "Put `") + strings.Count(d.text(), "put `"); said != 1 {
			t.Errorf("the remedy is said %d times:\n%s", said, d.text())
		}
	}
}

func TestTheLastRowKeepsTheLastDivision(t *testing.T) {
	plain(t, out("-987", "D.")).resize(120, 35).keys("G").settle().shows("earlier, in #S", "9 ÷ 10 = 0, remainder 9")
}

func TestAQuotationIsNotBrokenAtItsLastSpace(t *testing.T) {
	for width := 80; width < 120; width++ {
		plain(t, forth("1.5 .")).resize(width, 24).keys("G").settle().lacks("\"15\n")
	}
}

func TestTheWorkbenchSaysWhenItsBaseIsNotTen(t *testing.T) {
	d := plain(t, (*App).OpenWorkbench).lacks("the run ends").lacks("BASE is")
	d.enter("HEX").shows("BASE is 16, so").enter("DECIMAL").lacks("BASE is")
}
