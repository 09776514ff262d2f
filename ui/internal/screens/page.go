package screens

import (
	tea "github.com/charmbracelet/bubbletea"

	"github.com/forthnum/forthnum/lessons/progress"
	"github.com/forthnum/forthnum/ui/internal/keys"
	"github.com/forthnum/forthnum/ui/internal/link"
	"github.com/forthnum/forthnum/ui/internal/screen"
	"github.com/forthnum/forthnum/ui/internal/work"
)

// Page is the web page that an app runs in. Its methods may wait, and are never called from Update.
type Page interface {
	progress.Shelf
	Download(screen.File)
	// PickFile gives a file with no name if the learner chooses none.
	PickFile() (screen.File, error)
	// CopyLink takes what follows the #. If it reports false, the page shows the link to be copied by hand.
	CopyLink(fragment string) bool
}

// Messages from the page.
type (
	// FollowLink opens what follows the # of an address.
	FollowLink string
	// PageLeft says that the learner has turned to something else, and may not come back.
	PageLeft struct{}
	// PageResumed says that they are back, perhaps from another tab with more work in it.
	PageResumed struct{}
	// Animate switches motion on or off.
	Animate bool
)

// tab is what an app has only in a browser.
type tab struct {
	app     *App
	page    Page
	work    progress.Work
	wayBack *progress.Export // the work before the last import
	// catchingUp lasts from the start, or the learner's return, until their next key.
	catchingUp bool
	// followed is the link as it was written, until the first key. It stays in the address, where a slip can be mended.
	followed string
	// awaited tags the one link whose setup is being run; any key calls that off.
	awaited *starting
}

// filePicked is the answer to a [screen.PickFile].
type filePicked struct {
	asker screen.Screen
	use   func(screen.File)
	file  screen.File
	err   error
}

// RunIn makes a new app run in a page, from a link. It waits for the page's shelf.
func (a *App) RunIn(page Page, fragment string) {
	saved := progress.OpenWork(page)
	a.tab, a.keys = &tab{app: a, page: page, work: saved, catchingUp: true}, keys.ForBrowser()
	a.work.Open = work.Openers{
		Progress: func() *progress.Background {
			saved.Carry(a.syllabus())
			return saved.Progress
		},
		Practice:  func() *progress.Practice { return saved.Practice },
		Workbench: func() *progress.Workbench { return saved.Workbench },
	}
	a.tab.follow(fragment)
}

// forgetLink is for when the learner has acted, and so gone on from the link.
func (t *tab) forgetLink() { t.followed, t.awaited = "", nil }

// deliver reports whether the message was one of a page's.
func (t *tab) deliver(msg tea.Msg) bool {
	switch msg := msg.(type) {
	case FollowLink:
		t.follow(string(msg))
	case *starting:
		t.started(msg)
	case PageLeft:
		t.app.save(t.app.top())
	case PageResumed:
		t.work.Refresh()
		t.catchingUp = true
	case Animate:
		t.app.NoAnimation = !bool(msg)
		t.app.shareDisplay()
	case filePicked:
		t.takeFile(msg)
	case screen.Say:
		t.app.tell(string(msg))
	default:
		return false
	}
	return true
}

// serve reports whether the request was one for a page.
func (t *tab) serve(request tea.Msg) bool {
	switch r := request.(type) {
	case screen.Download:
		t.download(screen.File(r))
	case screen.PickFile:
		t.pickFile(r.Use)
	case screen.ExportWork:
		t.exportWork()
	case screen.ImportWork:
		t.importWork()
	case screen.UndoImport:
		t.undoImport()
	default:
		return false
	}
	return true
}

// catchUp lets the top screen show what has been read from another tab.
func (t *tab) catchUp() {
	if follower, ok := t.app.top().(screen.Follower); ok && t.catchingUp {
		follower.CatchUp()
		t.app.commands = append(t.app.commands, t.app.nextTick())
	}
}

func (t *tab) download(file screen.File) {
	t.app.message = "Asked the browser to download " + file.Name + "."
	page := t.page
	t.app.commands = append(t.app.commands, func() tea.Msg {
		page.Download(file)
		return nil
	})
}

func (t *tab) pickFile(use func(screen.File)) {
	page, asker := t.page, t.app.top()
	t.app.commands = append(t.app.commands, func() tea.Msg {
		file, err := page.PickFile()
		return filePicked{asker, use, file, err}
	})
}

func (t *tab) takeFile(picked filePicked) {
	switch {
	case picked.err != nil:
		t.app.message = "The file could not be read: " + picked.err.Error()
	case picked.file.Name == "":
	case picked.asker != t.app.top():
		t.app.message = "The file was not read, because the screen that asked for it has been left."
	default:
		picked.use(picked.file)
	}
}

// closeAll saves every screen, and leaves none.
func (a *App) closeAll() {
	a.saveAll()
	a.stack = nil
}

// quit ends the program. A page has nowhere to end to, so it goes home.
func (a *App) quit() {
	if a.tab == nil {
		a.quitting = true
		return
	}
	if len(a.stack) == 1 && a.tab.atHome() {
		a.message = "This is the home screen. To leave forthnum, close the tab."
		return
	}
	a.keepDialect()
	a.closeAll()
	a.OpenHome()
}

// keepDialect has the next home screen start in the dialect that the learner was last free to choose.
func (a *App) keepDialect() {
	for _, s := range a.stack {
		linked, ok := s.(screen.Linked)
		if !ok {
			continue
		}
		if l := linked.Link(); l.Place == link.Home || l.Place == link.Workbench {
			a.Dialect = l.Program.Dialect
		}
	}
}
