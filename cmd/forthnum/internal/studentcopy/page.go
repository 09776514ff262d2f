package studentcopy

import (
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"unicode"
	"unicode/utf16"

	"github.com/forthnum/forthnum/cmd/forthnum/internal/oserror"
)

// courseTag opens the element of the browser page that holds a course, as JSON.
const courseTag = `<script type="application/json" id="course">`

// page is the browser page, cut around its course.
type page struct{ before, course, after, version string }

// WritePage writes the browser page in the file from to out, with the copy as its course.
// It replaces no file but a page with a course in it. It gives the version of forthnum that is in the page.
func (c *Copy) WritePage(from, out string) (version string, err error) {
	p, err := readPage(from)
	if errors.Is(err, fs.ErrNotExist) {
		return "", fmt.Errorf("there is no file %s; --from names the release file forthnum.html, "+
			"which .ci/web also builds from a clone", from)
	}
	if err != nil {
		return "", fmt.Errorf("%s cannot be used: %w", from, oserror.WithoutPath(err))
	}
	old, err := readPage(out)
	if old.course == "null" {
		return "", fmt.Errorf("%s would lose its built-in course; choose another name for the new page", out)
	}
	if err != nil && !errors.Is(err, fs.ErrNotExist) {
		return "", fmt.Errorf("%s exists, and %w; choose another file name", out, oserror.WithoutPath(err))
	}
	course, err := json.Marshal(c.files) // which escapes <, so that no lesson can end the element
	if err == nil {
		err = replace(out, p.before+courseTag+asASCII(course)+"</script>"+p.after)
	}
	if errors.Is(err, fs.ErrNotExist) {
		return "", fmt.Errorf("%s was not written: there is no folder %s", out, filepath.Dir(out))
	}
	if err != nil {
		return "", fmt.Errorf("%s was not written: %w", out, oserror.WithoutPath(err))
	}
	return p.version, nil
}

// asASCII keeps JSON the same on a site that declares the wrong encoding.
func asASCII(encoded []byte) string {
	var ascii strings.Builder
	for _, unit := range utf16.Encode([]rune(string(encoded))) {
		if unit > unicode.MaxASCII {
			fmt.Fprintf(&ascii, `\u%04x`, unit)
		} else {
			ascii.WriteByte(byte(unit))
		}
	}
	return ascii.String()
}

func readPage(path string) (page, error) {
	const largest = 64 << 20 // far beyond any page, and short of what a mistaken name could cost
	info, err := os.Stat(path)
	if err != nil {
		return page{}, err
	}
	if !info.Mode().IsRegular() {
		return page{}, errors.New("it is not an ordinary file")
	}
	file, err := os.Open(path)
	if err != nil {
		return page{}, err
	}
	defer file.Close()
	content, err := io.ReadAll(io.LimitReader(file, largest))
	if err != nil {
		return page{}, err
	}
	return parsePage(string(content))
}

func parsePage(content string) (page, error) {
	before, rest, found := strings.Cut(content, courseTag)
	maker := regexp.MustCompile(`<meta name="generator" content="forthnum ([^"]+)"`).FindStringSubmatch(before)
	if maker == nil {
		return page{}, errors.New("it is not forthnum's browser page")
	}
	course, after, closed := strings.Cut(rest, "</script>")
	if !found || !closed || !strings.HasSuffix(strings.TrimSpace(after), "</html>") {
		return page{}, errors.New("it has been cut short, or rewritten as by a browser's Save Page")
	}
	return page{before, course, after, maker[1]}, nil
}
