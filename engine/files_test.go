package engine_test

import (
	"fmt"
	"strings"
	"testing"

	"github.com/forthnum/forthnum/engine"
	"github.com/forthnum/forthnum/engine/text"
)

// sourceFiles names its texts a.fs, b.fs and so on.
func sourceFiles(texts ...string) []engine.File {
	var files []engine.File
	for i, content := range texts {
		files = append(files, engine.File{Name: fmt.Sprintf("%c.fs", 'a'+i), Text: content})
	}
	return files
}

// blockFile pads screens to their size, and reads them as the file x.blk.
func blockFile(t *testing.T, screens ...string) []engine.File {
	t.Helper()
	var raw strings.Builder
	for _, screen := range screens {
		var lines strings.Builder
		for line := range strings.SplitSeq(screen, "\n") {
			fmt.Fprintf(&lines, "%-64s", line)
		}
		fmt.Fprintf(&raw, "%-1024s", &lines)
	}
	file, err := text.ReadForth("", strings.NewReader(raw.String()))
	if err != nil || !file.Blocks {
		t.Fatalf("%q was not read as blocks: %v", screens, err)
	}
	return []engine.File{{Name: "x.blk", Text: file.Text, Blocks: true}}
}

// loadBothWays gives what files print and all that is said of them, which recording must not change.
func loadBothWays(t *testing.T, files []engine.File) (output, said string) {
	t.Helper()
	say := func(report engine.Report, err error) string {
		lines := report.Notices
		for _, w := range report.Warnings {
			lines = append(lines, w.Where+": "+w.Text)
		}
		return fmt.Sprintf("%s\n%v", strings.Join(lines, "\n"), err)
	}
	p := engine.Program{Files: files}
	var printed strings.Builder
	said = say(p.Eval(&printed, engine.EvalLimit))
	run, err := p.Start(engine.RecordLimit)
	if err != nil {
		return printed.String(), said
	}
	for !run.Finished() {
		run.Extend(7)
	}
	recorded := say(engine.Report{Warnings: run.Warnings(), Notices: run.Notices()}, run.Err())
	if recorded != said || run.Output() != printed.String() {
		t.Errorf("recorded, it prints %q and says %s\nand not %q and %s", run.Output(), recorded, &printed, said)
	}
	return printed.String(), said
}

type loadCase struct {
	texts        []string
	output, says string
}

func (c loadCase) check(t *testing.T, files []engine.File) {
	t.Helper()
	output, said := loadBothWays(t, files)
	if output != c.output || !strings.Contains(said, c.says) {
		t.Errorf("%q printed %q and said\n%s\nwant %q and %s", c.texts, output, said, c.output, c.says)
	}
}

const noError = "\n<nil>"

func TestFilesRunInOrder(t *testing.T) {
	const long = ": L 30000 0 DO LOOP ; L"
	for _, c := range []loadCase{
		{[]string{": SQ DUP * ; 7", "", `\ nothing`, "SQ ."}, "49 ", noError},
		{[]string{`1 . \ no line end`, "\uFEFF2 ."}, "1 2 ", noError},
		{[]string{"1 . ( unclosed", "2 . ( closed ) 3 ."}, "1 2 3 ", noError},
		{[]string{"1 . BYE", "2 ."}, "1 ", noError},
		{[]string{long, "1 .", "\nOOPS"}, "1 ", "c.fs: line 2: OOPS: "},
		{[]string{"1 .\n: OPEN 2 .", "3 . ; OPEN"}, "1 ", "a.fs: line 2: :: the definition of OPEN is unfinished"},
		{[]string{"\n\n\n1 .", ": X\nIF\n;"}, "1 ", "b.fs: line 3: ;: "},
		{[]string{"\n\n\n1 .", ": X\nIF\n;"}, "1 ", "the IF on line 2 has no THEN"},
		{[]string{"\n\n", "1 \u00A7"}, "", "at line 1, column 3"},
		{[]string{"\n1.5 . DROP", "\n\n7 D."}, "0 ", "a.fs: line 2: Punctuation"},
		{[]string{"\n1.5 .", "2 ."}, "0 2 ", "`1.5 D."},
		{[]string{"1.5 . DROP", "\n2.5 ."}, "0 0 ", "b.fs: line 2: Punctuation"},
		{[]string{"1.5 . DROP", "\n2.5 ."}, "0 0 ", "`2.5 D.`"},
	} {
		c.check(t, sourceFiles(c.texts...))
	}
}

