package cli

import (
	"fmt"
	"strings"

	"github.com/forthnum/forthnum/engine"
	"github.com/forthnum/forthnum/lessons"
	"github.com/forthnum/forthnum/ui"
)

func (c *study) terminal() ui.Terminal {
	f := &c.flags
	return ui.Terminal{
		Dialect: f.dialect, Limit: f.limit(engine.RecordLimit),
		Present: f.present, ASCII: c.ascii, NoAnimation: f.noAnimation, Zoom: f.zoom,
		Course: c.chosenCourse,
	}
}

// onScreen opens a screen. Each leads home, and from there to every lesson, so the whole course must be sound.
func (c *study) onScreen(open func(ui.Terminal) error) error {
	if c.flags.courseDir == "" && c.chosenCourse == nil {
		return open(c.terminal())
	}
	course, err := c.studied()
	if err == nil && c.flags.courseDir != "" {
		err = c.checkOwn(course, course.Lessons...)
	}
	if err != nil {
		return err
	}
	return open(c.terminal())
}

func usesDialect(lesson *lessons.Lesson, dialect engine.Dialect) bool {
	for i := range lesson.Pages {
		stage, _ := lesson.Stage(i, false)
		if stage != nil && stage.Run().Program().Dialect == dialect {
			return true
		}
	}
	return false
}

// wrongDialect is an error and not a notice, which the lesson's screen would hide at once.
func wrongDialect(dialect engine.Dialect) error {
	message := fmt.Sprintf("--dialect cannot change a lesson, and this one is not written for %s; leave the flag out",
		dialect.Title())
	if _, found := lessons.Find(dialect.Name()); found {
		message += ", or try: forthnum lesson " + dialect.Name()
	}
	return usagef("%s", message)
}

// play runs a lesson, or prints its text when there is no terminal to run it on.
func (c lessonCommands) play(lesson *lessons.Lesson, key string) error {
	if c.flags.given(dialectFlag) && !usesDialect(lesson, c.flags.dialect) {
		return wrongDialect(c.flags.dialect)
	}
	if c.interactive() {
		return c.onScreen(func(t ui.Terminal) error { return t.Lesson(lesson, key) })
	}
	parts := []string{lesson.Title}
	for i, page := range lesson.Pages {
		parts = append(parts, fmt.Sprintf("%d. %s", i+1, page.Title))
		if stage, _ := lesson.Stage(i, false); stage != nil && page.Exercise == nil {
			parts = append(parts, "    "+strings.Join(stage.Input(0).Lines, ""))
		}
		for _, p := range page.Text {
			if p.Verbatim {
				parts[len(parts)-1] += "\n    " + p.String()
			} else {
				parts = append(parts, wrap(p.Bullet+" "+p.String(), ""))
			}
		}
		if page.Prediction != nil {
			parts = append(parts, wrap("Predict: "+page.Prediction.Question.String(), ""))
		}
	}
	_, err := fmt.Fprintln(c.document(), strings.Join(parts, "\n\n"))
	return err
}
