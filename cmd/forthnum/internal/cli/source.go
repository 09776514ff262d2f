package cli

import (
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"github.com/forthnum/forthnum/engine"
	"github.com/forthnum/forthnum/engine/text"
)

// standardInput is the name that -f has for it.
const standardInput = "-"

func isFile(path string) bool {
	info, err := os.Stat(path)
	return err == nil && !info.IsDir()
}

// namesFile reports whether an argument is meant as a file, and not as Forth.
// A bare word is always Forth, so that a stray file cannot change what a command does.
func namesFile(arg string) bool {
	extension := strings.ToLower(filepath.Ext(arg))
	if len(extension) == len(arg) {
		return false // a word such as .S
	}
	usual := []string{".fs", ".fth", ".4th", ".forth", ".blk"}
	if slices.Contains(usual, extension) && !strings.ContainsAny(arg, " \n") {
		return true
	}
	lettered := strings.ContainsAny(extension, "abcdefghijklmnopqrstuvwxyz")
	return (lettered || filepath.Base(arg) != arg) && isFile(arg)
}

func allFiles(args []string) bool {
	return len(args) > 0 && !slices.ContainsFunc(args, func(arg string) bool { return !namesFile(arg) })
}

func textOrFiles(cmd *cobra.Command, args []string) error {
	if allFiles(unprotect(args)) {
		return nil
	}
	return between(0, 1, "files or one piece of Forth text")(cmd, args)
}

// source is a program, and the files that it was made from.
type source struct {
	engine.Program
	files []engine.File
}

// withText reads the Forth that a command was given, and uses it. Files that come with text are loaded before it.
func (c *invocation) withText(args []string, use func(source) error) error {
	names := c.flags.files
	switch {
	case len(args) > 0 && len(names) > 0 && allFiles(args):
		return usagef("put -f before every file or before none, so that their order is clear")
	case allFiles(args):
		names = args
	case len(args) > 0:
		if isFile(args[0]) {
			c.tell("notice: ", "took "+args[0]+" as Forth text; for the file of that name, put -f before it")
		}
		return c.afterFiles(c.program(engine.Line, args[0]), use)
	case len(names) == 0:
		names = []string{standardInput}
	}
	files, err := c.readFiles(names)
	if err != nil {
		return err
	}
	p := c.program(engine.Line, "")
	p.Files = files
	return use(source{p, files})
}

// afterFiles uses a program with the files of -f loaded before it.
func (c *invocation) afterFiles(p engine.Program, use func(source) error) error {
	files, err := c.readFiles(c.flags.files)
	if err == nil {
		p, err = p.After(files)
	}
	if err != nil {
		return err
	}
	return use(source{p, files})
}

func (c *invocation) readFiles(names []string) ([]engine.File, error) {
	var files []engine.File
	for _, name := range names {
		file, err := c.readForth(name)
		if err != nil {
			return nil, err
		}
		if name == standardInput {
			name = c.nameForInput()
		}
		switch {
		case file.Notice != "" && len(names) > 1:
			c.tell("notice: ", name+": "+file.Notice)
		case file.Notice != "":
			c.tell("notice: ", file.Notice)
		}
		files = append(files, engine.File{Name: name, Text: file.Text, Blocks: file.Blocks})
	}
	return files, nil
}

// nameForInput is what messages call standard input. Alone, it needs no name.
func (c *invocation) nameForInput() string {
	if len(c.flags.files) > 1 {
		return "standard input"
	}
	return ""
}

func (c *invocation) readForth(name string) (text.File, error) {
	if name != standardInput {
		return text.ReadForthFile(name)
	}
	if c.readsTerminal() {
		c.tell("", "type Forth text, then end it with Ctrl+D (on Windows, Ctrl+Z and Enter)")
	}
	file, err := text.ReadForth("", c.stdin)
	if err != nil {
		return file, fmt.Errorf("standard input: %w", err)
	}
	return file, nil
}
