package engine

import (
	"fmt"
	"io"
	"slices"
	"strings"

	"github.com/forthnum/forthnum/engine/internal/blocks"
	"github.com/forthnum/forthnum/engine/internal/forth"
	"github.com/forthnum/forthnum/engine/text"
)

// File is a file of Forth, as [text.ReadForth] gives it.
type File struct {
	Name string // for messages; "" is none
	Text string
	// Blocks says that each 16 lines of Text are a screen of an F83 block file.
	Blocks bool
}

// part is one file of a program, as the machine gets it.
type part struct {
	name, text string
	screens    []blocks.Position // in a block file, where each line of text is
}

// withFiles puts files before the script's text.
func (s script) withFiles(files []File) (script, error) {
	if s.text != "" {
		files = append(slices.Clip(files), File{Text: s.text})
	}
	var texts []string
	for _, file := range files {
		p := part{name: file.Name, text: file.Text}
		if file.Blocks {
			loaded, err := blocks.Load(file.Text)
			if err != nil {
				return s, fmt.Errorf("%s%w", p.prefix(), err)
			}
			p.text, p.screens = loaded.Text, loaded.Positions
			s.notices = append(s.notices, p.prefix()+loaded.Notice)
		}
		s.parts = append(s.parts, p)
		texts = append(texts, strings.TrimRight(strings.TrimPrefix(p.text, "\uFEFF"), "\r\n"))
	}
	s.text = strings.Join(texts, "\n")
	return s, nil
}

func (p part) prefix() string {
	if p.name == "" {
		return ""
	}
	return text.Visible(p.name) + ": "
}

// line names a line of the part's text as its author knows it.
func (p part) line(n int) string {
	if n >= 1 && n <= len(p.screens) {
		return p.screens[n-1].String()
	}
	return forth.LineName(n)
}

func (p part) where(line int) string { return p.prefix() + p.line(line) }

// cause is that of a fault, with any line in it named as the file's author knows it.
func (p part) cause(f *forth.Fault) string {
	at := strings.LastIndex(f.Cause, forth.LineName(f.Opened))
	if f.Opened == 0 || at < 0 {
		return f.Cause
	}
	return f.Cause[:at] + p.line(f.Opened) + f.Cause[at+len(forth.LineName(f.Opened)):]
}

// loading is how far a run has come through its files. Each is an input of its
// own, so that a definition or a comment cannot run on from one into the next.
type loading struct {
	parts []part
	limit Limit
	// warned has, for each part that has been fed, the number of warnings before it.
	warned []int
	// fed has each of those parts as the machine took it.
	fed []*forth.Source
	// keys has what was typed for each part before the last of those.
	keys []forth.Keys
	// ended says that the last part to be run has finished.
	ended bool
}

// part is the file being run, or the zero part if the program has no files.
func (r *Run) part() part { return r.partOfWarning(everything) }

func (r *Run) partOfWarning(index int) part {
	for i, before := range slices.Backward(r.files.warned) {
		if index >= before {
			return r.files.parts[i]
		}
	}
	return part{}
}

// feedFile gives the machine the next file. The script follows, since remedies are tried on it.
func (r *Run) feedFile() {
	f := &r.files
	next := len(f.warned)
	if next > 0 {
		r.script.setup = append(slices.Clip(r.script.setup), r.script.text)
		f.keys = append(f.keys, r.rec.Machine.Keyboard.Keys())
		r.rec.Machine.Keyboard.DropTaken()
	}
	r.script.text = f.parts[next].text
	if next < len(f.parts)-1 {
		r.script.text += "\n" // only a file that is cut short, as by BYE, leaves this unread
	}
	earlier := r.rec.Mistakes.Warnings
	r.rec.ForgetWarnings()
	r.rec.Mistakes.Warnings = earlier
	f.warned = append(f.warned, len(earlier))
	r.rec.Machine.Feed(r.script.text, int(f.limit))
	f.fed = append(f.fed, r.rec.Machine.Source())
}

// nextFile goes on from a file that has just finished, and reports whether there was another to run.
func (r *Run) nextFile() bool {
	f, m := &r.files, r.rec.Machine
	if len(f.parts) < 2 || f.ended || !m.Finished() {
		return false
	}
	r.adviseOnFile()
	f.ended = m.Fault != nil || len(f.warned) == len(f.parts) || m.NextLine()
	if !f.ended {
		r.feedFile()
	}
	return !f.ended
}

// adviseOnFile finds the remedies for the file that has just finished. It cannot be
// postponed, because a search answers for the warnings of one input alone.
func (r *Run) adviseOnFile() {
	before := r.files.warned[len(r.files.warned)-1]
	earlier := slices.Clone(r.rec.Mistakes.Warnings[:before])
	r.rec.Mistakes.Warnings = r.rec.Mistakes.Warnings[before:]
	_, waiting := r.Question()
	if !waiting && (len(r.rec.Mistakes.Warnings) > 0 || r.rec.Machine.Fault != nil) {
		r.takeAdvice(r.search()())
	}
	r.rec.Mistakes.Warnings = append(earlier, r.rec.Mistakes.Warnings...)
	r.adviser.done = true
}

// After is the program with files loaded before it, unrecorded, each as one piece at the start of its setup.
// The error of a file that does not load names the file and the line.
func (p Program) After(files []File) (Program, error) {
	if len(files) == 0 {
		return p, nil
	}
	loader := Program{Dialect: p.Dialect, Files: files}
	_, err := loader.Eval(io.Discard, RecordLimit)
	if err != nil {
		return p, err
	}
	s, _ := loader.script()
	var texts []string
	for _, file := range s.parts {
		texts = append(texts, file.text)
	}
	p.Setup = slices.Concat(texts, p.Setup)
	if len(p.SetupKeys) > 0 {
		p.SetupKeys = slices.Concat(make([]Keys, len(texts)), p.SetupKeys)
	}
	return p, nil
}
