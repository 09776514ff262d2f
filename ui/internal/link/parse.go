package link

import (
	"errors"
	"fmt"
	"maps"
	"slices"
	"strconv"
	"strings"

	"github.com/forthnum/forthnum/engine"
	"github.com/forthnum/forthnum/engine/text"
	"github.com/forthnum/forthnum/lessons/practice"
	"github.com/forthnum/forthnum/ui/internal/panels"
)

const examples = "#in=123.45, #out=-12345&picture=money, #step=255%20HEX%20U. or #lesson=stack"

// openers gives the names that say what a link opens, each with the other names that it heeds.
func openers() map[string][]string {
	stepping := []string{"dialect", "base", "at", "view", "working", "setup", "typed"}
	return map[string][]string{
		"in": stepping, "step": stepping, "out": append([]string{"picture"}, stepping...),
		"lesson": {"at"}, "compare": {"base", "dialect"}, "practice": {"seed"},
		"workbench": {"dialect"}, "": {"dialect"},
	}
}

// reader is a link being read.
type reader struct {
	Link
	notes []string
}

// Parse reads what follows the #. The notes are sentences on whatever was passed over or guessed.
// It does not know the course, and runs no Forth, so opening the link can still fail.
func Parse(fragment string) (l Link, notes []string, err error) {
	all := split(strings.TrimPrefix(fragment, "#"))
	opener, err := openerOf(all)
	if err != nil {
		return Link{}, nil, err
	}
	var r reader
	heeded, seen := openers()[opener], map[string]bool{}
	for _, p := range all {
		name := strings.ToLower(p.name)
		switch {
		case seen[name] && name != "setup" && name != "typed":
			err = fmt.Errorf("it gives %s twice", name)
		case name != "" && name == opener:
			err = r.readOpener(name, p.value)
		case slices.Contains(heeded, name), name == "present", name == "values":
			err = r.readSetting(name, p.value)
		case opener == "":
			err = fmt.Errorf("%s names nothing to open. Links look like %s", quote(p.name), examples)
		default:
			r.passOver(p.name, opener)
			continue
		}
		if err != nil {
			return Link{}, nil, err
		}
		seen[name] = true
	}
	return r.Link, r.notes, r.check()
}

func openerOf(all []part) (opener string, err error) {
	known := openers()
	for _, p := range all {
		name := strings.ToLower(p.name)
		if known[name] == nil || name == "" || name == opener {
			continue
		}
		if opener != "" {
			return "", fmt.Errorf("it has both %s and %s, and can open only one", opener, name)
		}
		opener = name
	}
	return opener, nil
}

func (r *reader) note(sentence string) {
	const most = 3
	if len(r.notes) < most && !slices.Contains(r.notes, sentence) {
		r.notes = append(r.notes, sentence)
	}
}

func (r *reader) passOver(name, opener string) {
	settings := slices.Concat(slices.Collect(maps.Values(openers()))...)
	if slices.Contains(settings, strings.ToLower(name)) {
		r.note(fmt.Sprintf("The link's %s has no effect with %s.", strings.ToLower(name), opener))
		return
	}
	heeded := strings.Join(openers()[opener], ", ")
	r.note(fmt.Sprintf("The link's %s was passed over: %s takes %s, values and present.", quote(name), opener, heeded))
}

func (r *reader) readOpener(name, escaped string) error {
	value := unescapeForth(escaped)
	if strings.TrimSpace(value) == "" && name != "practice" && name != "workbench" {
		return fmt.Errorf("nothing follows %s=. Links look like %s", name, examples)
	}
	switch name {
	case "step":
		r.Place, r.Program.Text = Stepper, r.forth(escaped)
	case "in":
		r.Place, r.Program.Kind, r.Program.Text = Stepper, engine.In, value
	case "out":
		r.Place, r.Program.Kind, r.Program.Text = Stepper, engine.Out, value
	case "compare":
		r.Place, r.Program.Kind, r.Program.Text = Comparison, engine.In, value
	case "lesson":
		r.Place, r.Lesson = Lesson, strings.TrimSpace(value)
	case "workbench":
		r.Place = Workbench
	case "practice":
		r.Place, r.Topic = Practice, practice.Topic(strings.ToLower(value))
		if r.Topic != "" && !slices.Contains(practice.Topics(), r.Topic) {
			return noSuch("topic", value, practice.Topics())
		}
	}
	return nil
}

