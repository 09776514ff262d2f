package lesson

// job is work on some code, done away from the keyboard. The screen looks in on it at each tick.
type job[T any] struct {
	code   string
	done   chan struct{}
	result T // to be read once done is closed
}

func start[T any](code string, work func(code string) T) *job[T] {
	j := &job[T]{code: code, done: make(chan struct{})}
	go func() {
		defer close(j.done)
		j.result = work(code)
	}()
	return j
}

// ended is false if there is no job.
func (j *job[T]) ended() bool {
	if j == nil {
		return false
	}
	select {
	case <-j.done:
		return true
	default:
		return false
	}
}

func (j *job[T]) wait() T {
	<-j.done
	return j.result
}
