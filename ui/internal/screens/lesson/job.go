package lesson

// job is work done away from the keyboard. The screen looks in on it at each tick.
type job[In, Out any] struct {
	input  In
	done   chan struct{}
	result Out // to be read once done is closed
}

func start[In, Out any](input In, work func(In) Out) *job[In, Out] {
	j := &job[In, Out]{input: input, done: make(chan struct{})}
	go func() {
		defer close(j.done)
		j.result = work(input)
	}()
	return j
}

// ended is false if there is no job.
func (j *job[In, Out]) ended() bool {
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

func (j *job[In, Out]) wait() Out {
	<-j.done
	return j.result
}
