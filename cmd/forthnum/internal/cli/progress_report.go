package cli

import (
	"fmt"

	"github.com/forthnum/forthnum/engine/text"
	"github.com/forthnum/forthnum/lessons/progress"
)

// exportReport says what the file holds, given the work of this machine.
func exportReport(path string, own, written progress.Export) string {
	report := fmt.Sprintf("Wrote %s%s: %s.\n", text.Visible(path), whose(written.Name), written.Summary())
	switch {
	case len(written.Progress.Lessons) == 0 && written.Practice.Empty():
		report += "No work is saved on this machine yet.\n"
	case written.Since(own).Answers > 0:
		report += "The file held answers that this machine lacks, and keeps them. " +
			"forthnum progress import brings them here.\n"
	}
	if written.Name == "" {
		report += "It has no name in it. To hand it in, add --name \"Your Name\".\n"
	}
	return report
}

func whose(name string) string {
	if name == "" {
		return ""
	}
	return " (" + text.Visible(name) + ")"
}
