package practice

// Seed decides every choice in a run of questions.
type Seed uint64

// dice is SplitMix64. It is written out so that a seed gives the same sheet with any release of Go.
// For the same reason, a question's throws must never change in number or order.
type dice struct{ state uint64 }

func newDice(seed Seed) *dice { return &dice{uint64(seed)} }

func (d *dice) next() uint64 {
	d.state += 0x9E3779B97F4A7C15
	z := d.state
	z = (z ^ z>>30) * 0xBF58476D1CE4E5B9
	z = (z ^ z>>27) * 0x94D049BB133111EB
	return z ^ z>>31
}

// seed is for one question.
func (d *dice) seed() Seed { return Seed(d.next() >> 32) }

// between includes both ends.
func (d *dice) between(least, most int) int { return least + int(d.next()%uint64(most-least+1)) }

func (d *dice) oneIn(n int) bool { return d.between(1, n) == 1 }

// digits is n digits of a base. None is zero, and no two neighbours are the same.
func (d *dice) digits(n, base int) string {
	if base == 2 {
		return inBase(d.between(1<<(n-1), 1<<n-1), base)
	}
	text, last := "", 0
	for len(text) < n {
		digit := d.between(1, base-1)
		if digit != last {
			text += inBase(digit, base)
		}
		last = digit
	}
	return text
}

// number has n decimal digits, chosen as by digits.
func (d *dice) number(n int) int { return valueOf(d.digits(n, 10), 10) }

func pick[T any](d *dice, choices ...T) T { return choices[d.between(0, len(choices)-1)] }
