package lessons

import (
	"slices"
	"strconv"
	"strings"

	"github.com/yuin/goldmark/ast"

	"github.com/forthnum/forthnum/engine"
	"github.com/forthnum/forthnum/engine/text"
)

// field is one "key: value" of a directive block.
type field struct {
	key, value string
	line, last int // its first and last lines
}

type reader struct {
	lesson  *Lesson
	source  []byte
	breaks  []int // the offset of each line break
	dialect engine.Dialect
	format  int
	headed  bool // the lesson block has been read
	hasRun  bool
	tooNew  bool // its format is later than any that this release knows
	faults  []Fault

	lines      []string // of the source, without their ends
	fenceSlips []Fault
}

func (r *reader) fail(line int, format string, args ...any) {
	r.faults = append(r.faults, faultf(line, format, args...))
}

func (r *reader) lineAt(offset int) int {
	before, _ := slices.BinarySearch(r.breaks, offset)
	return before + 1
}

// longestLine bounds the work that Markdown's nesting rules can ask for.
const longestLine = 4000

// Parse reads a script. It finds faults of form; [Lesson.Check] finds the rest.
// A lesson with faults is not fit to play.
func Parse(source string) (*Lesson, []Fault) {
	clean := plainSpacing(source)
	r := &reader{lesson: &Lesson{Source: source}, source: []byte(clean)}
	start := 0
	for line := range strings.Lines(clean) {
		start += len(line)
		if len(line) > longestLine {
			r.fail(len(r.breaks)+1, "this line is longer than %d bytes; break it up", longestLine)
			return r.lesson, r.faults
		}
		r.breaks = append(r.breaks, start-1)
		r.lines = append(r.lines, strings.TrimSuffix(line, "\n"))
	}
	for node := parseMarkdown(r.source).FirstChild(); node != nil; node = node.NextSibling() {
		r.block(node)
		if r.tooNew {
			return r.lesson, r.faults[len(r.faults)-1:]
		}
	}
	if r.lesson.Title == "" {
		r.fail(1, "the lesson has no title: start the file with # and a title")
	}
	if !r.headed {
		r.fail(1, "this is not a lesson script: it needs a ```lesson block with the line \"format: %d\"",
			formatVersion)
	}
	if len(r.lesson.Pages) == 0 {
		r.fail(1, "the lesson has no pages: start each with ## and a heading")
	}
	r.settleOutline()
	return r.lesson, r.lesson.blameSlips(r.faults)
}

func plainSpacing(source string) string {
	return strings.NewReplacer("\r\n", "\n", "\r", "\n", "\u00A0", " ").Replace(strings.TrimPrefix(source, "\uFEFF"))
}

// page is the page being read; text before the first heading gets one of its own.
func (r *reader) page(line int) *Page {
	if len(r.lesson.Pages) == 0 {
		r.lesson.Pages = []Page{{Title: r.lesson.Title, line: line}}
	}
	return &r.lesson.Pages[len(r.lesson.Pages)-1]
}

func (r *reader) block(node ast.Node) {
	line := r.lineAt(max(0, node.Pos()))
	r.noteOutline(node, line)
	if heading, ok := node.(*ast.Heading); ok && heading.Level <= 2 {
		title := Paragraph{Spans: spans(node, r.source, Span{})}.String()
		if heading.Level == 1 && r.lesson.Title == "" {
			r.lesson.Title = title
		} else {
			r.lesson.Pages = append(r.lesson.Pages, Page{Title: title, line: line})
		}
		return
	}
	if fence, ok := node.(*ast.FencedCodeBlock); ok && r.directive(fence, line) {
		return
	}
	if prose := paragraphs(node, r.source); len(prose) > 0 {
		page := r.page(line)
		page.Text = append(page.Text, prose...)
	}
}

// directive reads a fenced block if it is one of the script's own.
func (r *reader) directive(fence *ast.FencedCodeBlock, line int) bool {
	switch kind := strings.ToLower(string(fence.Language(r.source))); kind {
	case "lesson":
		r.header(r.fields(fence), line)
	case "machine":
		r.machine(r.page(line), r.fields(fence), line)
	case "predict", "exercise":
		page := r.page(line)
		switch {
		case page.Prediction != nil || page.Exercise != nil:
			r.fail(line, "a page has one question at most: start a new page with ##")
		case kind == "predict":
			page.Prediction = r.prediction(r.fields(fence), line)
		default:
			page.Exercise = r.exercise(r.fields(fence), line)
		}
	default:
		if fence.Lines().Len() > 0 {
			first := fence.Lines().At(0)
			key, _, _ := strings.Cut(string(first.Value(r.source)), ":")
			keys := []string{"format", "in", "out", "run", "go", "ask", "name", "test", "define"}
			if slices.Contains(keys, key) {
				r.fail(line, "%q is not a kind of block; the kinds are lesson, machine, predict and exercise", kind)
			}
		}
		return false
	}
	return true
}

