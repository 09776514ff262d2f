package pager

import (
	"slices"

	"github.com/forthnum/forthnum/engine"
	"github.com/forthnum/forthnum/ui/internal/canvas"
	"github.com/forthnum/forthnum/ui/internal/keys"
	"github.com/forthnum/forthnum/ui/internal/layout"
	"github.com/forthnum/forthnum/ui/internal/screen"
	"github.com/forthnum/forthnum/ui/internal/theme"
)

// KeyList lists every key: first the current group, then those that work everywhere.
func KeyList(d screen.Display, current keys.GroupName) screen.Screen {
	rank := func(g keys.Group) int { return slices.Index([]keys.GroupName{keys.Everywhere, current}, g.Name) }
	groups := d.Keys.Groups()
	slices.SortStableFunc(groups, func(a, b keys.Group) int { return rank(b) - rank(a) })
	return newPager("Keys", func(width int) string {
		var blocks []string
		for _, group := range groups {
			title := layout.Text(string(group.Name), d.Theme.Strong)
			blocks = append(blocks, title, keyTable(d.Theme, group, width), "")
		}
		return layout.Stack(blocks[:len(blocks)-1]...)
	})
}

func keyTable(t theme.Theme, group keys.Group, width int) string {
	const nameWidth = 15 // the same for every group, so that they line up
	var rows [][]string
	for _, binding := range group.Keys {
		name := layout.Text(" "+binding.Help().Key, t.Accent)
		rows = append(rows, []string{
			layout.Fit(name, nameWidth),
			layout.Wrap(canvas.Text(binding.Help().Desc, ""), width-nameWidth-layout.ColumnGap),
		})
	}
	return layout.Table(t, rows...).String()
}

// WordHelp is a page on a word of the run's dictionary.
func WordHelp(t theme.Theme, run *engine.Run, name string) (screen.Screen, error) {
	versions, err := run.Lookup(name)
	if err != nil {
		return nil, err
	}
	var lines []canvas.Line
	for _, word := range versions {
		signature := canvas.Text(word.Name, t.Accent).Add("  ( "+word.Effect+" )", t.Strong)
		lines = append(lines, signature.Add("  "+word.Kind, t.Dim), nil)
		if word.Summary != "" {
			lines = append(lines, canvas.Text(word.Summary, ""), nil)
		}
		if word.Origin.Note != "" {
			lines = append(lines, canvas.Text(word.Origin.Note, t.Dim), nil)
		}
		for _, code := range word.Code {
			lines = append(lines, canvas.Text("    "+code, ""))
		}
		if len(word.Code) > 0 {
			lines = append(lines, nil)
		}
	}
	return New(versions[0].Name+" in "+run.Program().Dialect.Title(), lines), nil
}
