package studentcopy

import (
	"crypto/sha256"
	"errors"
	"fmt"
	"io/fs"
	"maps"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/forthnum/forthnum/internal/safefile"
)

// stampName is the file that lists a copy's files with their digests, so that only those are ever replaced.
const stampName = ".forthnum-students"

func digest(content string) string { return fmt.Sprintf("%x", sha256.Sum256([]byte(content))) }

// Write puts the copy in a folder that is new, empty or an earlier copy. It replaces or removes only files
// that it wrote and that are unchanged, and refuses before it writes any. It names the others that are there.
func (c *Copy) Write(out string) (others []string, err error) {
	out = filepath.Clean(out) // as each file's path will be
	if within(out, c.course.Dir()) {
		return nil, fmt.Errorf("%s is the teacher's own folder, or lies in it; name a folder beside it", out)
	}
	stale, others, err := c.survey(out)
	if err != nil {
		return nil, err
	}
	err = os.MkdirAll(out, 0o755)
	if err != nil {
		return nil, err
	}
	for _, name := range stale {
		err = os.Remove(filepath.Join(out, name))
		if err != nil {
			return nil, err
		}
	}
	stamp := ""
	for _, name := range slices.Sorted(maps.Keys(c.files)) {
		err = replace(filepath.Join(out, name), c.files[name])
		if err != nil {
			return nil, err
		}
		stamp += stampLine(name, c.files[name])
	}
	return others, replace(filepath.Join(out, stampName), stamp)
}

func stampLine(name, content string) string { return digest(content) + "  " + name + "\n" }

// within reports whether path is the folder or lies in it, by whatever links. The path need not exist.
func within(path, folder string) bool {
	target, err := os.Stat(folder)
	if err != nil {
		return false
	}
	for !exists(path) && path != filepath.Dir(path) {
		path = filepath.Dir(path)
	}
	for {
		here, err := os.Stat(path)
		if err != nil {
			return false
		}
		if os.SameFile(here, target) {
			return true
		}
		path += string(filepath.Separator) + ".." // not Join, which would undo a link
		above, err := os.Stat(path)
		if err != nil || os.SameFile(here, above) {
			return false
		}
	}
}

func exists(path string) bool {
	_, err := os.Stat(path)
	return err == nil
}

// survey sorts what out holds into an earlier copy's files that are no longer wanted, and other people's.
func (c *Copy) survey(out string) (stale, others []string, err error) {
	info, err := os.Stat(out)
	switch {
	case errors.Is(err, fs.ErrNotExist):
		return nil, nil, nil
	case err == nil && !info.IsDir():
		return nil, nil, fmt.Errorf("%s is a file, and the copy is a folder", out)
	}
	entries, err := os.ReadDir(out)
	if err != nil {
		return nil, nil, err
	}
	stamp, noStamp := os.ReadFile(filepath.Join(out, stampName))
	for _, entry := range entries {
		name := entry.Name()
		content, wanted := c.files[name]
		listed := strings.Contains(string(stamp), "  "+name+"\n")
		switch {
		case name == stampName, name == ".DS_Store":
		case !listed && !c.wantsInAnyCase(name) && noStamp == nil:
			others = append(others, name)
		case wanted && holds(out, entry, stampLine(name, content)): // as an interrupted run leaves it
		case noStamp != nil:
			return nil, nil, fmt.Errorf("%s has other files in it, such as %s; name a new or empty folder", out, name)
		case !holds(out, entry, string(stamp)):
			return nil, nil, fmt.Errorf("%s is not as the last copy left it; keep any change in %s, and then remove it",
				filepath.Join(out, name), c.course.Dir())
		case !wanted:
			stale = append(stale, name)
		}
	}
	return stale, others, nil
}

// wantsInAnyCase allows for a disk on which case does not count.
func (c *Copy) wantsInAnyCase(name string) bool {
	same := func(own string) bool { return strings.EqualFold(own, name) }
	return slices.ContainsFunc(slices.Collect(maps.Keys(c.files)), same)
}

// holds reports whether the entry is a plain file that the stamp describes.
func holds(out string, entry fs.DirEntry, stamp string) bool {
	if !entry.Type().IsRegular() {
		return false
	}
	content, err := os.ReadFile(filepath.Join(out, entry.Name()))
	return err == nil && strings.Contains(stamp, stampLine(entry.Name(), string(content)))
}

// replace writes all of a file or none, and never through a link.
func replace(path, content string) error {
	file, err := os.CreateTemp(filepath.Dir(path), ".writing-*")
	if err != nil {
		return err
	}
	defer func() { _ = os.Remove(file.Name()) }() // it is gone if all went well
	_, err = file.WriteString(content)
	err = errors.Join(err, file.Chmod(0o644), file.Close())
	if err != nil {
		return err
	}
	return safefile.Rename(file.Name(), path)
}
