package hints_test

import (
	"bufio"
	"os"
	"regexp"
	"strings"
	"testing"

	"github.com/forthnum/forthnum/engine/internal/dialects"
	"github.com/forthnum/forthnum/engine/internal/forth"
	"github.com/forthnum/forthnum/engine/internal/hints"
)

// use is Forth text with ~ where the advice goes, and what the missing word would have made it print.
type use struct{ text, want string }

// readUses gives the uses in testdata/uses.txt that apply to a dialect, by word.
func readUses(t *testing.T, dialect string) map[string][]use {
	t.Helper()
	file, err := os.Open("testdata/uses.txt")
	if err != nil {
		t.Fatal(err)
	}
	defer file.Close()
	sections, section := map[string]map[string][]use{}, ""
	for lines := bufio.NewScanner(file); lines.Scan(); {
		line := lines.Text()
		if heading, found := strings.CutPrefix(line, "== "); found {
			section = heading
			sections[section] = map[string][]use{}
		}
		if columns := strings.Split(line, " | "); len(columns) == 3 && section != "" {
			for name := range strings.FieldsSeq(columns[0]) {
				sections[section][name] = append(sections[section][name], use{columns[1], columns[2]})
			}
		}
	}
	uses := sections["all"]
	for name, own := range sections[dialect] {
		uses[name] = own
	}
	return uses
}

// firstChoice is the first piece of Forth that the advice says to write or use.
func firstChoice(advice string) string {
	match := regexp.MustCompile(`(?:write|use) (.+?)(?:, | [a-z]|$)`).FindStringSubmatch(advice)
	if match == nil {
		return ""
	}
	return match[1]
}

func run(d *forth.Dialect, text string) (string, *forth.Fault) {
	var out strings.Builder
	m := forth.New(d)
	m.Out = &out
	m.Feed(text, 1_000_000)
	m.Run()
	return strings.TrimSpace(out.String()), m.Fault
}

type spellingCheck func(t *testing.T, m *forth.Machine, uses map[string][]use, name, advice string)

func eachSpelling(t *testing.T, check spellingCheck) {
	for _, describe := range dialects.All() {
		d := describe()
		t.Run(d.Name, func(t *testing.T) {
			t.Parallel()
			m, uses := forth.New(d), readUses(t, d.Name)
			for name, advice := range d.Spellings() {
				check(t, m, uses, name, advice)
			}
		})
	}
}

func TestSpellingsAreOfMissingWordsAndNameOnlyWordsThatExist(t *testing.T) {
	// These are names of types, or stand for the learner's own text.
	notWords := regexp.MustCompile(`^(CDATA|CHARACTER|A)$`)
	eachSpelling(t, func(t *testing.T, m *forth.Machine, _ map[string][]use, name, advice string) {
		if m.Find(name) != nil {
			t.Errorf("%s has advice, but is a word", name)
		}
		if d := m.Dialect; hints.WhoLacks(d, name) == d.Title && (d.Original.Has(name) || !d.Original.WasRun()) {
			t.Errorf("the real system is said to lack %s", name)
		}
		for token := range strings.FieldsSeq(advice) {
			token = strings.TrimSuffix(token, ",")
			isName := token == forth.Upper(token) && token != strings.ToLower(token)
			if !isName || token == name || notWords.MatchString(token) {
				continue
			}
			if original := m.Dialect.Original; m.Find(token) == nil || original.WasRun() && !original.Has(token) {
				t.Errorf("the advice for %s names %s, which is missing here or on the real system", name, token)
			}
		}
	})
}

func TestFollowingASpellingDoesWhatTheMissingWordDoes(t *testing.T) {
	eachSpelling(t, func(t *testing.T, m *forth.Machine, uses map[string][]use, name, advice string) {
		if len(uses[name]) == 0 {
			t.Errorf("testdata/uses.txt has no use of %s", name)
		}
		for _, u := range uses[name] {
			text := strings.ReplaceAll(u.text, "~", firstChoice(advice))
			got, fault := run(m.Dialect, text)
			if got != u.want || fault != nil {
				t.Errorf("%s: %q printed %q with the fault %+v; want %q", name, text, got, fault, u.want)
			}
		}
	})
}
