package marking

import (
	"errors"
	"fmt"
	"iter"
	"runtime"
	"runtime/debug"
	"slices"
	"strings"

	"github.com/forthnum/forthnum/cmd/forthnum/internal/oserror"
	"github.com/forthnum/forthnum/engine/text"
	"github.com/forthnum/forthnum/lessons/progress"
)

// Sheet is what became of one file.
type Sheet struct {
	File    string
	Student string // no two sheets have the same; "" if the file is left out
	// Marks has one for each question of the paper, unless the file is left out.
	Marks []Mark
	// Notes are for the teacher, and each names the file.
	Notes      []string
	Unreadable bool

	work   fingerprint
	source File
}

func (s *Sheet) notef(format string, args ...any) {
	s.Notes = append(s.Notes, s.File+": "+fmt.Sprintf(format, args...))
}

// Mark gives a sheet for each file, in order. It holds only the few files that it is working on.
func (p Paper) Mark(files []File) iter.Seq[Sheet] {
	const mostWorkers = 8
	// One more than the cores, so that none idles while a sheet is written and the next file is read.
	workers := min(runtime.GOMAXPROCS(0)+1, mostWorkers)
	return func(yield func(Sheet) bool) {
		// Judging makes much garbage and keeps little, so the collector is best run by a ceiling on the heap.
		const heapSlack, heapCeiling = 1000, 72 << 20 // per cent, and bytes
		defer debug.SetGCPercent(debug.SetGCPercent(heapSlack))
		defer debug.SetMemoryLimit(debug.SetMemoryLimit(heapCeiling))
		students := newRegister()
		var pending []<-chan Sheet
		for next := 0; next < len(files) || len(pending) > 0; pending = pending[1:] {
			for ; next < len(files) && len(pending) < workers; next++ {
				pending = append(pending, p.start(files[next], students))
			}
			if !yield(<-pending[0]) {
				return
			}
		}
	}
}

// start reads a file at once, so that students are named in order, and marks it in the background.
func (p Paper) start(file File, students *register) <-chan Sheet {
	sheet := Sheet{File: file.Name, source: file}
	export, err := file.export()
	if err == nil {
		students.admit(&sheet, export)
		for _, other := range file.others {
			sheet.notef("marked together with %s, which the same student handed in", other.Name)
		}
	} else {
		sheet.Unreadable = true
		sheet.notef("not marked: %v", oserror.WithoutPath(err))
	}
	done := make(chan Sheet, 1)
	go func() {
		if sheet.Student != "" {
			p.fill(&sheet, export.Progress)
		}
		done <- sheet
	}()
	return done
}

// fill marks every question. A fault in forthnum that one student's code sets off costs only that file.
func (p Paper) fill(sheet *Sheet, work progress.Progress) {
	defer func() {
		fault := recover()
		if fault != nil {
			sheet.notef("not marked: forthnum failed while judging %s: %v", p[len(sheet.Marks)].Path(), fault)
			sheet.Student, sheet.Marks, sheet.Unreadable = "", nil, true
		}
	}()
	answered := false
	for _, q := range p {
		mark := q.Mark(work)
		sheet.Marks = append(sheet.Marks, mark)
		answered = answered || mark.Answer != ""
		if mark.failure != nil && mark.failure.RanAway {
			sheet.notef("%s never ends, or runs out of room; it was stopped, and fails", q.Path())
		}
		if mark.secondHand {
			sheet.notef("%s passes only by code from an import or another running copy", q.Path())
		}
		if mark.unjudged > 0 {
			sheet.notef("%s has %d versions of the answer; only the first %d were judged",
				q.Path(), mostVersions+mark.unjudged, mostVersions)
		}
	}
	p.noteEarlierVersions(sheet, work)
	strays := p.strays(work)
	if len(strays) > 0 {
		sheet.notef("not marked, since the course has no such exercise now: %s; "+
			"if it was renamed, give its old name in a was: line",
			text.Visible(strings.Join(strays, ", ")))
	}
	if !answered && len(strays) == 0 {
		sheet.notef("no work on %s%s", p.subject(), otherCourseAdvice(p, work))
	}
}

// noteEarlierVersions tells of the predictions that have changed since they were answered.
func (p Paper) noteEarlierVersions(sheet *Sheet, work progress.Progress) {
	var changed []string
	for i, q := range p {
		mark, isLessonsFirst := sheet.Marks[i], i == 0 || p[i-1].Lesson != q.Lesson
		hasOrphans := isLessonsFirst && !q.unwanted && len(orphansIn(q.workIn(work), q.siblings)) > 0
		if mark.outdated || hasOrphans {
			changed = append(changed, q.Lesson.ID)
		}
	}
	if len(changed) > 0 {
		sheet.notef("has predictions that were given to an earlier version of %s; see --predictions",
			text.Visible(strings.Join(slices.Compact(changed), ", ")))
	}
}

// strays names the first few answers that were given in this course, to exercises that it no longer has.
func (p Paper) strays(work progress.Progress) []string {
	const most = 5
	asked, courses := map[string]bool{}, map[string]bool{}
	for _, q := range p {
		for _, key := range append([]string{q.key}, q.formerKeys...) {
			for _, name := range q.names() {
				asked[key+"/"+name] = true
			}
		}
		course, _, _ := strings.Cut(q.key, "/") // a built-in lesson's key has no course, and stands for itself
		courses[course] = true
	}
	var strays []string
	for key, lesson := range work.Lessons {
		course, _, _ := strings.Cut(key, "/")
		for name, answer := range lesson.Answers {
			if courses[course] && !asked[key+"/"+name] && strings.TrimSpace(answer.Code) != "" {
				strays = append(strays, strings.TrimPrefix(key, course+"/")+"/"+name)
			}
		}
	}
	slices.Sort(strays)
	return strays[:min(most, len(strays))]
}

func (p Paper) subject() string {
	if slices.ContainsFunc(p, func(q *Question) bool { return q.unwanted }) {
		return "these lessons"
	}
	return "this course"
}

func otherCourseAdvice(p Paper, work progress.Progress) string {
	known := map[string]bool{}
	for _, q := range p {
		for _, key := range append([]string{q.key}, q.formerKeys...) {
			known[key] = true
		}
	}
	for key, lesson := range work.Lessons {
		if !known[key] && len(lesson.Answers)+len(lesson.Predictions) > 0 {
			return "; it has work on another, so check --course"
		}
	}
	return ""
}

// Student is where a marked student's work can be found again.
type Student struct {
	Name string
	file File
	work fingerprint
}

// Work reads the student's file again.
func (s Student) Work() (progress.Progress, error) {
	export, err := s.file.export()
	if err == nil && fingerprintOf(export.Progress) != s.work {
		err = errors.New("it has changed since it was marked")
	}
	if err != nil {
		return progress.Progress{}, fmt.Errorf("%s: %w", s.file.Name, oserror.WithoutPath(err))
	}
	return export.Progress, nil
}
