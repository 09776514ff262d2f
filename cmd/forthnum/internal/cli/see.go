package cli

import (
	"fmt"
	"strings"

	"github.com/mitchellh/go-wordwrap"
	"github.com/spf13/cobra"

	"github.com/forthnum/forthnum/engine"
)

// pageWidth is where printed prose is wrapped.
const pageWidth = 79

// wrap breaks prose only at spaces, so that -1 and -ROT stay whole.
func wrap(prose, indent string) string {
	wrapped := wordwrap.WrapString(strings.Join(strings.Fields(prose), " "), uint(pageWidth-len(indent)))
	return indent + strings.ReplaceAll(wrapped, "\n", "\n"+indent)
}

func (c printCommands) see() *cobra.Command {
	return &cobra.Command{
		Use:     "see [WORD]",
		Short:   "Show a word's listing, stack effect and explanation; with none, every word",
		Example: "  forthnum see\n  forthnum see \"#S\"\n  forthnum see . --dialect strongforth",
		Args:    between(0, 1, "one word"), ValidArgsFunction: c.completeWord,
		PreRun: c.heeds(dialectFlag, asciiFlag),
		RunE: c.action(func(args []string) error {
			dictionary, err := engine.Program{Dialect: c.flags.dialect}.Record(0)
			if err != nil {
				return err
			}
			if len(args) == 0 {
				_, err = fmt.Fprint(c.document(), index(dictionary.Words()))
				return err
			}
			versions, err := dictionary.Lookup(args[0])
			if err == nil {
				_, err = fmt.Fprint(c.document(), entries(versions))
			}
			return err
		}),
	}
}

func signature(word engine.Word) string { return fmt.Sprintf("%s  ( %s )", word.Name, word.Effect) }

func entries(versions []engine.Word) string {
	var pages []string
	for _, word := range versions {
		page := fmt.Sprintf("%s  %s\n\n%s\n", signature(word), word.Kind, wrap(word.Summary, ""))
		if word.Origin.Note != "" {
			page += "\n" + wrap(word.Origin.Note, "") + "\n"
		}
		if len(word.Code) > 0 {
			page += "\n    " + strings.Join(word.Code, "\n    ") + "\n"
		}
		pages = append(pages, page)
	}
	return strings.Join(pages, "\n")
}

func index(words []engine.Word) string {
	sections := map[bool]string{true: "Number conversion\n\n", false: "\nOther words\n\n"}
	for _, word := range words {
		about := word.Summary
		if word.Origin.Mark != "" {
			about += " [" + word.Origin.Mark + "]"
		}
		sections[word.Converts] += "  " + signature(word) + "\n" + wrap(about, "      ") + "\n"
	}
	return sections[true] + sections[false]
}

func (c printCommands) completeWord(
	_ *cobra.Command, args []string, typed string,
) ([]string, cobra.ShellCompDirective) {
	dialect, _ := engine.DialectNamed(c.flags.dialectName)
	dictionary, err := engine.Program{Dialect: dialect}.Record(0)
	if err != nil || len(args) > 0 {
		return nil, cobra.ShellCompDirectiveNoFileComp
	}
	var names []string
	for _, word := range dictionary.Words() {
		// Shells match case exactly, so a name is offered in the case being typed.
		if name := word.Name; strings.HasPrefix(name, strings.ToUpper(typed)) {
			if typed != strings.ToUpper(typed) {
				name = typed + strings.ToLower(name[len(typed):])
			}
			names = append(names, cobra.CompletionWithDesc(name, "( "+word.Effect+" )"))
		}
	}
	return names, cobra.ShellCompDirectiveNoFileComp
}
