package text_test

import (
	"strings"
	"testing"

	"github.com/forthnum/forthnum/engine/text"
)

func TestRead(t *testing.T) {
	for raw, want := range map[string]text.File{
		"1 \u2013":              {Text: "1 \u2013"},
		"1 .\x1a":               {Text: "1 ."},
		"1 \x96 \xe9":           {Text: "1 \u2013 é", Notice: "read the text as Windows-1252"},
		"\xff\xfe1\x00\x13\x20": {Text: "1\u2013", Notice: "read the text as UTF-16"},
		"\xfe\xff\x001\x20\x13": {Text: "1\u2013", Notice: "read the text as UTF-16"},
		"1\x00 \x00.\x00":       {Text: "1 .", Notice: "read the text as UTF-16"},
		"\x001\x00 \x00.":       {Text: "1 .", Notice: "read the text as UTF-16"},
	} {
		if got, err := text.Read(strings.NewReader(raw)); got != want || err != nil {
			t.Errorf("%q read as %+v with the error %v", raw, got, err)
		}
	}
}

func TestReadRefuses(t *testing.T) {
	if _, err := text.Read(strings.NewReader(strings.Repeat(" ", text.MaxSize))); err != nil {
		t.Errorf("a file of the largest size gave %v", err)
	}
	for raw, want := range map[string]string{
		strings.Repeat(" ", text.MaxSize+1):   "1 MiB",
		"\x7fELF\x02\x01\x01\x00\x00\x00\x00": "binary",
		strings.Repeat("\x01\x02\xf3", 20):    "binary",
	} {
		if _, err := text.Read(strings.NewReader(raw)); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%.20q gave %v, want %s", raw, err, want)
		}
	}
}

func TestVisible(t *testing.T) {
	for raw, want := range map[string]string{
		"a\x1b[2J\a\x7f": `a\x1B[2J\x07\x7F`, "\r\n\t": `\r\n\t`,
		"\x9b\u009b\u202e": `\x9B\u009B\u202E`, "é 数": "é 数",
	} {
		if got := text.Visible(raw); got != want {
			t.Errorf("%q is shown as %s, want %s", raw, got, want)
		}
	}
}
