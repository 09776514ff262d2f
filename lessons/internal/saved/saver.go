package saved

import (
	"context"
	"errors"
	"fmt"
	"slices"
	"sync"
	"time"
)

const (
	lockPatience  = 500 * time.Millisecond // before a held lock counts as trouble
	retryPause    = time.Second
	closePatience = 2 * time.Second
	// mostOvertakings is how often another copy may save first before that counts as trouble.
	mostOvertakings = 50
)

const errSlow problem = "the disk did not answer in time"

// Status says how saving stands at one moment.
type Status struct {
	// Unsaved says that some work is only in memory. After a change it is briefly true even when all is well.
	Unsaved bool
	// Err is why the latest attempt to read or save failed, or nil.
	Err error
	// Changed is closed when the next attempt ends. It is nil if there will be none.
	Changed <-chan struct{}
}

// Saver shows edits in memory at once, and saves them in the background.
// Its methods may be called from any goroutine, and only Flush and Close wait.
type Saver[State, Edit any] struct {
	file    File[State, Edit]
	wake    chan struct{}
	closing chan struct{}
	stopped chan struct{}
	cancel  context.CancelFunc
	close   func() (string, error)

	mutex    sync.Mutex // guards the rest, and is never held while the storage is used
	state    State      // the file as last read, with the queue applied
	queue    []Edit
	taken    int  // how many edits at the head of the queue are being saved now
	untidy   bool // the file is to be read under its lock, even with no edit
	err      error
	changed  chan struct{}
	messages []string
}

// Start reads the file without waiting for its lock. With no path, nothing is ever saved.
func Start[State, Edit any](file File[State, Edit]) *Saver[State, Edit] {
	s := &Saver[State, Edit]{file: file, wake: make(chan struct{}, 1)}
	s.close = sync.OnceValues(s.finish)
	if file.Path == "" {
		return s
	}
	s.state, s.untidy, s.err = file.Peek()
	s.closing = make(chan struct{})
	s.stopped = make(chan struct{})
	s.changed = make(chan struct{})
	ctx, cancel := context.WithCancel(context.Background())
	s.cancel = cancel
	if s.untidy {
		s.wakeWorker()
	}
	go s.work(ctx)
	return s
}

// StartNamed is [Start] for the named file in this user's state folder.
func StartNamed[State, Edit any](format Format[State, Edit], name string) *Saver[State, Edit] {
	path, err := PathOf(name)
	s := Start(File[State, Edit]{Format: format, Storage: Disk{}, Path: path})
	if err != nil {
		s.err = err
	}
	return s
}

// State is what is known now. It is never changed afterwards, and the caller must not change it.
func (s *Saver[State, Edit]) State() State {
	s.mutex.Lock()
	defer s.mutex.Unlock()
	return s.state
}

// Edit applies an edit in memory and queues it.
func (s *Saver[State, Edit]) Edit(edit Edit) {
	s.mutex.Lock()
	defer s.mutex.Unlock()
	s.state = s.file.Apply(s.state, edit)
	if s.file.Path == "" && s.err == nil {
		return
	}
	last := len(s.queue) - 1
	if last >= s.taken && s.file.Replaces != nil && s.file.Replaces(edit, s.queue[last]) {
		s.queue = s.queue[:last]
	}
	s.queue = append(s.queue, edit)
	s.wakeWorker()
}

// Refresh reads the file again in the background.
func (s *Saver[State, Edit]) Refresh() {
	s.mutex.Lock()
	defer s.mutex.Unlock()
	s.untidy = s.file.Path != ""
	s.wakeWorker()
}

// Status says whether work is unsaved, and why.
func (s *Saver[State, Edit]) Status() Status {
	s.mutex.Lock()
	defer s.mutex.Unlock()
	return Status{Unsaved: len(s.queue) > 0, Err: s.err, Changed: s.changed}
}

// Messages gives what the learner should be told, each thing only once.
func (s *Saver[State, Edit]) Messages() []string {
	s.mutex.Lock()
	defer s.mutex.Unlock()
	messages := s.messages
	s.messages = nil
	return messages
}

