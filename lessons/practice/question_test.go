package practice

import (
	"fmt"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/forthnum/forthnum/engine/testdata/sweep"
)

const shortTopics = "cells base total token held picture"

// forMany checks so many questions at each level of some topics.
func forMany(t *testing.T, topics string, seeds int, check func(t *testing.T, q *Question)) {
	for topic := range strings.FieldsSeq(topics) {
		t.Run(topic, func(t *testing.T) {
			t.Parallel()
			for i := range 3 * seeds {
				q := recipe{Topic(topic), easy + level(i%3), Seed(i)}.question()
				check(t, q)
				if t.Failed() {
					t.Fatalf("in %s: %v", q.key, q.Text)
				}
			}
		})
	}
}

func shown(q *Question) string { return q.Text[len(q.Text)-1].String() }

func numbersIn(text string) []int {
	var numbers []int
	for _, digits := range regexp.MustCompile(`-?\d+`).FindAllString(text, -1) {
		numbers = append(numbers, valueOf(digits, 10))
	}
	return numbers
}

// baseIn is the base that some Forth or a question's words set.
func baseIn(text string) int {
	stated := regexp.MustCompile(`(\d+) BASE !|in base (\d+)`).FindStringSubmatch(text)
	switch {
	case stated != nil:
		return valueOf(stated[1]+stated[2], 10)
	case strings.Contains(text, "HEX"):
		return 16
	case strings.Contains(text, "OCTAL"):
		return 8
	}
	return 10
}

// onPaper answers a question from its words alone, without the engine.
func onPaper(t *testing.T, q *Question) string {
	ask, code := marked(q.Text[0]), shown(q)
	words, base := strings.Fields(code), baseIn(ask+code)
	switch n := numbersIn(code); {
	case q.Topic == "cells" && len(n) == 2:
		return strconv.Itoa(n[1]*65536 + n[0])
	case q.Topic == "cells":
		return fmt.Sprintf("low %d, high %d", n[0]&0xFFFF, n[0]>>16)
	case q.Topic == "base" && strings.Contains(code, "DECIMAL"):
		return strconv.Itoa(valueOf(words[len(words)-3], base))
	case q.Topic == "base":
		return inBase(n[0], base)
	case q.Topic == "total":
		stated := regexp.MustCompile("After `(\\w+)` the total is (\\d+),").FindStringSubmatch(ask)
		if !strings.HasPrefix(code, stated[1]) || valueOf(stated[1], base) != valueOf(stated[2], 10) {
			t.Errorf("the question is false: %s", ask)
		}
		return strconv.Itoa(valueOf(withoutMarks(code)[:len(stated[1])+1], base))
	case q.Topic == "token":
		body, negative := strings.CutPrefix(code, "-")
		value, dpl := valueOf(withoutMarks(body), base), -1
		if negative {
			value = -value
		}
		if at := strings.LastIndexAny(body, ",-./"); at >= 0 {
			dpl = len(body) - at - 1
		}
		return fmt.Sprintf("%d, DPL %d", value, dpl)
	default:
		return heldOnPaper(words, n[0], base)
	}
}

func heldOnPaper(words []string, value, base int) string {
	held, left := "", max(value, -value)
	for i, word := range words {
		for more := word == "#" || word == "#S"; more; more = word == "#S" && left > 0 {
			held, left = inBase(left%base, base)+held, left/base
		}
		if word == "HOLD" {
			held = words[i-1] + held
		}
		if word == "SIGN" && value < 0 {
			held = "-" + held
		}
	}
	return held
}

// spellings are the usual ways to write a question's answer.
func spellings(q *Question) []string {
	all := []string{q.Answer, "  " + strings.ToLower(q.Answer) + " ", strings.ReplaceAll(q.Answer, "-", "−")}
	switch n := numbersIn(q.Answer); {
	case q.Topic == "held", q.Topic == "picture":
		return append(all, `"`+q.Answer+`"`, "'"+q.Answer+"'", "`"+q.Answer+"`", "“"+q.Answer+"”")
	case q.Topic == "token":
		for _, form := range []string{"%d %d", "%d, %d", "%d. %d", "double=%d dpl=%d", "DPL %[2]d and %[1]d"} {
			all = append(all, fmt.Sprintf(form, n[0], n[1]))
		}
		return all
	case strings.HasPrefix(q.Answer, "low"):
		return append(all, pair(n[0], n[1]), pair(int(int16(n[0])), int(uint16(n[1]))),
			fmt.Sprintf("high: %d, low: %d", n[1], n[0]), fmt.Sprintf("%d hi %d lo", n[1], n[0]))
	case strings.HasSuffix(q.Form, "base 16"):
		return append(all, "$"+q.Answer, "0x"+q.Answer, q.Answer+"h", "0"+q.Answer)
	case strings.HasSuffix(q.Form, "base 2"):
		return append(all, "%"+q.Answer, "0b"+q.Answer, "00"+q.Answer, q.Answer[:2]+" "+q.Answer[2:])
	case q.Form == "a decimal number" && n[0] >= 1000:
		return append(all, q.Answer+".", fmt.Sprintf("%d,%03d", n[0]/1000, n[0]%1000))
	}
	return all
}

