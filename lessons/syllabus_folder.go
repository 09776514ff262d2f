package lessons

import (
	"cmp"
	"crypto/sha256"
	"errors"
	"fmt"
	"io/fs"
	"maps"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"

	"github.com/forthnum/forthnum/engine/text"
)

// folder is a course being read.
type folder struct {
	*Syllabus
	faults []error
	taken  map[string]bool // the files that have been read
	open   func(name string) (text.File, error)
}

// ReadSyllabus reads the course in a folder. It finds faults of form, and [Lesson.Check] finds the rest.
// The error gives each fault a line, as FILE:LINE: message.
func ReadSyllabus(dir string) (*Syllabus, error) {
	s, faults := SurveySyllabus(dir)
	if s == nil {
		return nil, errors.Join(faults...)
	}
	if len(faults) > 0 {
		return nil, fmt.Errorf("the course in %s cannot be used:\n%w", dir, errors.Join(faults...))
	}
	return s, nil
}

// SurveySyllabus is like [ReadSyllabus], but beside the faults it gives the course without its faulty lessons.
// That is nil if the folder cannot be read or is empty.
func SurveySyllabus(dir string) (*Syllabus, []error) {
	names, err := fileNames(dir)
	if err != nil {
		return nil, []error{err}
	}
	return survey(dir, names, func(name string) (text.File, error) { return text.ReadFile(filepath.Join(dir, name)) })
}

// ParseSyllabus is like [ReadSyllabus] for a folder that is in memory: the text of each file, by its name.
func ParseSyllabus(files map[string]string) (*Syllabus, error) {
	names := slices.Sorted(maps.Keys(files))
	sortNames(names)
	s, faults := survey("course", names, func(name string) (text.File, error) {
		return text.File{Text: files[name]}, nil
	})
	if len(faults) > 0 {
		return nil, errors.Join(faults...)
	}
	return s, nil
}

func survey(dir string, names []string, open func(name string) (text.File, error)) (*Syllabus, []error) {
	f := &folder{Syllabus: &Syllabus{dir: dir, files: map[*Lesson]string{}}, taken: map[string]bool{}, open: open}
	m := f.readManifest(names)
	for _, entry := range m.entries {
		f.addListed(entry, names)
	}
	for _, name := range names {
		f.addUnlisted(name, len(m.entries) > 0)
	}
	if len(f.Lessons)+len(f.faults) == 0 {
		empty := fmt.Errorf("%s has no lessons, which are .md files; forthnum course new starts a course", dir)
		for _, remark := range f.remarks {
			empty = fmt.Errorf("%w\n%s", empty, remark)
		}
		return nil, []error{empty}
	}
	f.ID, f.Title, f.goal = m.id, cmp.Or(m.title, folderTitle(dir)), m.goal
	if f.ID == "" && len(f.Lessons) > 0 {
		f.ID = impliedID(f.Lessons[0].ID, f.Lessons[0].Title)
	}
	for lesson := range f.files {
		lesson.key = courseKey(f.ID, lesson.ID)
	}
	return f.Syllabus, f.faults
}

func folderTitle(dir string) string {
	full, err := filepath.Abs(dir)
	if err != nil {
		full = dir
	}
	return text.Visible(filepath.Base(full))
}

// impliedID is the ID of a course that has no manifest and starts with such a lesson. It is the same
// wherever the folder lies, and in a students' copy. Saved progress depends on it, so it must never change.
func impliedID(firstID, firstTitle string) string {
	sum := sha256.Sum256([]byte(firstID + "\n" + firstTitle))
	return fmt.Sprintf("folder-%x", sum[:4])
}

