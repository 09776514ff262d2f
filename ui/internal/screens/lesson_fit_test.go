package screens

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/forthnum/forthnum/engine/testdata/sweep"
	"github.com/forthnum/forthnum/lessons"
	"github.com/forthnum/forthnum/ui/internal/screens/lesson"
)

// scripted is a lesson of these pages, in which ~~~ fences a block.
func scripted(t testing.TB, pages string) *lessons.Lesson {
	t.Helper()
	script, faults := lessons.Parse("# Mine\n~~~lesson\nformat: 3\n~~~\n" + pages)
	if len(faults) == 0 {
		faults = script.Check()
	}
	if len(faults) > 0 {
		t.Fatal(faults)
	}
	return script
}

func playing(script *lessons.Lesson) func(*App) {
	return func(a *App) {
		a.NoAnimation = true
		a.OpenLesson(script, "file:mine")
	}
}

func machinePage(fields ...string) string {
	return "## One\nLook.\n~~~machine\n" + strings.Join(fields, "\n") + "\n~~~\n"
}

// tallWord defines TALL with a listing of so many lines, each ending in a comment of its number.
func tallWord(lines int, code string) string {
	source := "define: : TALL"
	for i := range lines {
		source += fmt.Sprintf("\n  %s ( line %d )", code, i+1)
	}
	return source + " ;\nrun: TALL\ngo: to TALL\npoint: listing"
}

func TestEveryPageOfTheCourseFits(t *testing.T) {
	t.Parallel()
	for _, script := range sweep.Some(lessons.Course(), 4) {
		for _, misfit := range lesson.Misfits(script) {
			t.Errorf("%s, %v", script.ID, misfit)
		}
	}
}

func TestThePointedPanelIsWhole(t *testing.T) {
	for name, c := range map[string]struct {
		page string
		want []string
	}{
		"listing":      {tallWord(13, "1 2 + 3 + 4 + 5 + DROP"), []string{"( line 1 )", "( line 13 ) ;"}},
		"two columns":  {tallWord(24, "CR"), []string{"( line 1 )", "( line 24 ) ;"}},
		"data stack":   {"run: 101 2 3 4 5 6 7 8 9 10 11 112\ngo: end\npoint: data", []string{"┃ 101", "112 number"}},
		"return stack": {"in: -.5\ngo: to I\npoint: return", []string{"loop index", "loop exit", "back to the line"}},
		"input":        {"run: 11 22\n  33 44\n  55 66\ngo: next\npoint: input", []string{"▶ [11] 22 33 44 55 66"}},
		"output":       {"run: 11 . CR 22 . CR 33 .\ngo: end\npoint: output", []string{"▶ Output │11", "│22 │33"}},
		"a wide label": {
			"define: : WIDE ( the-number-of-cents-still-owed -- ) DROP ;\nrun: 5 WIDE\ngo: to WIDE\npoint: data",
			[]string{"5 the-number-of-cents-still-owed"},
		},
	} {
		t.Run(name, func(t *testing.T) {
			script := scripted(t, machinePage(c.page))
			plain(t, playing(script)).shows(c.want...).resize(140, 40).shows(c.want[len(c.want)-1])
			if misfits := lesson.Misfits(script); len(misfits) > 0 {
				t.Error(misfits)
			}
		})
	}
}

func TestAPageThatCannotFitIsReported(t *testing.T) {
	for want, page := range map[string]string{
		"the listing panel is cut": machinePage(tallWord(20, "1 2 + 3 + 4 + 5 + DROP")),
		"the data panel is cut":    machinePage("run: "+strings.Repeat("1 ", 20), "go: end", "point: data"),
		"the text has to scroll":   machinePage("run: 1") + strings.Repeat("- more\n", 12),
		"a label in the listing panel is clipped": machinePage(
			"define: : WIDE ( "+strings.Repeat("cell ", 14)+"-- ) ;", "run: WIDE", "go: to WIDE", "point: listing"),
	} {
		misfits := lesson.Misfits(scripted(t, page))
		if len(misfits) != 1 || !strings.Contains(misfits[0].Message, want) {
			t.Errorf("want %q, got %v", want, misfits)
		}
	}
}

// corners lists where the screen's boxes and the text's rule begin.
func (d *driver) corners() (places [][2]int) {
	for y, row := range strings.Split(d.text(), "\n") {
		for x, glyph := range []rune(row) {
			if strings.ContainsRune("╭┏├┬", glyph) || x == 0 && glyph == '━' {
				places = append(places, [2]int{x, y})
			}
		}
	}
	return places
}

func TestPanelsStayPutWhenAQuestionIsAnswered(t *testing.T) {
	script := scripted(t, machinePage("run: 1 2 3 4 5 6 7 8", "point: data")+
		"~~~predict\nask: Top?\ngo: end\nvalue: top\nwrong: 1 ==> "+strings.Repeat("That is the bottom. ", 9)+"\n~~~\n")
	d := plain(t, playing(script))
	before := d.corners()
	d.enter("1").shows("Not quite").lacks("more below").whole()
	if after := d.corners(); !slices.Equal(before, after) {
		t.Errorf("the corners moved from %v to %v", before, after)
	}
}
