package progress_test

import (
	"errors"
	"os"
	"path/filepath"
	"reflect"
	"slices"
	"strings"
	"testing"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"

	"github.com/forthnum/forthnum/lessons/progress"
)

const exportFixture = "testdata/export-version-1.json"

func readExport(t *testing.T, path string) progress.Export {
	t.Helper()
	e, err := progress.ReadExport(path)
	must(t, err)
	return e
}

func written(t *testing.T, e progress.Export) string {
	t.Helper()
	var out strings.Builder
	must(t, e.Write(&out))
	return out.String()
}

func TestExportVersion1ReadsInAnyEncodingAndIsWrittenAsItsFixture(t *testing.T) {
	fixture := contents(t, exportFixture)
	for _, to := range []encoding.Encoding{
		unicode.UTF8, unicode.UTF8BOM, charmap.Windows1252,
		unicode.UTF16(unicode.LittleEndian, unicode.UseBOM), unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM),
	} {
		mailed, err := to.NewEncoder().String(strings.ReplaceAll(fixture, "\n", "\r\n"))
		must(t, err)
		if got := written(t, readExport(t, fileWith(t, mailed))); got != fixture {
			t.Errorf("from %v it was rewritten as %s", to, got)
		}
	}
}

func TestAProgressFileReadsAsAnExport(t *testing.T) {
	for _, name := range []string{"testdata/version-1.json", "testdata/version-2.json"} {
		want := progress.OpenFile(fileWith(t, contents(t, name))).Progress()
		if got := readExport(t, name).Progress; !reflect.DeepEqual(got, want) {
			t.Errorf("%s read as %+v", name, got)
		}
	}
}

func TestABadFileIsRefusedWithItsReasonAndNeverReplaced(t *testing.T) {
	good := contents(t, exportFixture)
	changed := func(from, to string) string { return strings.Replace(good, from, to, 1) }
	for content, want := range map[string]error{
		"My essay":   progress.ErrNotExport,
		"PK\x03\x00": progress.ErrNotExport,
		"null":       progress.ErrNotExport,
		contents(t, "testdata/practice-version-1.json"): progress.ErrNotExport,
		good[:len(good)/2]:                      progress.ErrDamaged,
		changed(`"hints": 1`, `"hints": "one"`): progress.ErrDamaged,
		changed(`"hints": 1`, `"hints": -1`):    progress.ErrDamaged,
		changed(`"progress":`, `"prog":`):       progress.ErrDamaged,
		changed(`"2026-`, `"9999-`):             progress.ErrDamaged,
		changed(`"version": 1`, `"version": 2`): progress.ErrNewer,
		`{"version": 3, "lessons": {}}`:         progress.ErrNewer,
		good + strings.Repeat(" ", 8<<20):       progress.ErrTooLarge,
	} {
		path := fileWith(t, content)
		_, readErr := progress.ReadExport(path)
		_, saveErr := progress.Export{}.Save(path)
		if !errors.Is(readErr, want) || !errors.Is(saveErr, want) || contents(t, path) != content {
			t.Errorf("%.60q gave %v and %v, want %v", content, readErr, saveErr, want)
		}
	}
}

func TestSavingOverAnExportKeepsItsWork(t *testing.T) {
	path := fileWith(t, contents(t, exportFixture))
	mine := progress.Export{Progress: progress.Progress{Lessons: map[string]progress.Lesson{"tour": {Read: true}}}}
	for _, mine.Name = range []string{"", "Zoe Nunez"} {
		if _, err := mine.Save(path); err == nil || contents(t, path) != contents(t, exportFixture) {
			t.Errorf("work under the name %q was saved over a classmate's", mine.Name)
		}
	}
	mine.Name = "zoe\u0308  Nu\u0301n\u0303ez"
	_, err := mine.Save(path)
	must(t, err)
	got, old := readExport(t, path), readExport(t, exportFixture)
	old.Name, old.Progress.Lessons["tour"] = mine.Name, progress.Lesson{Read: true}
	left, _ := os.ReadDir(filepath.Dir(path))
	if !reflect.DeepEqual(got, old) || len(left) != 1 {
		t.Errorf("the folder has %v, and the file %+v", left, got)
	}
}

// workOf is an export of one lesson.
func workOf(name string, made changes) progress.Export {
	done := map[string]progress.Lesson{"l": made.result()}
	return progress.Export{Name: name, Progress: progress.Progress{Lessons: done}}
}

func TestANamelessFileIsTakenOverOnlyIfItMayBeOnesOwn(t *testing.T) {
	nameless := workOf("", changes{write("old", "", false, 5), predict("7", false, 5)})
	for _, c := range []struct {
		mine  progress.Export
		taken bool
	}{
		{workOf("Ada", changes{write("new", "", false, 9), predict("7", false, 5)}), true},
		{workOf("Ada", changes{write("mine", "", false, 1)}), false},
		{workOf("Ada", changes{predict("8", true, 1)}), false},
		{workOf("Ada", changes{predict("8", true, 9)}), false},
	} {
		path := fileWith(t, written(t, nameless))
		_, err := c.mine.Save(path)
		if (err == nil) != c.taken || !c.taken && contents(t, path) != written(t, nameless) {
			t.Errorf("saving %+v gave %v", c.mine, err)
		}
		imported := c.mine.Merge(nameless.Beside(c.mine))
		if _, err := imported.Save(path); err != nil {
			t.Errorf("after an import, saving %+v gave %v", c.mine, err)
		}
	}
}

func TestAClassmatesPassDoesNotBecomeOnesOwn(t *testing.T) {
	mine := workOf("Ada", changes{write("mine", "", false, 1)})
	for name, solved := range map[string]bool{"Ben": false, "ada": true} {
		got := mine.Merge(workOf(name, changes{write("passes", "", true, 2)}).Beside(mine)).Progress.Lessons["l"]
		answer := got.Answers["twice"]
		if answer.Code != "mine" || answer.Solved != solved || !slices.Contains(allCode(got), "passes") {
			t.Errorf("with the work of %s it is %+v", name, got)
		}
	}
}

func TestWorkOnAFileTravelsWithoutItsFolders(t *testing.T) {
	say := func(message string) { t.Error(message) }
	t.Setenv("XDG_STATE_HOME", t.TempDir())
	keys := []string{"file:/home/ada/one/a.md", "file:/home/ada/two/a.md", `file:C:\Users\ada\b.md`}
	for _, key := range keys {
		progress.Open().Update(key, write(key[len(key)-8:], "", false, 1))
	}
	e, err := progress.Gather(say)
	must(t, err)
	if len(e.Progress.Lessons) != 3 || e.Progress.Last != "file:b.md" || strings.Contains(written(t, e), "home") {
		t.Errorf("the export is %s", written(t, e))
	}
	before, after, err := progress.Import(e, say)
	must(t, err)
	if !reflect.DeepEqual(before, after) {
		t.Errorf("its own export changed a machine to %+v", after)
	}

	t.Setenv("XDG_STATE_HOME", t.TempDir())
	_, _, err = progress.Import(e, say)
	must(t, err)
	progress.Open().Claim("file:/lab/two/a.md")
	if got := progress.Open().Progress().Lessons; got["file:/lab/two/a.md"].Answers["twice"].Code != "two/a.md" {
		t.Errorf("the lab has %+v", got)
	}
}