// FormerKeys are those that a lesson of the folder may have had: under an earlier ID of its own,
// before the folder had a manifest, and while another of its lessons came first.
func (s *Syllabus) FormerKeys(l *Lesson) []string {
	if s.File(l) == "" {
		return nil
	}
	courses := []string{s.ID}
	for _, first := range s.Lessons {
		for _, id := range first.ids() {
			if implied := impliedID(id, first.Title); implied != s.ID && s.File(first) != "" {
				courses = append(courses, implied)
			}
		}
	}
	var keys []string
	for _, course := range courses {
		for _, id := range l.ids() {
			keys = append(keys, courseKey(course, id))
		}
	}
	return keys[1:] // the first is its key now
}

func (l *Lesson) ids() []string { return append([]string{l.ID}, l.Was...) }

// fileNames leaves out subfolders, hidden files and editors' leavings.
func fileNames(dir string) ([]string, error) {
	info, err := os.Stat(dir)
	switch {
	case errors.Is(err, fs.ErrNotExist):
		return nil, fmt.Errorf("there is no folder %s", dir)
	case err == nil && !info.IsDir():
		return nil, fmt.Errorf("%s is a file, and a course is a folder", dir)
	}
	entries, err := os.ReadDir(dir)
	if err != nil {
		return nil, err
	}
	var names []string
	for _, entry := range entries {
		info, err := os.Stat(filepath.Join(dir, entry.Name()))
		if (err != nil || info.Mode().IsRegular()) && !strings.ContainsAny(entry.Name()[:1], ".#~") {
			names = append(names, entry.Name())
		}
	}
	sortNames(names)
	return names, nil
}

// sortNames puts 2.md before 10.md.
func sortNames(names []string) {
	digits := regexp.MustCompile(`[0-9]+`)
	padded := func(name string) string {
		stem := strings.ToLower(strings.TrimSuffix(name, filepath.Ext(name)))
		return digits.ReplaceAllStringFunc(stem, func(number string) string { return fmt.Sprintf("%020s", number) })
	}
	slices.SortStableFunc(names, func(a, b string) int { return cmp.Compare(padded(a), padded(b)) })
}

// spelling finds a name in either case, since a course may have been written where case does not count.
func spelling(names []string, name string) (string, bool) {
	if slices.Contains(names, name) {
		return name, true
	}
	at := slices.IndexFunc(names, func(other string) bool { return strings.EqualFold(other, name) })
	if at < 0 {
		return "", false
	}
	return names[at], true
}

func (f *folder) path(name string) string { return filepath.Join(f.dir, name) }

func (f *folder) fail(name string, faults ...Fault) {
	for _, fault := range faults {
		f.faults = append(f.faults, fmt.Errorf("%s:%d: %s", text.Visible(f.path(name)), fault.Line, fault.Message))
	}
}

func (f *folder) remark(name, remark string) {
	f.remarks = append(f.remarks, text.Visible(f.path(name))+": warning: "+remark)
}

func (f *folder) read(name string) (source string, ok bool) {
	f.taken[name] = true
	file, err := f.open(name)
	if err != nil {
		f.faults = append(f.faults, err)
	}
	if file.Notice != "" {
		f.remark(name, file.Notice)
	}
	return file.Text, err == nil
}

func (f *folder) readManifest(names []string) manifest {
	name, found := spelling(names, ManifestName)
	if !found {
		return manifest{}
	}
	source, ok := f.read(name)
	if !ok {
		return manifest{}
	}
	m, faults := parseManifest(source)
	f.manifest = source
	f.fail(name, faults...)
	return m
}

func (f *folder) addListed(entry field, names []string) {
	if entry.key == builtInEntry {
		f.addBuiltIn(entry)
		return
	}
	name, found := spelling(names, strings.TrimPrefix(entry.value, "./"))
	switch {
	case !found:
		f.fail(ManifestName, faultf(entry.line, "%s", missingFile(entry.value, names)))
	case f.taken[name]:
		f.fail(ManifestName, faultf(entry.line, "%s is listed twice", name))
	default:
		source, ok := f.read(name)
		if ok {
			f.addScript(name, source)
		}
	}
}

