// Package background does work away from the keyboard.
package background

// Job is a piece of such work. A screen looks in on it at each tick.
type Job[In, Out any] struct {
	Input  In
	done   chan struct{}
	result Out // to be read once done is closed
}

// Start sets work going. It must read nothing that a key can change.
func Start[In, Out any](input In, work func(In) Out) *Job[In, Out] {
	j := &Job[In, Out]{Input: input, done: make(chan struct{})}
	go func() {
		defer close(j.done)
		j.result = work(input)
	}()
	return j
}

// Ended is false if there is no job.
func (j *Job[In, Out]) Ended() bool {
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

// Wait gives the result, once there is one.
func (j *Job[In, Out]) Wait() Out {
	<-j.done
	return j.result
}
