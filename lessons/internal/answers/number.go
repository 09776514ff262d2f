package answers

import (
	"cmp"
	"math/big"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"unicode"
)

var (
	grouped  = regexp.MustCompile(`\b\d{1,3}([,_ ]\d{3})+\b|\b[01]{1,4}([_ ][01]{4})+\b`)
	places   = regexp.MustCompile(`(?i)\b(after|past|behind|following) (the )?(decimal )?(point|dot|mark)\b`)
	relative = regexp.MustCompile(`(?i)hld\s*([-+]|minus|plus)|\b(below|under|beneath|above|lower|higher)\b`)
	// A "no" may be part of a yes.
	unrefused  = regexp.MustCompile(`(?i)\bno (error|problem|trouble)`)
	agrees     = regexp.MustCompile(`(?i)^\W*(sure|ok|okay|right)\b|\bno (differen|doubt|reason)`)
	fractional = regexp.MustCompile(`^[-+]?\d*\.\d+$`)
)

const decimal = 10

// Number asks for one whole number.
type Number struct {
	Value *big.Int
	// Bits, unless it is 0, is the width of a cell that may be given signed or unsigned.
	Bits int
	// Digits, unless it is 0, is the base that the number must be written in. Otherwise it is
	// decimal or marked with its base, and BaseInUse is one that the learner may have had in mind.
	Digits, BaseInUse int
	// A flag may be given as true or false, and a character as itself.
	Flag, Character bool
	// Landmark, if it has a name, is an address from which the number may be counted, as in PAD-4.
	Landmark Landmark
}

// Landmark is an address with a name.
type Landmark struct {
	Name    string
	Address int
}

// resolve writes as numbers the addresses that are counted from the landmark. It gives "" for one counted otherwise.
func (l Landmark) resolve(statement string) string {
	if l.Name == "" {
		return statement
	}
	if relative.MatchString(statement) {
		return ""
	}
	counted := regexp.MustCompile(`(?i)` + regexp.QuoteMeta(l.Name) + `(\s*[-+]\s*\d{1,5}\b)?`)
	return counted.ReplaceAllStringFunc(statement, func(address string) string {
		offset, _ := strconv.Atoi(strings.Join(strings.Fields(address[len(l.Name):]), ""))
		return strconv.Itoa(l.Address + offset)
	})
}

// Double asks for a double as one number. Its two cells will do instead, if they are named.
type Double struct {
	Whole Number
	Cells List
}

func (d Double) readings(statement string) []Reading {
	named := map[int]bool{}
	for _, word := range wordsOf(statement) {
		named[d.Cells.placeNamed(word)] = true
	}
	// With only one named, the other number may be the whole double.
	found := d.Cells.readings(statement)
	if len(found) > 0 && (named[0] && named[1] || found[0].Labelled && isRight(found[0])) {
		return found
	}
	return d.Whole.readings(statement)
}

func (n Number) readings(statement string) []Reading {
	if found := n.values(statement, 0); len(found) > 0 && found[0].Outcome == Right {
		return found // as a word of its own: in a high base, "A" and "BE" are no chatter
	}
	if value, remark, found := strings.Cut(statement, ", "); found && onlyExplains(remark) {
		statement = value
	}
	statement = places.ReplaceAllString(n.Landmark.resolve(statement), "")
	if n.Digits != 0 && n.Digits != decimal && !strings.ContainsFunc(statement, unicode.IsLetter) {
		statement = withoutSeparators(statement) // in other bases people group digits as they please
	}
	words := wordsOf(grouped.ReplaceAllStringFunc(joinSpelled(statement), withoutSeparators))
	words, base := cutBase(words)
	values := slices.DeleteFunc(slices.Clone(words), func(word string) bool {
		return isChatter(word) || isPlace(word) || among(word, "base")
	})
	if len(values) == 0 && len(words) == 1 {
		values = words
	}
	var found []Reading
	for i, word := range values {
		meanings := n.values(word, base)
		// A value may be said twice, as in "true, -1".
		if len(meanings) == 0 || i > 0 && meanings[0].Plain != found[0].Plain {
			return nil
		}
		found = append(found, meanings...)
	}
	return found
}

// onlyExplains reports whether a clause, as in "0, no digits after the point", cannot change the number before it.
func onlyExplains(clause string) bool {
	const shortest = 3
	words := wordsOf(clause)
	return len(words) >= shortest && !slices.ContainsFunc(words, func(word string) bool {
		_, isSpelled := spelled(word)
		return isSpelled || isDoubt(word) || baseNamed(word) != 0 || strings.ContainsAny(word, "0123456789") ||
			among(word, `minus negative negated plus times less more not but wait base true false
				hundred thousand million`)
	})
}

func withoutSeparators(digits string) string {
	return strings.NewReplacer(",", "", "_", "", " ", "").Replace(digits)
}

// cutBase takes out "hex" or "base 16", if there is a value for it to apply to. With none, base is 0.
func cutBase(words []string) (rest []string, base int) {
	for i, word := range words {
		length := 1
		if base = baseNamed(word); base == 0 && among(word, "base") && i+1 < len(words) {
			base, _ = strconv.Atoi(strings.TrimRight(words[i+1], "."))
			length++
		}
		rest = slices.Concat(words[:i], words[min(i+length, len(words)):])
		if base >= 2 && base <= 36 && slices.ContainsFunc(rest, isRemark) {
			return rest, base
		}
	}
	return words, 0
}

