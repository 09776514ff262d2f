package marking

import (
	"bytes"
	"cmp"
	"fmt"
	"path/filepath"
	"regexp"
	"slices"
	"strings"

	"github.com/forthnum/forthnum/engine/text"
)

// This file is what is known of how systems and learning platforms name files.

// clutter is a kind of file that comes with hand-ins, and is none.
type clutter string

const (
	systemFile   clutter = "hidden or system file"
	platformFile clutter = "platform file"
	spreadsheet  clutter = "spreadsheet"
)

var (
	systemName   = regexp.MustCompile(`(?i)^((eh)?thumbs\.db|desktop\.ini|icon[\r\x{F00D}]|~\$.*|.*zone\.identifier)$`)
	platformName = regexp.MustCompile(`(?i)(onlinetext|_text|_link|_submissionText|^index)\.html?$|receipt|` +
		`_attempt_[\d-]+\.txt$|^(timestamp|comments)\.txt$`)
	spreadsheetName = regexp.MustCompile(`(?i)\.(csv|xlsx?|ods)$`)

	anonymousName = regexp.MustCompile(`^(Participant_\d+)_assignsubmission_file`)
	// These end with the platform's ID of the student. Canvas's is so plain that other names may look like it.
	submission       = regexp.MustCompile(`^.*(_\d+_assignsubmission_file|_attempt_\d{4}-)`)
	canvasSubmission = regexp.MustCompile(`^((?:.*/)?[^\d_ /]+_(?:(?i:late)_)?\d{3,})_\d{3,}_[^/]*$`)
	moodleName       = regexp.MustCompile(`^(.+?)_\d+_assignsubmission_file`)
	canvasName       = regexp.MustCompile(`^([^\d_ ]+)_(?:(?i:late)_)?\d{3,}_\d{3,}_`)
	blackboardName   = regexp.MustCompile(`_([^_]+)_attempt_\d{4}-[\d-]+_`)
)

func isHidden(name string) bool {
	return strings.HasPrefix(name, ".") && name != "." && name != ".." || name == "__MACOSX"
}

func clutterOf(name string) clutter {
	switch {
	case systemName.MatchString(name), isHidden(name):
		return systemFile
	case platformName.MatchString(name):
		return platformFile
	case spreadsheetName.MatchString(name):
		return spreadsheet
	}
	return ""
}

// addFound adds a file that nobody asked for by name, unless it is named as clutter and has no export in it.
func (p *Pile) addFound(file File, name string) {
	const enough = 64 << 10
	kind := clutterOf(name)
	if kind != "" {
		start, err := file.start(enough)
		start = bytes.ReplaceAll(start, []byte{0}, nil) // as in UTF-16
		isWork := bytes.Contains(start, []byte("forthnum progress export")) ||
			bytes.Contains(start, []byte(`"lessons":`))
		if kind != systemFile && err != nil || isWork && !IsSheet(string(start)) {
			kind = ""
		}
	} else if start, _ := file.start(int64(len(byteOrderMark + firstColumns))); IsSheet(string(start)) {
		kind = spreadsheet
	}
	if kind == "" {
		p.Files = append(p.Files, file)
	} else {
		p.skipped[kind] = append(p.skipped[kind], file.Name)
	}
}

// Skipped lists what was passed over, with a note for each kind.
func (p *Pile) Skipped() []string {
	const mostNamed = 20
	var notes []string
	for _, kind := range []clutter{systemFile, platformFile, spreadsheet} {
		names := p.skipped[kind]
		if len(names) == 0 {
			continue
		}
		list := strings.Join(names[:min(len(names), mostNamed)], ", ")
		if len(names) > mostNamed {
			list += fmt.Sprintf(", and %d more", len(names)-mostNamed)
		}
		notes = append(notes, fmt.Sprintf("skipped %s: %s", text.Count(len(names), string(kind)), list))
	}
	return notes
}

// platformStudent is the name that a platform has put in a file's path, or "".
func platformStudent(path string) string {
	for _, part := range slices.Backward(strings.Split(filepath.ToSlash(path), "/")) {
		for _, pattern := range []*regexp.Regexp{anonymousName, moodleName, canvasName, blackboardName} {
			if found := pattern.FindStringSubmatch(part); found != nil {
				return found[1]
			}
		}
	}
	return ""
}

// submissionOf is the start of a path, as far as the platform's own ID of the student, or "" if it has none.
// Unless it is sure, the path may only look like a platform's.
func submissionOf(path string) (id string, sure bool) {
	path = filepath.ToSlash(path)
	if id := submission.FindString(path); id != "" {
		return id, true
	}
	if found := canvasSubmission.FindStringSubmatch(path); found != nil {
		return found[1], false
	}
	return "", false
}

// studentIn names the student of an export that has no name in it.
func studentIn(path string) string {
	base := filepath.Base(path)
	return cmp.Or(platformStudent(path), strings.TrimSuffix(base, filepath.Ext(base)), base)
}
