package audit

import (
	"cmp"
	"math/big"
	"regexp"
	"strconv"
	"strings"

	"github.com/forthnum/forthnum/engine"
	"github.com/forthnum/forthnum/engine/text"
)

// rowSays makes a rule. In its wording %n is a number, %q a quoted text, %w a word, and [ ] hold an optional part.
func rowSays(wording string, holds func(s rowScene, said []string) bool) rowRule {
	parts := strings.NewReplacer(`%n`, `(-?\d+)`, `%q`, `(".*")`, `%w`, `(\S+)`, `\[`, `(?:`, `\]`, `)?`)
	return rowRule{regexp.MustCompile("^" + parts.Replace(regexp.QuoteMeta(wording)) + "$"), holds}
}

func workingRules() []rowRule {
	kind := func(wording string, kind engine.RowKind) rowRule {
		return rowSays(wording, func(s rowScene, _ []string) bool { return s.run.Row(s.n).Kind == kind })
	}
	onTop := func(s rowScene, said []string) bool { return said[0] == "" || s.onTop(said[0]) }
	return []rowRule{
		rowSays("%n × %n + %n = %n[, wraps to %n]", addsDigit),
		rowSays("%n ÷ %n = %n, remainder %n", makesDigit),
		rowSays("%n becomes %n[, sign kept by %w]", func(s rowScene, said []string) bool {
			return s.negates(said[0], said[1]) && (said[2] == "" || s.ran(said[2]) && s.keepsSign(""))
		}),
		rowSays("start on %q", func(s rowScene, said []string) bool { return s.startsOn(said[0]) }),
		rowSays("start[ with %n][, sign kept in %w]", func(s rowScene, said []string) bool {
			return onTop(s, said) && (said[1] == "" || s.variable(said[1]) != 0)
		}),
		rowSays("end[ with %n]", func(s rowScene, said []string) bool { return onTop(s, said) || s.compiling() }),
		rowSays("end with %n, the low cell alone", func(s rowScene, said []string) bool {
			return s.compiling() || onTop(s, said) && s.after.items()[0].Parts == 1
		}),
		rowSays("a mark[: total %n]", func(s rowScene, said []string) bool { return said[0] == "" || s.near(said[0]) }),
		rowSays("BASE becomes %n", func(s rowScene, said []string) bool { return said[0] == s.base() }),
		rowSays("the sign waits [on the return stack][in %w]", func(s rowScene, said []string) bool {
			return s.waits(said[0])
		}),
		rowSays("printed %q", func(s rowScene, said []string) bool {
			const lines = 8
			printed := strings.TrimRight(strings.Join(s.after.cursor.Output(lines), "\n"), "\n")
			return strings.HasSuffix("\n"+printed, "\n"+said[0][1:len(said[0])-1])
		}),
		rowSays("the sign", func(s rowScene, _ []string) bool { return s.heldFirst(`"-"`) }),
		rowSays("the run stops", func(s rowScene, _ []string) bool { return s.after.probe.Failed() }),
		kind("a prefix", engine.PrefixRow), kind("hold a character", engine.HoldRow),
		kind("a mistake", engine.WarningRow), kind("the run ends", engine.ResultRow),
		kind("hand over the text", engine.EndRow),
	}
}

func addsDigit(s rowScene, said []string) bool {
	exact := new(big.Int).Mul(number(said[0]), number(said[1]))
	exact.Add(exact, number(said[2]))
	lost := new(big.Int).Sub(exact, number(cmp.Or(said[4], said[3])))
	wraps := lost.Sign() != 0 && int(lost.TrailingZeroBits()) >= s.bits
	return exact.String() == said[3] && said[1] == s.base() && s.readIsWorth(said[2]) &&
		s.near(cmp.Or(said[4], said[3])) && (said[4] == "" || wraps)
}

func makesDigit(s rowScene, said []string) bool {
	whole := new(big.Int).Mul(number(said[2]), number(said[1]))
	whole.Add(whole, number(said[3]))
	return whole.String() == said[0] && s.isBase(said[1]) && number(said[3]).CmpAbs(number(said[1])) < 0 &&
		s.onTop(said[2]) && s.heldIsWorth(said[3])
}

// isBase allows for a word that reads BASE as unsigned.
func (s rowScene) isBase(text string) bool {
	return s.lies(text, []engine.Cell{s.after.state().Base}, 0)
}

func (s rowScene) readIsWorth(digit string) bool {
	read := s.read()
	return read != "" && isWorth(quote(read[len(read)-1:]), number(digit))
}

// heldIsWorth passes a remainder too large for any character to stand for.
func (s rowScene) heldIsWorth(digit string) bool {
	held, worth := s.after.state().Held, new(big.Int).Abs(number(digit))
	return held != "" && isWorth(quote(held[:1]), worth) || worth.Cmp(big.NewInt(digitValue('~', false))) > 0
}

// startsOn looks for the text in the buffer, where a word that is given only an address shows it a row later.
func (s rowScene) startsOn(token string) bool {
	ahead := s.run.Cursor()
	ahead.SeekRow(s.n + 1)
	buffers := string(s.after.cursor.Memory().Word.Bytes) + string(ahead.Memory().Word.Bytes)
	return s.inText(token, buffers)
}

func (s rowScene) inText(token, buffer string) bool {
	const longest = 100 // a longer text is quoted with its end cut off
	return len(token) > longest || strings.Contains(text.Visible(buffer), token[1:len(token)-1])
}

