// Package plural puts a number before a noun.
package plural

import "strconv"

// Count is as in "1 answer" or "2 answers". The noun must be one that takes a plain s.
func Count(n int, noun string) string {
	if n != 1 {
		noun += "s"
	}
	return strconv.Itoa(n) + " " + noun
}