func missingFile(name string, names []string) string {
	message := fmt.Sprintf("the folder has no file %q", name)
	if meant, found := spelling(names, name+".md"); found {
		return message + "; did you mean " + meant + "?"
	}
	if _, found := Find(name); found {
		return fmt.Sprintf("%s; for forthnum's own lesson, write \"%s: %s\"", message, builtInEntry, name)
	}
	if strings.ContainsAny(name, `/\`) {
		return message + "; a lesson must lie beside " + ManifestName
	}
	return message
}

func (f *folder) addBuiltIn(entry field) {
	lesson, found := Find(entry.value)
	if !found {
		f.fail(ManifestName,
			faultf(entry.line, "there is no built-in lesson %q; forthnum lessons lists them", entry.value))
		return
	}
	f.add(lesson, ManifestName, entry.line)
}

// addUnlisted passes over notes and other files that are not meant as lessons.
func (f *folder) addUnlisted(name string, othersListed bool) {
	kind := strings.ToLower(filepath.Ext(name))
	if f.taken[name] || strings.HasPrefix(strings.ToLower(name), "readme.") {
		return
	}
	if slices.Contains([]string{".rtf", ".doc", ".docx", ".odt"}, kind) {
		f.remark(name, "left out: it is a Word or RTF file; to make it a lesson, save it as plain text in a .md file")
	}
	if kind == ".txt" {
		f.remarkOnText(name)
	}
	if kind != ".md" && kind != ".markdown" {
		return
	}
	source, ok := f.read(name)
	switch {
	case !ok:
	case !meantAsLesson(source):
		f.remark(name, "left out: it has no ```lesson block, so it is taken for notes")
	default:
		f.addScript(name, source)
		if othersListed {
			f.remark(name, ManifestName+" does not list it, so it comes after the lessons that are listed")
		}
	}
}

// remarkOnText tells of a lesson or a manifest that an editor has added .txt to, which a file manager may hide.
func (f *folder) remarkOnText(name string) {
	meant := name[:len(name)-len(".txt")]
	if !strings.EqualFold(filepath.Ext(meant), ".md") && !strings.EqualFold(meant, ManifestName) {
		if file, err := f.open(name); err != nil || !meantAsLesson(file.Text) {
			return
		}
		meant += ".md"
	}
	f.remark(name, "left out: its name ends in .txt; to use it, rename it to "+text.Visible(meant))
}

// meantAsLesson looks for a block of a script, or for the front matter that authors write in place of one.
func meantAsLesson(source string) bool {
	const signs = "(?im)(```|~~~) *(lesson|machine|predict|exercise)|^(format|id):"
	return regexp.MustCompile(signs).MatchString(source)
}

func (f *folder) addScript(name, source string) {
	lesson, faults := Parse(source)
	f.fail(name, faults...)
	if len(faults) > 0 {
		return
	}
	lesson.ID = cmp.Or(lesson.ID, text.Visible(strings.TrimSuffix(name, filepath.Ext(name))))
	idLine := 1
	if at := regexp.MustCompile(`(?im)^id:`).FindStringIndex(source); at != nil {
		idLine += strings.Count(source[:at[0]], "\n")
	}
	if f.add(lesson, name, idLine) {
		f.files[lesson] = name
	}
}

// add refuses a second lesson with one ID, and blames the given line.
func (f *folder) add(lesson *Lesson, name string, line int) bool {
	for _, other := range f.Lessons {
		if strings.EqualFold(other.ID, lesson.ID) {
			f.fail(name, faultf(line, "the id %q is already that of %s; each lesson of a course needs its own",
				lesson.ID, cmp.Or(f.File(other), "a built-in lesson in this course")))
			return false
		}
		if id, found := sharedName(lesson.ID, lesson.Was, other.ID, other.Was); found {
			f.fail(name, faultf(line, "one lesson has the id %q and another says that it was its own, "+
				"so their saved answers would be mixed up", id))
			return false
		}
	}
	f.Lessons = append(f.Lessons, lesson)
	return true
}
