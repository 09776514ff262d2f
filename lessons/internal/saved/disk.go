package saved

import (
	"crypto/rand"
	"crypto/sha256"
	"fmt"
	"os"
	"path/filepath"
	"runtime"
	"slices"
	"strings"
	"time"

	"github.com/forthnum/forthnum/internal/safefile"
)

// PathOf is the path of the named file in this user's state folder.
func PathOf(name string) (string, error) {
	folder, err := stateFolder()
	if err != nil {
		return "", err
	}
	return filepath.Join(folder, "forthnum", name), nil
}

func stateFolder() (string, error) {
	folder := os.Getenv("XDG_STATE_HOME")
	if filepath.IsAbs(folder) {
		return folder, nil
	}
	switch runtime.GOOS {
	case "windows":
		return os.UserCacheDir() // %LocalAppData%
	case "darwin":
		return os.UserConfigDir() // ~/Library/Application Support
	}
	home, err := os.UserHomeDir()
	return filepath.Join(home, ".local", "state"), err
}

// Disk is the [Storage] of the operating system's files.
type Disk struct{}

// Read gives the whole file.
func (Disk) Read(path string) ([]byte, error) { return safefile.Read(path) }

// Rename moves a file.
func (Disk) Rename(from, to string) error { return safefile.Rename(from, to) }

// Remove deletes a file.
func (Disk) Remove(path string) error { return os.Remove(path) }

// Write replaces a file, which is this user's alone.
func (Disk) Write(path string, content []byte) error { return safefile.Write(path, content, 0o600) }

// WriteRescue writes beside the file, or failing that in the temporary folder.
func (d Disk) WriteRescue(path string, content []byte) (string, error) {
	name := rescuePrefix(path) + time.Now().UTC().Format("20060102-150405.000000-") + rand.Text()[:6]
	beside := filepath.Join(filepath.Dir(path), name)
	err := d.Write(beside, content)
	if err == nil {
		return beside, nil
	}
	spare := spareFolder(path)
	if os.MkdirAll(spare, 0o700) != nil || !private(spare) {
		return "", err
	}
	elsewhere := filepath.Join(spare, name)
	return elsewhere, d.Write(elsewhere, content)
}

// Rescues looks in both places that [Disk.WriteRescue] uses.
func (Disk) Rescues(path string) []string {
	folders := []string{filepath.Dir(path)}
	spare := spareFolder(path)
	if private(spare) {
		folders = append(folders, spare)
	}
	var found []string
	for _, folder := range folders {
		entries, _ := os.ReadDir(folder)
		for _, entry := range entries {
			if strings.HasPrefix(entry.Name(), rescuePrefix(path)) {
				found = append(found, filepath.Join(folder, entry.Name()))
			}
		}
	}
	slices.SortFunc(found, func(a, b string) int { return strings.Compare(filepath.Base(a), filepath.Base(b)) })
	return found
}

func rescuePrefix(path string) string { return filepath.Base(path) + ".rescue-" }

// spareFolder stands in for the folder of path, for this user alone.
func spareFolder(path string) string {
	digest := sha256.Sum256(fmt.Append(nil, os.Getuid(), filepath.Dir(path)))
	return filepath.Join(os.TempDir(), fmt.Sprintf("forthnum-%x", digest[:8]))
}

// private reports whether folder exists and is closed to other users, who share
// the temporary folder everywhere but on Windows.
func private(folder string) bool {
	info, err := os.Lstat(folder)
	return err == nil && info.IsDir() && (runtime.GOOS == "windows" || info.Mode().Perm() == 0o700)
}
