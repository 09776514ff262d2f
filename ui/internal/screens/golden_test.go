package screens

import (
	"flag"
	"fmt"
	"os"
	"regexp"
	"strings"
	"testing"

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
	t.Parallel()
	for name, scene := range map[string]struct {
		open func(*App)
		keys string
	}{
		"start":       {in("123.45"), ""},
		"convert":     {inSteps(in("-123.45")), "nnnn left"},
		"rows-in":     {in("-123.45"), "llllll"},
		"rows-out":    {out("-12345", "money"), "G h"},
		"result":      {in("123.45"), "end"},
		"refused":     {in("12X4"), "end"},
		"loop":        {in("-.5"), "/ I enter"},
		"digit":       {inSteps(forth("ASCII : 16 DIGIT")), "llllllllllll"},
		"money":       {out("-12345", "money"), "nnnn z"},
		"binary":      {stepping(engine.Program{Kind: engine.Out, Text: "4000000000", Picture: "UD.", Base: 2}), "G N"},
		"deep":        {forth(": X 40 0 DO I LOOP ;\nX\n1.5 ."), "G v v v"},
		"warning":     {forth("7 5 <# #S #> TYPE"), "!"},
		"escapes":     {forth(`: 数 ." 数値" 27 EMIT 0. <# 7 HOLD #> TYPE ; 数`), "G left"},
		"gforth":      {inDialect("gforth", engine.Program{Text: "1.5e -$FF. D."}), "nn"},
		"figforth":    {inDialect("figforth", engine.Program{Text: "-9 S->Q 5 0 /"}), "G"},
		"strongforth": {inDialect("strongforth", engine.Program{Text: "CHAR A -75. ."}), "z g lll"},
		"wfroth":      {inDialect("wfroth", engine.Program{Kind: engine.Out, Text: "-75"}), "nn"},
		"present":     {presenting(out("-12345", "money")), "nnnn"},
		"present-in":  {func(a *App) { a.ASCII = true; presenting(in("123.45"))(a) }, "nnn"},
		"vote":        {presenting(forth("1.5 D.")), ""},
		"zoomed":      {presenting(out("-12345", "money")), "z nnnn"},
		"home":        {(*App).OpenHome, ""},
		"lesson":      {studying("convert"), "enter enter"},
		"answer":      {studying("convert"), "enter enter 9881 enter"},
		"exercise":    {studying("traps"), strings.Repeat("pgdown ", 14) + "enter ctrl+t"},
		"workbench":   {(*App).OpenWorkbench, "1.5 enter . enter DUPP enter (U tab"},
		"compare":     {comparing("1,000"), "down"},
		"what-if":     {out("5", "money"), "c tab"},
		"scaled":      {out("-12.5", "money"), ""},
		"both-ways":   {forth("-12.5 MONEY"), "nnnnnn"},
		"repair":      {presenting(studying("minus")), "pgdown pgdown pgdown pgdown pgdown"},
		"keys":        {in("5"), "?"},
	} {
		for _, size := range [][2]int{{80, 24}, {140, 40}} {
			d := plain(t, scene.open).resize(size[0], size[1]).keys(scene.keys).settle()
			golden(t, fmt.Sprintf("testdata/%s-%dx%d.txt", name, size[0], size[1]), d.View()+"\n")
		}
	}
}

func showpiece(t *testing.T) string {
	return plain(t, out("-12345", "money")).keys("llllll").settle().View()
}

func TestGoldenScreenInTheDocs(t *testing.T) {
	const path = "../../../docs/keys.md"
	page, err := os.ReadFile(path)
	if err != nil {
		t.Fatal(err)
	}
	sample := regexp.MustCompile("(?s)```text\n.*?```")
	golden(t, path, sample.ReplaceAllLiteralString(string(page), "```text\n"+showpiece(t)+"\n```"))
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
