package marking

import (
	"io/fs"
	"os"
	"path/filepath"
	"strings"
)

// Files replaces each folder among the paths with the files in it and below it, in order of name.
// It passes over hidden files there, and over output, if that is not nil. What cannot be
// read stays in the list, so that marking reports it.
func Files(paths []string, output fs.FileInfo) []string {
	var files []string
	for _, path := range paths {
		info, err := os.Stat(path)
		switch {
		case err == nil && info.IsDir():
			files = append(files, within(path, output)...)
		case err != nil || !info.Mode().IsRegular() || !os.SameFile(info, output):
			files = append(files, path)
		}
	}
	return files
}

func within(folder string, output fs.FileInfo) []string {
	entries, err := os.ReadDir(folder)
	if err != nil {
		return []string{folder}
	}
	var files []string
	for _, entry := range entries {
		path := filepath.Join(folder, entry.Name())
		info, err := os.Stat(path)
		switch {
		case strings.HasPrefix(entry.Name(), "."):
		case entry.IsDir(): // never a link, so there is no cycle
			files = append(files, within(path, output)...)
		case err != nil || !os.SameFile(info, output):
			files = append(files, path)
		}
	}
	return files
}
