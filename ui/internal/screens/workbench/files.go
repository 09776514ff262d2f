package workbench

import (
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"strings"

	"github.com/forthnum/forthnum/engine"
	"github.com/forthnum/forthnum/engine/text"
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
		path := sourcePath(name)
		_, err := os.Lstat(path)
		if err == nil && warned != path {
			warned = path
			return fmt.Errorf("%s already exists. Enter again replaces it", path)
		}
		err = replaceFile(path, source)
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
		file, err := text.ReadFile(withHome(name))
		if errors.Is(err, os.ErrNotExist) {
			file, err = text.ReadFile(sourcePath(name))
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

// sourcePath adds .fs to a name that has no extension.
func sourcePath(name string) string {
	if filepath.Ext(name) == "" {
		name += ".fs"
	}
	return withHome(name)
}

// withHome reads a leading ~/ as a shell would.
func withHome(name string) string {
	rest, found := strings.CutPrefix(name, "~/")
	home, err := os.UserHomeDir()
	if !found || err != nil {
		return name
	}
	return filepath.Join(home, rest)
}

// replaceFile writes beside the file first, so that a failure leaves the old one whole.
func replaceFile(path, content string) error {
	draft, err := os.CreateTemp(filepath.Dir(path), filepath.Base(path)+".*.tmp")
	if err != nil {
		return err
	}
	_, err = draft.WriteString(content)
	err = errors.Join(err, draft.Chmod(0o644), draft.Close())
	if err == nil {
		err = os.Rename(draft.Name(), path)
	}
	if err != nil {
		_ = os.Remove(draft.Name())
	}
	return err
}
