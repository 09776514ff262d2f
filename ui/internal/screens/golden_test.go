package screens

import (
	"flag"
	"fmt"
	"html"
	"os"
	"regexp"
	"strings"
	"testing"

	"github.com/charmbracelet/x/ansi"
	"github.com/muesli/termenv"

	"github.com/forthnum/forthnum/engine"
	"github.com/forthnum/forthnum/ui/internal/keys"
)

// golden compares a file with what it should hold, or rewrites it under -update, a flag that teatest defines.
func golden(t *testing.T, path, want string) {
	t.Helper()
	if flag.Lookup("update").Value.String() == "true" {
		err := os.WriteFile(path, []byte(want), 0o644)
		if err != nil {
			t.Fatal(err)
		}
	}
	got, err := os.ReadFile(path)
	if err != nil || string(got) != want {
		t.Errorf("%s is out of date (%v); check this and rerun with -update:\n%.4000s", path, err, want)
	}
}

func inDialect(name string, p engine.Program) func(*App) {
	p.Dialect, _ = engine.DialectNamed(name)
	return stepping(p)
}

func TestGoldenScreens(t *testing.T) {
	for name, scene := range map[string]struct {
		open func(*App)
		keys string
	}{
		"start":         {in("123.45"), ""},
		"convert":       {in("-123.45"), "nnnn left"},
		"result":        {in("123.45"), "end"},
		"refused":       {in("12X4"), "end"},
		"loop":          {in("-.5"), "/ I enter"},
		"digit":         {forth("ASCII : 16 DIGIT"), "llllllllllll"},
		"money":         {out("-12345", "money"), "nnnn"},
		"binary":        {stepping(engine.Program{Kind: engine.Out, Text: "4000000000", Picture: "UD.", Base: 2}), "G N"},
		"deep":          {forth(": X 40 0 DO I LOOP ;\nX\n1.5 ."), "G v v v"},
		"warning":       {forth("7 5 <# #S #> TYPE"), "!"},
		"escapes":       {forth(`: 数 ." 数値" 27 EMIT 0. <# 7 HOLD #> TYPE ; 数`), "G left"},
		"gforth":        {inDialect("gforth", engine.Program{Text: "1.5e -$FF. D."}), "nn"},
		"figforth":      {inDialect("figforth", engine.Program{Text: "-9 S->Q 5 0 /"}), "G"},
		"strongforth":   {inDialect("strongforth", engine.Program{Text: "CHAR A -75. ."}), "lll"},
		"wfroth":        {inDialect("wfroth", engine.Program{Kind: engine.Out, Text: "-75"}), "nn"},
		"present":       {presenting(out("-12345", "money")), "nnnn"},
		"present-in":    {func(a *App) { a.ASCII = true; presenting(in("123.45"))(a) }, "nnn"},
		"present-vote":  {presenting(forth("1.5 D.")), ""},
		"present-steps": {presenting(out("-12345", "money")), "z nnnn"},
		"home":          {(*App).OpenHome, ""},
		"lesson":        {studying("convert"), "enter enter"},
		"answer":        {studying("convert"), "enter enter 9881 enter"},
		"exercise":      {studying("traps"), strings.Repeat("pgdown ", 14) + "enter ctrl+t"},
		"workbench":     {(*App).OpenWorkbench, "1.5 enter . enter DUPP enter (U tab"},
		"compare":       {comparing("1,000"), "down"},
		"what-if":       {out("5", "money"), "c tab"},
		"keys":          {in("5"), "?"},
	} {
		for _, size := range [][2]int{{80, 24}, {140, 40}} {
			d := plain(t, scene.open).resize(size[0], size[1]).keys(scene.keys).settle()
			golden(t, fmt.Sprintf("testdata/%s-%dx%d.txt", name, size[0], size[1]), d.View()+"\n")
		}
	}
}

func showpiece(t *testing.T, profile termenv.Profile) string {
	return drive(t, profile, out("-12345", "money")).keys("nnn / MU/MOD enter right").settle().View()
}

func TestGoldenScreenInTheDocs(t *testing.T) {
	const path = "../../../docs/keys.md"
	page, err := os.ReadFile(path)
	if err != nil {
		t.Fatal(err)
	}
	sample := regexp.MustCompile("(?s)```text\n.*?```")
	golden(t, path, sample.ReplaceAllLiteralString(string(page), "```text\n"+showpiece(t, termenv.Ascii)+"\n```"))
	for _, group := range keys.New().Groups() {
		_, section, _ := strings.Cut(string(page), "## "+string(group.Name)+"\n")
		section, _, _ = strings.Cut(section, "\n## ")
		for _, binding := range group.Keys {
			for name := range strings.FieldsSeq(binding.Help().Key) {
				if !strings.Contains(section, "`"+name+"`") {
					t.Errorf("the section %s does not list the key %s", group.Name, name)
				}
			}
		}
	}
}

func TestPictureInTheReadme(t *testing.T) {
	golden(t, "../../../docs/stepper.svg", svg(showpiece(t, termenv.ANSI)))
}

// svg draws a frame as a dark terminal would. Every character is placed by
// itself, so that the columns line up in any font.
func svg(frame string) string {
	const cell, line, margin = 9, 18, 12
	palette := map[string]string{
		"30": "#16181d", "35": "#e58ae5", "94": "#7aa7ff", "2": "#7d8594", "46": "#5fd0d6", "43": "#e5c76b",
	}
	lines := strings.Split(frame, "\n")
	var b strings.Builder
	fmt.Fprintf(&b, `<svg xmlns="http://www.w3.org/2000/svg" width="%d" height="%d" font-size="15" `+
		`font-family="DejaVu Sans Mono, Menlo, Consolas, monospace">`+"\n"+
		`<rect width="100%%" height="100%%" rx="8" fill="#16181d"/>`+"\n",
		80*cell+2*margin, len(lines)*line+2*margin)
	runs := regexp.MustCompile("(?:\x1b\\[([0-9;]+)m)?([^\x1b]*)")
	for y, row := range lines {
		x := margin
		for _, run := range runs.FindAllStringSubmatch(row, -1) {
			ink, weight := "#dfe3ea", ""
			for code := range strings.SplitSeq(run[1], ";") {
				switch colour, known := palette[code]; {
				case code == "1":
					weight = ` font-weight="bold"`
				case known && code[0] == '4':
					fmt.Fprintf(&b, `<rect x="%d" y="%d" width="%d" height="%d" fill="%s"/>`,
						x, margin+y*line, ansi.StringWidth(run[2])*cell, line, colour)
				case known:
					ink = colour
				}
			}
			fmt.Fprintf(&b, `<g fill="%s"%s>`, ink, weight)
			for _, r := range run[2] {
				if r != ' ' {
					fmt.Fprintf(&b, `<text x="%d" y="%d">%s</text>`, x, margin+y*line+14, html.EscapeString(string(r)))
				}
				x += cell
			}
			b.WriteString("</g>")
		}
		b.WriteString("\n")
	}
	return b.String() + "</svg>\n"
}