func TestBlockFilesLoadAsInF83(t *testing.T) {
	full := fmt.Sprintf("%-60s", `1 . \ a comment to the edge`) + "OOPS"
	for _, c := range []loadCase{
		{[]string{"A title", full + "\n2 ."}, "1 2 ", "(screen 0 is its title)" + noError},
		{[]string{`\ the only screen` + "\n1 ."}, "1 ", noError},
		{[]string{"1 . -->", "2 ."}, "1 2 ", noError},
		{[]string{"", ": X 1 . --> OOPS", "2 . ; X \\s\nOOPS"}, "1 2 ", noError},
		{[]string{"", "1 .", "A shadow title", "Shadow prose"}, "1 ", "leads there: screens 2-3" + noError},
		{[]string{"", "4 load 2 3 THRU 1 +LOAD", "2 .", "3 . EXIT OOPS", "4 .", "Prose"}, "4 2 3 2 ", "screen 5\n"},
		{[]string{"", "2\u00A0LOAD", "2 ."}, "2 ", noError},
		{[]string{"", "9 1 2 +THRU .", "2 .", "3 ."}, "2 3 9 ", noError},
		{[]string{"", `." --> \S" ( 9 LOAD ) ASCII \ . \ -->`}, `--> \S92 `, noError},
		{[]string{"", "( over\ntwo lines ) 1 . ( open -->", ") OOPS"}, "1 ", noError},
		{[]string{"", fmt.Sprintf("%64s", "12") + "34 . :\n X 5 . ; X"}, "1234 5 ", noError},
		{[]string{"", "-->", "\n\n1 . OOPS"}, "1 ", "x.blk: screen 2, line 2: OOPS: "},
		{[]string{"", "\n1.5 ."}, "0 ", "x.blk: screen 1, line 1: Punctuation"},
		{[]string{"", ": X\n\nIF -->", ";"}, "", "the IF on screen 1, line 2 has no THEN"},
		{[]string{"", "\n-->"}, "", "x.blk: screen 1, line 1: -->: there is no screen 2"},
		{[]string{"", "HEX 10 LOAD"}, "", "there is no screen 16"},
		{[]string{"", "2 LOAD", "1 LOAD"}, "", "screen 2, line 0: LOAD: screen 1 is still being loaded"},
		{[]string{"", "0 LOAD"}, "", "screen 0 cannot be loaded"},
		{[]string{"", "3 2 THRU"}, "", "give the lower first"},
	} {
		c.check(t, blockFile(t, c.texts...))
	}
}

func TestValuesAreReadAsPeopleWriteThem(t *testing.T) {
	for _, c := range []struct{ value, picture, output, says string }{
		{"123.45", "money", "$123.45", "read 123.45 as 12345 cents"},
		{"123.4", "money", "$123.40", "12340 cents"},
		{"-.05", "MONEY", "-$0.05", "-5 cents"},
		{"-$1,234", "money", "-$1234.00", "-123400 cents"},
		{"1,000", "money", "$10.00", "for dollars, write 1000.00"},
		{"1,000", "", "1000 ", "read 1,000 as 1000"},
		{"-5.", "", "-5 ", "as -5"},
		{"0xFF", "", "255 ", "from base 16"},
		{"-$ff", "", "-255 ", "from base 16"},
		{"%101", "", "5 ", "from base 2"},
		{"1.5", "<# # 46 HOLD #S #> TYPE", "1.5", "read 1.5 as 15"},
		{"12/5/1983", "date", "12/05/1983", "12051983"},
		{"1983-12-25", "date", "12/25/1983", "12251983"},
		{"1:02:05", "time", "1:02:05", "3725 seconds"},
		{"415-424-3001", "phone", "415-424-3001", "4154243001"},
		{"1.234", "money", "$12.34", "read 1.234 as 1234, as F83 does"},
		{"123,45", "money", "$123.45", "read 123,45 as 12345, as F83 does"},
		{"12/25/83", "date", "00/12/2583", "as date prints it: 12/25/1983"},
		{"$1.234", "money", "", "two places after the point, and this has 3"},
		{"$FF", "money", "", "as money prints it"},
		{"0,100", "", "100 ", "as F83 does"},
		{"1.5", "thousands", "15", "read 1.5 as 15, as F83 does"},
		{"2:05", "time", "", "as time prints it"},
		{"5x", "", "", "not a value"},
		{"0x100000000", "", "", "out of range"},
	} {
		var output strings.Builder
		report, err := engine.Program{Kind: engine.Out, Text: c.value, Picture: c.picture}.Eval(&output, 0)
		said := fmt.Sprint(report.Notices, err)
		if output.String() != c.output || !strings.Contains(said, c.says) {
			t.Errorf("%s %s printed %q and said %s; want %q and %s",
				c.value, c.picture, &output, said, c.output, c.says)
		}
	}
}

func TestTheInputNamesItsFile(t *testing.T) {
	files := []engine.File{{Name: "a.fs", Text: "1"}, {Name: "b.fs", Text: ": TWICE\n  2* ;\nTWICE"}}
	c := record(t, engine.Program{Files: files}).Cursor()
	c.FindWord("2*", engine.Forwards)
	if got := c.Input(0).Where; got != "b.fs: line 2" {
		t.Errorf("got %q", got)
	}
}
