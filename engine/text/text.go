// Package text reads the files that people give to forthnum, and makes any
// text safe to show on a terminal.
package text

import (
	"bytes"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"unicode/utf8"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"
)

// MaxSize is the size of the largest source or lesson file, in bytes.
const MaxSize = 1 << 20

// File is decoded text.
type File struct {
	Text string
	// Notice says how the text was decoded; it is empty for UTF-8.
	Notice string
	// Blocks says that this is an F83 block file. Text then has a line end after each line of each screen.
	Blocks bool
}

// ReadFile reads and decodes the file at path. Its errors name the file.
func ReadFile(path string) (File, error) { return readPath(path, Read) }

// ReadForthFile is like [ReadFile], but reads as [ReadForth] does.
func ReadForthFile(path string) (File, error) {
	return readPath(path, func(r io.Reader) (File, error) { return ReadForth(path, r) })
}

func readPath(path string, read func(io.Reader) (File, error)) (File, error) {
	f, err := os.Open(path)
	var file File
	if err == nil {
		defer f.Close()
		file, err = read(f)
	}
	if pathErr, ok := errors.AsType[*fs.PathError](err); ok {
		err = pathErr.Err
	}
	if err != nil {
		return File{}, fmt.Errorf("%s: %w", path, err)
	}
	return file, nil
}

// Read decodes UTF-8, UTF-16 or Windows-1252. It refuses binary data, a word
// processor's file and anything longer than [MaxSize]. A UTF-8 byte-order mark is left in place.
func Read(r io.Reader) (File, error) {
	file, err := decode(r)
	if err != nil {
		return File{}, err
	}
	return refuseBinary(file)
}

func decode(r io.Reader) (File, error) {
	raw, err := io.ReadAll(io.LimitReader(r, MaxSize+1))
	if err != nil {
		return File{}, err
	}
	err = refuseDocument(raw)
	if err != nil {
		return File{}, err
	}
	if len(raw) > MaxSize {
		return File{}, errors.New("too large: the limit is 1 MiB (1,048,576 bytes)")
	}
	var file File
	if name, enc := detect(raw); enc != nil {
		decoded, err := enc.NewDecoder().Bytes(raw)
		if err != nil {
			return File{}, fmt.Errorf("cannot be read as %s: %w", name, err)
		}
		raw, file.Notice = decoded, "read the text as "+name
	}
	// DOS editors end a file with Ctrl+Z. In a block file, one may be the last of the filler.
	if len(raw)%blockScreen != 0 || bytes.ContainsAny(raw, "\r\n") {
		raw = bytes.TrimSuffix(raw, []byte{0x1A})
	}
	file.Text = string(raw)
	return file, nil
}

func refuseBinary(file File) (File, error) {
	if looksBinary([]byte(file.Text)) {
		return File{}, errors.New("this is binary data, not text; " +
			"save it as plain text in UTF-8, UTF-16 or Windows-1252")
	}
	return file, nil
}

// detect gives a nil encoding for UTF-8.
func detect(raw []byte) (string, encoding.Encoding) {
	var zeros [2]int // at even and at odd offsets
	for i, b := range raw {
		if b == 0 {
			zeros[i%2]++
		}
	}
	mostly := func(side int) bool {
		return len(raw)%2 == 0 && zeros[side] > len(raw)/4 && zeros[1-side] <= len(raw)/32
	}
	switch {
	case bytes.HasPrefix(raw, []byte{0xFF, 0xFE}) || mostly(1):
		return "UTF-16", unicode.UTF16(unicode.LittleEndian, unicode.UseBOM)
	case bytes.HasPrefix(raw, []byte{0xFE, 0xFF}) || mostly(0):
		return "UTF-16", unicode.UTF16(unicode.BigEndian, unicode.UseBOM)
	case utf8.Valid(raw):
		return "", nil
	}
	return "Windows-1252", charmap.Windows1252
}

// looksBinary allows the odd control byte, which is then shown or named where it stands.
func looksBinary(text []byte) bool {
	controls := 0
	for _, b := range text {
		if b < '\a' || b > '\r' && b < ' ' && b != 0x1B {
			controls++
		}
	}
	return bytes.IndexByte(text, 0) >= 0 || controls > 4+len(text)/32
}
