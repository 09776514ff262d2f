// Bubbles imports this package, which has no code for a browser. forthnum never calls it:
// a paste arrives as keys. .ci/web adds this file to a temporary copy of its module.

package clipboard

import "errors"

func readAll() (string, error) { return "", errors.ErrUnsupported }

func writeAll(string) error { return errors.ErrUnsupported }
