package cli

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"strconv"
	"strings"

	"github.com/spf13/cobra"

	"github.com/forthnum/forthnum/engine"
	"github.com/forthnum/forthnum/engine/trace"
	"github.com/forthnum/forthnum/lessons/practice"
	"github.com/forthnum/forthnum/ui"
)

// sheetFlags are the flags of practice, as typed.
type sheetFlags struct{ seed, count, format string }

func sheetFormats() []string { return []string{"text", "markdown", "html"} }

func topicNames() []string {
	var names []string
	for _, topic := range practice.Topics() {
		names = append(names, string(topic))
	}
	return names
}

type practiceCommand struct{ *study }

func (c practiceCommand) practice() *cobra.Command {
	var f sheetFlags
	var topics, choices []string
	for _, topic := range practice.Topics() {
		topics = append(topics, fmt.Sprintf("  %-8s %s", topic, topic.Title()))
		choices = append(choices, cobra.CompletionWithDesc(string(topic), topic.Title()))
	}
	cmd := &cobra.Command{
		Use:   "practice [TOPIC]",
		Short: "Answer questions with fresh numbers, or print a sheet of them",
		Long: "Answer questions about F83 with fresh numbers, or print a sheet of them with its key.\n" +
			"With no topic they are mixed. The topics:\n\n" + strings.Join(topics, "\n"),
		Example: "  forthnum practice\n  forthnum practice picture\n" +
			"  forthnum practice --seed 7 --count 12 --format html > sheet.html",
		Args: between(0, 1, "one topic at most"),

		ValidArgsFunction: cobra.FixedCompletions(choices, cobra.ShellCompDirectiveNoFileComp),
		PreRun: c.heedsOnScreen(
			[]string{dialectFlag, limitFlag, presentFlag, asciiFlag, stillFlag}, courseFlag),
	}
	cmd.RunE = c.action(func(args []string) error { return c.practise(args, f) })
	set := cmd.Flags()
	set.StringVar(&f.seed, "seed", "", "ask the questions of sheet `N`, which are always the same")
	set.StringVar(&f.count, "count", "10", "print a sheet of `N` questions")
	set.StringVar(&f.format, "format", "text", "print a sheet as a `document`: "+strings.Join(sheetFormats(), ", "))
	complete(cmd, "format", sheetFormats())
	c.flags.addKey(cmd, "a sheet")
	return cmd
}

func (c practiceCommand) practise(args []string, f sheetFlags) error {
	if c.flags.dialect.Name() != engine.Dialects()[0].Name() {
		return usagef("--dialect cannot change practice: its questions are about F83, not %s; leave the flag out",
			c.flags.dialect.Title())
	}
	topic, err := topicNamed(args)
	if err != nil {
		return err
	}
	const mostChosen = 999_999_999 // short enough to copy from a key, and too many for a student to try
	sheet := practice.Sheet{Topic: topic, Seed: 1 + rand.N[practice.Seed](mostChosen)}
	var seed *practice.Seed
	if c.flags.given("seed") {
		number, err := strconv.ParseUint(f.seed, 10, 64)
		if err != nil {
			return usagef("--seed takes a whole number, 0 or more, of up to 19 digits, not %q", f.seed)
		}
		sheet.Seed, seed = practice.Seed(number), &sheet.Seed
	}
	if c.interactive() && !c.flags.given("count") && !c.flags.given(keyFlag) {
		return c.onScreen(func(t ui.Terminal) error { return t.Practice(topic, seed) })
	}
	return c.printSheet(sheet, f)
}

// topicNamed also takes the words that people reach for first.
func topicNamed(args []string) (practice.Topic, error) {
	if len(args) == 0 {
		return "", nil
	}
	name := strings.ToLower(args[0])
	others := map[string]practice.Topic{
		"mixed": "", "all": "", "double": "cells", "dpl": "token", "convert": "total", "hold": "held",
	}
	for _, spelling := range []string{name, strings.TrimSuffix(name, "s")} {
		if topic, found := others[spelling]; found {
			return topic, nil
		}
		if slices.Contains(topicNames(), spelling) {
			return practice.Topic(spelling), nil
		}
	}
	return "", usagef("there is no topic %q; choose one of %s", args[0], strings.Join(topicNames(), ", "))
}

func (c practiceCommand) printSheet(sheet practice.Sheet, f sheetFlags) error {
	const mostQuestions = 1000
	count, err := strconv.Atoi(f.count)
	if err != nil || count < 1 || count > mostQuestions {
		return usagef("--count takes a whole number from 1 to %d, not %q", mostQuestions, f.count)
	}
	sheet.Count = count
	var write func(practice.Parts) string
	switch strings.ToLower(f.format) {
	case "text", "txt":
		write = sheet.Text
	case "markdown", "md", "worksheet":
		write = sheet.Markdown
	case "html", "html-worksheet":
		write = sheet.HTML
	default:
		return usagef("a sheet has no format %q; choose one of %s", f.format, strings.Join(sheetFormats(), ", "))
	}
	for _, flag := range []string{limitFlag, presentFlag, stillFlag} {
		if c.flags.given(flag) {
			c.tell("notice: ", fmt.Sprintf("--%s has no effect here, because no screen is opened", flag))
		}
	}
	parts := practice.Parts{Questions: c.flags.key != trace.KeyOnly, Key: c.flags.key != trace.NoKey}
	if !parts.Key && !c.flags.given("seed") {
		c.tell("notice: ", fmt.Sprintf("for the key, run it again with --seed %d --key only", sheet.Seed))
	}
	_, err = fmt.Fprint(c.document(), write(parts))
	return err
}
