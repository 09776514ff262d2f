package cli

import (
	"context"
	"errors"
	"fmt"
	"time"

	"github.com/forthnum/forthnum/engine/text"
	"github.com/forthnum/forthnum/lessons/progress"
)

// resetProgress forgets the work on one course. Practice goes with the built-in one.
func (c lessonCommands) resetProgress() error {
	course, err := c.studied()
	if err != nil {
		return err
	}
	store := progress.OpenBackground()
	had, err := store.ResetCourse(course)
	err = errors.Join(err, c.closeStore(store))
	if err == nil && course.ID == "" {
		practice := progress.OpenPractice()
		if !practice.Record().Empty() {
			had, err = true, practice.Reset()
		}
		err = errors.Join(err, c.closeStore(practice))
	}
	if err == nil && !had {
		_, err = fmt.Fprintln(c.stdout, "There was no progress to reset.")
	}
	return err
}

type backgroundStore interface {
	Flush(context.Context) error
	Close() (notice string, err error)
	Messages() []string
}

// closeStore waits for a store to save, and prints its news.
func (c lessonCommands) closeStore(store backgroundStore) error {
	const patience = 5 * time.Second
	ctx, cancel := context.WithTimeout(context.Background(), patience)
	defer cancel()
	_ = store.Flush(ctx) // Close says what became of an edit that is still unsaved
	notice, err := store.Close()
	if notice != "" {
		c.warn(notice)
	}
	for _, message := range store.Messages() {
		fmt.Fprintln(c.document(), text.Visible(message))
	}
	return err
}
