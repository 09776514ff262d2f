package screens

import (
	"fmt"

	"github.com/forthnum/forthnum/engine/text"
	"github.com/forthnum/forthnum/lessons/progress"
	"github.com/forthnum/forthnum/ui/internal/screen"
	"github.com/forthnum/forthnum/ui/internal/screens/transfer"
)

const notAtProjector = "The projector neither shows nor changes saved work. Press P to leave it first."

func (t *tab) exportWork() {
	if t.app.Present {
		t.app.message = notAtProjector
		return
	}
	work := t.work.Export()
	work.Name = t.learner
	t.app.push(transfer.Export(work, func(file screen.File, name string) {
		t.learner = name
		t.download(file)
		if name == "" {
			t.app.tell("It has no name in it; to hand it in, export again with one.")
		}
	}))
}

func (t *tab) importWork() {
	if t.app.Present {
		t.app.message = notAtProjector
		return
	}
	t.pickFile(t.offerImport)
}

func (t *tab) offerImport(file screen.File) {
	name := text.Visible(screen.FirstLine(file.Name))
	theirs, err := progress.ParseExport(file.Content)
	if err != nil {
		t.app.message = fmt.Sprintf("%s was not imported: %v.", name, err)
		return
	}
	own := t.work.Export()
	news := own.Merge(theirs).Since(own).Lines
	if len(news) == 0 {
		t.app.message = fmt.Sprintf("Nothing changed: this browser already has all the work in %s.", name)
		return
	}
	t.app.push(transfer.Import(transfer.Offer{File: file.Name, Learner: theirs.Name, News: news, Accept: func() {
		t.work.Import(theirs)
		t.work.Carry(t.app.syllabus())
		if theirs.Name != "" {
			t.learner = theirs.Name
		}
		t.app.closeAll()
		t.app.OpenHome() // which chooses the lesson to go on with
		t.app.tell("Imported " + name + ".")
	}}))
}
