package cli

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"github.com/spf13/cobra"

	"github.com/forthnum/forthnum/engine"
	"github.com/forthnum/forthnum/engine/trace"
	"github.com/forthnum/forthnum/ui"
)

// flags holds every flag as typed, and after resolve, as a value.
type flags struct {
	dialectName, baseText, formatName, depthName, keyName string
	courseDir, zoomName                                   string
	files                                                 []string
	maxSteps                                              int
	present, ascii, noAnimation                           bool

	given   func(flag string) bool
	dialect engine.Dialect
	base    engine.Base
	depth   engine.Depth
	format  trace.Format
	key     trace.Key
	zoom    ui.Zoom
}

// The flags that every command accepts.
const (
	dialectFlag = "dialect"
	limitFlag   = "max-steps"
	presentFlag = "present"
	asciiFlag   = "ascii"
	stillFlag   = "no-animation"
	courseFlag  = "course"
)

func globalFlags() []string {
	return []string{dialectFlag, limitFlag, presentFlag, asciiFlag, stillFlag, courseFlag}
}

const keyFlag, zoomFlag = "key", "zoom"

func keyNames() []string { return []string{"end", "none", "only"} }

func depthNames() []string { return []string{"words", "digits", "all"} }

func formatNames() []string {
	var names []string
	for _, format := range trace.Formats() {
		names = append(names, string(format))
	}
	return names
}

func complete(cmd *cobra.Command, flag string, choices []string) {
	// This fails only for a flag that was never defined.
	_ = cmd.RegisterFlagCompletionFunc(flag, cobra.FixedCompletions(choices, cobra.ShellCompDirectiveNoFileComp))
}

func (f *flags) addGlobal(root *cobra.Command) {
	var names []string
	for _, d := range engine.Dialects() {
		names = append(names, d.Name())
	}
	set := root.PersistentFlags()
	set.StringVar(&f.dialectName, dialectFlag, names[0], "the Forth `system`: "+strings.Join(names, ", "))
	set.IntVar(&f.maxSteps, limitFlag, 0,
		"stop after `N` steps; 0 is no limit (default 1000000, or 120000000 for eval)")
	set.BoolVar(&f.present, presentFlag, false, "use the large layout for a projector")
	set.BoolVar(&f.ascii, asciiFlag, false, "use only ASCII characters")
	set.BoolVar(&f.noAnimation, stillFlag, false, "show each step without motion")
	set.StringVar(&f.courseDir, courseFlag, "", "use the lessons in the folder `DIR` in place of the built-in course")
	_ = root.MarkPersistentFlagDirname(courseFlag) // fails only for a flag that was never defined
	complete(root, dialectFlag, names)
}

func (f *flags) addBase(cmd *cobra.Command, use string) {
	cmd.Flags().StringVar(&f.baseText, "base", "",
		use+" in base `N`: a decimal number, or hex, octal or binary (default 10)")
	complete(cmd, "base", []string{"2", "8", "10", "16", "36", "binary", "octal", "decimal", "hex"})
}

func (f *flags) addDocument(cmd *cobra.Command) {
	cmd.Flags().StringVar(&f.formatName, "format", string(trace.Text),
		"print the steps as a `document`: text or json, or for a class:\n"+
			"  markdown       a handout, all filled in\n"+
			"  worksheet      blanks to fill in and their key, in Markdown\n"+
			"  html           the worksheet, as a page to print\n"+
			"  html-handout   the handout, as a page to print")
	cmd.Flags().StringVar(&f.depthName, "depth", depthNames()[0],
		"which `steps`: digits (the rows), words or all")
	f.addKey(cmd, "a worksheet")
	complete(cmd, "format", formatNames())
	complete(cmd, "depth", depthNames())
}

func (f *flags) addZoom(cmd *cobra.Command) {
	cmd.Flags().StringVar(&f.zoomName, zoomFlag, "",
		"the `view` that opens on a terminal: rows or steps (default rows, if a number is converted)")
	complete(cmd, zoomFlag, []string{"rows", "steps"})
}

