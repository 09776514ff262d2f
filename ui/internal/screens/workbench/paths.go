package workbench

import (
	"net/url"
	"os"
	"path/filepath"
	"regexp"
	"strings"
)

// pathOf is the file that a typed name stands for. Unless there is one of just that name, it undoes
// what a terminal adds when a file is dragged in, and reads a leading ~/ as a shell would.
func pathOf(name string) string {
	if _, err := os.Lstat(name); err == nil {
		return name
	}
	name = unquoted(strings.TrimPrefix(name, "& ")) // which PowerShell puts in front
	if address, err := url.Parse(name); err == nil && address.Scheme == "file" {
		return filepath.FromSlash(address.Path)
	}
	rest, found := strings.CutPrefix(name, "~/")
	if home, err := os.UserHomeDir(); found && err == nil {
		return filepath.Join(home, rest)
	}
	return name
}

var escaped = regexp.MustCompile(`\\(.)`)

func unquoted(name string) string {
	last := len(name) - 1
	switch {
	case last > 0 && name[0] == '"' && name[last] == '"':
		return name[1:last]
	case last > 0 && name[0] == '\'' && name[last] == '\'':
		return strings.ReplaceAll(name[1:last], `'\''`, "'")
	case filepath.Separator == '/':
		return escaped.ReplaceAllString(name, "$1")
	}
	return name
}

// withExtension adds .fs to a path that has none.
func withExtension(path string) string {
	if filepath.Ext(path) == "" {
		return path + ".fs"
	}
	return path
}
