package workbench

import (
	"errors"
	"fmt"
	"os"
	"strings"

	"github.com/forthnum/forthnum/engine"
	"github.com/forthnum/forthnum/engine/text"
	"github.com/forthnum/forthnum/internal/safefile"
	"github.com/forthnum/forthnum/ui/internal/keys"
	"github.com/forthnum/forthnum/ui/internal/prompt"
	"github.com/forthnum/forthnum/ui/internal/screen"
)

func (w *workbench) askToSave() {
	lines := w.session.Lines()
	if len(lines) == 0 {
		w.Say("There are no lines to save yet.")
		return
	}
	source := strings.Join(lines, "\n") + "\n"
	if w.InBrowser {
		w.download(source)
		return
	}
	warned := ""
	w.askForName("Save the lines as", func(name string) error {
		path := withExtension(pathOf(name))
		_, err := os.Lstat(path)
		if err == nil && warned != path {
			warned = path
			return fmt.Errorf("%s already exists. Enter again replaces it", path)
		}
		err = safefile.Write(path, []byte(source), 0o644)
		if err != nil {
			return fmt.Errorf("the lines were not saved: %w", err)
		}
		w.file = name
		w.Say("Saved the lines in %s.", text.Visible(path))
		return nil
	})
}

func (w *workbench) askToLoad() {
	if w.InBrowser {
		w.Send(screen.PickFile{Use: w.loadPicked})
		return
	}
	w.askForName("Load and run", func(name string) error {
		file, err := text.ReadFile(pathOf(name))
		if errors.Is(err, os.ErrNotExist) {
			file, err = text.ReadFile(withExtension(pathOf(name)))
		}
		if err != nil {
			return err
		}
		w.file = name
		w.load(file)
		return nil
	})
}

func (w *workbench) load(file text.File) {
	w.enqueue(engine.Program{Text: file.Text})
	w.proceed()
	if file.Notice != "" {
		w.Say("%s", file.Notice)
	}
}

func (w *workbench) askForName(title string, use func(name string) error) {
	w.Send(screen.Open{Screen: prompt.New(prompt.Question{
		Title: title, Answer: w.file, Placeholder: "a file in the current folder, such as money.fs",
		Verb: "go", IfEmpty: "Type the name of a file.", Group: keys.Workbench, Use: use,
	})})
}
