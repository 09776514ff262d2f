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
	t.app.push(transfer.Export(t.work.Export(), func(file screen.File, name string) {
		t.work.RememberName(name)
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
	news, replaces := own.Merge(theirs.Beside(own)).Since(own).Lines, theirs.Replaces(own)
	if len(news)+len(replaces) == 0 {
		t.app.message = fmt.Sprintf("Nothing changed: this browser already has all the work in %s.", name)
		return
	}
	accept := func(replace bool) {
		t.wayBack = &own
		if replace {
			t.work.Import(theirs.Over(own))
		} else {
			t.work.Import(theirs.Beside(own))
		}
		t.work.Carry(t.app.syllabus())
		t.showChangedWork("Imported " + name + ". U undoes that, while this tab is open.")
	}
	offer := transfer.Offer{File: file.Name, Learner: theirs.Name, News: news, Replaces: replaces, Accept: accept}
	t.app.push(transfer.Import(offer))
}

func (t *tab) undoImport() {
	switch {
	case t.app.Present:
		t.app.message = notAtProjector
	case t.wayBack == nil:
		t.app.message = "Nothing has been imported in this tab."
	default:
		now := t.work.Export()
		t.work.Restore(*t.wayBack)
		t.showChangedWork("Your work is back to " + t.wayBack.Summary() + ". U again undoes that.")
		t.wayBack = &now
	}
}

func (t *tab) showChangedWork(news string) {
	t.app.closeAll()
	t.app.OpenHome() // which chooses the lesson to go on with
	t.app.tell(news)
}
