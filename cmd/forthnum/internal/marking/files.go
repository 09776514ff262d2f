package marking

import (
	"errors"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/forthnum/forthnum/lessons/progress"
)

// Files replaces each folder among the paths with the files in it and below it, in order of name.
// It passes over hidden files and spreadsheets there, and over output, if that is not nil. What cannot be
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
	// An original comes before its copy, as ana.json does before "ana (1).json".
	stem := func(e fs.DirEntry) string { return strings.TrimSuffix(e.Name(), filepath.Ext(e.Name())) }
	slices.SortStableFunc(entries, func(a, b fs.DirEntry) int { return strings.Compare(stem(a), stem(b)) })
	var files []string
	for _, entry := range entries {
		path := filepath.Join(folder, entry.Name())
		info, err := os.Stat(path)
		switch {
		case strings.HasPrefix(entry.Name(), "."):
		case entry.IsDir(): // never a link, so there is no cycle
			files = append(files, within(path, output)...)
		case isSpreadsheet(path):
		case err != nil || !os.SameFile(info, output):
			files = append(files, path)
		}
	}
	return files
}

// isSpreadsheet takes a file for earlier marks by its name, unless it holds a student's work.
func isSpreadsheet(path string) bool {
	if !slices.Contains([]string{".csv", ".xlsx", ".ods"}, strings.ToLower(filepath.Ext(path))) {
		return false
	}
	_, err := progress.ReadExport(path)
	return errors.Is(err, progress.ErrNotExport)
}
