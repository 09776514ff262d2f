package cli

import (
	"fmt"
	"strings"

	"github.com/spf13/cobra"
)

// shield hides a leading minus from the flag parser. No real argument can contain it.
const shield = "\x00"

// protectNegatives lets -0.4567, '-5 .' and -ROT be ordinary arguments.
func protectNegatives(root *cobra.Command, args []string) []string {
	cmd := root
	protected := make([]string, 0, len(args))
	for i := 0; i < len(args); i++ {
		arg := args[i]
		switch {
		case arg == "--", arg == cobra.ShellCompRequestCmd, arg == cobra.ShellCompNoDescRequestCmd:
			return append(protected, args[i:]...)
		case cmd == root && !strings.HasPrefix(arg, "-"):
			if sub, _, err := root.Find([]string{arg}); err == nil {
				cmd = sub
			}
		case isFlag(cmd, arg), arg == "-f" && cmd != root && namesDefinitions(args[i+1:]):
			if takesValue(cmd, arg) && i+1 < len(args) {
				protected, arg = append(protected, arg), args[i+1]
				i++
			}
		case cmd != root && strings.HasPrefix(arg, "-"):
			arg = shield + arg
		}
		protected = append(protected, arg)
	}
	return protected
}

func isFlag(cmd *cobra.Command, arg string) bool {
	name, _, _ := strings.Cut(arg, "=")
	lower := func(s string) bool {
		return s != "" && s[0] != '-' && strings.Trim(s, "abcdefghijklmnopqrstuvwxyz-") == ""
	}
	if long, found := strings.CutPrefix(name, "--"); found {
		return lower(long)
	}
	// To a command that converts text, -f is the hex number, unless a file follows it.
	short, found := strings.CutPrefix(name, "-")
	return found && len(short) == 1 && lower(short) && (short == "h" || cmd.Annotations[convertsText] == "")
}

// namesDefinitions reports whether the arguments after -f start with a file for it.
func namesDefinitions(rest []string) bool {
	return len(rest) > 0 && (rest[0] == standardInput || !strings.HasPrefix(rest[0], "-"))
}

const convertsText = "converts text"

func takesValue(cmd *cobra.Command, arg string) bool {
	if long, found := strings.CutPrefix(arg, "--"); found {
		flag := cmd.Flag(long)
		return flag != nil && flag.NoOptDefVal == ""
	}
	return arg == "-f"
}

func unprotect(args []string) []string {
	plain := make([]string, len(args))
	for i, arg := range args {
		plain[i] = strings.TrimPrefix(arg, shield)
	}
	return plain
}

// between accepts from least to most arguments, and says what they are.
func between(least, most int, what string) cobra.PositionalArgs {
	return func(cmd *cobra.Command, args []string) error {
		switch {
		case len(args) < least:
			return fmt.Errorf("%s needs %s", cmd.Name(), what)
		case len(args) > 0 && most == 0:
			return fmt.Errorf("%s takes %s", cmd.Name(), what)
		case len(args) > most:
			return fmt.Errorf("%s takes %s, but got %d arguments; put text with spaces in quotes",
				cmd.Name(), what, len(args))
		}
		return nil
	}
}

// manyFiles is the most arguments for a command that takes any number of files.
const manyFiles = 1 << 20