func readingNoteRules() []rowRule {
	return []rowRule{
		rowSays("%q is only text so far. It is read from left to right, with BASE at %n.",
			func(s rowScene, said []string) bool { return s.startsOn(said[0]) && said[1] == s.base() }),
		rowSays("Multiplying by %n makes room for %q, which is worth %n.[ DPL counts it.]",
			func(s rowScene, said []string) bool {
				return said[0] == s.base() && s.readLast(said[1]) && s.readIsWorth(said[2])
			}),
		rowSays("%n does not fit in %n bits, so the total wraps to %n.[ DPL counts it.]",
			func(s rowScene, said []string) bool { return s.near(said[2]) && wrapsTo(said[0], said[1], said[2]) }),
		rowSays("%q is a prefix: it says how to read the rest, and is no digit itself.",
			func(s rowScene, said []string) bool { return s.readLast(said[0]) }),
		rowSays("%q is a sign. The digits are read as a positive number, so it waits [on the return stack][in %w].",
			func(s rowScene, said []string) bool { return s.readLast(said[0]) && s.waits(said[1]) }),
		rowSays("%q is a mark, and adds nothing to the total.[ Only DPL, now %n, remembers it.]"+
			"[ It counts at once all that follows.]", func(s rowScene, said []string) bool {
			return s.readLast(said[0]) && (said[1] == "" || said[1] == strconv.FormatInt(s.after.state().DPL, 10))
		}),
		rowSays("The minus has waited for this: %w turns %n into %n[, since %n does not fit in %n bits].",
			func(s rowScene, said []string) bool {
				exact := said[3] == "" && number(said[1]).CmpAbs(number(said[2])) == 0
				return s.after.state().Token == said[0] && s.negates(said[1], said[2]) &&
					(exact || wrapsTo(said[3], said[4], said[2]))
			}),
		rowSays("%q is not an integer, so it is read again, as a floating-point number.",
			func(s rowScene, _ []string) bool { return s.after.gauge("float stack") != "" || s.compiling() }),
		{
			regexp.MustCompile(`^".*" (?:is|does not fit, and wraps to) (?:the \w+ |an? [\w-]+ |)(-?\d+)` +
				`(?:, as [\w-]+)?(?:, or (-?\d+) if read as signed)?\.$`),
			func(s rowScene, said []string) bool {
				return s.compiling() || s.onTop(said[0]) && (said[1] == "" || s.onTop(said[1]))
			},
		},
	}
}

// compiling reports whether a literal has gone into a definition, and so is on no stack.
func (s rowScene) compiling() bool {
	calls := s.before.cursor.Calls()
	return len(calls) > 0 && strings.HasPrefix(calls[0], "compiling ")
}

func wrapsTo(exact, bits, kept string) bool {
	lost := new(big.Int).Sub(number(exact), number(kept))
	size := int(number(bits).Int64())
	return lost.Sign() != 0 && int(lost.TrailingZeroBits()) >= size && number(kept).BitLen() <= size
}

func holdingNoteRules() []rowRule {
	return []rowRule{
		rowSays("%w starts an empty text, which will grow from right to left.[ It keeps the sign in %w.]",
			func(s rowScene, said []string) bool {
				return s.after.state().Held == "" && (said[1] == "" || s.variable(said[1]) != 0)
			}),
		rowSays("%w drops the number and hands over the text, %q.", func(s rowScene, said []string) bool {
			return s.inText(said[1], s.after.state().Held) && len(said[1]) >= len(quote(s.after.state().Held))
		}),
		rowSays("Dividing by %n splits off the last digit: the remainder, %n, is held as %q.[ A digit has no sign.]",
			func(s rowScene, said []string) bool {
				return s.isBase(said[0]) && s.heldIsWorth(said[1]) && s.heldFirst(said[2])
			}),
		rowSays("%w puts %q in front of the text, and takes no digit from the number.",
			func(s rowScene, said []string) bool { return s.heldFirst(said[1]) }),
		rowSays("%w is given %n, which asks for a minus, so it holds %q in front.",
			func(s rowScene, said []string) bool {
				return s.heldFirst(said[2]) && said[1] != "0" && s.hadNear(said[1])
			}),
		rowSays("%w finds a minus kept in %w, so it holds %q in front.",
			func(s rowScene, said []string) bool { return s.variable(said[1]) != 0 && s.heldFirst(said[2]) }),
		rowSays("[Digits have no sign, so ]%w turns %n into %n.[ Before that, %w kept the sign, as %n.]",
			func(s rowScene, said []string) bool {
				return s.after.state().Token == said[0] && s.negates(said[1], said[2]) &&
					(said[3] == "" || s.ran(said[3]) && s.keepsSign(said[4]))
			}),
		rowSays("BASE goes from %n to %n.[ The digits already held stay as they are.]",
			func(s rowScene, said []string) bool {
				return said[0] == s.before.cursor.Memory().Variables[0].Value && said[1] == s.base()
			}),
	}
}

// hadNear reports whether a number was near the top of the stack at some step of the row.
func (s rowScene) hadNear(text string) bool {
	c := s.run.Cursor()
	c.SeekRow(s.n - 1)
	for c.Into() && c.State().Index <= s.run.Row(s.n).Last {
		if data, _ := c.Cells(); s.lies(text, data[max(0, len(data)-3):], 2) {
			return true
		}
	}
	return false
}