func (f *flags) addKey(cmd *cobra.Command, sheet string) {
	cmd.Flags().StringVar(&f.keyName, keyFlag, keyNames()[0],
		"where "+sheet+"'s `answers` go: end, none, or only (the key alone)")
	complete(cmd, keyFlag, keyNames())
}

func (f *flags) addFile(cmd *cobra.Command) {
	cmd.Flags().StringArrayVarP(&f.files, "file", "f", nil,
		"run `FILE`, which is text or F83 blocks; repeat it for more files; - is standard input")
}

func (f *flags) addDefinitions(cmd *cobra.Command) {
	cmd.Flags().StringArrayVarP(&f.files, "file", "f", nil, "load `FILE` first, and again when it is saved")
}

// resolve turns the flags into values, or says which one is wrong.
func (f *flags) resolve() (err error) {
	f.dialect, err = engine.DialectNamed(f.dialectName)
	if err != nil {
		return err
	}
	if f.maxSteps < 0 {
		return usagef("--max-steps cannot be negative; 0 is no limit")
	}
	if f.given(courseFlag) && f.courseDir == "" {
		return usagef("--course needs the name of a folder")
	}
	if slices.Contains(f.files, "") {
		return usagef("-f needs the name of a file")
	}
	f.format, err = formatNamed(f.formatName)
	if err != nil {
		return err
	}
	f.key, err = keyNamed(f.keyName)
	if err != nil {
		return err
	}
	if f.given(keyFlag) && !f.given("format") {
		f.format = trace.Worksheet
	}
	f.zoom = map[string]ui.Zoom{"rows": ui.RowsZoom, "steps": ui.StepsZoom}[strings.ToLower(f.zoomName)]
	if f.given(zoomFlag) && f.zoom == 0 {
		return usagef("--zoom takes rows or steps, not %q", f.zoomName)
	}
	f.depth, err = depthNamed(f.depthName)
	if err != nil || !f.given("base") {
		return err
	}
	f.base, err = baseNamed(f.baseText, f.dialect)
	return err
}

func formatNamed(name string) (trace.Format, error) {
	short := map[string]trace.Format{
		"md": trace.Markdown, "txt": trace.Text, "jsonl": trace.JSON, "html-worksheet": trace.HTML,
	}
	format := cmp.Or(short[strings.ToLower(name)], trace.Format(strings.ToLower(name)))
	if !slices.Contains(trace.Formats(), format) {
		return "", usagef("there is no format %q; choose one of %s", name, strings.Join(formatNames(), ", "))
	}
	return format, nil
}

func keyNamed(name string) (trace.Key, error) {
	at := slices.Index(keyNames(), strings.ToLower(name))
	if at < 0 {
		return 0, usagef("--key takes one of %s, not %q", strings.Join(keyNames(), ", "), name)
	}
	return []trace.Key{trace.KeyAtEnd, trace.NoKey, trace.KeyOnly}[at], nil
}

func depthNamed(name string) (engine.Depth, error) {
	at := slices.Index(depthNames(), strings.ToLower(name))
	if at < 0 {
		return 0, usagef("there is no depth %q; choose one of digits, words, all", name)
	}
	return []engine.Depth{engine.WordSteps, engine.DigitSteps, engine.AllSteps}[at], nil
}

func baseNamed(name string, dialect engine.Dialect) (engine.Base, error) {
	named := map[string]engine.Base{
		"bin": 2, "binary": 2, "oct": 8, "octal": 8, "dec": 10, "decimal": 10, "hex": 16, "hexadecimal": 16,
	}
	if base, found := named[strings.ToLower(name)]; found {
		return base, nil
	}
	number, err := strconv.Atoi(name)
	if err != nil {
		return 0, usagef("--base takes a whole decimal number from 2 to %d, or binary, octal, decimal or hex, not %q",
			dialect.MaxBase(), name)
	}
	return engine.Base(number), dialect.CheckBase(engine.Base(number))
}

// limit is the step limit in force, given a command's default.
func (f *flags) limit(usual engine.Limit) engine.Limit {
	if f.given(limitFlag) {
		return engine.Limit(f.maxSteps)
	}
	return usual
}
