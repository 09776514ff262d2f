package main

import (
	"archive/zip"
	"bytes"
	"io/fs"
	"os"
	"path/filepath"
	"strings"
	"testing"
	"testing/fstest"
)

func TestNoticesCoverWhatIsLinked(t *testing.T) {
	var notices strings.Builder
	if err := writeNotices(&notices, "windows", "amd64", "../../forthnum"); err != nil {
		t.Fatal(err)
	}
	for part, want := range map[string]bool{
		"\nGo go1.": true, "The Go Authors": true, "/bubbletea v": true, "Apache License": true,
		"/mousetrap v": true,  // linked only on Windows
		"/rapid v":     false, // linked only into tests
	} {
		if strings.Contains(notices.String(), part) != want {
			t.Errorf("%q should be there: %v", part, want)
		}
	}
	if _, err := licenceIn(t.TempDir()); err == nil {
		t.Error("a module with no licence was let through")
	}
}

func TestAZipHoldsItsFolderByName(t *testing.T) {
	folder := filepath.Join(t.TempDir(), "forthnum-1")
	if err := os.CopyFS(folder, fstest.MapFS{"docs/a.md": {Data: []byte("text")}}); err != nil {
		t.Fatal(err)
	}
	var packed bytes.Buffer
	if err := writeZip(&packed, folder); err != nil {
		t.Fatal(err)
	}
	archive, err := zip.NewReader(bytes.NewReader(packed.Bytes()), int64(packed.Len()))
	if err != nil {
		t.Fatal(err)
	}
	if content, err := fs.ReadFile(archive, "forthnum-1/docs/a.md"); string(content) != "text" {
		t.Errorf("the file holds %q, with the error %v", content, err)
	}
}
