package audit

import (
	"fmt"
	"math/big"
	"strings"

	"github.com/forthnum/forthnum/engine"
)

// tooLong is the wording for a literal that wraps. Its group is the true value, or how many digits that has.
const tooLong = `((?:a number of )?%N)[a-z ]*, which does not fit in %N [a-z]+ bits, so it wraps to `

// spelt is the value of a token's digits, and whether it is plain enough to tell: a sign, a prefix, digits and marks.
func spelt(token string, radix int64, eitherCase, minusIsMark bool) (*big.Int, bool) {
	body := strings.TrimLeft(token, "+-#$%&")
	negative := strings.Count(token[:len(token)-len(body)], "-")%2 == 1
	if minusIsMark {
		negative = strings.Contains(token[:len(token)-len(body)], "-")
	}
	if lower := strings.ToLower(body); radix == 16 && strings.HasPrefix(lower, "0x") {
		body = body[2:]
		if rest, found := strings.CutPrefix(body, "-"); found {
			body, negative = rest, !negative
		}
	}
	n := new(big.Int)
	for _, c := range []byte(body) {
		if strings.IndexByte(",-./", c) >= 0 {
			continue
		}
		digit := digitValue(c, eitherCase)
		if digit < 0 || digit >= radix {
			return nil, false
		}
		n.Mul(n, big.NewInt(radix))
		n.Add(n, big.NewInt(digit))
	}
	if negative {
		n.Neg(n)
	}
	return n, true
}

// literalProblem checks "TOKEN, read in base B, is the single N" by reading the token afresh.
func literalProblem(s *Step, said []string) string {
	radix, exact, size, kept := said[0], said[1], 1, said[3]
	if said[2] == "double" {
		size = 2
	}
	if exact == "" {
		exact = kept
	}
	compiled := len(s.after.data) == len(s.before.data)
	if !compiled && (len(s.after.data)-len(s.before.data) != size || !s.spells(s.after.data[:size], number(kept))) {
		return s.notOnStacks()
	}
	if radix == "" {
		return ""
	}
	return s.spellingProblem(s.State.Token, number(radix).Int64(), exact)
}

// spellingProblem checks the value, or the count of decimal digits, that a token is said to have.
func (s *Step) spellingProblem(token string, radix int64, exact string) string {
	// Only F83 takes a minus among the digits for punctuation, and its digits run on past Z into the small letters.
	f83 := s.after.cursor.Run().Program().Dialect == engine.Dialect{}
	want, plain := spelt(token, radix, true, f83)
	exactCase, ok := spelt(token, radix, false, f83)
	if ok && (!plain || exactCase.String() == exact) {
		want, plain = exactCase, true
	}
	if !plain {
		return "the token is not made of digits of that base"
	}
	if digits, long := strings.CutPrefix(exact, "a number of "); long {
		exact, want = digits, big.NewInt(int64(len(new(big.Int).Abs(want).String())))
	}
	if want.String() != exact {
		return fmt.Sprintf("its digits make %s", want)
	}
	return ""
}

// wrappedResultProblem checks the summary of a token that was too long for its cells.
func wrappedResultProblem(s *Step, said []string) string {
	token := strings.TrimSpace(s.after.cursor.Run().Program().Source())
	radix, prefixes := int64(s.State.Base), token[:len(token)-len(strings.TrimLeft(token, "+-#$%&"))]
	switch {
	case strings.Contains(prefixes, "$"), strings.Contains(prefixes, "&") && s.bits == 16:
		radix = 16
	case strings.ContainsAny(prefixes, "#&"):
		radix = 10
	case strings.Contains(prefixes, "%"):
		radix = 2
	}
	if len(s.spans(s.after.data, numbers(said[1]))) == 0 {
		return s.notOnStacks()
	}
	return s.spellingProblem(token, radix, said[0])
}
