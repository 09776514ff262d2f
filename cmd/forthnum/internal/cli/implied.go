package cli

import (
	"path/filepath"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"github.com/forthnum/forthnum/engine"
)

// withCommand supplies the command that is plainly meant where none was typed, as in forthnum 123.45.
func withCommand(root *cobra.Command, args []string) []string {
	// Between them, these two have every flag that takes a value.
	in, _, _ := root.Find([]string{"in"})
	step, _, _ := root.Find([]string{"step"})
	var operands, flags []string
	for i := 0; i < len(args); i++ {
		switch arg := args[i]; {
		case arg == "--":
		case !isFlag(step, arg):
			operands = append(operands, arg)
		default:
			name, _, _ := strings.Cut(arg, "=")
			flags = append(flags, name)
			if takesValue(in, arg) || takesValue(step, arg) {
				i++
			}
		}
	}
	if len(operands) > 0 && isCommand(root, operands[0]) {
		return args
	}
	if command := impliedCommand(operands, flags); command != "" {
		return append([]string{command}, args...)
	}
	return args
}

func isCommand(root *cobra.Command, name string) bool {
	// Cobra adds these only once it is running.
	late := []string{"help", "completion", cobra.ShellCompRequestCmd, cobra.ShellCompNoDescRequestCmd}
	return slices.Contains(late, name) ||
		slices.ContainsFunc(root.Commands(), func(cmd *cobra.Command) bool { return cmd.Name() == name })
}

// impliedCommand is "" for what may be a mistyped command.
func impliedCommand(operands, flags []string) string {
	if slices.Contains(flags, "-f") || slices.Contains(flags, "--file") {
		if len(operands) == 2 && startsAsNumber(operands[0]) { // the picture is a word of the file's
			return "out"
		}
		return "step"
	}
	if len(operands) == 0 {
		return ""
	}
	first := operands[0]
	numeric := startsAsNumber(first) || slices.Contains(flags, "--base")
	switch {
	case strings.EqualFold(filepath.Ext(first), ".md"):
		return "lesson"
	case namesFile(first), len(strings.Fields(first)) > 1:
		return "step"
	case !numeric:
		return ""
	case len(operands) == 1:
		return "in"
	case len(operands) == 2 && isPicture(operands[1]):
		return "out"
	}
	return "step" // which asks for quotes
}

func isPicture(arg string) bool {
	return slices.Contains(engine.Pictures(), strings.ToLower(arg)) || len(strings.Fields(arg)) > 1
}

func startsAsNumber(text string) bool {
	rest := strings.TrimLeft(text, "+-\u2212\u2013.")
	return strings.IndexAny(rest, "0123456789$%#&'") == 0
}
