package screens

import (
	"math/rand/v2"
	"regexp"
	"strings"
	"testing"
	"unicode"

	tea "github.com/charmbracelet/bubbletea"
	"github.com/charmbracelet/x/ansi"
	"github.com/muesli/termenv"

	"github.com/forthnum/forthnum/engine/testdata/sweep"
	"github.com/forthnum/forthnum/lessons"
	"github.com/forthnum/forthnum/lessons/progress"
	"github.com/forthnum/forthnum/ui/internal/link"
)

func hostileLesson(a *App) {
	script, _ := lessons.Parse("# 数\x1b[2J\n```lesson\nformat: 1\n```\n" +
		strings.Repeat("数値 \a`\x1b]0;x` ", 200) + "\n## \u202E\n" +
		"```exercise\nname: x\nstart: \x1b\ntest: X \\ \x1b[1m\ntest: 27 EMIT\n" +
		"hint: \x1b\nsolution: : X .\" \x1b[0m\" ;\n```\n")
	a.OpenLesson(script, "file:hostile")
}

func TestRandomKeysAndSizesNeverBreakAFrame(t *testing.T) {
	t.Chdir(t.TempDir())
	keys := strings.Fields("enter enter esc tab shift+tab up down left right right right " +
		"pgup pgdown pgdown home end backspace f1 alt+enter " +
		"ctrl+r ctrl+t ctrl+x ctrl+g ctrl+o ctrl+u z z n N o p + - : c / ] [ ! v d D w e P ? i m R y 1 5 . # s")
	pastes := []string{
		" ", "数値é\u0301👩‍👩‍👧", "\x1b[31m\r\x00", ": X 99 0 DO I LOOP ; X", "27 EMIT -1. 2 BASE ! UD.", "1.5",
		strings.Repeat("9", 300), "CREATE 数",
	}
	opens := []func(*App){
		(*App).OpenHome, (*App).OpenWorkbench, in("-12,3.4X"), out("-2147483648", "thousands"),
		studying("traps"), studying("gforth"), hostileLesson,
		comparing("数\x1b"),
		forth(": 数 ( 値 -- ) 0. <# 27 HOLD 200 HOLD #> TYPE .\" 数\x1b[2J\" RECURSE ;\n\n\t1 数"),
		forth(""),
		practising(""), practising("bug"),
	}
	styles := regexp.MustCompile("\x1b\\[[0-9;]*m")
	for seed := range uint64(3 * len(opens)) {
		random := rand.New(rand.NewPCG(seed, 0))
		d := drive(t, []termenv.Profile{termenv.ANSI, termenv.Ascii}[seed%2], func(a *App) {
			a.Limit, a.ASCII = 3000, seed%3 == 0
			a.work.Open.Progress = func() *progress.Background { return progress.OpenBackgroundFile("") }
			opens[seed%uint64(len(opens))](a)
		})
		for range sweep.Count(15, 400) {
			switch n := random.IntN(40); {
			case n == 0:
				d.resize(1+random.IntN(300), 1+random.IntN(100))
			case n == 1:
				d.resize(1+random.IntN(3), 1+random.IntN(3))
			case n < 5:
				d.resize(80+random.IntN(60)*random.IntN(2), 24+random.IntN(20)*random.IntN(2))
			case n < 8:
				d.paste(pastes[random.IntN(len(pastes))])
			case n < 10:
				d.send(tea.MouseMsg{
					X: random.IntN(300), Y: d.height - 2,
					Action: tea.MouseAction(random.IntN(3)), Button: tea.MouseButton(random.IntN(6)),
				})
			case n < 13:
				d.tick()
			default:
				d.keys(keys[random.IntN(len(keys))])
			}
			checkFrame(d, seed, styles)
		}
	}
}

func TestRandomUseOfAPageAlwaysHasAnAddressThatOpens(t *testing.T) {
	keys := strings.Fields("enter enter esc tab up down left right pgup pgdown end f1 ctrl+y ctrl+c ctrl+k ctrl+o " +
		"q L E I P p c : z x v d w i o m 1 5 . # s")
	links := []string{"", "in=1.5&at=9", "lesson=stack&at=6", "compare=1&base=2", "practice=bug", "step=KEY", "x=%1B"}
	styles := regexp.MustCompile("\x1b\\[[0-9;]*m")
	for seed := range uint64(len(links)) {
		random := rand.New(rand.NewPCG(seed, 0))
		d := drive(t, termenv.ANSI, func(a *App) { a.RunIn(newPage(), links[seed]) })
		for range sweep.Count(15, 400) {
			switch n := random.IntN(40); {
			case n == 0:
				d.send(FollowLink(links[random.IntN(len(links))]))
			case n == 1:
				d.resize(70+random.IntN(80), 22+random.IntN(20))
			case n < 14:
				y := min(random.IntN(d.height+8), d.height-1) // often the row of hints
				d.send(tea.MouseMsg{X: random.IntN(d.width), Y: y, Button: tea.MouseButtonLeft})
			default:
				d.keys(keys[random.IntN(len(keys))])
			}
			checkFrame(d, seed, styles)
			address := d.PageState().Link
			_, notes, err := link.Parse(address)
			if d.quitting || address != d.tab.followed && (err != nil || len(notes) > 0) {
				t.Fatalf("seed %d: quitting is %v, and %s gives %q, %v", seed, d.quitting, address, notes, err)
			}
		}
	}
}

func checkFrame(d *driver, seed uint64, styles *regexp.Regexp) {
	frame := d.View()
	lines := strings.Split(frame, "\n")
	for _, line := range lines {
		stray := strings.ContainsFunc(styles.ReplaceAllString(line, ""), func(r rune) bool {
			return unicode.IsControl(r) || d.ASCII && r > unicode.MaxASCII
		})
		if stray || len(lines) > d.height || ansi.StringWidth(line) > d.width {
			d.Fatalf("seed %d: at %dx%d there are %d lines, and one is %q:\n%s",
				seed, d.width, d.height, len(lines), line, frame)
		}
	}
}
