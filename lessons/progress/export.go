package progress

import (
	"bytes"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"os"
	"slices"
	"time"
	"unicode/utf8"

	"github.com/forthnum/forthnum/engine/text"
	"github.com/forthnum/forthnum/lessons/internal/saved"
)

const (
	exportFormat  = "forthnum progress export"
	exportVersion = 1
	// largestExport is in bytes. The whole course, answered, takes some tens of kilobytes.
	largestExport = 8 << 20
)

// Export is a learner's work in one file, to carry to another machine or to hand in.
// It holds what the learner's machine claimed, and proves nothing.
type Export struct {
	// Name is the learner's, if they gave it. It may hold any text.
	Name     string   `json:"name,omitempty"`
	Progress Progress `json:"progress"`
	Practice Record   `json:"practice,omitzero"`
}

// exportFile is an [Export] as it is stored, after the version.
type exportFile struct {
	Format string `json:"format"`
	Export
}

type refusal string

func (r refusal) Error() string { return string(r) }

// The reasons that [ReadExport] refuses a file that it could open.
const (
	ErrNotExport refusal = "it is not a file that forthnum progress export wrote"
	ErrDamaged   refusal = "it is damaged"
	ErrTooLarge  refusal = "it is too large for an export, which has at most 8 MB"
	ErrNewer     refusal = "it was written by a newer forthnum; upgrade to read it"
)

// ReadExport reads an export, or a copy of a progress.json. A refusal does not repeat the path.
func ReadExport(path string) (Export, error) {
	raw, err := readSmall(path)
	if err != nil {
		return Export{}, err
	}
	return ParseExport(raw)
}

// ParseExport is like [ReadExport] for the content of a file.
func ParseExport(content []byte) (Export, error) {
	if len(content) > largestExport {
		return Export{}, ErrTooLarge
	}
	file, err := decodeExport(content)
	return file.Export, err
}

// Write writes the file that [ReadExport] reads.
func (e Export) Write(w io.Writer) error {
	if !e.plausible() {
		return errors.New("the work holds an impossible date or count")
	}
	content := saved.Encode(exportVersion, exportFile{exportFormat, e})
	if len(content) > largestExport {
		return fmt.Errorf("the work cannot be written: %w", ErrTooLarge)
	}
	_, err := w.Write(content)
	return err
}

func readSmall(path string) ([]byte, error) {
	file, err := os.Open(path)
	if err != nil {
		return nil, err
	}
	defer file.Close()
	raw, err := io.ReadAll(io.LimitReader(file, largestExport+1))
	if len(raw) > largestExport {
		return nil, ErrTooLarge
	}
	return raw, err
}

// decodeExport leaves Format empty for a progress.json.
func decodeExport(raw []byte) (exportFile, error) {
	if bytes.HasPrefix(raw, []byte(`{\rtf`)) {
		return exportFile{}, fmt.Errorf("%w: it was saved as RTF, or rich text, as TextEdit and WordPad do; "+
			"use the file just as it was exported", ErrDamaged)
	}
	raw, err := saved.AsUTF8(raw)
	if err != nil && len(raw) > text.MaxSize && !utf8.Valid(raw) && looksOurs(raw) {
		return exportFile{}, fmt.Errorf("%w, or 1 MB if it is not in UTF-8", ErrTooLarge)
	}
	if len(bytes.TrimSpace(raw)) == 0 {
		return exportFile{}, fmt.Errorf("%w: it is empty", ErrNotExport)
	}
	// The header is read alone first: a newer file may have any other shape.
	var header struct {
		Format            string
		Version           int
		Progress, Lessons json.RawMessage
	}
	err = json.Unmarshal(raw, &header)
	marked := header.Format == exportFormat
	plain := header.Format == "" && header.Version > 0 && header.Lessons != nil && header.Lessons[0] != '['
	switch {
	case err != nil && looksOurs(raw):
		return exportFile{}, damage(raw, err)
	case err != nil, !marked && !plain:
		return exportFile{}, ErrNotExport
	case marked && header.Version > exportVersion, plain && header.Version > progressVersion:
		return exportFile{}, ErrNewer
	case marked && (header.Version < 1 || header.Progress == nil):
		return exportFile{}, fmt.Errorf("%w: its version or its progress is missing", ErrDamaged)
	}
	var file exportFile
	if marked {
		err = json.Unmarshal(raw, &file)
	} else {
		err = json.Unmarshal(raw, &file.Progress)
		file.Name = file.Progress.Learner
	}
	if err != nil {
		return exportFile{}, damage(raw, err)
	}
	if !file.plausible() {
		return exportFile{}, fmt.Errorf("%w: it holds an impossible date or count", ErrDamaged)
	}
	return file, nil
}

// looksOurs reports whether text that cannot be parsed was once an export or a progress.json.
func looksOurs(raw []byte) bool {
	raw = bytes.ReplaceAll(raw, []byte{0}, nil) // as in UTF-16 that could not be decoded
	has := func(part string) bool { return bytes.Contains(raw, []byte(part)) }
	return has(`"`+exportFormat) || has(`"version"`) && has(`"lessons"`)
}

func damage(raw []byte, cause error) error {
	var offset int64
	if syntax, is := errors.AsType[*json.SyntaxError](cause); is {
		offset = syntax.Offset
	}
	if mismatch, is := errors.AsType[*json.UnmarshalTypeError](cause); is {
		offset = mismatch.Offset
	}
	switch {
	case offset == 0:
		return fmt.Errorf("%w: a value in it cannot be read", ErrDamaged)
	case offset >= int64(len(raw)):
		return fmt.Errorf("%w: its end is missing", ErrDamaged)
	}
	return fmt.Errorf("%w at line %d", ErrDamaged, 1+bytes.Count(raw[:offset], []byte("\n")))
}

// plausible reports whether every time can be saved again, and every count can be counted on from.
func (e Export) plausible() bool {
	const lastYear, mostCounted = 9000, 1 << 20
	var times []time.Time
	var counts []int
	for _, lesson := range e.Progress.Lessons {
		times = append(times, lesson.Visited)
		for _, p := range lesson.Predictions {
			times = append(times, p.At)
		}
		for _, a := range lesson.Answers {
			times, counts = append(times, a.Edited, a.Skipped), append(counts, a.Hints, a.Skips)
		}
	}
	for _, results := range e.Practice.Results {
		for _, r := range results {
			times = append(times, r.At)
		}
	}
	for _, r := range e.Practice.Reviews {
		times, counts = append(times, r.At), append(counts, r.Box)
	}
	badTime := func(t time.Time) bool { return t.Before(time.Time{}) || t.Year() > lastYear }
	badCount := func(n int) bool { return n < 0 || n > mostCounted }
	return !slices.ContainsFunc(times, badTime) && !slices.ContainsFunc(counts, badCount)
}
