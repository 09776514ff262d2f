package audit

import (
	"fmt"
	"math/big"
	"strings"
)

// spelt is the value of a token's digits, and whether it is plain enough to tell: a sign, a prefix, digits and marks.
func spelt(token string, radix int64, eitherCase bool) (*big.Int, bool) {
	body := strings.TrimLeft(token, "+-#$%&")
	negative := strings.Count(token[:len(token)-len(body)], "-")%2 == 1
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
	want, plain := spelt(s.State.Token, number(radix).Int64(), true)
	if !plain {
		want, plain = spelt(s.State.Token, number(radix).Int64(), false)
	}
	if !plain {
		return "the token is not made of digits of that base"
	}
	if want.String() != exact {
		return fmt.Sprintf("its digits make %s", want)
	}
	return ""
}
