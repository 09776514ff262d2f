package audit

import (
	"fmt"
	"math/big"
	"strings"

	"github.com/forthnum/forthnum/engine"
)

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
	// Only F83 takes a minus among the digits for punctuation, and its digits run on past Z into the small letters.
	f83 := s.after.cursor.Run().Program().Dialect == engine.Dialect{}
	want, plain := spelt(s.State.Token, number(radix).Int64(), true, f83)
	if exactCase, ok := spelt(s.State.Token, number(radix).Int64(), false, f83); ok && (!plain || exactCase.String() == exact) {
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
