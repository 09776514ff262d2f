package screens

import (
	"go/build"
	"os"
	"strings"
	"testing"
)

func TestNoScreenImportsAnother(t *testing.T) {
	entries, err := os.ReadDir(".")
	if err != nil {
		t.Fatal(err)
	}
	for _, entry := range entries {
		if !entry.IsDir() || entry.Name() == "testdata" {
			continue
		}
		pkg, err := build.ImportDir(entry.Name(), 0)
		if err != nil {
			t.Fatal(err)
		}
		for _, path := range pkg.Imports {
			if strings.Contains(path, "/ui/internal/screens") {
				t.Errorf("%s imports %s; send a message of package screen instead", pkg.Name, path)
			}
		}
	}
}