func TestShortAnswersAreRightAndSayOnlyWhatIsTrue(t *testing.T) {
	forMany(t, shortTopics, sweep.Count(10, 70), func(t *testing.T, q *Question) {
		if want := onPaper(t, q); q.Answer != want {
			t.Errorf("the answer is %q, but on paper it is %q", q.Answer, want)
		}
		for _, answer := range spellings(q) {
			if v := q.Judge(answer); !v.Right {
				t.Errorf("%q is refused: %v", answer, v.Reply)
			}
		}
		for _, s := range q.slips {
			v := q.Judge(s.answer)
			if v.Right || v.Unreadable != s.ofForm || v.Reply.String() != s.reply.String() {
				t.Errorf("the slip %q is judged %+v, where the answer is %q", s.answer, v, q.Answer)
			}
			checkSentence(t, q, s.reply.String())
		}
		if len(q.slips) == 0 {
			t.Error("no wrong answer is foreseen")
		}
		checkSentence(t, q, q.Why.String())
		checkSentence(t, q, q.method)
		checkWorking(t, q)
		run := q.at.Run()
		line := run.Program().Text
		trap := strings.Contains(line, "<# ROT SIGN") || strings.Contains(line, "<#") && !strings.Contains(line, "#S")
		if run.Err() != nil || len(run.Warnings()) > 0 && !trap {
			t.Errorf("the question's own run goes wrong: %v %v", run.Err(), run.Warnings())
		}
	})
}

// checkSentence holds each claim that has a number in it, or that depends on the numbers, against the question.
func checkSentence(t *testing.T, q *Question, sentence string) {
	dpl := strings.TrimPrefix(regexp.MustCompile(`DPL .*`).FindString(q.Answer), "DPL ")
	plural := map[bool]string{true: "digit ", false: "digits "}[dpl == "1"]
	rest := strings.NewReplacer(
		"in units of 65536", "", "has 65536 values", "", "at most 65535", "", "high cell times 65536,", "", "F83", "",
		"stays at "+dpl+" ", "", "counts "+dpl+" "+plural, "",
	).Replace(sentence)
	if strings.ContainsAny(rest, "0123456789") {
		t.Errorf("no rule vouches for the number in %q", sentence)
	}
	code, working := shown(q), strings.Join(q.Working, "\n")
	zeros := len(regexp.MustCompile(`(?m)^ *0 ÷`).FindAllString(working, -1))
	for claim, holds := range map[string]bool{
		"so # holds zeros":          zeros > strings.Count(code, "#S"),
		"but #S always holds one":   zeros == 1 && strings.Contains(code, "#S"),
		"There is no #S":            !strings.Contains(code, "#S") && !strings.Contains(working, " 0 remainder"),
		"SIGN holds the minus":      strings.Contains(q.Answer, "-"),
		"The number is positive":    code[0] != '-',
		"There is no mark":          !strings.ContainsAny(code[1:], marks) && code[0] != '.',
		"A mark only sets":          strings.Contains(code, "."),
		"Only the high cell has a ": strings.Contains(code, "-"),
	} {
		if strings.Contains(sentence, claim) && !holds {
			t.Errorf("%q is not true", sentence)
		}
	}
}

// checkWorking does each row's arithmetic, and follows the rows to the answer.
func checkWorking(t *testing.T, q *Question) {
	product := regexp.MustCompile(`^(?:"(\w)" +)?(-?\d+) × (\d+) \+ +(\d+) = +(-?\d+)$`)
	holding := regexp.MustCompile(`^(?:hold "(.)"| *(\d+) ÷ (\d+) = +(\d+) remainder (\d+)) +"(.+)"$`)
	result, carried := "", -1
	for _, row := range q.Working {
		p, h := product.FindStringSubmatch(row), holding.FindStringSubmatch(row)
		var sound bool
		switch {
		case p != nil:
			n := numbersIn(strings.Join(p[2:], " "))
			sound = n[0]*n[1]+n[2] == n[3] && (p[1] == "" || valueOf(p[1], 36) == n[2] && n[0] == max(0, carried))
			result, carried = p[5], n[3]
		case h != nil && h[1] != "":
			sound, result = h[6] == h[1]+result, h[6]
		case h != nil:
			n := numbersIn(strings.Join(h[2:6], " "))
			sound = n[0]/n[1] == n[2] && n[0]%n[1] == n[3] && h[6] == inBase(n[3], 36)+result &&
				(carried == n[0] || carried < 0)
			result, carried = h[6], n[2]
		}
		if !sound {
			t.Errorf("this row is wrong: %s", row)
		}
	}
	answer, _, _ := strings.Cut(q.Answer, ", DPL")
	if !slices.Contains([]string{answer, strings.TrimPrefix(answer, "-"), strings.TrimSuffix(shown(q), ".")}, result) {
		t.Errorf("the working ends at %q, not %q", result, answer)
	}
}

