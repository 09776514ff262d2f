package marking

import (
	"archive/zip"
	"errors"
	"fmt"
	"io"
	"os"
	"path"
	"path/filepath"
	"slices"
	"strings"
	"unicode/utf8"

	"golang.org/x/text/encoding/charmap"
)

// An archive is read in place, and within these limits.
const (
	mostEntries    = 10_000
	largestListing = 8 << 20 // bytes of its table of contents
	mostUnpacked   = 1 << 30 // bytes, of which no file counts for more than will be read
)

func isArchive(name string) bool { return strings.EqualFold(filepath.Ext(name), ".zip") }

func (p *Pile) addArchive(name string) {
	entries, err := p.openArchive(name)
	if err != nil {
		p.Files = append(p.Files, unreadable(name, err))
		return
	}
	slices.SortStableFunc(entries, func(a, b *zip.File) int { return byStem(nameOf(a), nameOf(b)) })
	for _, entry := range entries {
		const encrypted = 1
		inside := nameOf(entry)
		file := File{Name: name + "/" + inside, open: entry.Open}
		switch {
		case strings.HasSuffix(inside, "/"):
		case slices.ContainsFunc(strings.Split(inside, "/"), isHidden):
			p.skipped[systemFile] = append(p.skipped[systemFile], file.Name)
		case entry.Flags&encrypted != 0:
			p.Files = append(p.Files, unreadable(file.Name, errors.New("it needs a password; unpack it first")))
		case isArchive(inside):
			p.Files = append(p.Files, unreadable(file.Name, errors.New("it is an archive in an archive; unpack it")))
		default:
			p.addFound(file, path.Base(inside))
		}
	}
}

// nameOf reads a name as Windows writes it too: in its old code page, or with backslashes.
func nameOf(entry *zip.File) string {
	name := entry.Name
	if !utf8.ValidString(name) {
		name, _ = charmap.CodePage437.NewDecoder().String(name) // in which every byte is a character
	}
	return strings.TrimPrefix(strings.ReplaceAll(name, `\`, "/"), "./")
}

func (p *Pile) openArchive(name string) ([]*zip.File, error) {
	file, err := os.Open(name)
	if err != nil {
		return nil, err
	}
	p.archives = append(p.archives, file)
	info, err := file.Stat()
	if err != nil {
		return nil, err
	}
	listing := &rationed{ReaderAt: file, left: largestListing}
	archive, err := zip.NewReader(listing, info.Size())
	listing.unlimited = true
	switch {
	case listing.left < 0 || archive != nil && len(archive.File) > mostEntries:
		return nil, errors.New("it has too many files; an archive may have 10,000")
	case err != nil && !errors.Is(err, zip.ErrInsecurePath): // no name is used as a path
		return nil, fmt.Errorf("it is not a whole .zip archive (%w); download it again", err)
	}
	var unpacked uint64
	for _, entry := range archive.File {
		unpacked += min(entry.UncompressedSize64, largestFile)
	}
	if unpacked > mostUnpacked {
		return nil, errors.New("it is too large; an archive may unpack to 1 GB")
	}
	return archive.File, nil
}

// rationed refuses to read more than so many bytes in all, until it is unlimited.
type rationed struct {
	io.ReaderAt
	left      int
	unlimited bool
}

func (r *rationed) ReadAt(p []byte, offset int64) (int, error) {
	if !r.unlimited {
		if r.left -= len(p); r.left < 0 {
			return 0, io.ErrShortBuffer
		}
	}
	return r.ReaderAt.ReadAt(p, offset)
}
