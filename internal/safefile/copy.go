package safefile

import (
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"strings"
)

// KeepCopy copies a file beside itself, as marks.old-1.csv or with the first number that is free, and gives that path.
func KeepCopy(path string) (string, error) {
	content, err := Read(path)
	if err != nil {
		return "", err
	}
	info, err := os.Stat(path)
	if err != nil {
		return "", err
	}
	ending := filepath.Ext(path)
	for n := 1; ; n++ {
		spare := fmt.Sprintf("%s.old-%d%s", strings.TrimSuffix(path, ending), n, ending)
		if _, err := os.Lstat(spare); errors.Is(err, fs.ErrNotExist) {
			return spare, Write(spare, content, info.Mode().Perm())
		} else if err != nil {
			return "", err
		}
	}
}
