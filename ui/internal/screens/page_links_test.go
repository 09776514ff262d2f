package screens

import (
	"math/rand/v2"
	"net/url"
	"os"
	"regexp"
	"slices"
	"strings"
	"testing"

	tea "github.com/charmbracelet/bubbletea"

	"github.com/forthnum/forthnum/engine/testdata/sweep"
)

// opened follows a link in a fresh page, as far as it leads.
func opened(t *testing.T, fragment string) *driver {
	t.Helper()
	d := browse(t, newPage(), "present")
	d.tab.follow(fragment)
	if d.tab.awaited != nil {
		d.answered()
	}
	return d.settle()
}

func TestALinkOpensWhatItNames(t *testing.T) {
	for fragment, want := range map[string][]string{
		"":                                 {"What to do next"},
		"dialect=gforth":                   {"dialect Gforth"},
		"out=-12345&picture=money&at=64":   {"step 64 of 165", "ROT lifts the remainder, 3"},
		"out=-12345&picture=money&present": {"row 1 of 12", "PgDn next"},
		"in=FF&base=16&at=end":             {"the single 255"},
		"in=%101&dialect=gforth&at=end":    {"Gforth 64-bit", "the single 5"},
		"step=2 3 + DUP&at=900":            {"step 4 of 4", "does not have, so here is its last, 4."},
		"step=X .&setup=: X 7 ;&at=end":    {`printed "7 "`},
		"step=KEY .&typed=A&at=end":        {`printed "65 "`},
		"lesson=stack":                     {"Stacks and postfix", "page 1 of"},
		"lesson=STACK&at=2":                {"page 2 of"},
		"lesson=tour&at=99":                {"page 4 of 4", "so here is its last, 4."},
		"compare=1,000":                    {"How each Forth reads 1,000"},
		"practice=held&seed=7":             {"The held text"},
		"workbench&dialect=gforth":         {"Gforth", "Ctrl+Y"},

		"compare=1,000&dialect=gforth":   {"› Gforth"},
		"out=5&picture=ud.":              {"row 1 of", "[ud.]"},
		"out=5&picture=money.":           {"row 1 of", "[MONEY]"},
		"out=5&picture=money&view=steps": {"step 0 of"},

		"out=5&picture=mony&setup=HEX": {"there is no picture"},
		"out=5&picture=mony":           {`there is no picture or word "mony"; the pictures are money`},
		"in=1 2":                       {"What to do next", `cannot be opened: "1 2" is 2 tokens`},
		"out=abc":                      {"cannot be opened", "not a value to format"},
		"in=1&base=99":                 {"base 99 is out of range: F83 has bases 2 to 72"},
		"lesson=../../etc/passwd":      {`this page has no lesson "../../etc/passwd"`},
		"step=1&setup=NOPE":            {"What to do next", "cannot be opened", "NOPE"},
		"step=1&dialect=%1B[2Jcobol":   {"cannot be opened: there is no dialect"},
	} {
		t.Run(fragment, func(t *testing.T) { opened(t, fragment).shows(want...).lacks("Running the link") })
	}
}

func TestTheDocumentedLinksOpenWithoutANote(t *testing.T) {
	page, err := os.ReadFile("../../../docs/browser.md")
	found := regexp.MustCompile("`([#&][a-z][^`]*)`").FindAllStringSubmatch(string(page), -1)
	if len(found) < 15 {
		t.Fatalf("%d links were found: %v", len(found), err)
	}
	for _, match := range found {
		fragment := match[1]
		if fragment[0] == '&' {
			fragment = "in=123.45" + fragment
		}
		opened(t, fragment).lacks("Note:").lacks("What to do next")
	}
}

func TestABadLinkStaysInTheAddressUntilAKey(t *testing.T) {
	d := opened(t, "in=1&base=99")
	before, after := d.PageState().Link, d.keys("w").PageState().Link
	if before != "in=1&base=99" || after != "workbench" {
		t.Errorf("the address has %q, and then %q", before, after)
	}
}

func TestAReloadFromTheMachineLeadsBackToTheExercise(t *testing.T) {
	page := newPage()
	fragment, _ := firstExercise()
	d := browse(t, page, fragment).write("+ ;").keys("tab").settle().shows("Esc exercise").asking("L")
	if address := d.PageState().Link; address != fragment || !strings.HasPrefix(page.copied, "step=") {
		t.Errorf("the address is %s, and the copied link %s", address, page.copied)
	}
}

