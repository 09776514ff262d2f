// Pack does the parts of a release that tar cannot. It is run by .ci/release.
//
//	pack notices GOOS GOARCH PACKAGE   prints the licences of all that the package links
//	pack zip FOLDER                    prints a zip of the folder, under the folder's own name
package main

import (
	"errors"
	"fmt"
	"os"
)

func main() {
	if err := run(os.Args[1:]); err != nil {
		fmt.Fprintln(os.Stderr, "pack:", err)
		os.Exit(1)
	}
}

func run(args []string) error {
	switch {
	case len(args) == 4 && args[0] == "notices":
		return writeNotices(os.Stdout, args[1], args[2], args[3])
	case len(args) == 2 && args[0] == "zip":
		return writeZip(os.Stdout, args[1])
	}
	return errors.New("usage: pack notices GOOS GOARCH PACKAGE | pack zip FOLDER")
}
