package trace_test

import (
	"encoding/xml"
	"errors"
	"io"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/forthnum/forthnum/engine"
	"github.com/forthnum/forthnum/engine/trace"
)

// readPage checks that a page has only inert elements, properly nested, and gives the text of each by its name.
func readPage(t *testing.T, page string) map[string][]string {
	t.Helper()
	inert := strings.Fields("html head meta title style body section div h1 h2 p pre code span small strong em " +
		"table thead tbody tr th td ol li")
	decoder := xml.NewDecoder(strings.NewReader(
		regexp.MustCompile(`(?s)<meta[^>]*>|<style>.*?</style>`).ReplaceAllString(page, "")))
	texts := map[string][]string{}
	var open [][]byte
	for {
		token, err := decoder.Token()
		if errors.Is(err, io.EOF) {
			return texts
		}
		if err != nil {
			t.Fatalf("%v in\n%s", err, page)
		}
		switch token := token.(type) {
		case xml.StartElement:
			if !slices.Contains(inert, token.Name.Local) {
				t.Errorf("the page has the element %s", token.Name.Local)
			}
			open = append(open, nil)
		case xml.CharData:
			for i := range open {
				open[i] = append(open[i], token...)
			}
		case xml.EndElement:
			texts[token.Name.Local] = append(texts[token.Name.Local], string(open[len(open)-1]))
			open = open[:len(open)-1]
		}
	}
}

func TestForthStaysTextInHTML(t *testing.T) {
	source := ": </script> <# 38 HOLD 32 HOLD 32 HOLD 27 HOLD 60 HOLD #S #> TYPE ; : <b>&amp; </script> ;   7. <b>&amp;"
	for _, format := range []trace.Format{trace.HTML, trace.HTMLHandout} {
		for _, depth := range depths() {
			page := write(t, engine.Program{Text: source}, format, depth)
			texts := readPage(t, page)
			if texts["pre"][0] != source || !strings.Contains(texts["body"][0], `printed "7<\x1B  &"`) {
				t.Errorf("%s at depth %d lost text:\n%s", format, depth, page)
			}
			if regexp.MustCompile(`(?i)url\(|@import|src=|href=|</script`).MatchString(page) {
				t.Errorf("%s at depth %d reaches outside itself", format, depth)
			}
		}
	}
}

func TestTheKeyCanBeLeftOutOrPrintedAlone(t *testing.T) {
	run, err := engine.Program{Kind: engine.Out, Text: "-98765", Picture: "money"}.Record(20_000)
	if err != nil {
		t.Fatal(err)
	}
	for _, format := range []trace.Format{trace.Worksheet, trace.HTML} {
		for _, depth := range depths() {
			for _, key := range []trace.Key{trace.KeyAtEnd, trace.NoKey, trace.KeyOnly} {
				var out strings.Builder
				err := trace.Options{Format: format, Depth: depth, Key: key}.Write(&out, run)
				if err != nil {
					t.Fatal(err)
				}
				asks, answers := strings.Contains(out.String(), "Fill in"), strings.Contains(out.String(), "987.65")
				if asks != (key != trace.KeyOnly) || answers != (key != trace.NoKey) {
					t.Errorf("%s at depth %d with key %d: asks %v, answers %v", format, depth, key, asks, answers)
				}
				if format == trace.HTML {
					readPage(t, out.String())
				}
			}
		}
	}
}

func TestEveryBlankHasAWholeLabel(t *testing.T) {
	dangling := regexp.MustCompile(`\\_ [^;|]*\b(of|at|from|past)(;|,| \|)`)
	for _, dialect := range engine.Dialects() {
		for _, kind := range []engine.Kind{engine.In, engine.Out} {
			for _, depth := range depths() {
				p := engine.Program{Dialect: dialect, Kind: kind, Text: "-19", Base: 16}
				found := dangling.FindString(write(t, p, trace.Worksheet, depth))
				if found != "" {
					t.Errorf("%s has the blank %q", dialect.Name(), found)
				}
			}
		}
	}
}
