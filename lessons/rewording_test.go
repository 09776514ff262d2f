package lessons

import (
	"encoding/json"
	"fmt"
	"go/ast"
	"go/parser"
	"go/token"
	"io/fs"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/forthnum/forthnum/engine/testdata/sweep"
)

// rewriter changes the words of every message and label, each in a way of its own,
// so that code which looks for one text in another no longer finds it.
type rewriter struct{ texts int }

var (
	proseText = regexp.MustCompile(`[a-z]{2,} [a-z]{2,}`)
	proseWord = regexp.MustCompile(`(^|[ \[])([a-z]{3,})\b`)
)

// reword leaves alone a template's fields and quoted Forth. depth is how many fields are open.
func (r *rewriter) reword(text string, depth *int) string {
	r.texts++
	ending := "${1}${2}" + string(rune('a'+r.texts%26)) + string(rune('a'+r.texts/26%26))
	var reworded strings.Builder
	for _, part := range regexp.MustCompile("`[^`]*`|\\{\\{|[{}]|[^{}`]+|`").FindAllString(text, -1) {
		switch {
		case part == "{":
			*depth++
		case part == "}":
			*depth--
		case *depth == 0 && part[0] != '`':
			part = proseWord.ReplaceAllString(part, ending)
		}
		reworded.WriteString(part)
	}
	return reworded.String()
}

// inForth rewords the notes of a dialect's source. The first word of each says what it is a note on.
func (r *rewriter) inForth(source string) string {
	note := regexp.MustCompile(`^( *\\ (?: |\S+ ))(.*\n?)$`)
	var reworded strings.Builder
	depth := 0
	for line := range strings.Lines(source) {
		parts := note.FindStringSubmatch(line)
		if parts != nil && !strings.HasSuffix(parts[1], " role: ") && !strings.HasSuffix(parts[1], " effect: ") {
			if !strings.HasSuffix(parts[1], "  ") {
				depth = 0
			}
			line = parts[1] + r.reword(parts[2], &depth)
		}
		reworded.WriteString(line)
	}
	return reworded.String()
}

// inGo rewords each literal that reads as prose, and each label.
func (r *rewriter) inGo(t *testing.T, source string) string {
	t.Helper()
	file, err := parser.ParseFile(token.NewFileSet(), "", source, 0)
	if err != nil {
		t.Fatal(err)
	}
	var literals []*ast.BasicLit
	labels := map[ast.Node]bool{}
	ast.Inspect(file, func(node ast.Node) bool {
		switch n := node.(type) {
		case *ast.KeyValueExpr:
			labels[n.Value] = slices.Contains([]string{"Gives", "gives", "Text"}, fmt.Sprint(n.Key))
		case *ast.CallExpr: // these take lists of names, and patterns
			return !regexp.MustCompile(`strings Fields|regexp `).MatchString(fmt.Sprint(n.Fun))
		case *ast.BasicLit:
			if n.Kind == token.STRING && (labels[n] || isProse(n.Value)) {
				literals = append(literals, n)
			}
		}
		return true
	})
	for _, literal := range slices.Backward(literals) {
		text, _ := strconv.Unquote(literal.Value)
		source = source[:literal.Pos()-1] + strconv.Quote(r.reword(text, new(int))) + source[literal.End()-1:]
	}
	return source
}

// isProse leaves out stack comments, and the pieces of a template that is put together from several.
func isProse(literal string) bool {
	return proseText.MatchString(literal) && !strings.Contains(literal, "--") &&
		strings.Count(literal, "{") == strings.Count(literal, "}")
}

// overlay writes the reworded sources, and gives the file that tells the go command to build from them.
func (r *rewriter) overlay(t *testing.T) string {
	t.Helper()
	root, _ := filepath.Abs("..")
	folder, replace := t.TempDir(), map[string]string{}
	// A lesson's own notation has phrases in it, such as "to word".
	wanted := regexp.MustCompile(`^(engine/|lessons/(internal/differ/|judge|failure|outcome|blame|explain))`)
	err := fs.WalkDir(os.DirFS(root), ".", func(path string, entry fs.DirEntry, err error) error {
		if err != nil || entry.IsDir() || !wanted.MatchString(path) {
			return err
		}
		source, err := os.ReadFile(filepath.Join(root, path))
		reworded := ""
		switch {
		case strings.HasSuffix(path, ".fs"), entry.Name() == "notes.txt":
			reworded = r.inForth(string(source))
		case strings.HasSuffix(path, ".go") && !strings.HasSuffix(path, "_test.go"):
			reworded = r.inGo(t, string(source))
		default:
			return err
		}
		copied := filepath.Join(folder, strconv.Itoa(len(replace)))
		replace[filepath.Join(root, path)] = copied
		return os.WriteFile(copied, []byte(reworded), 0o600)
	})
	list, _ := json.Marshal(map[string]map[string]string{"Replace": replace})
	name := filepath.Join(folder, "overlay.json")
	if err != nil || os.WriteFile(name, list, 0o600) != nil {
		t.Fatal("the sources could not be copied:", err)
	}
	return name
}

func TestRewordingEveryMessageChangesNoResult(t *testing.T) {
	if !sweep.Whole() {
		t.Skip("it builds the engine again")
	}
	facts := func(flags ...string) []string {
		args := slices.Concat([]string{"run"}, flags, []string{"./testdata/facts"})
		out, err := exec.Command("go", args...).CombinedOutput()
		if err != nil {
			t.Fatalf("%v: %.2000s", err, out)
		}
		return strings.Split(string(out), "\n")
	}
	var r rewriter
	usual, reworded := facts(), facts("-overlay", r.overlay(t))
	t.Logf("%d texts were reworded, as in %q; %d facts were compared", r.texts, reworded[0], len(usual))
	if usual[0] == reworded[0] {
		t.Fatalf("nothing was reworded in %q", usual[0])
	}
	for i := 1; i < len(usual); i++ {
		if i >= len(reworded) || usual[i] != reworded[i] {
			t.Fatalf("fact %d was\n%s\nand reworded is\n%q", i, usual[i], reworded[i:min(i+1, len(reworded))])
		}
	}
}
