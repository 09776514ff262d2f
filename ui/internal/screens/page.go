package screens

import (
	tea "github.com/charmbracelet/bubbletea"

	"github.com/forthnum/forthnum/lessons/progress"
	"github.com/forthnum/forthnum/ui/internal/keys"
	"github.com/forthnum/forthnum/ui/internal/screen"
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
	page    Page
	work    progress.Work
	learner string // the name of the last export or import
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
	work := progress.OpenWork(page)
	a.tab, a.keys = &tab{page: page, work: work, catchingUp: true}, keys.ForBrowser()
	a.OpenStore = func() *progress.Background {
		work.Carry(a.syllabus())
		return work.Progress
	}
	a.OpenBenchStore = func() *progress.Workbench { return work.Workbench }
	a.practice.open = func() *progress.Practice { return work.Practice }
	a.follow(fragment)
}

// forgetLink is for when the learner has acted, and so gone on from the link.
func (t *tab) forgetLink() { t.followed, t.awaited = "", nil }

// deliverFromPage reports whether the message was one of a page's.
func (a *App) deliverFromPage(msg tea.Msg) bool {
	switch msg := msg.(type) {
	case FollowLink:
		a.follow(string(msg))
	case *starting:
		a.started(msg)
	case PageLeft:
		a.save(a.top())
	case PageResumed:
		a.tab.work.Refresh()
		a.tab.catchingUp = true
	case Animate:
		a.NoAnimation = !bool(msg)
		a.shareDisplay()
	case filePicked:
		a.takeFile(msg)
	case screen.Say:
		a.tell(string(msg))
	default:
		return false
	}
	return true
}

// serveInPage reports whether the request was one for a page.
func (a *App) serveInPage(request tea.Msg) bool {
	switch r := request.(type) {
	case screen.Download:
		a.download(screen.File(r))
	case screen.PickFile:
		a.pickFile(r.Use)
	case screen.ExportWork:
		a.exportWork()
	case screen.ImportWork:
		a.importWork()
	default:
		return false
	}
	return true
}

// catchUp lets the top screen show what has been read from another tab.
func (a *App) catchUp() {
	if follower, ok := a.top().(screen.Follower); ok && a.tab != nil && a.tab.catchingUp {
		follower.CatchUp()
		a.commands = append(a.commands, a.nextTick())
	}
}

func (a *App) download(file screen.File) {
	a.message = "Asked the browser to download " + file.Name + "."
	page := a.tab.page
	a.commands = append(a.commands, func() tea.Msg {
		page.Download(file)
		return nil
	})
}

func (a *App) pickFile(use func(screen.File)) {
	page, asker := a.tab.page, a.top()
	a.commands = append(a.commands, func() tea.Msg {
		file, err := page.PickFile()
		return filePicked{asker, use, file, err}
	})
}

func (a *App) takeFile(picked filePicked) {
	switch {
	case picked.err != nil:
		a.message = "The file could not be read: " + picked.err.Error()
	case picked.file.Name == "":
	case picked.asker != a.top():
		a.message = "The file was not read, because the screen that asked for it has been left."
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
	if len(a.stack) == 1 && a.atHome() {
		a.message = "This is the home screen. To leave forthnum, close the tab."
		return
	}
	a.closeAll()
	a.OpenHome()
}
