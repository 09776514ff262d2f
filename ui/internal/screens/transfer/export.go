// Package transfer is the dialogs that carry a learner's work out of a page and into it.
package transfer

import (
	"bytes"
	"errors"
	"fmt"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/forthnum/forthnum/lessons/progress"
	"github.com/forthnum/forthnum/ui/internal/keys"
	"github.com/forthnum/forthnum/ui/internal/prompt"
	"github.com/forthnum/forthnum/ui/internal/screen"
)

// Export asks whose work it is, starting from a name. give takes the file and the name that it was given.
func Export(work progress.Export, give func(file screen.File, name string)) screen.Screen {
	return prompt.New(prompt.Question{
		Title: "Export your work", Answer: work.Name, Placeholder: "your name, if you will hand the file in",
		Advice: "The file holds " + work.Summary() + ". It can be imported here or in a terminal, and marked.",
		Verb:   "download", Group: keys.Home,
		Use: func(name string) error {
			const longestName = 200
			if utf8.RuneCountInString(name) > longestName {
				return errors.New("a name has at most 200 characters")
			}
			work.Name = name
			var content bytes.Buffer
			err := work.Write(&content)
			if err != nil {
				return fmt.Errorf("nothing was exported: %w", err)
			}
			give(screen.File{Name: fileName(name), Content: content.Bytes()}, name)
			return nil
		},
	})
}

// fileName tells the files of a class apart when they land in one folder.
func fileName(learner string) string {
	const longest = 40
	words := strings.FieldsFunc(strings.ToLower(learner), func(r rune) bool {
		return !unicode.In(r, unicode.Letter, unicode.Mark, unicode.Digit)
	})
	name := []rune(strings.Join(words, "-"))
	if len(name) == 0 {
		return "forthnum-work.json"
	}
	return "forthnum-" + string(name[:min(len(name), longest)]) + ".json"
}
