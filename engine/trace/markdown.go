package trace

import (
	"bufio"
	"fmt"
	"strings"
)

// markdown is the markup of a Markdown document.
type markdown struct{ *bufio.Writer }

// text keeps text as text in a Markdown paragraph or table cell.
func (markdown) text(s string) string {
	var b strings.Builder
	for i, c := range []byte(s) {
		switch {
		case strings.IndexByte("\\`*_[]<>|~&$", c) >= 0,
			i == 0 && strings.IndexByte("#+-=", c) >= 0 && (len(s) == 1 || s[1] < '0' || s[1] > '9'):
			b.WriteByte('\\')
		case c == ' ' && i > 0 && s[i-1] == ' ':
			b.WriteString("&nbsp;")
			continue
		}
		b.WriteByte(c)
	}
	return b.String()
}

// code sets Forth text as code. Renderers disagree about a bar inside a code
// span in a table, so text with one, or with a backtick, is escaped instead.
func (m markdown) code(s string) string {
	if s == "" || strings.ContainsAny(s, "|`") || strings.Contains(s, "  ") {
		return m.text(s)
	}
	return "`" + s + "`"
}

func (markdown) strong(s string) string   { return "**" + s + "**" }
func (markdown) emphasis(s string) string { return "*" + s + "*" }

func (m markdown) advice(plain string) string { return m.text(plain) }
func (m markdown) phrase(plain string) string { return m.text(plain) }

func (markdown) blank(number int, _ blankSize) string {
	const rule = `\_\_\_\_\_\_`
	if number == unnumbered {
		return rule
	}
	return fmt.Sprintf("**(%d)** %s", number, rule)
}

func (m markdown) begin(title string, _ bool) { fmt.Fprintf(m, "# %s\n", m.text(title)) }
func (m markdown) key(_, _ string)            { m.paragraph("## Answer key") }
func (m markdown) paragraph(s string)         { fmt.Fprintf(m, "\n%s\n", s) }

func (m markdown) question(s string, number int) { m.paragraph(s + " " + m.blank(number, aText)) }

func (m markdown) listing(plain string) {
	fence := "```"
	for strings.Contains(plain, fence) {
		fence += "`"
	}
	m.paragraph(fence + "forth\n" + plain + "\n" + fence)
}

func (m markdown) definitions(heading string, plain []string) {
	if heading != "" {
		m.paragraph("## " + heading)
	}
	m.listing(strings.Join(plain, "\n\n"))
}

func (m markdown) answers(list []string) {
	fmt.Fprintln(m)
	for i, answer := range list {
		fmt.Fprintf(m, "%d. %s\n", i+1, answer)
	}
}

func (m markdown) tableHead(_ tableStyle, names []string) {
	fmt.Fprintln(m)
	m.tableRow(names)
	fmt.Fprintf(m, "| ---: %s|\n", strings.Repeat("| --- ", len(names)-1))
}

func (m markdown) tableRow(cells []string) { fmt.Fprintf(m, "| %s |\n", strings.Join(cells, " | ")) }

func (markdown) tableEnd() {}
func (markdown) end()      {}
