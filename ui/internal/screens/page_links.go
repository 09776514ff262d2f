package screens

import (
	"fmt"
	"slices"
	"strings"

	tea "github.com/charmbracelet/bubbletea"

	"github.com/forthnum/forthnum/engine"
	"github.com/forthnum/forthnum/engine/text"
	"github.com/forthnum/forthnum/ui/internal/link"
	"github.com/forthnum/forthnum/ui/internal/screen"
)

// longestLink is what every browser's address bar takes, in bytes.
const longestLink = 32_000

// starting is a link whose run is being started away from the keyboard, since its setup may be long.
type starting struct {
	link  link.Link
	notes []string
	run   *engine.Run
	err   error
}

// follow shows what a link names, in place of every screen. A bad link leads home, and says why.
func (t *tab) follow(fragment string) {
	t.app.saveAll()
	if slices.ContainsFunc(t.app.stack, hasDraft) {
		t.app.message = "Leaving would lose your Forth for this question. Press Esc first if you mean to."
		return
	}
	t.app.stack = nil
	t.app.message, t.followed, t.awaited = "", fragment, nil
	l, notes, err := link.Parse(fragment)
	t.app.Present, t.app.radix = l.Present, l.Values
	if err == nil && len(l.Program.Setup) > 0 {
		t.startInBackground(&starting{link: l, notes: notes})
		return
	}
	if err == nil {
		err = t.openLink(l)
	}
	t.arrive(notes, err)
}

func (t *tab) arrive(notes []string, err error) {
	if err != nil {
		t.app.OpenHome()
		notes = []string{"This link cannot be opened: " + text.Visible(err.Error())}
	}
	others := t.app.message
	t.app.message = ""
	t.app.tell(append(notes, others)...)
}

func (t *tab) openLink(l link.Link) error {
	switch p := l.Program; l.Place {
	case link.Home:
		t.app.serve(screen.OpenHome{Dialect: p.Dialect})
	case link.Workbench:
		t.app.serve(screen.OpenWorkbench{Dialect: p.Dialect})
	case link.Practice:
		t.app.serve(screen.OpenPractice{Topic: l.Topic, Seed: l.Seed})
	case link.Lesson:
		return t.openLinkedLesson(l)
	case link.Comparison:
		readings, err := engine.Compare(p.Text, p.Base)
		if err != nil {
			return err
		}
		t.app.serve(screen.OpenComparison{Readings: readings, Chosen: p.Dialect})
	case link.Stepper:
		run, err := startLinked(p, t.app.Limit)
		if err != nil {
			return err
		}
		t.app.serve(screen.OpenStepper{At: run.Cursor(), Link: &l})
	}
	return nil
}

// startLinked also refuses a misspelt picture, which would otherwise show only at the end of the run.
func startLinked(p engine.Program, limit engine.Limit) (*engine.Run, error) {
	run, err := p.Start(limit)
	name := strings.TrimSpace(p.Picture)
	if err != nil || len(strings.Fields(name)) != 1 || slices.Contains(engine.Pictures(), strings.ToLower(name)) {
		return run, err
	}
	_, err = run.Lookup(name)
	if err != nil {
		return nil, fmt.Errorf("there is no picture or word %q; the pictures are %s",
			screen.FirstLine(name), strings.Join(engine.Pictures(), ", "))
	}
	return run, nil
}

func (t *tab) openLinkedLesson(l link.Link) error {
	course := t.app.syllabus()
	script, found := course.Find(l.Lesson)
	if !found {
		return fmt.Errorf("this page has no lesson %q; its lessons are listed above", screen.FirstLine(l.Lesson))
	}
	page, pages := int(l.At.Step), len(script.Pages)
	open := screen.OpenLesson{Script: script, Key: script.Key(), Page: min(page, pages)}
	if l.At.Step == link.Last {
		open.Page++ // the one that sums up
	}
	t.app.serve(open)
	if page > pages && l.At.Step != link.Last {
		t.app.tell(fmt.Sprintf("The link names a page that this lesson does not have, so here is its last, %d.", pages))
	}
	return nil
}

const openingLink = "Running the link's setup… Any key calls it off."

func (t *tab) startInBackground(s *starting) {
	t.app.OpenHome()
	t.app.tell(openingLink)
	t.awaited = s
	limit := t.app.Limit
	t.app.commands = append(t.app.commands, func() tea.Msg {
		s.run, s.err = startLinked(s.link.Program, limit)
		return s
	})
}

func (t *tab) started(s *starting) {
	if s != t.awaited {
		return
	}
	t.app.closeAll()
	t.app.message, t.awaited = strings.TrimSpace(strings.Replace(t.app.message, openingLink, "", 1)), nil
	if s.err == nil {
		t.app.serve(screen.OpenStepper{At: s.run.Cursor(), Link: &s.link})
	}
	t.arrive(s.notes, s.err)
}

// links are to the screens that have one, the uppermost first. A dialog or a page of help has none.
func (t *tab) links() []link.Link {
	var links []link.Link
	for _, s := range slices.Backward(t.app.stack) {
		if linked, ok := s.(screen.Linked); ok {
			l := linked.Link()
			l.Present, l.Values = t.app.Present, t.app.radix
			links = append(links, l)
		}
	}
	return links
}

// link is to what is on screen.
func (t *tab) link() link.Link { return t.links()[0] }

// address is where a reload should lead. From a look at the machine, that is back to the work it was opened from.
func (t *tab) address() link.Link {
	links := t.links()
	work := []link.Place{link.Lesson, link.Practice, link.Workbench}
	if len(links) > 1 && links[0].Place == link.Stepper && slices.Contains(work, links[1].Place) {
		return links[1]
	}
	return links[0]
}

func (t *tab) atHome() bool { return t.link().Place == link.Home }

// fragmentOf is a link as text, or "" if that would not fit.
func fragmentOf(l link.Link) (fragment string, fits bool) {
	size := len(l.Program.Text) + len(l.Program.Picture)
	for _, piece := range l.Program.Setup {
		size += len(piece)
	}
	if size <= longestLink { // which spares each frame the writing of a huge one
		fragment = l.String()
	}
	if size > longestLink || len(fragment) > longestLink {
		return "", false
	}
	return fragment, true
}

func (t *tab) copyLink() {
	fragment, fits := fragmentOf(t.link())
	if !fits {
		t.app.message = "This run's Forth is too long for a link, which has at most 32,000 characters."
		return
	}
	page, copied := t.page, "Copied a link to "+subjectOf(t.link())+"."
	t.app.commands = append(t.app.commands, func() tea.Msg {
		if page.CopyLink(fragment) {
			return screen.Say(copied)
		}
		return nil
	})
}

// subjectOf says what a link will show, which is not always all that is on screen.
func subjectOf(l link.Link) string {
	switch {
	case l.Place == link.Stepper && len(l.Program.Setup) > 0:
		return "this step. It holds the Forth that ran before this line too"
	case l.Place == link.Stepper:
		return "this step"
	case l.Place == link.Lesson && l.At.Step == link.Last:
		return "the end of this lesson"
	case l.Place == link.Lesson:
		return fmt.Sprintf("page %d of this lesson. It holds none of your answers", l.At.Step)
	case l.Place == link.Comparison:
		return "this comparison"
	case l.Place == link.Practice && l.Seed != nil:
		return "these questions, from the first"
	case l.Place == link.Practice:
		return "this practice. Its questions will have other numbers"
	case l.Place == link.Workbench:
		return "the workbench, without your lines. To share a line, copy the link while stepping through it"
	}
	return "the home screen"
}
