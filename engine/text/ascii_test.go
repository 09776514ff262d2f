package text_test

import (
	"testing"

	"github.com/forthnum/forthnum/engine/text"
)

func TestAScreenGetsLookalikesAndADocumentEscapes(t *testing.T) {
	for glyph, want := range map[string][2]string{"×": {"*", "*"}, "→": {">", `\u2192`}, "数": {"?", `\u6570`}} {
		if got := [2]string{text.PlainGlyph(glyph), text.ASCII(glyph)}; got != want {
			t.Errorf("%s became %q, want %q", glyph, got, want)
		}
	}
}
