package saved

import (
	"context"
	"io/fs"
	"os"
	"path/filepath"
	"strings"
	"syscall"
	"testing"
	"time"
)

func TestAFolderWithoutLocksStillLetsOneProgramSaveAtATime(t *testing.T) {
	path := filepath.Join(t.TempDir(), "progress.json")
	take := func() (func(), error) {
		ctx, cancel := context.WithTimeout(t.Context(), 200*time.Millisecond)
		defer cancel()
		return lockWith(ctx, path, func(context.Context, string) (func(), error) {
			return nil, &fs.PathError{Op: "flock", Path: path, Err: syscall.ENOLCK}
		})
	}
	unlock, err := take()
	if err != nil {
		t.Fatal(err)
	}
	if _, err := take(); err == nil || !strings.Contains(err.Error(), "another program holds") {
		t.Errorf("a second lock gave %v", err)
	}
	unlock()
	if _, err := take(); err != nil {
		t.Errorf("after unlocking: %v", err)
	}
	// That one is never let go, as if its program were killed.
	if err := os.Chtimes(path+".held", time.Time{}, time.Now().Add(-time.Minute)); err != nil {
		t.Fatal(err)
	}
	if _, err := take(); err != nil {
		t.Errorf("after a kill: %v", err)
	}
}
