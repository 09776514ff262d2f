// Package keys is the one table of keys.
package keys

import (
	"slices"
	"strings"

	"github.com/charmbracelet/bubbles/key"
)

// Map is every key of every screen. docs/keys.md lists the same.
type Map struct {
	Quit, Interrupt, Suspend, Help, HelpKey, Present, Leave, Enter, Tab, BackTab key.Binding

	Next, Previous, Into, Out, Over, NextDigit, PreviousDigit, Start, End key.Binding
	Play, Faster, Slower, Line, Change, Find, FindNext, FindPrevious      key.Binding
	Warning, Radix, Dialect, PreviousDialect, Word, Explain, Working      key.Binding
	Zoom, AsTyped, Handout, Worksheet, Printable                          key.Binding

	Up, Down, PageUp, PageDown, Left, Right                 key.Binding
	RunNow, StepThrough, Undo, LookUp, NewLine, EraseWord   key.Binding
	SaveFile, LoadFile, Afresh, Clear                       key.Binding
	Hint, Solution, Recall                                  key.Binding
	Resume, Search, Convert, Format, Compare, Bench, Forget key.Binding
	Want, WantKey, DropRow                                  key.Binding
	Retry, Practise, Weakest                                key.Binding

	// These are bound only by [ForBrowser].
	Link, LinkKey, Toolbar, Export, Import, Unimport key.Binding
	inBrowser                                        bool
}

// Bind is some keys, with how they are shown and what they do.
func Bind(shown, use string, keys ...string) key.Binding {
	return key.NewBinding(key.WithKeys(keys...), key.WithHelp(shown, use))
}

