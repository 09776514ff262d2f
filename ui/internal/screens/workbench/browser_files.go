package workbench

import (
	"bytes"

	"github.com/forthnum/forthnum/engine/text"
	"github.com/forthnum/forthnum/ui/internal/screen"
)

// download leaves the name and the folder to the browser, which overwrites nothing unasked.
func (w *workbench) download(source string) {
	w.Send(screen.Download{Name: "workbench-" + w.dialect.Name() + ".fs", Content: []byte(source)})
}

func (w *workbench) loadPicked(picked screen.File) {
	file, err := text.Read(bytes.NewReader(picked.Content))
	if err != nil {
		w.Say("%s: %v", text.Visible(picked.Name), err)
		return
	}
	w.load(file)
}