// values gives the readings of one word. stated is a base that was named beside it, or 0.
func (n Number) values(word string, stated int) []Reading {
	inside, quoted := unquote(word)
	found := n.numerals(strings.ToLower(inside), stated)
	if len(inside) == 1 && (quoted || n.Character && len(found) == 0) {
		code := n.reading(big.NewInt(int64(inside[0])))
		// A bare digit is a number: telling 5 from "5" is the point of such a question.
		if n.Character || len(found) == 0 {
			return append([]Reading{code}, found...)
		}
		return append(found, code)
	}
	if truth, isTruth := truthOf(inside); isTruth && n.Flag {
		if truth == (n.Value.Sign() != 0) {
			return []Reading{n.reading(n.Value)}
		}
		return []Reading{judged(map[bool]string{true: "-1", false: "0"}[truth], false)}
	}
	return found
}

func (n Number) numerals(word string, stated int) []Reading {
	word = strings.TrimSuffix(word, ".") // a full stop, or the mark of a double
	unsigned := strings.TrimLeft(word, "+-")
	if value, isSpelled := spelled(unsigned); isSpelled {
		word = strings.TrimSuffix(word, unsigned) + strconv.Itoa(value)
	}
	usual := cmp.Or(n.Digits, decimal)
	var found []Reading
	add := func(digits string, base int) {
		if value, isNumber := new(big.Int).SetString(digits, base); isNumber {
			found = append(found, n.readingIn(value, base))
		}
	}
	add(word, cmp.Or(stated, usual))
	add(withoutBaseMark(word))
	if len(found) == 0 {
		found = n.misfit(word, usual)
	}
	if len(found) > 0 && stated != 0 {
		add(word, usual)
	}
	if len(found) > 0 && n.BaseInUse >= 2 && n.BaseInUse <= 36 {
		add(word, n.BaseInUse)
	}
	return found
}

// withoutBaseMark reads $FF, 0xFF, FFh and their like. The digits are "" if there is no such mark.
func withoutBaseMark(word string) (digits string, base int) {
	unsigned := strings.TrimPrefix(word, "-")
	sign := strings.TrimSuffix(word, unsigned)
	for _, marks := range []struct {
		base               int
		prefixes, suffixes string
	}{{16, "$ 0x", "h ₁₆"}, {2, "% 0b", "b ₂"}, {8, "0o", "o q ₈"}, {decimal, "#", "d ₁₀"}} {
		for prefix := range strings.FieldsSeq(marks.prefixes) {
			if rest, found := strings.CutPrefix(unsigned, prefix); found {
				return sign + rest, marks.base
			}
		}
		for suffix := range strings.FieldsSeq(marks.suffixes) {
			if rest, found := strings.CutSuffix(word, suffix); found {
				return rest, marks.base
			}
		}
	}
	return "", decimal
}

// misfit reads what is no whole number in the base, but is still an answer: a fraction, or digits of a higher base.
func (n Number) misfit(word string, base int) []Reading {
	whole, fraction, isFraction := strings.Cut(word, ".")
	if isFraction && fractional.MatchString(word) {
		if strings.Trim(fraction, "0") == "" && whole != "" {
			return slices.Concat(n.numerals(whole, 0), n.numerals(whole+fraction, 0))
		}
		found := []Reading{judged(word, false)}
		if len(fraction) == len("000") { // much of the world groups thousands with a point
			found = append(found, n.numerals(whole+fraction, 0)...)
		}
		return found
	}
	_, isNumeral := new(big.Int).SetString(word, max(base, 16))
	if isNumeral && n.Digits != 0 {
		return []Reading{judged(strings.ToUpper(word), false)}
	}
	return nil
}

// readingIn does not take the question's own number for its answer, as a mark of another base would let it.
func (n Number) readingIn(value *big.Int, base int) Reading {
	if n.Digits != 0 && base != n.Digits {
		return Reading{}
	}
	return n.reading(value)
}

// reading writes a cell as signed, so that its two spellings agree.
func (n Number) reading(value *big.Int) Reading {
	plain := func(v *big.Int) string {
		if n.Bits > 0 && v.Sign() > 0 && v.BitLen() == n.Bits {
			v = new(big.Int).Sub(v, new(big.Int).Lsh(big.NewInt(1), uint(n.Bits)))
		}
		return strings.ToUpper(v.Text(cmp.Or(n.Digits, decimal)))
	}
	return judged(plain(value), plain(value) == plain(n.Value))
}

// YesNo asks for yes or no.
type YesNo bool

func (want YesNo) readings(statement string) []Reading {
	words := slices.DeleteFunc(wordsOf(statement), isChatter)
	if len(words) == 0 {
		return nil
	}
	said, found := truthOf(words[0])
	takesBack := func(word string) bool {
		other, isTruth := truthOf(word)
		return isDoubt(word) || among(word, "idea clue wait but") || isTruth && other != said
	}
	if !found || slices.ContainsFunc(words[1:], takesBack) || !said && agrees.MatchString(statement) {
		return nil
	}
	return []Reading{judged(strconv.FormatBool(said), said == bool(want))}
}

// Accepted asks whether a run goes on. There, unlike at other questions, "no error" is no way to say no.
type Accepted bool

func (want Accepted) readings(statement string) []Reading {
	if unrefused.MatchString(statement) {
		return nil
	}
	return YesNo(want).readings(statement)
}