// forth reads text of several words.
func (r *reader) forth(escaped string) string {
	if spacedByPlus(escaped) {
		r.note("Each + in the link's Forth was read as a space, since it has no others. Write Forth's + as %2B.")
		escaped = strings.ReplaceAll(escaped, "+", " ")
	}
	forth := unescapeForth(escaped)
	if escapedTwice(escaped) {
		r.note("The link's Forth was escaped twice, and has been read so.")
		return unescapeForth(forth)
	}
	return forth
}

func (r *reader) readSetting(name, escaped string) (err error) {
	value, p := strings.ToLower(strings.TrimSpace(unescape(escaped))), &r.Program
	switch name {
	case "picture":
		p.Picture = r.forth(escaped)
	case "setup":
		p.Setup, p.SetupKeys = append(p.Setup, r.forth(escaped)), append(p.SetupKeys, engine.Keys{})
	case "typed":
		keys := &p.Keys
		if len(p.Setup) > 0 {
			keys = &p.SetupKeys[len(p.Setup)-1]
		}
		keys.Typed, keys.Live = keys.Typed+unescape(escaped), true
	case "dialect":
		p.Dialect, err = dialectNamed(value)
	case "base":
		p.Base, err = baseNamed(value)
	case "at":
		r.At, err = spotNamed(value)
	case "seed":
		r.Seed, err = seedNamed(value)
	case "view":
		r.View = View(value)
		if r.View != Steps && r.View != Overview {
			err = noSuch("view", value, []View{Steps, Overview})
		}
	case "values":
		at := slices.Index(radixNames(), value)
		if at < 0 {
			return noSuch("way to show values", value, radixNames())
		}
		r.Values = panels.Radix(at)
	case "working":
		r.Working, err = switchNamed(name, value)
	case "present":
		r.Present, err = switchNamed(name, value)
	}
	return err
}

// check holds the text to the limit of a file.
func (r *reader) check() error {
	p := r.Program
	size := len(p.Text) + len(p.Picture) + len(p.Keys.Typed)
	for i, piece := range p.Setup {
		size += len(piece) + len(p.SetupKeys[i].Typed)
	}
	if size > text.MaxSize {
		return errors.New("its text is too large: the limit is 1 MiB (1,048,576 bytes)")
	}
	return nil
}

func dialectNamed(name string) (engine.Dialect, error) { return engine.DialectNamed(shorten(name)) }

func baseNamed(name string) (engine.Base, error) {
	named := map[string]engine.Base{"binary": 2, "octal": 8, "decimal": 10, "hex": 16}
	if base, found := named[name]; found {
		return base, nil
	}
	number, err := strconv.ParseUint(name, 10, 16)
	if err != nil || number < 2 {
		return 0, fmt.Errorf("base takes a decimal number from 2 up, or binary, octal, decimal or hex, not %s",
			quote(name))
	}
	return engine.Base(number), nil
}

func spotNamed(name string) (Spot, error) {
	if name == "end" {
		return Spot{Step: Last}, nil
	}
	first, second, inside := strings.Cut(name, "+")
	step, readable := wholeNumber(first)
	beyond := 0
	if readable && inside {
		beyond, readable = wholeNumber(second)
	}
	if !readable {
		return Spot{}, fmt.Errorf("at takes the number of a step or a page, or end, not %s", quote(name))
	}
	return Spot{engine.Step(step), beyond}, nil
}

// wholeNumber stays short of [Last], however many digits there are.
func wholeNumber(digits string) (int, bool) {
	number, err := strconv.ParseUint(digits, 10, 30)
	return int(number), err == nil || errors.Is(err, strconv.ErrRange)
}

func seedNamed(name string) (*practice.Seed, error) {
	number, err := strconv.ParseUint(name, 10, 64)
	if err != nil {
		return nil, fmt.Errorf("seed takes a whole number of up to 19 digits, not %s", quote(name))
	}
	return new(practice.Seed(number)), nil
}

func switchNamed(name, value string) (bool, error) {
	switch value {
	case "", "1", "true", "yes", "on":
		return true, nil
	case "0", "false", "no", "off":
		return false, nil
	}
	return false, fmt.Errorf("%s needs no value, and %s is neither yes nor no", name, quote(value))
}

func noSuch[Name ~string](kind, name string, choices []Name) error {
	names := make([]string, len(choices))
	for i, choice := range choices {
		names[i] = string(choice)
	}
	return fmt.Errorf("there is no %s %s; choose one of %s", kind, quote(name), strings.Join(names, ", "))
}

func quote(value string) string { return text.QuoteWithin(value, longestShown) }

// longestShown is the bytes of a link's text that a message repeats.
const longestShown = 40

func shorten(value string) string {
	if len(value) > longestShown {
		return strings.ToValidUTF8(value[:longestShown], "") + "..."
	}
	return value
}
