package inputs

import (
	"math/big"
	"slices"
	"strings"
	"testing"
)

func lines(t *testing.T, pattern string, seed uint64) ([]Case, []string) {
	t.Helper()
	p, err := Parse(pattern, 16)
	if err != nil {
		t.Fatal(err)
	}
	cases := p.Cases(seed)
	var list []string
	for _, c := range cases {
		list = append(list, c.String())
	}
	return cases, list
}

func TestCasesReachTheEdges(t *testing.T) {
	for pattern, edges := range map[string]string{
		"{n}":              "0|-1|32767|-32768|9999|10000|256",
		"{ud}":             "0.|65535.|65536.|2147483648.|4294967295.",
		"{+d}":             "+0.|-2147483648.|+32768.",
		"{char}":           "32|67|126",
		"{u} {2..36}":      "0 2|0 36|65535 2|65535 36",
		"{ a } {|-}7":      "{ a } 7|{ a } -7",
		"<{text 0..3 a b}": "<|<aaa|<   |<b",
	} {
		_, list := lines(t, pattern, 1)
		for edge := range strings.SplitSeq(edges, "|") {
			if !slices.Contains(list, edge) {
				t.Errorf("%s never gives %q", pattern, edge)
			}
		}
	}
}

func TestCasesStayInRangeAndFollowTheSeed(t *testing.T) {
	const pattern = "{d -70000..5000000}"
	_, first := lines(t, pattern, 1)
	_, again := lines(t, pattern, 1)
	_, other := lines(t, pattern, 2)
	if !slices.Equal(first, again) || slices.Equal(first, other) {
		t.Error("the cases do not depend on the seed alone")
	}
	for _, line := range slices.Concat(first, other) {
		if n := value(line); n < -70000 || n > 5000000 {
			t.Errorf("%s is out of range", line)
		}
	}
}

func value(line string) int64 {
	n, _ := new(big.Int).SetString(strings.TrimSuffix(line, "."), 10)
	return n.Int64()
}

func TestShrinkingFindsTheSimplestFailure(t *testing.T) {
	for _, c := range []struct {
		pattern, want string
		fails         func(string) bool
	}{
		{"{d}", "77777.", func(line string) bool { return value(line) >= 77777 }},
		{"{n}", "-1", func(line string) bool { return value(line) < 0 }},
		{"{u}", "7", func(line string) bool { return value(line)%10 == 7 }},
		{"{A|B|C} {text 1..9 01x}", "A x", func(line string) bool { return strings.Contains(line, "x") }},
	} {
		cases, list := lines(t, c.pattern, 1)
		for i, line := range list {
			if c.fails(line) && cases[i].Shrink(c.fails).String() != c.want {
				t.Errorf("%s shrinks to %s, not %s", line, cases[i].Shrink(c.fails), c.want)
			}
		}
	}
}
