package screens

import (
	"fmt"
	"slices"

	tea "github.com/charmbracelet/bubbletea"

	"github.com/forthnum/forthnum/engine"
	"github.com/forthnum/forthnum/lessons"
	"github.com/forthnum/forthnum/lessons/practice"
	"github.com/forthnum/forthnum/ui/internal/screen"
	"github.com/forthnum/forthnum/ui/internal/screens/comparison"
	"github.com/forthnum/forthnum/ui/internal/screens/form"
	"github.com/forthnum/forthnum/ui/internal/screens/home"
	"github.com/forthnum/forthnum/ui/internal/screens/lesson"
	"github.com/forthnum/forthnum/ui/internal/screens/marks"
	"github.com/forthnum/forthnum/ui/internal/screens/pager"
	practicescreen "github.com/forthnum/forthnum/ui/internal/screens/practice"
	"github.com/forthnum/forthnum/ui/internal/screens/stepper"
	"github.com/forthnum/forthnum/ui/internal/screens/wanted"
	"github.com/forthnum/forthnum/ui/internal/screens/workbench"
)

// OpenHome shows the home screen.
func (a *App) OpenHome() { a.serve(screen.OpenHome{Dialect: a.Dialect}) }

// OpenWorkbench shows the workbench.
func (a *App) OpenWorkbench() { a.serve(screen.OpenWorkbench{Dialect: a.Dialect}) }

// OpenLesson plays a lesson from where it was left; key names its saved progress.
func (a *App) OpenLesson(script *lessons.Lesson, key string) {
	a.serve(screen.OpenLesson{Script: script, Key: key})
}

// OpenComparison shows the readings of one token.
func (a *App) OpenComparison(readings []engine.Reading) {
	r := screen.OpenComparison{Readings: readings}
	if a.reloading != nil {
		r.Files = a.reloading.good
	}
	a.serve(r)
}

// OpenPractice shows the topics, or the questions that the request names.
func (a *App) OpenPractice(r screen.OpenPractice) { a.serve(r) }

// OpenMarks shows the questions that a class missed.
func (a *App) OpenMarks(class marks.Class) { a.push(marks.New(class)) }

// OpenStepper starts a program and shows its stepper.
func (a *App) OpenStepper(p engine.Program) (*engine.Run, error) {
	return a.step(p, screen.OpenStepper{Zoom: a.Zoom})
}

func (a *App) step(p engine.Program, r screen.OpenStepper) (*engine.Run, error) {
	run, err := p.Start(a.Limit)
	if err == nil {
		r.At = run.Cursor()
		a.serve(r)
	}
	return run, err
}

// serveRequests carries out what the screens have asked for. The top one's come
// first, so that a dialog closes before its owner acts on the answer.
func (a *App) serveRequests() {
	var requests []tea.Msg
	for _, s := range slices.Backward(a.stack) {
		requests = append(requests, s.TakeRequests()...)
	}
	a.serve(requests...)
}

func (a *App) serve(requests ...tea.Msg) {
	for _, request := range requests {
		if a.tab != nil && a.tab.serve(request) {
			continue
		}
		switch r := request.(type) {
		case screen.Back:
			a.back()
		case screen.Quit:
			a.quit()
		case screen.Say:
			a.message = string(r)
		case screen.NextRadix:
			a.radix = a.radix.Next()
			a.shareDisplay()
		case screen.SaveProgress:
			a.work.Update(r.Lesson, r.Change)
		case screen.ResetProgress:
			a.message = a.work.Reset(a.syllabus())
		case tea.Cmd:
			a.commands = append(a.commands, r)
		default:
			err := a.open(request)
			if err != nil {
				a.message = err.Error()
			}
		}
	}
}

// open makes the screen that a request asks for, giving it only what it needs.
func (a *App) open(request tea.Msg) error {
	switch d := a.display(); r := request.(type) {
	case screen.Open:
		a.push(r.Screen)
	case screen.OpenHome:
		a.work.Renew(a.syllabus().Lessons)
		a.push(home.New(d, a.syllabus(), a.learner, a.now, r.Dialect, a.Limit))
	case screen.OpenLesson:
		a.push(lesson.New(d, r, a.syllabus(), a.work.Progress, a.now))
	case screen.OpenStepper:
		a.push(stepper.New(d, r, a.Limit))
	case screen.StepProgram:
		_, err := a.step(r.Program, screen.OpenStepper{From: r.From})
		return err
	case screen.OpenWorkbench:
		a.push(workbench.Open(d, a.openBenches(), r.Dialect))
	case screen.ContinueRun:
		a.push(workbench.After(d, a.openBenches(), r.Run))
	case screen.OpenPractice:
		a.push(practicescreen.New(d, r, practicescreen.Desk{Learner: a.learner, Store: a.work.Practice, Now: a.now}))
	case screen.OpenWanted:
		a.push(wanted.New(d, r, a.work.Workbench()))
	case screen.OpenComparison:
		a.push(comparison.New(d, r))
	case screen.OpenForm:
		a.push(form.New(d, r))
	case screen.OpenPager:
		a.push(pager.New(r.Title, r.Lines))
	case screen.OpenWordHelp:
		help, err := pager.WordHelp(d.Theme, r.Run, r.Name)
		if err != nil {
			return err
		}
		a.push(help)
	default:
		panic(fmt.Sprintf("no route for the request %T", request))
	}
	return nil
}

func (a *App) openBenches() *workbench.Benches {
	store := a.work.Workbench()
	if a.benches[store] == nil {
		a.benches[store] = workbench.NewBenches(store, a.Limit, a.learner)
	}
	return a.benches[store]
}

func (a *App) learner() practice.Learner { return a.work.Learner(a.lessons()) }

// lessons are those that practice draws on. Its topics rest on the built-in ones, whatever the course.
func (a *App) lessons() []*lessons.Lesson {
	if a.practised != nil {
		return a.practised
	}
	course := a.syllabus()
	a.practised = course.Lessons
	if course.Dir() != "" {
		builtIn := func(l *lessons.Lesson) bool { return course.File(l) == "" }
		a.practised = append(slices.DeleteFunc(slices.Clone(course.Lessons), builtIn), lessons.Course()...)
	}
	return a.practised
}

func (a *App) syllabus() *lessons.Syllabus {
	if a.Course == nil {
		a.Course = lessons.BuiltIn()
	}
	return a.Course
}

func (a *App) top() screen.Screen { return a.stack[len(a.stack)-1] }

func (a *App) push(s screen.Screen) {
	if len(a.stack) > 0 {
		a.save(a.top())
	}
	s.SetDisplay(a.display())
	a.stack = append(a.stack, s)
	a.serve(s.TakeRequests()...)
}

// back leaves the top screen. Behind the first one is the home screen, except
// in front of a class, where a clicker's stray Esc must not end the show.
func (a *App) back() {
	if len(a.stack) == 1 && a.Present {
		return
	}
	a.save(a.top())
	a.keepDialect()
	a.stack = slices.Delete(a.stack, len(a.stack)-1, len(a.stack))
	if len(a.stack) == 0 {
		a.OpenHome()
	}
}

func (a *App) save(s screen.Screen) {
	if saver, ok := s.(screen.Saver); ok {
		saver.Save()
		a.serve(s.TakeRequests()...)
	}
}
