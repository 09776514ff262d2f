package trace

import (
	"bufio"
	"fmt"
	"regexp"
	"strings"

	"github.com/forthnum/forthnum/engine/trace/paper"
)

// htmlPage is the markup of a page to print.
type htmlPage struct {
	*bufio.Writer
	// ownBackticks says that a backtick may be the program's, and so does not mark code.
	ownBackticks bool
	keyOpen      bool
}

func (*htmlPage) text(plain string) string { return paper.Text(plain) }
func (*htmlPage) strong(s string) string   { return "<strong>" + s + "</strong>" }
func (*htmlPage) emphasis(s string) string { return "<em>" + s + "</em>" }

func (h *htmlPage) advice(plain string) string {
	if h.ownBackticks {
		return paper.Text(plain)
	}
	return regexp.MustCompile("( |^)`([^`]+)`").ReplaceAllString(paper.Text(plain), "$1<code>$2</code>")
}

// code lets only long text break across lines.
func (*htmlPage) code(plain string) string {
	const short = 20
	switch {
	case plain == "":
		return ""
	case len(plain) <= short:
		return `<code class="short">` + paper.Text(plain) + "</code>"
	}
	return paper.Code(plain)
}

func (*htmlPage) blank(number int, size blankSize) string {
	class := [...]string{aNumber: "rule", aCharacter: "rule narrow", aText: "rule wide"}[size]
	return `<span class="whole">` + smallNumber(number) + `<span class="` + class + `"></span></span>`
}

func smallNumber(number int) string {
	if number == unnumbered {
		return ""
	}
	return fmt.Sprintf("<small>(%d) </small>", number)
}

func (*htmlPage) phrase(plain string) string {
	const short = 36
	if len(plain) > short {
		return `<span class="long">` + paper.Text(plain) + "</span>"
	}
	return `<span class="whole">` + paper.Text(plain) + "</span>"
}

func (h *htmlPage) begin(title string, toFillIn bool) {
	fmt.Fprint(h, paper.Head(title))
	if toFillIn {
		fmt.Fprint(h, paper.NameLine)
	}
	fmt.Fprintf(h, "<h1>%s</h1>\n", paper.Text(title))
}

func (h *htmlPage) key(title, source string) {
	h.keyOpen = true
	fmt.Fprintf(h, "<section class=\"key\">\n<h1>Answer key: %s</h1>\n", paper.Text(title))
	h.listing(source)
}

func (h *htmlPage) paragraph(s string) { fmt.Fprintf(h, "<p>%s</p>\n", s) }

func (h *htmlPage) question(s string, number int) {
	fmt.Fprintf(h, "<p class=\"ask\">%s %s<span class=\"rule\"></span></p>\n", s, smallNumber(number))
}

func (h *htmlPage) listing(plain string) { fmt.Fprint(h, paper.Listing(plain)) }

func (h *htmlPage) definitions(heading string, plain []string) {
	fmt.Fprintln(h, `<section class="reference">`)
	if heading != "" {
		fmt.Fprintf(h, "<h2>%s</h2>\n", heading)
	}
	fmt.Fprintln(h, `<div class="listings">`)
	for _, definition := range plain {
		// A column is too narrow for a long first line and its comment.
		const columnWidth = 52
		first, body, _ := strings.Cut(definition, "\n")
		if len(first) > columnWidth {
			first = strings.Replace(first, `  \ `, "\n  \\ ", 1)
		}
		h.listing(first + "\n" + body)
	}
	fmt.Fprint(h, "</div>\n</section>\n")
}

func (h *htmlPage) answers(list []string) {
	fmt.Fprintln(h, `<ol class="answers">`)
	for _, answer := range list {
		fmt.Fprintf(h, "<li><p>%s</p></li>\n", answer)
	}
	fmt.Fprintln(h, "</ol>")
}

func (h *htmlPage) tableHead(style tableStyle, names []string) {
	fmt.Fprintf(h, "<table class=\"%s\">\n<thead><tr><th>%s</th></tr></thead>\n<tbody>\n",
		style, strings.Join(names, "</th><th>"))
}

func (h *htmlPage) tableRow(cells []string) {
	fmt.Fprintf(h, "<tr><td>%s</td></tr>\n", strings.Join(cells, "</td><td>"))
}

func (h *htmlPage) tableEnd() { fmt.Fprint(h, "</tbody>\n</table>\n") }

func (h *htmlPage) end() {
	if h.keyOpen {
		fmt.Fprintln(h, "</section>")
	}
	fmt.Fprint(h, paper.Foot)
}
