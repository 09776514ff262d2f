package answers

import (
	"math/big"
	"regexp"
	"slices"
	"strings"
)

var (
	depthMark = regexp.MustCompile(`^<\d+>`)
	thousands = regexp.MustCompile(`\b\d{1,3}(,\d{3})+\b`)
	up        = regexp.MustCompile(`(?i)(from )?(the )?bottom[- ]*(first|up|(to|->)[- ]*(the )?top)|from (the )?bottom`)
	down      = regexp.MustCompile(`(?i)(from )?(the )?top[- ]*(first|down|(to|->)[- ]*(the )?bottom)|from (the )?top`)
	over      = regexp.MustCompile(`(?i)(\d\.?)\s+(?:is )?(?:on top of|above|over)\s+(?:the |a )?(-?\d)`)
	under     = regexp.MustCompile(`(?i)(\d\.?)\s+(?:is )?(?:under|underneath|below|beneath)\s+(?:the |a )?(-?\d)`)
)

// List asks for several numbers. They come in order, unless they are labelled.
type List struct {
	Items []Number
	// Labels has, for each item, the words that name it, with spaces between.
	Labels []string
	// Stack says that the items are cells, bottom first, and that how many there are is part of the answer.
	Stack bool
}

// labelled is a value as it was typed, and the place that was named for it.
type labelled struct {
	word  string
	place int
}

const unplaced = -1

func (l List) readings(statement string) []Reading {
	if l.Stack && (isNothing(statement) || slices.Contains([]string{"[]", "()", "<0>"}, withoutSeparators(statement))) {
		return []Reading{judged("nothing", len(l.Items) == 0)}
	}
	statement, _ = unquote(joinSpelled(statement))
	statement = depthMark.ReplaceAllString(statement, "") // as .S prints it
	statement, topFirst := cutDirection(statement)
	// A comma may part two values, or the thousands of one. The reading with the right count comes first.
	joined := thousands.ReplaceAllStringFunc(statement, withoutSeparators)
	var fitting, others []Reading
	for _, text := range slices.Compact([]string{statement, joined}) {
		for _, values := range l.labellings(wordsOf(text)) {
			if topFirst {
				slices.Reverse(values)
			}
			if len(values) == len(l.Items) {
				fitting = append(fitting, l.judge(values)...)
			} else if l.Stack {
				others = append(others, l.judge(values)...)
			}
		}
	}
	return append(fitting, others...)
}

// cutDirection takes out a phrase that says which way round the cells are.
func cutDirection(statement string) (rest string, topFirst bool) {
	topFirst = down.MatchString(statement) || over.MatchString(statement)
	rest = down.ReplaceAllString(up.ReplaceAllString(statement, ""), "")
	return under.ReplaceAllString(over.ReplaceAllString(rest, "$1 $2"), "$1 $2"), topFirst
}

func (l List) placeNamed(word string) int {
	return slices.IndexFunc(l.Labels, func(names string) bool { return among(word, names) })
}

// labellings gives the ways of matching labels with values. Between commas, labels come either before
// their values or after. There are two ways only where both are possible, as in "959 DPL 1".
func (l List) labellings(words []string) [][]labelled {
	var before, after []labelled
	for part := range strings.SplitSeq(strings.Join(words, " "), ",") {
		words := slices.DeleteFunc(strings.Fields(part), func(word string) bool {
			return l.placeNamed(word) < 0 && (isChatter(word) || baseNamed(word) == decimal)
		})
		leading, leads := l.attach(words)
		slices.Reverse(words)
		trailing, trails := l.attach(words)
		slices.Reverse(trailing)
		switch {
		case !leads && !trails:
			return nil
		case !leads:
			leading = trailing
		case !trails:
			trailing = leading
		}
		before, after = append(before, leading...), append(after, trailing...)
	}
	if len(before) == 0 {
		return nil
	}
	return [][]labelled{before, after}
}

// attach gives each label to the value that follows it, and reports whether all found one.
func (l List) attach(words []string) (values []labelled, whole bool) {
	place := unplaced
	for _, word := range words {
		switch named := l.placeNamed(word); {
		case named < 0:
			values, place = append(values, labelled{word, place}), unplaced
		case place == unplaced && len(values) > 0 && values[len(values)-1].place == named: // said twice
		case place != unplaced && place != named:
			return nil, false
		default:
			place = named
		}
	}
	return values, place == unplaced
}

// ordered puts labelled values in their places, and the others in those that are left.
func ordered(values []labelled) (words []string, possible bool) {
	words = make([]string, len(values))
	var rest []string
	for _, v := range values {
		switch {
		case v.place == unplaced:
			rest = append(rest, v.word)
		case v.place >= len(words) || words[v.place] != "":
			return nil, false
		default:
			words[v.place] = v.word
		}
	}
	if values[0].place == len(values)-1 { // it starts from the top, and so goes on downwards
		slices.Reverse(rest)
	}
	for i := range words {
		if words[i] == "" {
			words[i], rest = rest[0], rest[1:]
		}
	}
	return words, true
}

// judge gives the natural reading of the values, and then a right one if they have any.
func (l List) judge(values []labelled) []Reading {
	words, possible := ordered(values)
	if !possible {
		return nil
	}
	right := len(words) == len(l.Items)
	couldBeRight := right
	for i, word := range words {
		item := Number{Value: new(big.Int)}
		if len(l.Items) > 0 {
			item = l.Items[min(i, len(l.Items)-1)]
		}
		meanings := item.values(word, 0)
		if len(meanings) == 0 || meanings[0].Outcome == Unclear {
			return nil
		}
		words[i] = meanings[0].Plain
		right = right && isRight(meanings[0])
		couldBeRight = couldBeRight && slices.ContainsFunc(meanings, isRight)
	}
	plain := strings.Join(words, " ")
	natural := judged(plain, right)
	natural.Labelled = slices.ContainsFunc(values, func(v labelled) bool { return v.place != unplaced })
	return []Reading{natural, judged(plain, couldBeRight)}
}
