package marking

import (
	"errors"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/forthnum/forthnum/lessons/progress"
)

// File is one that was handed in. It may be read any number of times.
type File struct {
	// Name is its path, which may lead through an archive.
	Name string
	open func() (io.ReadCloser, error)
	// others are the exports that the same student handed in beside it. Their work is marked with its own.
	others []File
}

func onDisk(path string) File {
	return File{Name: path, open: func() (io.ReadCloser, error) { return os.Open(path) }}
}

func unreadable(name string, err error) File {
	return File{Name: name, open: func() (io.ReadCloser, error) { return nil, err }}
}

// start is the file's first bytes, up to so many.
func (f File) start(most int64) ([]byte, error) {
	content, err := f.open()
	if err != nil {
		return nil, err
	}
	start, err := io.ReadAll(io.LimitReader(content, most))
	return start, errors.Join(err, content.Close())
}

// largestFile is in bytes, as is that of an export.
const largestFile = 8 << 20

func (f File) export() (progress.Export, error) {
	content, err := f.start(largestFile + 1)
	if err != nil {
		return progress.Export{}, err
	}
	export, err := progress.ParseExport(content)
	for _, other := range f.others {
		more, otherErr := other.export()
		export, err = export.Merge(more), errors.Join(err, otherErr)
	}
	return export, err
}

// Pile is what a class handed in. It must be closed.
type Pile struct {
	// Files are in order of name. What cannot be read is among them, so that marking reports it.
	Files []File

	output   fs.FileInfo
	skipped  map[clutter][]string
	archives []io.Closer
}

// Gather takes each folder and .zip archive among the paths for the files in it and below it.
// It passes over the clutter there, and over output, if that is not nil.
func Gather(paths []string, output fs.FileInfo) *Pile {
	p := &Pile{output: output, skipped: map[clutter][]string{}}
	for _, path := range paths {
		info, err := os.Stat(path)
		switch {
		case err == nil && info.IsDir():
			p.addFolder(path)
		case err == nil && isArchive(path):
			p.addArchive(path)
		case err == nil && info.Mode().IsRegular() && os.SameFile(info, output):
		case len(paths) > 1: // as from a pattern that the shell has filled in
			p.addFound(onDisk(path), filepath.Base(path))
		default:
			p.Files = append(p.Files, onDisk(path))
		}
	}
	p.joinSubmissions()
	return p
}

// joinSubmissions makes one of the exports that a platform has filed under one student.
func (p *Pile) joinSubmissions() {
	files, firsts := p.Files, map[string]int{}
	p.Files = nil
	for _, file := range files {
		id, sure := submissionOf(file.Name)
		first, seen := firsts[id]
		if seen && p.Files[first].isOneWith(file, sure) {
			p.Files[first].others = append(p.Files[first].others, file)
			continue
		}
		if id != "" && (!seen || !p.Files[first].isExport()) {
			firsts[id] = len(p.Files)
		}
		p.Files = append(p.Files, file)
	}
}

func (f File) isExport() bool {
	_, err := f.export()
	return err == nil
}

// isOneWith reports whether two exports are one student's. If the platform is sure of that, one may lack the name.
func (f File) isOneWith(other File, sure bool) bool {
	own, err := f.export()
	theirs, theirErr := other.export()
	if own.Name == "" || theirs.Name == "" {
		return err == nil && theirErr == nil && sure
	}
	return progress.SameName(own.Name, theirs.Name)
}

// Close lets go of the archives.
func (p *Pile) Close() {
	for _, archive := range p.archives {
		_ = archive.Close() // nothing was written
	}
}

// byStem puts an original before its copy, as ana.json comes before "ana (1).json".
func byStem(a, b string) int {
	stem := func(name string) string { return strings.TrimSuffix(name, filepath.Ext(name)) }
	return strings.Compare(stem(a), stem(b))
}

func (p *Pile) addFolder(folder string) {
	entries, err := os.ReadDir(folder)
	if err != nil {
		p.Files = append(p.Files, unreadable(folder, err))
		return
	}
	slices.SortStableFunc(entries, func(a, b fs.DirEntry) int { return byStem(a.Name(), b.Name()) })
	for _, entry := range entries {
		path := filepath.Join(folder, entry.Name())
		info, err := os.Stat(path)
		switch {
		case isHidden(entry.Name()):
			p.skipped[systemFile] = append(p.skipped[systemFile], path)
		case entry.IsDir(): // never a link, so there is no cycle
			p.addFolder(path)
		case err == nil && os.SameFile(info, p.output):
		case err == nil && isArchive(path):
			p.addArchive(path)
		default:
			p.addFound(onDisk(path), entry.Name())
		}
	}
}
