package gforth_test

import (
	"slices"
	"strings"
	"testing"

	"github.com/forthnum/forthnum/engine"
)

func TestEveryStepOfTheConversionWordsGivesAReason(t *testing.T) {
	converts := map[string]bool{}
	for _, word := range record(t, engine.Line, "").Words() {
		converts[word.Name] = word.Converts
	}
	reported := map[string]bool{}
	for _, c := range allCases() {
		steps, _ := record(t, engine.Line, c.source).Walk(engine.AllSteps)
		for cursor := range steps {
			s := cursor.State()
			note := s.Effect + " " + s.Reason
			broken := strings.Contains(note, "(nothing)") || strings.ContainsAny(note, "{}") ||
				strings.Contains(note, `\x00\x00`)
			key := s.In + " " + s.Token
			if (s.Effect == "" || broken || converts[s.In] && s.Reason == "") && !reported[key] {
				reported[key] = true
				t.Errorf("%q: %s in %q is explained as %q", c.source, s.Token, s.In, note)
			}
		}
	}
}

func TestTheReaderSaysWhyATokenWasReadSo(t *testing.T) {
	for _, c := range []example{
		{"12", "no point, so DPL is -1"},
		{"1.25", "point makes DPL 2"},
		{"-$41", "overrides BASE with 16"},
		{"'A'", "code of the character"},
		{"1.5e3", "makes it a float"},
	} {
		run := record(t, engine.In, c.source)
		cursor := run.Cursor()
		cursor.Seek(run.Steps())
		if got := cursor.State().Reason; !strings.Contains(got, c.want) {
			t.Errorf("%s is explained as %q; want %q in it", c.source, got, c.want)
		}
	}
}

// shown lists the different values that look takes, in order, while stepping through source.
func shown(t *testing.T, source string, look func(engine.Memory) string) []string {
	t.Helper()
	var values []string
	steps, _ := record(t, engine.Line, source).Walk(engine.AllSteps)
	for cursor := range steps {
		values = append(values, look(cursor.Memory()))
	}
	return slices.Compact(values)
}

func TestTheGaugeFollowsTheFloatStack(t *testing.T) {
	got := shown(t, "1.5e 2e3 F+ FDROP", func(m engine.Memory) string {
		if len(m.Extras) == 0 {
			return ""
		}
		return m.Extras[0].Value
	})
	if want := []string{"", "1.5", "1.5 2000", "2001.5", ""}; !slices.Equal(got, want) {
		t.Errorf("the gauge showed %q; want %q", got, want)
	}
}

func TestTheHeldTextIsThatOfTheInnermostPicture(t *testing.T) {
	got := shown(t, "12. <# # 7 . # #>", func(m engine.Memory) string {
		// HOLD moves the pointer over a stale byte before it stores.
		return strings.Trim(string(m.Hold.Bytes), "\x00\x01")
	})
	if want := []string{"", "2", "", "7", "", "2", "12"}; !slices.Equal(got, want) {
		t.Errorf("the held text was %q; want %q", got, want)
	}
}
