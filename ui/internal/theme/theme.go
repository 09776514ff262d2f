// Package theme is the styles that every screen uses, so that one colour means one thing.
package theme

import (
	"strings"

	"github.com/charmbracelet/lipgloss"

	"github.com/forthnum/forthnum/ui/internal/canvas"
)

// Theme is every style on screen. It uses the terminal's own palette, and only
// colours that read on both a dark and a light background; the rest are used
// as backgrounds. Without colour all are plain, so each meaning also has a symbol.
type Theme struct {
	Strong, Dim, Accent, Changed, Bad canvas.Style
	Token, Reading, Warning, Good     canvas.Style
	Error, Caret                      canvas.Style

	Gloss *GlossStyles
}

// GlossStyles are the styles that Lip Gloss and Bubbles use directly.
type GlossStyles struct {
	Plain, Dim, Accent lipgloss.Style
	Renderer           *lipgloss.Renderer
}

// The ANSI palette entries in use.
const (
	black, red, green, yellow, magenta, cyan = "0", "1", "2", "3", "5", "6"
	brightBlue, brightWhite                  = "12", "15"
)

// New makes the styles that the renderer's terminal can show.
func New(r *lipgloss.Renderer) Theme {
	on := func(style lipgloss.Style) canvas.Style {
		prefix, _, _ := strings.Cut(style.Render("*"), "*")
		return canvas.Style(prefix)
	}
	ink := func(colour lipgloss.Color) lipgloss.Style { return r.NewStyle().Foreground(colour).Bold(true) }
	badge := func(paper lipgloss.Color) canvas.Style {
		return on(r.NewStyle().Foreground(lipgloss.Color(black)).Background(paper))
	}
	gloss := &GlossStyles{Plain: r.NewStyle(), Dim: r.NewStyle().Faint(true), Accent: ink(brightBlue), Renderer: r}
	return Theme{
		Strong: on(r.NewStyle().Bold(true)), Dim: on(gloss.Dim),
		Accent: on(gloss.Accent), Changed: on(ink(magenta)), Bad: on(ink(red)),
		Token: badge(cyan), Reading: badge(yellow), Warning: badge(yellow), Good: badge(green),
		Error: on(ink(brightWhite).Background(lipgloss.Color(red))), Caret: on(r.NewStyle().Reverse(true)),
		Gloss: gloss,
	}
}

// Projected is the theme for the back row: nothing faint, and no thin colours.
func (t Theme) Projected() Theme {
	gloss := *t.Gloss
	gloss.Dim = gloss.Plain
	t.Dim, t.Gloss = "", &gloss
	return t
}

// Badge is a word on a coloured ground, or with a colon if there is no colour.
func (t Theme) Badge(word string, style canvas.Style) canvas.Line {
	if style == "" {
		return canvas.Text(word+": ", "")
	}
	return canvas.Line{{Text: " " + word + " ", Style: style, Solid: true}, {Text: " "}}
}

// Advice is a message whose Forth is in backticks. They stay, or a lone . would be lost in the sentence.
func (t Theme) Advice(message string) canvas.Line {
	parts := strings.Split(message, "`")
	if len(parts)%2 == 0 {
		return canvas.Text(message, "")
	}
	var line canvas.Line
	for i, part := range parts {
		if i%2 == 0 {
			line = line.Add(part, "")
		} else {
			line = append(line, canvas.Span{Text: "`" + part + "`", Style: t.Accent, Solid: true})
		}
	}
	return line
}
