package lessons

import (
	"fmt"
	"slices"
	"strconv"
	"strings"
	"unicode"

	"github.com/forthnum/forthnum/engine/text"
)

// ManifestName is the file that gives a folder's course its ID, title and order.
const ManifestName = "course.txt"

// manifestVersion is the newest format of that file that this release reads.
const manifestVersion = 1

// The keys of a manifest that name a lesson.
const (
	fileEntry    = "lesson"
	builtInEntry = "built-in"
)

type manifest struct {
	id, title, goal string
	entries         []field // in the order of study
}

func parseManifest(source string) (manifest, []Fault) {
	fields, faults := manifestFields(source)
	if fault, unreadable := formatFault(fields); unreadable {
		return manifest{}, []Fault{fault}
	}
	var m manifest
	seen := map[string]bool{}
	for _, f := range fields {
		listed := f.key == fileEntry || f.key == builtInEntry
		switch {
		case !listed && !slices.Contains([]string{"format", "id", "title", "goal"}, f.key):
			faults = append(faults, faultf(f.line,
				"there is no key %q; the keys are format, id, title, goal, lesson and built-in", f.key))
		case f.value == "":
			faults = append(faults, faultf(f.line, "%q needs a value after its colon", f.key))
		case listed:
			m.entries = append(m.entries, f)
		case seen[f.key]:
			faults = append(faults, faultf(f.line, "a course has only one %s", f.key))
		case f.key == "id" && strings.ContainsFunc(f.value, unfitForID):
			faults = append(faults, faultf(f.line, "an id is made of letters, digits, - _ and ., such as forth-101"))
		case f.key == "id":
			m.id = strings.ToLower(f.value)
		case f.key == "title":
			m.title = text.Visible(f.value)
		case f.key == "goal":
			m.goal = text.Visible(strings.TrimSuffix(f.value, "."))
		}
		seen[f.key] = true
	}
	if !seen["id"] {
		faults = append(faults, faultf(1, "the course needs a line such as \"id: forth-101\"; progress is kept by it"))
	}
	return m, faults
}

func unfitForID(r rune) bool {
	return !unicode.IsLetter(r) && !unicode.IsDigit(r) && !strings.ContainsRune("-_.", r)
}

func manifestFields(source string) (fields []field, faults []Fault) {
	source = strings.NewReplacer("\r\n", "\n", "\r", "\n", "\uFEFF", "").Replace(source)
	for i, line := range strings.Split(source, "\n") {
		line = strings.TrimSpace(line)
		key, value, found := strings.Cut(line, ":")
		switch {
		case line == "", line[0] == '#':
		case !found:
			faults = append(faults, faultf(i+1, "expected \"key: value\", such as \"lesson: first.md\""))
		default:
			key = strings.ToLower(strings.TrimSpace(key))
			fields = append(fields, field{key: key, value: strings.TrimSpace(value), line: i + 1})
		}
	}
	return fields, faults
}

func formatFault(fields []field) (Fault, bool) {
	at := slices.IndexFunc(fields, func(f field) bool { return f.key == "format" })
	if at < 0 {
		return faultf(1, "a course's manifest needs the line \"format: %d\"", manifestVersion), true
	}
	version, err := strconv.Atoi(fields[at].value)
	switch line := fields[at].line; {
	case err != nil || version < 1:
		return faultf(line, "the format is a version number, such as %d", manifestVersion), true
	case version > manifestVersion:
		return faultf(line, "this course needs a newer forthnum: it has format %d, and this release reads up to %d",
			version, manifestVersion), true
	}
	return Fault{}, false
}

// Manifest is the text of the folder's [ManifestName]. For a folder that has none,
// it is one that keeps the course's ID, title and order as they are now.
func (s *Syllabus) Manifest() string {
	if s.manifest != "" {
		return s.manifest
	}
	var page strings.Builder
	fmt.Fprintf(&page, "format: %d\n", manifestVersion)
	page.WriteString("# Progress is kept by the id, so leave it as it is once the course is given out.\n")
	fmt.Fprintf(&page, "id: %s\ntitle: %s\n\n", s.ID, s.Title)
	page.WriteString("# The order of study. A line such as \"built-in: stack\" includes one of forthnum's lessons.\n")
	for _, lesson := range s.Lessons {
		fmt.Fprintf(&page, "%s: %s\n", fileEntry, s.File(lesson))
	}
	return page.String()
}

// HasManifest reports whether the folder has a [ManifestName].
func (s *Syllabus) HasManifest() bool { return s.manifest != "" }
