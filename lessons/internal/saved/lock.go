package saved

import (
	"context"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"syscall"
	"time"

	"github.com/gofrs/flock"

	"github.com/forthnum/forthnum/internal/safefile"
)

const lockRetry = 2 * time.Millisecond

// locker waits for a lock, and gives the way to let go of it.
type locker func(ctx context.Context, path string) (unlock func(), err error)

// Lock holds a lock file beside the file, or a folder where the file system has no locks.
func (Disk) Lock(ctx context.Context, path string) (unlock func(), err error) {
	return lockWith(ctx, path, lockFile)
}

func lockWith(ctx context.Context, path string, system locker) (unlock func(), err error) {
	err = os.MkdirAll(filepath.Dir(path), 0o700)
	if err != nil {
		return nil, err
	}
	unlock, err = system(ctx, path+".lock")
	if errors.Is(err, syscall.ENOLCK) || errors.Is(err, errors.ErrUnsupported) {
		unlock, err = lockFolder(ctx, path+".held")
	}
	if errors.Is(err, context.DeadlineExceeded) {
		return nil, fmt.Errorf("another program holds the lock on %s", path)
	}
	if err != nil {
		return nil, fmt.Errorf("cannot lock %s: %w", path, err)
	}
	safefile.Tidy(path)
	return unlock, nil
}

func lockFile(ctx context.Context, path string) (unlock func(), err error) {
	lock := flock.New(path)
	_, err = lock.TryLockContext(ctx, lockRetry)
	return func() { _ = lock.Unlock() }, err
}

// lockFolder makes a folder, which only one program can, even on a network. A killed program
// cannot remove its folder, so one that is much older than any save takes is cleared away.
func lockFolder(ctx context.Context, path string) (unlock func(), err error) {
	const abandoned = 10 * time.Second
	for {
		err = os.Mkdir(path, 0o700)
		if !errors.Is(err, fs.ErrExist) {
			return func() { _ = os.Remove(path) }, err
		}
		if info, err := os.Stat(path); err == nil && time.Since(info.ModTime()).Abs() > abandoned {
			_ = os.Remove(path)
		}
		select {
		case <-ctx.Done():
			return nil, ctx.Err()
		case <-time.After(lockRetry):
		}
	}
}
