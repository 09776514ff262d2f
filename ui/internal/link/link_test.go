package link_test

import (
	"reflect"
	"regexp"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/forthnum/forthnum/engine"
	"github.com/forthnum/forthnum/lessons/practice"
	"github.com/forthnum/forthnum/ui/internal/link"
	"github.com/forthnum/forthnum/ui/internal/panels"
)

func stepping(p engine.Program) link.Link { return link.Link{Place: link.Stepper, Program: p} }

func in(text string) link.Link { return stepping(engine.Program{Kind: engine.In, Text: text}) }

func forth(text string) link.Link { return stepping(engine.Program{Text: text}) }

// These links may be in someone's slides, so a row is never changed.
func TestLinksKeepTheirMeaning(t *testing.T) {
	gforth, _ := engine.DialectNamed("gforth")
	money := engine.Program{Kind: engine.Out, Text: "-12345", Picture: "money"}
	for fragment, want := range map[string]link.Link{
		"":                                {},
		"#in=123.45":                      in("123.45"),
		"IN=1,000&":                       in("1,000"),
		"in=+5":                           in("+5"),
		"in=1+2":                          in("1+2"),
		"in=%101":                         in("%101"),
		"in=%25101":                       in("%101"),
		"in=50%":                          in("50%"),
		"in=&FF":                          in("&FF"),
		"step=1%20&ff":                    forth("1 &ff"),
		"in=&10":                          in("&10"),
		"in=%E2%88%925":                   in("−5"),
		"step=1%202%20+%20.":              forth("1 2 + ."),
		"step=7 0 <# #S #> TYPE":          forth("7 0 <# #S #> TYPE"),
		"step=1%20&10%20=%20.":            forth("1 &10 = ."),
		"step=1%0A2":                      forth("1\n2"),
		"step=1+":                         forth("1+"),
		"step=7.%20&lt;#%20#S%20#&gt;":    forth("7. <# #S #>"),
		"in=12.?utm_source=mail&utm_id=1": in("12."),
		"lesson=hold&present).":           {Place: link.Lesson, Lesson: "hold", Present: true},
		"out=-12345&picture=money":        stepping(money),
		"picture=money&amp;out=-12345":    stepping(money),
		"lesson=stack&at=3&present":       {Place: link.Lesson, Lesson: "stack", At: link.Spot{Step: 3}, Present: true},
		"workbench&dialect=Gforth":        {Place: link.Workbench, Program: engine.Program{Dialect: gforth}},
		"present=true&values=hex.":        {Present: true, Values: panels.Hex},
		"present=true&values=hex":         {Present: true, Values: panels.Hex},
		"practice=held&seed=7&present=no": {Place: link.Practice, Topic: "held", Seed: new(practice.Seed(7))},
		"compare=FF&base=hex": {
			Place: link.Comparison, Program: engine.Program{Kind: engine.In, Text: "FF", Base: 16},
		},
		"step=A&at=21+3&view=overview&working": {
			Place: link.Stepper, Program: engine.Program{Text: "A"},
			At: link.Spot{Step: 21, Beyond: 3}, View: link.Overview, Working: true,
		},
		"step=KEY&typed=%00y&setup=1&setup=QUERY&typed=12%0A": stepping(engine.Program{
			Text: "KEY", Keys: engine.Keys{Typed: "\x00y", Live: true},
			Setup: []string{"1", "QUERY"}, SetupKeys: []engine.Keys{{}, {Typed: "12\n", Live: true}},
		}),
	} {
		got, notes, err := link.Parse(fragment)
		if err != nil || len(notes) > 0 || !reflect.DeepEqual(got, want) {
			t.Errorf("%s is %+v, %q, %v; want %+v", fragment, got, notes, err, want)
		}
	}
}

func TestWhatIsGuessedOrPassedOverIsSaid(t *testing.T) {
	for _, c := range []struct {
		fragment, note string
		want           link.Link
	}{
		{"step=1+2+%2B+.", "read as a space", forth("1 2 + .")},
		{"step=255%2520HEX", "escaped twice", forth("255 HEX")},
		{"in=5&dialet=gforth", `"dialet" was passed over: in takes dialect, base`, in("5")},
		{"in=5&picture=money", "picture has no effect with in", in("5")},
		{"lesson=hold&dialect=gforth", "dialect has no effect", link.Link{Place: link.Lesson, Lesson: "hold"}},
	} {
		got, notes, err := link.Parse(c.fragment)
		if err != nil || len(notes) != 1 || !strings.Contains(notes[0], c.note) || !reflect.DeepEqual(got, c.want) {
			t.Errorf("%s is %+v, %q, %v", c.fragment, got, notes, err)
		}
	}
}