func TestTheStepperOpensWhereTheAnswerShows(t *testing.T) {
	forMany(t, shortTopics, 8, func(t *testing.T, q *Question) {
		c, err := q.Step("")
		if err != nil {
			t.Fatal(err)
		}
		state := c.State()
		data, _ := c.Stacks(2)
		seen := []string{state.Held, c.Number(), strings.TrimSpace(c.Run().Output()[:state.Printed])}
		if cells, _ := c.Cells(); len(cells) > 0 {
			seen = append(seen, data.Items[0].Whole, fmt.Sprintf("%s, DPL %d", data.Items[0].Whole, state.DPL),

				fmt.Sprintf("low %d, high %d", cells[0], int16(cells[len(cells)-1])))
		}
		if !slices.Contains(seen, q.Answer) {
			t.Errorf("the step shows %q, and not %q", seen, q.Answer)
		}
	})
}

func TestABeliefWithNoMistakeAgreesWithTheMachine(t *testing.T) {
	for i := range 150 {
		e := chooseExample(newDice(Seed(i)), easy+level(i%3))
		line := e.before() + e.forth()
		if got, want := (belief{}).text(e, len(e.picture)), printed(runLine(line)); got != want {
			t.Fatalf("%s prints %q, not %q", line, want, got)
		}
	}
}

func TestMisconceptionsAreNamed(t *testing.T) {
	about := func(e example) *Question {
		q := &Question{at: runLine(e.before() + e.forth())}
		q.expect(asText(printed(q.at), e.base), printed(q.at))
		explainHolding(q, e, len(e.picture))
		return q
	}
	cents, money := grouped(".", 2), append(grouped(".", 2), hold("$"), minusSign)
	for _, c := range []struct {
		q       *Question
		replies map[string]string
	}{
		{about(example{cents, 12345, 10}), map[string]string{
			"12.345": "left to right", "54.321": "on the right", "1234645": "code",
			"3.45": "one digit", "99": "in turn",
		}},
		{about(example{cents, 5, 10}), map[string]string{".05": "at least one", "0.5": "holds a zero", ".5": "stops"}},
		{about(example{digitsOf(3), 12345, 10}), map[string]string{"12345": "dropped", "123": "left to right"}},
		{about(example{money, -250, 10}), map[string]string{"$2.50": "loses the minus"}},
		{about(example{grouped(":", 1), 255, 16}), map[string]string{"25:5": "decimal"}},
		{askSplit(70000, 4464, 1), map[string]string{
			"1 4464": "wrong way round", "70000 0": "at most 65535", "4465 1": "65536 values", "0 7": "decimal digits",
		}},
		{askSplit(-5, 65531, -1), map[string]string{
			"-5 0": "high cell zero", "5 -1": "size in one", "65530 65535": "adds one",
		}},
		{askJoin(5, 2), map[string]string{"327682": "first cell", "7": "equals", "25": "side by side"}},
		{askIntoBase(44, 16), map[string]string{
			"44": "still decimal", "C2": "order", "212": "two characters", "2B": "A is ten", "68": "other way",
		}},
		{askFromBase("2C", 16), map[string]string{
			"32": "by ten", "194": "from the right", "45": "A is ten", "14": "only adds",
		}},
	} {
		for answer, want := range c.replies {
			if v := c.q.Judge(answer); v.Right || !strings.Contains(v.Reply.String(), want) {
				t.Errorf("%s for %s: the reply is %q, without %q", answer, c.q.Answer, v.Reply, want)
			}
		}
	}
}

func TestMisconceptionsAboutATokenAreNamed(t *testing.T) {
	for token, replies := range map[string]map[string]string{
		"123.45": {
			"123.45 2": "keeps the point", "12345 3": "before the mark", "123 2": "stops at", "2 12345": "way round",
		},
		"-1,234.5": {"-12345 4": "first mark", "12345 1": "sign is wrong", "-1,234.5 1": "keeps the point"},
		"7.50":     {"75 1": "drops a zero"},
		"1,250":    {"1,250 -1": "only a point"},
		"42.":      {"42 -1": "no mark at all"},
		"42":       {"42 0": "no digit after"},
	} {
		for answer, want := range replies {
			if reply := askAboutToken(token, 10).Judge(answer).Reply.String(); !strings.Contains(reply, want) {
				t.Errorf("%s for %s: the reply is %q, without %q", answer, token, reply, want)
			}
		}
	}
}