// fields reads a block's lines. An indented line continues the field above.
func (r *reader) fields(fence *ast.FencedCodeBlock) []field {
	var list []field
	var more []string
	told := 0 // the line of the last field that was found to go on without an indent
	flush := func() {
		if len(more) > 0 {
			last := &list[len(list)-1]
			last.value = strings.TrimSpace(last.value + "\n" + strings.Join(more, "\n"))
			more = nil
		}
	}
	for i := range fence.Lines().Len() {
		segment := fence.Lines().At(i)
		raw, line := strings.TrimRight(string(segment.Value(r.source)), " \t\n"), r.lineAt(segment.Start)
		key, value, _ := strings.Cut(raw, ":")
		if raw == "" {
			continue
		}
		slip, continues := strayLine(raw, list)
		switch {
		case (raw[0] == ' ' || raw[0] == '\t') && len(list) > 0:
			more = append(more, strings.TrimPrefix(strings.TrimPrefix(raw, "\t"), "  "))
			list[len(list)-1].last = line
		case continues:
			if above := list[len(list)-1].line; told != above {
				r.fail(line, "%s", slip)
				told = above
			}
			more = append(more, raw)
		case slip != "":
			r.fail(line, "%s", slip)
		default:
			flush()
			list = append(list, field{strings.ToLower(strings.TrimSpace(key)), strings.TrimSpace(value), line, line})
		}
	}
	flush()
	r.lesson.fields = append(r.lesson.fields, list...)
	return list
}

func (r *reader) unknown(f field, block, keys string) {
	r.fail(f.line, "the %s block has no key %q; its keys are %s", block, f.key, keys)
}

// needsFormat keeps a newer key out of a script that older releases would take for one they can read.
func (r *reader) needsFormat(version int, f field) {
	if r.format != 0 && r.format < version {
		r.fail(f.line, "the key %q needs \"format: %d\" in the lesson block", f.key, version)
	}
}

// needsOverview is [reader.needsFormat] for the values that came with the overview.
func (r *reader) needsOverview(f field) {
	const version = 3
	f.key += ": " + f.value
	r.needsFormat(version, f)
}

func (r *reader) header(fields []field, line int) {
	if r.headed {
		r.fail(line, "a script has only one lesson block")
	}
	r.headed = true
	at := slices.IndexFunc(fields, func(f field) bool { return f.key == "format" })
	if at < 0 {
		r.fail(line, "the lesson block needs the line \"format: %d\"", formatVersion)
	} else if version, err := strconv.Atoi(fields[at].value); err != nil || version < 1 {
		r.fail(fields[at].line, "the format is a version number, such as %d", formatVersion)
	} else if version > formatVersion {
		r.fail(fields[at].line,
			"this script needs a newer forthnum: it has format %d, and this release reads up to %d",
			version, formatVersion)
		r.tooNew = true
		return
	} else {
		r.format = version
	}
	for _, f := range fields {
		switch f.key {
		case "format":
		case "id":
			r.lesson.ID = text.Visible(f.value)
		case "was":
			r.lesson.Was = append(r.lesson.Was, r.earlierNames(f)...)
		case "part":
			r.lesson.Part = text.Visible(f.value)
		case "words":
			for word := range strings.FieldsSeq(f.value) {
				r.lesson.Words = append(r.lesson.Words, text.Visible(word))
			}
		case "dialect":
			r.dialect = r.dialectOf(f)
			r.lesson.Dialect = r.dialect
		case "withhold":
			r.lesson.withholding = r.withholding(f)
		default:
			r.unknown(f, "lesson", "format, id, was, part, words, dialect and withhold")
		}
	}
}

// earlierNames reads a "was" line, which has one name or several. A name may have spaces, so the line counts too.
func (r *reader) earlierNames(f field) []string {
	const version = 5
	r.needsFormat(version, f)
	names := strings.Fields(strings.ReplaceAll(f.value, ",", " "))
	if len(names) == 0 {
		r.fail(f.line, "\"was\" needs the name that this had before")
	}
	return slices.Compact(append(names, f.value))
}

func (r *reader) dialectOf(f field) engine.Dialect {
	dialect, err := engine.DialectNamed(f.value)
	if err != nil {
		r.fail(f.line, "%v", err)
	}
	return dialect
}

func (r *reader) machine(page *Page, fields []field, line int) {
	program, starts, settings := engine.Program{Dialect: r.dialect}, 0, false
	for _, f := range fields {
		switch f.key {
		case "run", "in", "out":
			program.Kind, program.Text = engine.Kind(slices.Index([]string{"run", "in", "out"}, f.key)), f.value
			starts++
		case "picture":
			program.Picture = f.value
			settings = true
		case "define":
			program.Setup = append(program.Setup, f.value)
			settings = true
		case "dialect":
			program.Dialect = r.dialectOf(f)
			settings = true
		case "base":
			base, err := strconv.Atoi(f.value)
			program.Base = engine.Base(base)
			settings = true
			if err != nil || base == 0 {
				r.fail(f.line, "the base is a decimal number from 2 up")
			}
		case "go", "expect":
			page.script = append(page.script, r.command(f))
		case "point":
			page.Point = Panel(f.value)
			panels := []Panel{InputPanel, ListingPanel, DataPanel, ReturnPanel, MemoryPanel, OutputPanel, OverviewPanel}
			if !slices.Contains(panels, page.Point) {
				r.fail(f.line, "there is no panel %q; point at input, listing, data, return, memory, output "+
					"or overview", f.value)
			}
			if page.Point == OverviewPanel {
				r.needsOverview(f)
			}
		default:
			r.unknown(f, "machine", "run, in, out, picture, base, dialect, define, go, expect and point")
		}
	}
	switch {
	case starts > 1 || starts == 1 && page.program != nil:
		r.fail(line, "a page starts one run at most, with run, in or out")
	case starts == 1:
		page.program, page.line, r.hasRun = &program, line, true
	case settings:
		r.fail(line, "picture, base, dialect and define go with run, in or out")
	case !r.hasRun && len(page.script) > 0:
		r.fail(line, "there is no run to move in yet: start one with run, in or out")
	}
}
