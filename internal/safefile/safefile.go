// Package safefile replaces a file in one step, so that a reader or a crash finds the old one or the new.
package safefile

import (
	"errors"
	"io/fs"
	"os"
	"path/filepath"
	"runtime"
	"strings"
	"syscall"
	"time"
)

const draftStart, draftEnd = "saving-", ".tmp"

// Write fills a draft beside the file, and renames it. It writes through a symbolic link.
// A file that exists keeps its permissions, and a new one gets those given.
func Write(path string, content []byte, permissions fs.FileMode) error {
	path = target(path)
	if old, err := os.Stat(path); err == nil {
		permissions = old.Mode().Perm()
	}
	draft, err := os.CreateTemp(filepath.Dir(path), draftPrefix(path)+"*"+draftEnd)
	if err != nil {
		return withPath(err, path)
	}
	_ = draft.Chmod(permissions) // some shared folders have none
	_, err = draft.Write(content)
	err = errors.Join(err, draft.Sync(), draft.Close())
	if err == nil {
		err = Rename(draft.Name(), path)
	}
	if err != nil {
		_ = os.Remove(draft.Name())
	}
	return err
}

// withPath names the file in place of its draft.
func withPath(err error, path string) error {
	if failure, is := errors.AsType[*fs.PathError](err); is {
		return &fs.PathError{Op: "write", Path: path, Err: failure.Err}
	}
	return err
}

// target follows symbolic links, even to a file that does not exist yet.
func target(path string) string {
	const mostLinks = 40
	for range mostLinks {
		next, err := os.Readlink(path)
		if err != nil {
			break
		}
		if folder, err := filepath.EvalSymlinks(filepath.Dir(path)); err == nil && !filepath.IsAbs(next) {
			next = filepath.Join(folder, next)
		}
		path = next
	}
	return path
}

func draftPrefix(path string) string {
	const longest = 100 // which leaves room for the rest of a name
	name := filepath.Base(path)
	return draftStart + strings.ToValidUTF8(name[:min(len(name), longest)], "") + "-"
}

// Tidy removes the drafts that a killed program left of a file, which nobody may be writing now.
// It also removes any other draft in that folder that is too old to be in use.
func Tidy(path string) {
	const abandoned = time.Minute
	path = target(path)
	entries, _ := os.ReadDir(filepath.Dir(path))
	for _, entry := range entries {
		name := entry.Name()
		if !strings.HasPrefix(name, draftStart) || !strings.HasSuffix(name, draftEnd) {
			continue
		}
		info, err := entry.Info()
		if strings.HasPrefix(name, draftPrefix(path)) || err == nil && time.Since(info.ModTime()) > abandoned {
			_ = os.Remove(filepath.Join(filepath.Dir(path), name))
		}
	}
}

// Rename is [os.Rename], which on Windows waits a little for any reader of either file.
func Rename(from, to string) error { return whenFree(func() error { return os.Rename(from, to) }) }

// Read is [os.ReadFile], which on Windows waits a little for a rename to end.
func Read(path string) (content []byte, err error) {
	err = whenFree(func() error {
		content, err = os.ReadFile(path)
		return err
	})
	return content, err
}

func whenFree(try func() error) error {
	const tries, pause = 100, 10 * time.Millisecond
	err := try()
	for i := 0; i < tries && isInUse(err); i++ {
		time.Sleep(pause)
		err = try()
	}
	return err
}

func isInUse(err error) bool {
	const accessDenied, sharingViolation syscall.Errno = 5, 32
	return runtime.GOOS == "windows" && (errors.Is(err, accessDenied) || errors.Is(err, sharingViolation))
}
