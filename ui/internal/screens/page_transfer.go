package screens

import (
	"fmt"

	"github.com/forthnum/forthnum/engine/text"
	"github.com/forthnum/forthnum/lessons/progress"
	"github.com/forthnum/forthnum/ui/internal/screen"
	"github.com/forthnum/forthnum/ui/internal/screens/transfer"
)

const notAtProjector = "The projector neither shows nor changes saved work. Press P to leave it first."

func (a *App) exportWork() {
	if a.Present {
		a.message = notAtProjector
		return
	}
	work := a.tab.work.Export()
	work.Name = a.tab.learner
	a.push(transfer.Export(work, func(file screen.File, name string) {
		a.tab.learner = name
		a.download(file)
		if name == "" {
			a.tell("It has no name in it; to hand it in, export again with one.")
		}
	}))
}

func (a *App) importWork() {
	if a.Present {
		a.message = notAtProjector
		return
	}
	a.pickFile(a.offerImport)
}

func (a *App) offerImport(file screen.File) {
	name := text.Visible(screen.FirstLine(file.Name))
	theirs, err := progress.ParseExport(file.Content)
	if err != nil {
		a.message = fmt.Sprintf("%s was not imported: %v.", name, err)
		return
	}
	own := a.tab.work.Export()
	news := own.Merge(theirs).Since(own).Lines
	if len(news) == 0 {
		a.message = fmt.Sprintf("Nothing changed: this browser already has all the work in %s.", name)
		return
	}
	a.push(transfer.Import(transfer.Offer{File: file.Name, Learner: theirs.Name, News: news, Accept: func() {
		a.tab.work.Import(theirs)
		a.tab.work.Carry(a.syllabus())
		if theirs.Name != "" {
			a.tab.learner = theirs.Name
		}
		a.closeAll()
		a.OpenHome() // which chooses the lesson to go on with
		a.tell("Imported " + name + ".")
	}}))
}