func TestWhatIsNoAnswerDoesNotCount(t *testing.T) {
	forMany(t, shortTopics, 3, func(t *testing.T, q *Question) {
		for _, answer := range []string{"", " ", "?", "I don't know", "数", "\x1b", `""`, "-"} {
			if v := q.Judge(answer); !v.Unreadable || !strings.Contains(v.Reply.String(), q.Form) {
				t.Errorf("%q is judged %+v", answer, v)
			}
		}
	})
	if v := askAboutToken("1.F", 16).Judge("1F 1"); !v.Unreadable {
		t.Errorf("a value in hex is judged %+v", v)
	}
}

func TestAnyFormOfTheRightForthPasses(t *testing.T) {
	forMany(t, "bug write", 2, func(t *testing.T, q *Question) {
		_, body, _ := strings.Cut(strings.TrimSuffix(q.Answer, ";"), "\n")
		byCode := regexp.MustCompile(`ASCII (.)`).ReplaceAllStringFunc(q.Answer, func(s string) string {
			return strconv.Itoa(int(s[len(s)-1]))
		})
		for _, right := range []string{q.Answer, strings.ToLower(q.Answer), body, byCode} {
			if v := q.Judge(right); !v.Right {
				t.Errorf("%q is refused: %v", right, v.Reply)
			}
		}
		if v := q.Judge(q.Exercise.Start); v.Right || !v.Unreadable {
			t.Errorf("the starting text is judged %+v", v)
		}
		short := bugsOf(q.task.picture)[0]
		if v := q.Judge(q.task.define(short.forth) + ` \ mine`); v.Right ||
			!strings.HasSuffix(marked(v.Reply), short.cause) {
			t.Errorf("%s is judged %+v", short.forth, v)
		}
	})
}

func TestEveryBugShowsInTheExamplesAsItsCauseSays(t *testing.T) {
	seen := map[string]bool{}
	for i := range 150 {
		task := newTask(newDice(Seed(i)), easy+level(i%3))
		if seen[task.forth()] {
			continue
		}
		seen[task.forth()] = true
		want := outputs(task.define(task.forth()), task.inputs)
		for _, b := range bugsOf(task.picture) {
			got := outputs(task.define(b.forth), task.inputs)
			if slices.Equal(got, want) || slices.Contains(got, "") || !causeFits(b.cause, got[0], want[0]) {
				t.Errorf("%s prints %q for %q: %s", b.forth, got, want, b.cause)
			}
		}
	}
}

// causeFits holds what a cause says against the output for a long number.
func causeFits(cause, got, want string) bool {
	groups := regexp.MustCompile(`\d+`)
	g, w := groups.FindAllString(got, -1), groups.FindAllString(want, -1)
	extra := func() int {
		if len(w) > 1 && strings.Count(strings.Join(g, " "), " ") < len(w)-1 {
			return -len(w[len(w)-1]) // the group is gone
		}
		return len(g[len(g)-1]) - len(w[len(w)-1])
	}
	for claim, holds := range map[string]bool{
		"a digit too few":  extra() == -1,
		"a digit too many": extra() == 1,
		"only one digit":   len(g[0]) == 1,
		"are never held":   len(g) == len(w)-1,
		"only zeros":       valueOf(g[0], 10) == 0,
		"printed ahead":    withoutMarks(got[:1]) == "",
		"huge unsigned":    len(withoutMarks(got)) == 10,
		"No minus":         !strings.Contains(got, "-"),
		"at the wrong end": strings.HasPrefix(got, "-") == strings.HasSuffix(want, "-"),
		"opening char":     got == want[1:]+want[:1],
	} {
		if strings.Contains(cause, claim) && !holds {
			return false
		}
	}
	return true
}

func TestForthIsJudgedBeyondTheExamples(t *testing.T) {
	q := recipe{"write", easy, 1}.question()
	// This is right for as many digits as the examples have.
	lucky := strings.Replace(q.Answer, "#S", "# 2DUP OR IF # THEN 2DUP OR IF # THEN", 1)
	v := q.Judge(lucky)
	last := v.Trials[len(v.Trials)-1]
	if v.Right || !last.Unshown || !strings.Contains(v.Reply.String(), last.Program.Text) {
		t.Errorf("%s is judged %+v", lucky, v)
	}
	if v := q.Judge(": SHOW BEGIN AGAIN ;"); v.Right || v.Unreadable {
		t.Errorf("an endless loop is judged %+v", v)
	}
	if _, err := q.Step(": SHOW NOSUCH ;"); err == nil {
		t.Error("code that does not load opens in the stepper")
	}
}