// New makes the table.
func New() Map {
	return Map{
		Quit:      Bind("q", "quit", "q"),
		Interrupt: Bind("Ctrl+C", "quit, even while typing", "ctrl+c"),
		Suspend:   Bind("Ctrl+Z", "suspend", "ctrl+z"),
		Help:      Bind("?", "all keys", "?"),
		HelpKey:   Bind("F1", "all keys, even while typing", "f1"),
		Present:   Bind("P", "switch the projector layout on or off", "P"),
		Leave:     Bind("Esc", "back one screen", "esc"),
		Enter:     Bind("Enter", "go on", "enter"),
		Tab:       Bind("Tab", "complete a word's name", "tab"),
		BackTab:   Bind("Shift+Tab", "previous choice", "shift+tab"),

		Next:            Bind("→ Space PgDn l", "next row, or step", "right", " ", "pgdown", "l"),
		Previous:        Bind("← PgUp h", "take it back", "left", "pgup", "h"),
		Into:            Bind("↓ j", "into this row's steps, or into the next word, even a helper", "down", "j"),
		Out:             Bind("↑ k", "out of this word", "up", "k"),
		Over:            Bind("o", "over the next word", "o"),
		NextDigit:       Bind("n", "next digit or mark read, or character held", "n"),
		PreviousDigit:   Bind("N", "previous digit or character", "N"),
		Start:           Bind("Home g", "start", "home", "g"),
		End:             Bind("End G", "end", "end", "G"),
		Play:            Bind("p", "play or pause", "p"),
		Faster:          Bind("+", "play faster", "+", "="),
		Slower:          Bind("-", "play slower", "-", "_"),
		Line:            Bind(":", "type a new number or line in the workbench", ":"),
		Change:          Bind("c", "what if: change the number, picture or base", "c"),
		Find:            Bind("/", "find a word, or a change of BASE, DPL, HLD or the output", "/"),
		FindNext:        Bind("]", "find it again, forwards", "]"),
		FindPrevious:    Bind("[", "find it again, backwards", "["),
		Warning:         Bind("!", "next warning", "!"),
		Radix:           Bind("v", "show values as decimal, signed, unsigned, hex or binary", "v"),
		Dialect:         Bind("d", "the same place in the next dialect", "d"),
		PreviousDialect: Bind("D", "the same place in the previous dialect", "D"),
		Word:            Bind("w", "help on the current word", "w"),
		Explain:         Bind("e", "this step's explanation, stacks and output in full", "e"),
		Zoom:            Bind("z Enter", "zoom between the rows and the steps", "z", "enter"),
		AsTyped:         Bind("t", "run a scaled value as Forth itself would read it, and back", "t"),
		Working:         Bind("x", "show or hide the working: arithmetic on the cells, or their bits", "x"),
		Handout:         Bind("s", "save the rows or the steps as a Markdown handout", "s"),
		Worksheet:       Bind("S", "save it as a worksheet", "S"),
		Printable:       Bind("H", "save that worksheet as an HTML page to print", "H"),

		Up:          Bind("↑", "earlier lines", "up"),
		Down:        Bind("↓", "later lines", "down"),
		PageUp:      Bind("PgUp", "previous page, even while typing", "pgup"),
		PageDown:    Bind("PgDn", "next page, skipping any question", "pgdown"),
		Left:        Bind("←", "previous page", "left"),
		Right:       Bind("→", "next page", "right"),
		RunNow:      Bind("Ctrl+R", "run the line at once", "ctrl+r"),
		StepThrough: Bind("Ctrl+T", "step through the line, or the last one", "ctrl+t", "ctrl+y"),
		Undo:        Bind("Ctrl+X", "undo the last line", "ctrl+x"),
		LookUp:      Bind("Ctrl+G", "help on the word at the cursor", "ctrl+g"),
		NewLine:     Bind("Ctrl+N", "start a new line", "ctrl+n", "alt+enter"),
		Clear:       Bind("Ctrl+U", "clear", "ctrl+u"),
		EraseWord:   Bind("Ctrl+W", "erase the word before the cursor", "ctrl+w", "alt+backspace"),
		SaveFile:    Bind("Ctrl+S", "save the lines to a .fs file", "ctrl+s"),
		LoadFile:    Bind("Ctrl+O", "load a file of Forth", "ctrl+o"),
		Afresh:      Bind("Ctrl+L", "start afresh, with no lines", "ctrl+l"),
		Hint:        Bind("Ctrl+T", "next hint", "ctrl+t", "ctrl+y"),
		Recall:      Bind("Ctrl+R", "bring back other code that you wrote for it", "ctrl+r"),
		Solution:    Bind("Ctrl+O", "show the solution", "ctrl+o"),

		Resume:  Bind("c", "continue the course", "c"),
		Search:  Bind("/", "find a lesson, or any word; Tab changes the dialect", "/"),
		Convert: Bind("i", "convert text to a number; or just type the number", "i"),
		Format:  Bind("o", "format a number as text", "o"),
		Compare: Bind("m", "compare how each Forth reads some text", "m"),
		Bench:   Bind("w :", "open the workbench", "w", ":"),
		Forget:  Bind("R", "reset your work on this course", "R"),

		Want:    Bind("W", "say what it should print, and be shown how to get that", "W"),
		WantKey: Bind("Ctrl+P", "say what the line should print, and be shown how to get that", "ctrl+p"),
		DropRow: Bind("Del", "remove the chosen row", "delete", "backspace"),

		Retry:    Bind("s", "try a skipped exercise that is due again", "s"),
		Practise: Bind("p", "practise", "p"),
		Weakest:  Bind("t", "practise the topic that is due, or weakest", "t"),
	}
}

// as is a key with other words for its use.
func as(b key.Binding, use string) key.Binding {
	b.SetHelp(b.Help().Key, use)
	return b
}

// Brief is a key for the bottom row: its first name, and a word or two.
func Brief(b key.Binding, use string) key.Binding {
	first, _, _ := strings.Cut(b.Help().Key, " ")
	b.SetHelp(first, use)
	return b
}

// GroupName is the title of a group.
type GroupName string

// The groups. NoGroup is for a page of help, which the help keys close.
const (
	NoGroup    GroupName = ""
	Stepper    GroupName = "Stepper"
	Lesson     GroupName = "Lesson"
	Workbench  GroupName = "Workbench"
	Wanted     GroupName = "What you want"
	Practice   GroupName = "Practice"
	Home       GroupName = "Home"
	Comparison GroupName = "Comparison"
	Marks      GroupName = "Marks"
	Everywhere GroupName = "Everywhere"
)

