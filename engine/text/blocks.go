package text

import (
	"io"
	"path/filepath"
	"slices"
	"strings"
)

// The shape of an F83 block file.
const (
	blockLine   = 64
	blockScreen = 1024
)

// ReadForth is like [Read], but also knows an F83 block file: one that has no line
// ends, and either the shape of one or a name that ends in .blk.
func ReadForth(name string, r io.Reader) (File, error) {
	file, err := decode(r)
	if err != nil {
		return File{}, err
	}
	named := strings.EqualFold(filepath.Ext(name), ".blk")
	if lines, found := blockLines(file.Text, named); found {
		file.Text, file.Blocks = strings.Join(lines, "\n")+"\n", true
	}
	return refuseBinary(file)
}

// blockLines cuts a block file into its lines.
func blockLines(text string, named bool) (lines []string, found bool) {
	text = strings.TrimPrefix(text, "\uFEFF")
	// An editor may have added blank lines at the end.
	end := strings.IndexAny(text+"\n", "\r\n")
	text, after := text[:end], text[end:]
	if text == "" || strings.TrimSpace(after) != "" {
		return nil, false
	}
	// A screen that was never written holds zeros, or the filler at the end of a CP/M file.
	text = strings.NewReplacer("\x00", " ", "\x1A", " ").Replace(text)
	characters := []rune(text)
	switch {
	case len(text)%blockScreen == 0:
		for line := range slices.Chunk([]byte(text), blockLine) {
			lines = append(lines, string(line))
		}
	case len(characters)%blockScreen == 0 || named:
		for line := range slices.Chunk(characters, blockLine) {
			lines = append(lines, string(line))
		}
	}
	return lines, len(lines) > 0 && (named || mostlyPadded(lines))
}

// mostlyPadded tells screens from one long line that happens to be as long.
func mostlyPadded(lines []string) bool {
	padded := 0
	for _, line := range lines {
		if strings.HasSuffix(line, "  ") {
			padded++
		}
	}
	return 2*padded >= len(lines)
}