func TestABadLinkNamesItsFault(t *testing.T) {
	for fragment, want := range map[string]string{
		"123.45":                             `"123.45" names nothing to open. Links look like #in=123.45`,
		"=5":                                 "names nothing to open",
		"picture=money":                      `"picture" names nothing to open`,
		"in=":                                "nothing follows in=",
		"lesson":                             "nothing follows lesson=",
		"in=1&out=2":                         "both in and out",
		"in=1&in=2":                          "in twice",
		"in=1&dialect=lisp":                  `no dialect "lisp"; choose one of f83`,
		"in=1&base=1":                        `base takes a decimal number from 2 up`,
		"in=1&base=0x10":                     `not "0x10"`,
		"in=1&at=-3":                         `at takes the number of a step or a page, or end, not "-3"`,
		"in=1&at=3+":                         `not "3+"`,
		"in=1&view=rows":                     "choose one of steps, overview",
		"in=1&values=roman":                  "choose one of decimal, signed",
		"in=1&present=maybe":                 "neither yes nor no",
		"practice=chess":                     `no topic "chess"`,
		"practice&seed=x":                    "seed takes a whole number",
		"step=" + strings.Repeat("1", 2<<20): "the limit is 1 MiB",
	} {
		_, _, err := link.Parse(fragment)
		if err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%.40s gives %v, want %q", fragment, err, want)
		}
	}
}

func TestACopiedLinkIsNeverTakenForOneEscapedTwice(t *testing.T) {
	want := forth("%20")
	got, notes, err := link.Parse(want.String())
	if err != nil || len(notes) > 0 || !reflect.DeepEqual(got, want) {
		t.Errorf("%s is %q, %q, %v", want, got.Program.Text, notes, err)
	}
}

func TestAnyTextSurvivesALink(t *testing.T) {
	text := rapid.StringMatching(`[!-~][ -~\n\té−値]{0,12}|(%10|%1B|%20|\?utm_id=|&lt;|&amp;|&at=|\+|\.){1,4}`)
	plain := regexp.MustCompile(`^[-\w.,:/%=&]*\w$`)
	rapid.Check(t, func(t *rapid.T) {
		typed := rapid.StringN(1, 5, -1).Draw(t, "typed")
		l := stepping(engine.Program{
			Dialect: rapid.SampledFrom(engine.Dialects()).Draw(t, "dialect"), Kind: engine.Out,
			Text: text.Draw(t, "text"), Picture: text.Draw(t, "picture"),
			Setup: []string{text.Draw(t, "setup")}, SetupKeys: []engine.Keys{{Typed: typed, Live: true}},
		})
		l.At = link.Spot{Step: engine.Step(rapid.IntRange(0, 9).Draw(t, "step")), Beyond: len(typed) % 2}
		got, notes, err := link.Parse(l.String())
		if err != nil || len(notes) > 0 || !reflect.DeepEqual(got, l) || !plain.MatchString(l.String()) {
			t.Fatalf("%s is %+v, %q, %v", l, got, notes, err)
		}
	})
}

func TestWhatIsSaidOfALinkIsShortAndPlain(t *testing.T) {
	piece := rapid.OneOf(rapid.String(), rapid.SampledFrom([]string{
		"&", "=", "in=", "&at=", "&dialect=", "&x", "practice=", "%1B[2J", "%9B", strings.Repeat("y", 900),
	}))
	control := regexp.MustCompile(`\p{Cc}`)
	rapid.Check(t, func(t *rapid.T) {
		_, said, err := link.Parse(strings.Join(rapid.SliceOf(piece).Draw(t, "pieces"), ""))
		if err != nil {
			said = append(said, err.Error())
		}
		for _, sentence := range said {
			if len([]rune(sentence)) > 400 || control.MatchString(sentence) {
				t.Fatalf("it says %q", sentence)
			}
		}
	})
}
