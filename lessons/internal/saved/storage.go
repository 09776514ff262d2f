// Package saved keeps a value in a versioned JSON file that several running
// copies may change, and saves changes in the background.
package saved

import "context"

// Storage is where the bytes are kept. Nothing else in this package touches a file.
type Storage interface {
	// Lock keeps other running copies from changing the file at path until unlock is called.
	Lock(ctx context.Context, path string) (unlock func(), err error)
	// Read fails with [io/fs.ErrNotExist] if there is no such file.
	Read(path string) ([]byte, error)
	// Write replaces a file in one step, so a reader or a crash finds the old one or the new.
	Write(path string, content []byte) error
	Rename(from, to string) error
	Remove(path string) error
	// WriteRescue makes a new rescue file for the file at path, without its lock, and says where.
	WriteRescue(path string, content []byte) (string, error)
	// Rescues lists the rescue files of the file at path, oldest first.
	Rescues(path string) []string
}