func TestASheetKeepsItsSeedAfterAStrayEsc(t *testing.T) {
	d := opened(t, "practice=held&seed=7&present")
	first := d.text()
	if again := d.keys("pgdown pgdown esc pgdown").text(); again != first {
		t.Errorf("the first question was\n%s\nand is now\n%s", first, again)
	}
}

func TestALessonsEndHasALink(t *testing.T) {
	d := opened(t, "lesson=tour&at=5").keys("pgdown").lacks("page 5")
	if again := opened(t, d.PageState().Link); again.tab.link().String() != "lesson=tour&at=end" {
		t.Errorf("it leads to\n%s", again.text())
	}
}

func TestALinkWaitsForAStepThatIsNotRecordedYet(t *testing.T) {
	const long = "step=:%20X%2030000%200%20DO%20I%20DROP%20LOOP%20%3B%20X&at=70000"
	d := browse(t, newPage(), long).keys("v v v v v").lacks("step 70000")
	if got := d.PageState().Link; got != long {
		t.Errorf("on the way, the link is %s", got)
	}
	d.settle().shows("step 70000 of 90006")
	browse(t, newPage(), long).keys("home").settle().shows("step 0 of 90006")
}

func TestAKeyCallsOffALinksSetup(t *testing.T) {
	d := browse(t, newPage(), "")
	d.tab.follow("step=X&setup=: X ;")
	setup := d.commands[len(d.commands)-1]
	d.send(tea.MouseMsg{Button: tea.MouseButtonWheelDown})
	if d.tab.awaited == nil {
		t.Error("the wheel called it off")
	}
	d.shows("Running the link's setup").keys("p").send(setup()).shows("Fresh numbers every time")
}

// Not all of a screen is compared: what is marked as new depends on the way there, and so does
// whether the end of a word is seen from inside it.
func TestACopiedLinkLeadsToTheSameScreen(t *testing.T) {
	moves := strings.Fields("right right right left down down up o n N z z x v P d end home")
	telling := regexp.MustCompile(`\S+ \d+-bit|(step|row) \S+ of \d+|The working|BASE \d+|PgDn`)
	facts := func(d *driver) []string { return telling.FindAllString(d.text(), -1) }
	random := rand.New(rand.NewPCG(15, 1))
	for _, start := range []string{"in=-1,2.5", "out=-12345&picture=money", "step=HEX 7F 1+ . 1 0 /", "in=FF&base=16"} {
		page := newPage()
		d := browse(t, page, start)
		for range sweep.Count(8, 60) {
			d.keys(moves[random.IntN(len(moves))]).settle().asking("L").shows("Copied a link to this step.")
			d.message = ""
			other := opened(t, page.copied)
			if !slices.Equal(facts(other), facts(d)) || other.tab.link().String() != page.copied {
				t.Fatalf("%s shows\n%s\nin place of\n%s", page.copied, other.text(), d.text())
			}
		}
	}
}

func TestALinkFromTheWorkbenchBringsItsDefinitions(t *testing.T) {
	page := newPage()
	d := browse(t, page, "workbench").write(": TWICE 2 * ;").keys("enter").settle()
	d.asking("ctrl+k").shows("without your lines")
	d.write("21 TWICE .").keys("ctrl+y").settle().keys("end").asking("L").shows("the Forth that ran before")
	opened(t, page.copied).shows(`printed "42 "`)
}

func TestALessonsLinkHoldsThePageAndNoAnswer(t *testing.T) {
	page := newPage()
	browse(t, page, "lesson=tour&at=2").write("secret").keys("f1").asking("ctrl+k").shows("page 2 of this lesson")
	if page.copied != "lesson=tour&at=2" {
		t.Errorf("the link is %s", page.copied)
	}
}

func TestARunTooLongForALinkSaysSo(t *testing.T) {
	d := browse(t, newPage(), "step="+url.PathEscape("( "+strings.Repeat("# ", 6000)+") 1"))
	d.keys("L").shows("too long for a link")
	if link := d.PageState().Link; link != "" {
		t.Errorf("the address has %d characters", len(link))
	}
}
