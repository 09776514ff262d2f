package marking

import (
	"archive/zip"
	"bytes"
	"fmt"
	"maps"
	"os"
	"slices"
	"strings"
	"testing"

	"github.com/forthnum/forthnum/lessons/progress"
)

func namesIn(pile *Pile) []string {
	var names []string
	for _, file := range pile.Files {
		names = append(names, file.Name)
	}
	return names
}

// zipped writes an archive, and gathers it.
func zipped(t *testing.T, files map[string]string) *Pile {
	t.Helper()
	var content bytes.Buffer
	archive := zip.NewWriter(&content)
	for _, name := range slices.Sorted(maps.Keys(files)) {
		entry, err := archive.CreateHeader(&zip.FileHeader{Name: name})
		if err == nil {
			_, err = entry.Write([]byte(files[name]))
		}
		if err != nil {
			t.Fatal(err)
		}
	}
	if err := archive.Close(); err != nil {
		t.Fatal(err)
	}
	pile := Gather([]string{write(t, "all.zip", content.String())}, nil)
	t.Cleanup(pile.Close)
	return pile
}

func TestAPlatformsArchiveGivesOneRowAStudent(t *testing.T) {
	t.Chdir(t.TempDir())
	work := func(name, code string) string {
		content, _ := os.ReadFile(export(t, "work.json", name, answering(progress.Answer{Code: code})))
		return string(content)
	}
	clutter := []string{
		"Thumbs.db", "a/desktop.ini", "Icon\r", "a/work.json:Zone.Identifier", "__MACOSX/._work.json",
		"Ada Byron_101_assignsubmission_onlinetext_/onlinetext.html", "Week 1_eve_attempt_2026-01-05-10-00-00.txt",
		"grades.csv",
	}
	files := map[string]string{
		"Ada Byron_101_assignsubmission_file_/work.json":       work("", right),
		"Ben Ali_102_assignsubmission_file_work.json":          work("", right),
		"Ren\x82e Roy_103_assignsubmission_file_\\work.json":   work("", wrong),
		"Week 1_eve_attempt_2026-01-05-10-00-00_work.json":     work("", ""),
		"chencarl_LATE_4567_89012_forthnum-work-1.json":        work("", right+" "),
		"dasdev_4568_89013_receipt.json":                       work("Dev Das", wrong+" "),
		"fayefay_4569_89014_work.json":                         `{\rtf1\ansi \{"format": "forthnum progress export"\}}`,
		"Gil_104_assignsubmission_onlinetext_/onlinetext.html": "<p>&quot;forthnum progress export",
		"hal.zip": "",
		"Ida Two_105_assignsubmission_file_/a.json":     work("", wrong+"  "),
		"Ida Two_105_assignsubmission_file_/a (1).json": work("", right+"  "),
		"Participant_106_assignsubmission_file_/a.json": work("", right+"   "),
		"zed_4570_89015_copied.json":                    work("Dev Das", wrong+" "),
	}
	for _, name := range clutter {
		files[name] = "clutter"
	}
	pile := zipped(t, files)
	paper, _ := digitsPaper(t)
	var sheet bytes.Buffer
	var notes []string
	for marked := range paper.Mark(pile.Files) {
		marked.File, notes = "", append(notes, marked.Notes...)
		if err := (Table{Paper: paper, To: &sheet, Totals: true}).Write(marked); err != nil {
			t.Fatal(err)
		}
	}
	const want = ",Ada Byron,1,1,0,0,0\n,Ben Ali,1,1,0,0,0\n,Ida Two,1,1,0,0,0\n,Participant_106,1,1,0,0,0\n" +
		",Renée Roy,0,1,1,0,0\n,eve,0,1,0,1,0\n,chencarl,1,1,0,0,0\n,Dev Das,0,1,1,0,0\n,zed,0,1,1,0,0\n"
	if sheet.String() != want {
		t.Errorf("the sheet is\n%s", &sheet)
	}
	told, skipped := strings.Join(notes, "\n"), strings.Join(pile.Skipped(), "\n")
	for _, note := range []string{
		"saved as RTF", "_/onlinetext.html: not marked", "archive in an", "together", "counted as zed",
	} {
		if !strings.Contains(told, note) {
			t.Errorf("the notes lack %q:\n%s", note, told)
		}
	}
	for _, name := range clutter {
		if !strings.Contains(skipped, name) || strings.Contains(told, name+":") {
			t.Errorf("%q is not just listed as skipped:\n%s\n%s", name, skipped, told)
		}
	}
}

func TestOnlyOneStudentsFilesAreJoined(t *testing.T) {
	t.Chdir(t.TempDir())
	work := func(name string) string {
		content, _ := os.ReadFile(export(t, "work.json", name, answering(progress.Answer{Code: right + " \\ " + name})))
		return string(content)
	}
	for want, files := range []map[string]string{
		1: {"ana_4567_89012_a.json": work("Ana"), "ana_4567_89013_b.json": work("ana"), "marks.txt": firstColumns},
		2: {"Ben_12_assignsubmission_file_/a.json": work("Ana"), "Ben_12_assignsubmission_file_/b.json": work("Ben")},
		3: {"cs_101_2026_x/a.json": work(""), "cs_101_2026_x/b.json": work(""), "cs_101_2026_x/c.json": work("Cy")},
		4: {
			"hw_2026_1201_a.json": work(""), "hw_2026_1201_b.json": work(""),
			"W_j_roy_attempt_2026-01-05_a.json": work(""), "W_k_roy_attempt_2026-01-05_a.json": work(""),
		},
	} {
		if got := len(zipped(t, files).Files); got != want {
			t.Errorf("%q are %d hand-ins", slices.Sorted(maps.Keys(files)), got)
		}
	}
}

func TestAnArchivePastItsLimitsIsRefused(t *testing.T) {
	t.Chdir(t.TempDir())
	refuses := func(pile *Pile, why string) {
		t.Helper()
		if _, err := pile.Files[0].export(); len(pile.Files) != 1 || !strings.Contains(fmt.Sprint(err), why) {
			t.Errorf("%d files, the first with %v; want %s", len(pile.Files), err, why)
		}
		pile.Close()
	}
	many := map[string]string{}
	for i := range mostEntries + 1 {
		many[fmt.Sprint(i)] = ""
	}
	refuses(zipped(t, many), "too many files")
	refuses(zipped(t, map[string]string{"a.json": strings.Repeat(" ", largestFile+1)}), "too large for an export")
	refuses(Gather([]string{write(t, "cut.zip", "PK\x03\x04")}, nil), "not a whole .zip")

	var claims bytes.Buffer
	archive := zip.NewWriter(&claims)
	for i := range mostUnpacked/largestFile + 1 {
		_, _ = archive.CreateRaw(&zip.FileHeader{Name: fmt.Sprint(i), UncompressedSize64: largestFile})
	}
	_ = archive.Close()
	refuses(Gather([]string{write(t, "huge.zip", claims.String())}, nil), "may unpack to 1 GB")
}
