package progress_test

import (
	"fmt"
	"os"
	"reflect"
	"slices"
	"strings"
	"testing"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"

	"github.com/forthnum/forthnum/engine"
	"github.com/forthnum/forthnum/lessons"
	"github.com/forthnum/forthnum/lessons/progress"
)

const (
	benchFixture = "testdata/workbench-version-1.json"
	priceLine    = ": PRICE <#\n  #S #> ; \\ café"
)

func workbench(t *testing.T, path string) *progress.Workbench {
	return closeAtEnd(t, progress.OpenWorkbenchFile(path))
}

func texts(bench progress.Bench) []string {
	var lines []string
	for _, line := range bench.Lines {
		lines = append(lines, line.Text)
	}
	return lines
}

func TestWorkbenchVersion1OpensWholeInAnyEncoding(t *testing.T) {
	want := progress.Bench{
		Lines:   []progress.Line{{ID: "AAAAAAAAAAAA", Text: priceLine}, {ID: "BBBBBBBBBBBB", Text: "HEX"}},
		History: []string{"OOPS", "HEX"},
		Draft:   "12.5 PRI",
	}
	utf16 := unicode.UTF16(unicode.LittleEndian, unicode.UseBOM)
	for _, as := range []encoding.Encoding{unicode.UTF8, unicode.UTF8BOM, utf16, charmap.Windows1252} {
		encoded, err := as.NewEncoder().String(contents(t, benchFixture))
		must(t, err)
		store := workbench(t, fileWith(t, encoded))
		if !reflect.DeepEqual(store.Bench("f83"), want) || store.Bench("gforth").Draft != "1e" {
			t.Errorf("%v opened as %+v", as, store.Bench("f83"))
		}
	}
}

func TestAVersion1WorkbenchRescueFileOpens(t *testing.T) {
	path := fileWith(t, contents(t, benchFixture))
	must(t, os.WriteFile(path+".rescue-1", []byte(contents(t, "testdata/workbench-rescue-version-1.json")), 0o600))
	must(t, os.WriteFile(path+".rescue-2", []byte(contents(t, path+".rescue-1")), 0o600)) // twice does no harm
	flush(t, workbench(t, path))
	got := workbench(t, path).Bench("f83")
	if !slices.Equal(texts(got), []string{"HEX", "DECIMAL"}) || len(got.History) != 3 || got.Draft != "" {
		t.Errorf("opened as %+v", got)
	}
}

func TestTheWorkbenchComesBackAfterProgressIsReset(t *testing.T) {
	t.Setenv("XDG_STATE_HOME", t.TempDir())
	store := progress.OpenWorkbench()
	large := strings.Repeat("1 DROP ", 200_000)
	store.AddLine("f83", large)
	store.AddHistory("f83", "OOPS")
	store.SetDraft("gforth", "1")
	store.SetDraft("f83", "2")
	store.SetDraft("f83", "23")
	notice, err := store.Close()
	if notice != "" || err != nil {
		t.Fatalf("closing gave %q and %v", notice, err)
	}
	course := progress.Open()
	course.Update("tour", finish)
	_, err = course.Reset()
	must(t, err)
	next := closeAtEnd(t, progress.OpenWorkbench())
	got := next.Bench("f83")
	if !slices.Equal(texts(got), []string{large}) || !slices.Equal(got.History, []string{"OOPS"}) {
		t.Errorf("%d lines came back, with the history %q", len(got.Lines), got.History)
	}
	if got.Draft != "23" || next.Bench("gforth").Draft != "1" {
		t.Errorf("the drafts are %q and %q", got.Draft, next.Bench("gforth").Draft)
	}
}

