// Bubble Tea leaves these to each operating system, and has none for a browser.
// .ci/web adds this file to a temporary copy of its module.

package tea

import (
	"errors"
	"os"
)

const suspendSupported = false

func suspendProcess() {}

func (*Program) initInput() error { return nil }

func (*Program) listenForResize(done chan struct{}) { close(done) }

func openInputTTY() (*os.File, error) { return nil, errors.New("a page has no terminal device") }
