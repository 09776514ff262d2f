package safefile_test

import (
	"os"
	"path/filepath"
	"runtime"
	"testing"
	"time"

	"github.com/forthnum/forthnum/internal/safefile"
)

func must(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

func holds(t *testing.T, path, want string) {
	t.Helper()
	if got, err := safefile.Read(path); string(got) != want {
		t.Errorf("%s holds %q (%v); want %q", path, got, err, want)
	}
}

func TestALinkAndPermissionsOutliveAWrite(t *testing.T) {
	if runtime.GOOS == "windows" {
		t.Skip("a link needs a privilege there")
	}
	t.Chdir(t.TempDir())
	must(t, os.Mkdir("real", 0o700))
	must(t, os.Symlink("real/a.fs", "link.fs"))
	must(t, safefile.Write("link.fs", []byte("first"), 0o600))
	must(t, safefile.Write("link.fs", []byte("second"), 0o644))
	holds(t, "real/a.fs", "second")
	info, err := os.Stat("real/a.fs")
	must(t, err)
	if _, err := os.Readlink("link.fs"); err != nil || info.Mode().Perm() != 0o600 {
		t.Errorf("the link gives %v, and the file's mode is %v", err, info.Mode())
	}
}

func TestAWriteOutwaitsAReader(t *testing.T) {
	path := filepath.Join(t.TempDir(), "progress.json")
	must(t, safefile.Write(path, []byte("old"), 0o600))
	reader, err := os.Open(path)
	must(t, err)
	closed := make(chan error)
	time.AfterFunc(50*time.Millisecond, func() { closed <- reader.Close() })
	must(t, safefile.Write(path, []byte("new"), 0o600))
	must(t, <-closed)
	holds(t, path, "new")
}

func TestOnlyAbandonedDraftsAreTidied(t *testing.T) {
	t.Chdir(t.TempDir())
	stays := map[string]bool{
		"saving-a.json-1.tmp": false, "saving-2.tmp": false, "saving-b.json-3.tmp": true, "mine.tmp": true,
	}
	for name := range stays {
		must(t, os.WriteFile(name, nil, 0o600))
	}
	for _, name := range []string{"saving-2.tmp", "mine.tmp"} {
		must(t, os.Chtimes(name, time.Time{}, time.Now().Add(-time.Hour)))
	}
	safefile.Tidy("a.json")
	for name, want := range stays {
		if _, err := os.Stat(name); (err == nil) != want {
			t.Errorf("%s gives %v", name, err)
		}
	}
}