// Flush waits until nothing is left to save or ctx ends, and then says what stands in the way.
func (s *Saver[State, Edit]) Flush(ctx context.Context) error {
	for {
		s.mutex.Lock()
		idle, changed, err := s.idle(), s.changed, s.err
		s.mutex.Unlock()
		if idle {
			return nil
		}
		if changed == nil {
			return errors.Join(errors.New("saving has stopped"), err)
		}
		select {
		case <-changed:
		case <-ctx.Done():
			return errors.Join(ctx.Err(), err)
		}
	}
}

// Close tries once more to save, for at most two seconds. What is still unsaved goes to a
// rescue file, and notice says so; an error means that it is lost. Later edits are not saved.
func (s *Saver[State, Edit]) Close() (notice string, err error) { return s.close() }

func (s *Saver[State, Edit]) finish() (notice string, err error) {
	if s.file.Path != "" {
		close(s.closing)
		select {
		case <-s.stopped:
		case <-time.After(closePatience):
		}
		s.cancel()
	}
	s.mutex.Lock()
	edits, cause := slices.Clone(s.queue), s.err
	s.mutex.Unlock()
	if len(edits) == 0 {
		return "", nil
	}
	if cause == nil {
		cause = errSlow
	}
	if s.file.Path == "" {
		return "", fmt.Errorf("the %s file could not be saved: %w", s.file.Name, cause)
	}
	path, err := s.writeRescue(edits)
	if err != nil {
		const lost = "the %s file could not be saved (%w), nor could a rescue file: %w"
		return "", fmt.Errorf(lost, s.file.Name, cause, err)
	}
	const rescued = "The %s file could not be saved: %v. Your work is in %s, and comes back at the next start."
	return fmt.Sprintf(rescued, s.file.Name, cause, path), nil
}

// writeRescue does not wait for ever, since a disk that hangs may be why it is needed.
func (s *Saver[State, Edit]) writeRescue(edits []Edit) (string, error) {
	var path string
	done := make(chan error, 1)
	go func() {
		var err error
		path, err = s.file.Storage.WriteRescue(s.file.Path, Encode(s.file.Version, rescue[Edit]{edits}))
		done <- err
	}()
	select {
	case err := <-done:
		return path, err
	case <-time.After(closePatience):
		return "", errSlow
	}
}

func (s *Saver[State, Edit]) idle() bool { return len(s.queue) == 0 && !s.untidy }

func (s *Saver[State, Edit]) wakeWorker() {
	select {
	case s.wake <- struct{}{}:
	default:
	}
}

func (s *Saver[State, Edit]) work(ctx context.Context) {
	defer close(s.stopped)
	var retry <-chan time.Time
	for {
		select {
		case <-s.wake:
		case <-retry:
		case <-s.closing:
			s.attempt(ctx)
			s.announce(nil)
			return
		}
		retry = nil
		saved := s.attempt(ctx)
		if !saved {
			retry = time.After(retryPause)
		}
		s.announce(make(chan struct{}))
	}
}

// announce tells those who wait that an attempt has ended. They wait on next from now on.
func (s *Saver[State, Edit]) announce(next chan struct{}) {
	s.mutex.Lock()
	defer s.mutex.Unlock()
	close(s.changed)
	s.changed = next
}

// attempt saves the queue, and reports whether it could.
func (s *Saver[State, Edit]) attempt(ctx context.Context) bool {
	s.mutex.Lock()
	idle := s.idle()
	s.mutex.Unlock()
	if idle {
		return true
	}
	state, err := s.save(ctx)

	s.mutex.Lock()
	defer s.mutex.Unlock()
	s.err = err
	if err == nil {
		s.queue = slices.Delete(s.queue, 0, s.taken)
		s.state = s.file.applyAll(state, s.queue)
		s.untidy = false
	}
	s.taken = 0
	return err == nil
}

func (s *Saver[State, Edit]) save(ctx context.Context) (state State, err error) {
	unlock, err := s.file.Lock(ctx, lockPatience)
	if err != nil {
		return state, err
	}
	defer unlock()
	for range mostOvertakings {
		state, err = s.file.Update(s.take, s.say)
		if !errors.Is(err, errOvertaken) {
			break
		}
	}
	return state, err
}

func (s *Saver[State, Edit]) take(State) []Edit {
	s.mutex.Lock()
	defer s.mutex.Unlock()
	s.taken = len(s.queue)
	return slices.Clone(s.queue)
}

func (s *Saver[State, Edit]) say(message string) {
	s.mutex.Lock()
	defer s.mutex.Unlock()
	s.messages = append(s.messages, message)
}
