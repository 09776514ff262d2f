// Package oserror words the system's errors for a message that names the file itself.
package oserror

import (
	"errors"
	"io/fs"
	"os"
)

// WithoutPath is the cause alone. The path in an error may be that of a temporary file.
func WithoutPath(err error) error {
	if failed, is := errors.AsType[*fs.PathError](err); is {
		return failed.Err
	}
	if failed, is := errors.AsType[*os.LinkError](err); is {
		return failed.Err
	}
	return err
}
