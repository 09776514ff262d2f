package text_test

import (
	"fmt"
	"strings"
	"testing"

	"github.com/forthnum/forthnum/engine/text"
)

func TestBlockFilesAreKnownByNameOrShape(t *testing.T) {
	screen := fmt.Sprintf("%-64s%-960s", `\ title`, "1 .")
	for about, c := range map[string]struct {
		name, raw string
		blocks    bool
	}{
		"shape":               {"a.fs", screen, true},
		"a final line end":    {"a", screen + "\r\n  \r\n", true},
		"a byte-order mark":   {"a", "\uFEFF" + screen, true},
		"unwritten screens":   {"a", screen + strings.Repeat("\x00", 1024) + strings.Repeat("\x1A", 1024), true},
		"Windows-1252":        {"a", strings.Replace(screen, "e", "\xE9", 1), true},
		"UTF-8":               {"a", strings.Replace(screen, "le", "é", 1), true},
		"trimmed, with name":  {"A.BLK", strings.TrimSpace(screen), true},
		"trimmed, without":    {"a.fs", strings.TrimSpace(screen), false},
		"line ends":           {"a.blk", "\\ title\n1 .", false},
		"a line just as long": {"a.fs", strings.Repeat("1 . ", 512), false},
	} {
		file, err := text.ReadForth(c.name, strings.NewReader(c.raw))
		if err != nil || file.Blocks != c.blocks {
			t.Errorf("%s: Blocks is %v, and the error %v", about, file.Blocks, err)
		} else if c.blocks && strings.TrimRight(strings.Split(file.Text, "\n")[1], " ") != "1 ." {
			t.Errorf("%s: the lines are cut as %q", about, file.Text)
		}
	}
	if _, err := text.ReadForth("a.blk", strings.NewReader(strings.Repeat("\x01\x02\x03 ", 256))); err == nil {
		t.Error("binary data was taken for blocks")
	}
}
