package screens

import (
	"os"
	"path/filepath"
	"testing"

	"github.com/forthnum/forthnum/engine"
)

const (
	hms      = ": :00 # 6 BASE ! # DECIMAL ASCII : HOLD ;\n: HMS <# :00 :00 #S #> TYPE ;\n"
	wrongEnd = ": PRICE <# ASCII $ HOLD # # 46 HOLD #S #> TYPE ;"
)

// following steps a line after a file, and gives a way to save that file as editors do, by renaming.
func following(t *testing.T, code, line string) (d *driver, save func(code string) *driver) {
	t.Helper()
	path := filepath.Join(t.TempDir(), "hms.fs")
	write := func(code string) {
		if os.WriteFile(path+"~", []byte(code), 0o600) != nil || os.Rename(path+"~", path) != nil {
			t.Fatal("the file was not saved")
		}
	}
	write(code)
	files := []engine.File{{Name: path, Text: code}}
	p, err := engine.Program{Text: line}.After(files)
	if err != nil {
		t.Fatal(err)
	}
	d = plain(t, stepping(p))
	d.Follow(files)
	return d, func(code string) *driver {
		write(code)
		for range 2 {
			saved, err := d.reloading.files.Look()
			d.send(looked{saved, err})
		}
		return d.settle()
	}
}

func TestASavedFileIsRunAgainAtTheSameRow(t *testing.T) {
	d, save := following(t, hms, "3725. HMS")
	d.keys("end left left left").settle().shows("row 18 of 21", "02:05")
	save(": :00 # 6 BASE ! # DECIMAL ASCII h HOLD ;\n: HMS <# :00 :00 #S #> TYPE ;").shows("row 18 of 21", "02h05")
	save(hms+": X FOO ;").shows("hms.fs: line 3: FOO", "last good run", "row 18 of 21", "02h05")
	save(hms).shows("row 18 of 21", "02:05").lacks("last good run")
	d.keys("end")
	save(": HMS D. ;").shows(`Result: printed "3725 "`)
}

func TestTheTableFollowsASavedFileAndKeepsItsOwnEdit(t *testing.T) {
	d, save := following(t, hms, "3725. HMS")
	d.keys("W").enter("1:02:05").settle().shows("✓ 3725. HMS")
	save(": HMS D. ;").shows(`✗ 3725. HMS "1:02:05" "3725"`)
	d.write(" CR").settle()
	save(hms).shows("✓ 3725. HMS", "at the workbench").lacks("HMS CR")
	d.restarted((*App).OpenWorkbench).settle().keys("up").shows("HMS CR", ": HMS D. ;")
}

func TestAFileIsStillFollowedAfterAnEditInTheTable(t *testing.T) {
	d, save := following(t, wrongEnd, "875. PRICE")
	d.keys("W").enter("$8.75").settle().keys("ctrl+o esc").shows("no file does").keys("end").settle().shows(`"$8.75"`)
	save(": PRICE D. ;").shows(`printed "875 "`)
}

func TestTheRowOutlastsASaveThatMakesAShortRun(t *testing.T) {
	d, save := following(t, hms, "3725. HMS")
	d.keys("end left left left").settle()
	save("").shows("not a word")
	save(hms).shows("row 18 of 21")
}

func TestACallerIsDefinedAgainInItsOwnBase(t *testing.T) {
	d := plain(t, (*App).OpenWorkbench).enter(": W 1 ;").enter(": SHOW 10 W + . ;").enter("HEX").enter(": W 2 ;")
	d.keys("enter").settle().shows("BASE is 16").enter("DECIMAL SHOW").settle().shows("│12")
}

func TestAWantedTextGetsATableARemedyAndTheMendedRun(t *testing.T) {
	d := plain(t, forth(wrongEnd+" 875. PRICE")).keys("W").shows("What should 875. PRICE print?", `"8.75$"`)
	d.enter("$8.75").settle().shows(`✗ 875. PRICE "$8.75" "8.75$"`, `0. PRICE "0.00$"`, "7. PRICE", "-123. PRICE",
		"2147483647. PRICE", "-2147483648. PRICE", "Move `ASCII $ HOLD` to before `#>`")
	d.keys("ctrl+o").settle().shows(`✓ 875. PRICE "$8.75" "$8.75"`, `0. PRICE "$0.00"`, "As wanted")
	d.keys("esc end").settle().shows(`printed "$8.75"`)
}

func TestTheTableFollowsEachEditAndEnterStepsARow(t *testing.T) {
	d := plain(t, forth("875. <# #S #> TYPE")).keys("W").enter("875").settle().shows("As wanted")
	d.write(" 42 EMIT").settle().shows(`✗ 875. … "875" "875*"`, `7. … "7*"`)
	d.keys("up up up up enter end").settle().shows(`printed "7*"`)
	d.keys("esc ctrl+p").enter("7").settle().shows(`✗ 7. … "7" "7*"`)
	d.keys("ctrl+o").settle().shows(`✓ 875. … "875" "875"`, `✓ 7. … "7" "7"`)
}

func TestTheTableIsSavedWithTheWorkbench(t *testing.T) {
	d := plain(t, (*App).OpenWorkbench).enter(wrongEnd).enter("875. PRICE").keys("ctrl+p").enter("$8.75")
	d.keys("ctrl+p").enter("5.").enter("$0.05").settle()
	again := d.restarted((*App).OpenWorkbench).settle().write("5. PRICE").keys("ctrl+p").settle()
	again.shows(`✗ 875. PRICE "$8.75"`, `✗ 5. PRICE "$0.05"`)
	again.keys("ctrl+o esc").shows("Your changed Forth is at the prompt").keys("enter").settle().shows("$8.75")
}

func TestRedefiningAHelperOffersToRedefineItsCallers(t *testing.T) {
	d := plain(t, (*App).OpenWorkbench).enter(": MARK 42 EMIT ;").enter(": TWO MARK MARK ;").enter(": OTHER 1 ;")
	d.enter(": FOUR TWO TWO ;").enter(": MARK 43 EMIT ;").shows("Still calling the old version: TWO, FOUR.")
	d.keys("enter").lacks("Still calling").enter("FOUR").settle().shows("++++")
}
