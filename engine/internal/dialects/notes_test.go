package dialects_test

import (
	"regexp"
	"strings"
	"testing"

	"github.com/forthnum/forthnum/engine/internal/dialects"
	"github.com/forthnum/forthnum/engine/internal/dialects/common"
	"github.com/forthnum/forthnum/engine/internal/forth"
)

func TestSharedNotesFitEveryDialect(t *testing.T) {
	headings := regexp.MustCompile(`(?m)^: (\S+)$`).FindAllStringSubmatch(common.Notes, -1)
	var used strings.Builder
	for _, dialect := range dialects.All() {
		m := forth.New(dialect())
		for _, heading := range headings {
			word := m.Find(heading[1])
			for _, site := range word.Sites {
				if site.Note == "" && site.Token != ";" {
					t.Errorf("%s: %s has no note", m.Dialect.Name, site.Place())
				}
				used.WriteString(site.Note + "\n")
			}
		}
	}
	tokenNote := regexp.MustCompile(`(?m)^  \\ \S+ (?:\[.*?\] )?(.*)$`)
	for _, note := range tokenNote.FindAllStringSubmatch(common.Notes, -1) {
		if !strings.Contains(used.String(), note[1]) {
			t.Errorf("no dialect uses the note %q", note[1])
		}
	}
}

func TestOwnNoteReplacesOnlyItsSharedOne(t *testing.T) {
	d := dialects.All()[0]()
	d.Source = append(d.Source, ": SAMPLE\n\\ Its own summary.\n  DUP DUP OVER ;\n  \\ DUP Its own.\n")
	d.Notes = `
: SAMPLE
\ The shared summary.
\ does: Shared.
  \ TUCK Skipped.
  \ DUP Replaced.
  \ DUP [copy] The
  \  second.
  \ SWAP|OVER Either spelling.
`
	word := forth.New(d).Find("SAMPLE")
	got := word.Summary + "/" + word.Does
	for _, site := range word.Sites[:3] {
		got += "/" + site.Labels + ":" + site.Note
	}
	if want := "Its own summary./Shared./:Its own./copy:The second./:Either spelling."; got != want {
		t.Errorf("got %q, want %q", got, want)
	}
}
