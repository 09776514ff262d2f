package cli

import (
	"slices"
	"strings"
)

// withSingleQuotes does for cmd.exe what other shells do: it joins up the arguments between single quotes,
// and takes those off. A lone tick, and a character such as 'a', are Forth and stay.
func withSingleQuotes(args []string) []string {
	const character = len("'a'")
	var joined []string
	for i := 0; i < len(args); i++ {
		length := 1 + slices.IndexFunc(args[i:], func(arg string) bool { return strings.HasSuffix(arg, "'") })
		quoted := strings.Join(args[i:i+length], " ")
		// An argument with a space in it was in double quotes, and is whole already.
		if len(quoted) > character && quoted[0] == '\'' && !strings.Contains(args[i], " ") {
			joined, i = append(joined, quoted[1:len(quoted)-1]), i+length-1
		} else {
			joined = append(joined, args[i])
		}
	}
	return joined
}