// Group is the keys of one screen.
type Group struct {
	Name GroupName
	Keys []key.Binding
}

// Groups is the list of keys that ? shows. It leaves out those that are not bound.
func (k Map) Groups() []Group {
	groups := []Group{
		{Stepper, []key.Binding{
			k.Next, k.Previous, k.Zoom, k.Into, k.Out, k.Over, k.NextDigit, k.PreviousDigit, k.Start, k.End,
			k.Play, k.Faster, k.Slower,
			k.Line, k.Change, k.Want, k.AsTyped, k.Find, k.FindNext, k.FindPrevious, k.Warning,
			k.Radix, k.Dialect, k.PreviousDialect,
			k.Word, k.Explain, k.Working, k.Handout, k.Worksheet, k.Printable,
			Bind("Mouse", "the wheel steps; click or drag on the timeline"),
		}},
		{Lesson, []key.Binding{
			as(k.Enter, "go on, or give your answer"), k.Right, k.Left, k.PageDown, k.PageUp,
			Bind("↑ ↓", "scroll a long page; in an exercise, choose an input to step through"),
			as(k.Tab, "step freely, or go to where an exercise fails; Esc returns"),
			as(k.LookUp, "help on the word at the cursor, or on this page's words"), k.Hint, k.Solution, k.NewLine,
			k.Recall,
		}},
		{Workbench, []key.Binding{
			as(k.Enter, "run the line; after : in the stepper, step through it"), k.RunNow, k.StepThrough, k.Undo,
			k.WantKey,
			k.Tab, k.LookUp, k.NewLine, k.Up, k.Down, Bind("PgUp PgDn", "scroll"), k.SaveFile, k.LoadFile, k.Afresh,
		}},
		{Wanted, []key.Binding{
			Bind("↑ ↓", "go up from the editor into the table, and choose a row"), as(k.Enter, "step through that row"),
			as(k.WantKey, "say what the chosen row should print, or add a row"), k.DropRow,
			as(k.Tab, "step to where it goes wrong"), as(k.Solution, "make the change that is offered"),
		}},
		{Practice, []key.Binding{
			Bind("↑ ↓", "choose a topic"), as(k.Enter, "start, check your answer, or go on"),
			as(k.Tab, "open the stepper at the step that answers it; Esc returns"),
			as(k.LookUp, "help on the question's words, or the one at the cursor"),
			as(k.PageDown, "show the answer, then go on"), as(k.Solution, "show the answer"),
			as(k.Hint, "next hint for an exercise of the course"), k.NewLine,
		}},
		{Home, []key.Binding{
			as(k.Enter, "open the chosen lesson"), k.Resume, k.Retry, k.Practise, k.Weakest, k.Search,
			k.Convert, k.Format, k.Compare, k.Bench,
			as(k.Dialect, "choose the dialect"), k.Forget, k.Export, k.Import, k.Unimport,
		}},
		{Comparison, []key.Binding{
			Bind("↑ ↓", "choose a Forth"), as(k.Enter, "step through its reading"), as(k.Change, "compare other text"),
		}},
		{Marks, []key.Binding{
			Bind("↑ ↓", "choose a question or a student"),
			as(k.Enter, "see who failed, then step through an answer where it goes wrong"),
			as(k.Explain, "the answer in full"), as(k.Warning, "notes on the files"),
		}},
		{Everywhere, []key.Binding{
			k.Help, k.HelpKey, k.Leave, k.Present, k.Link, k.LinkKey, k.Toolbar, k.EraseWord,
			k.Quit, k.Interrupt, k.Suspend,
		}},
	}
	for i, group := range groups {
		groups[i].Keys = slices.DeleteFunc(group.Keys, func(b key.Binding) bool { return b.Help().Key == "" })
	}
	return slices.DeleteFunc(groups, func(g Group) bool { return g.Name == Marks && k.inBrowser })
}