func TestUndoRemovesOnlyItsOwnLine(t *testing.T) {
	path := fileWith(t, `{"version": 1}`)
	mine, theirs := workbench(t, path), workbench(t, path)
	undone := mine.AddLine("f83", "1+")
	flush(t, mine)
	kept := theirs.AddLine("f83", "1+")
	flush(t, theirs)
	shown := theirs.Bench("f83")
	mine.RemoveLine("f83", undone)
	theirs.RemoveLine("f83", undone)
	flush(t, mine)
	got := workbench(t, path).Bench("f83").Lines
	if !slices.Equal(got, []progress.Line{{ID: kept, Text: "1+"}}) {
		t.Errorf("the lines are %+v", got)
	}
	if shown.Lines[0].ID != undone {
		t.Errorf("a bench already given out became %+v", shown)
	}
}

func TestStartingAfreshKeepsTheOldLinesAsSource(t *testing.T) {
	path := fileWith(t, contents(t, benchFixture))
	store := workbench(t, path)
	store.AddLine("gforth", "1e")
	must(t, store.StartAfresh("f83"))
	store.AddLine("f83", "NEW")
	flush(t, store)
	first := namedIn(t, store.Messages(), path)
	must(t, store.StartAfresh("f83"))
	flush(t, store)
	second := namedIn(t, store.Messages(), path)
	if contents(t, first) != priceLine+"\nHEX\n" || contents(t, second) != "NEW\n" {
		t.Errorf("kept %q and %q", contents(t, first), contents(t, second))
	}
	next := workbench(t, path)
	got := next.Bench("f83")
	if len(got.Lines) != 0 || len(got.History) != 2 || len(next.Bench("gforth").Lines) != 1 {
		t.Errorf("the file is %s", contents(t, path))
	}
}

func TestTheHistoryKeepsItsNewestEntriesOnce(t *testing.T) {
	store := workbench(t, "")
	for n := range 600 {
		store.AddHistory("f83", fmt.Sprint(n))
	}
	store.AddHistory("f83", "300")
	store.AddHistory("f83", " ")
	got := store.Bench("f83").History
	if len(got) != 500 || got[0] != "100" || slices.Index(got, "300") != 499 {
		t.Errorf("the history is %q", got)
	}
	huge := strings.Repeat("x", 300_000)
	store.AddHistory("f83", huge)
	if !slices.Equal(store.Bench("f83").History, []string{huge}) {
		t.Errorf("%d entries remain with a huge one", len(store.Bench("f83").History))
	}
}

func TestADamagedWorkbenchIsSetAside(t *testing.T) {
	oversized := "{\"version\": 1, \"note\": \"\xE9" + strings.Repeat("x", 1<<20) + `"}`
	for _, damage := range []string{"", `{"version": 1, "dialects": 7}`, oversized} {
		path := fileWith(t, damage)
		store := workbench(t, path)
		store.AddLine("f83", "HEX")
		flush(t, store)
		kept := namedIn(t, store.Messages(), path)
		if contents(t, kept) != damage || len(workbench(t, path).Bench("f83").Lines) != 1 {
			t.Errorf("after %.40q the file is %.200s", damage, contents(t, path))
		}
	}
}

func TestANewerWorkbenchIsLeftUntouched(t *testing.T) {
	const newer = `{"version": 3, "dialects": []}`
	path := fileWith(t, newer)
	store := workbench(t, path)
	store.AddLine("f83", "HEX")
	refused := store.StartAfresh("f83")
	_, err := store.Close()
	if refused == nil || err != nil || contents(t, path) != newer {
		t.Errorf("got %v and %v, and left %s", refused, err, contents(t, path))
	}
}

func TestAVersion1WorkbenchGainsTablesAndLosesNothing(t *testing.T) {
	path := fileWith(t, contents(t, benchFixture))
	store := workbench(t, path)
	want := store.Bench("f83")
	want.Tables = []lessons.Table{{Name: "PRICE", Code: "PRICE", Rows: []engine.Wish{{Input: "5.", Want: "$0.05"}}}}
	store.SetTable("f83", want.Tables[0])
	flush(t, store)
	for _, saved := range []string{path, fileWith(t, contents(t, "testdata/workbench-version-2.json"))} {
		if got := workbench(t, saved).Bench("f83"); !reflect.DeepEqual(got, want) {
			t.Errorf("%s opened as %+v", saved, got)
		}
	}
}
