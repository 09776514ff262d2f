package stepper

import (
	"bytes"
	"errors"
	"fmt"
	"os"
	"strings"

	"github.com/forthnum/forthnum/engine"
	"github.com/forthnum/forthnum/engine/trace"
	"github.com/forthnum/forthnum/ui/internal/screen"
)

func (s *stepper) saveAs(format trace.Format, noun string) {
	if !s.run.Finished() {
		s.Say("The run is still being worked out; save it when the step count stops growing.")
		return
	}
	depth, stem := engine.WordSteps, noun+"-"+slug(s.run.Program())
	if s.OnRows {
		depth, stem = engine.DigitSteps, stem+"-overview"
	}
	extension := ".md"
	if format == trace.HTML {
		extension = ".html"
	}
	var content bytes.Buffer
	err := trace.Write(&content, s.run, format, depth)
	if err == nil {
		err = s.deliver(stem, extension, content.Bytes())
	}
	if err != nil {
		s.Say("The %s was not saved: %v", noun, err)
	}
}

func (s *stepper) deliver(stem, extension string, content []byte) error {
	if s.InBrowser {
		s.Send(screen.Download{Name: stem + extension, Content: content})
		return nil
	}
	file, err := createNew(stem, extension)
	if err != nil {
		return err
	}
	_, err = file.Write(content)
	err = errors.Join(err, file.Close())
	if err != nil {
		_ = os.Remove(file.Name())
		return err
	}
	s.Say("Saved %s in the current folder.", file.Name())
	return nil
}

// slug is a program's text reduced to what any file system takes in a name.
func slug(p engine.Program) string {
	const longest = 32
	parts := strings.FieldsFunc(strings.ToLower(p.Text[:min(len(p.Text), longest)]+" "+p.Picture), func(r rune) bool {
		return (r < 'a' || r > 'z') && (r < '0' || r > '9')
	})
	name := strings.Join(append([]string{p.Dialect.Name()}, parts...), "-")
	return strings.TrimRight(name[:min(len(name), longest)], "-")
}

// createNew makes stem.md, or stem-2.md and so on: it never overwrites.
func createNew(stem, extension string) (*os.File, error) {
	name := stem + extension
	for n := 2; ; n++ {
		file, err := os.OpenFile(name, os.O_WRONLY|os.O_CREATE|os.O_EXCL, 0o644)
		if !errors.Is(err, os.ErrExist) {
			return file, err
		}
		name = fmt.Sprintf("%s-%d%s", stem, n, extension)
	}
}
