package trace

import (
	"bufio"
	"fmt"
	"strings"

	"github.com/forthnum/forthnum/engine/trace/paper"
)

// htmlPage is the markup of a page to print.
type htmlPage struct {
	*bufio.Writer
	keyOpen bool
}

func (*htmlPage) text(plain string) string { return paper.Text(plain) }
func (*htmlPage) strong(s string) string   { return "<strong>" + s + "</strong>" }
func (*htmlPage) emphasis(s string) string { return "<em>" + s + "</em>" }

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

func (*htmlPage) blank(number int, size room) string {
	class := [...]string{aNumber: "rule", aCharacter: "rule narrow", aText: "rule wide"}[size]
	return fmt.Sprintf(`<span class="blank"><small>(%d)</small><span class="%s"></span></span>`, number, class)
}

func (h *htmlPage) begin(title string, toFillIn bool) {
	fmt.Fprint(h, paper.Head(title))
	if toFillIn {
		fmt.Fprint(h, paper.NameLine)
	}
	fmt.Fprintf(h, "<h1>%s</h1>\n", paper.Text(title))
}

func (h *htmlPage) key(title string) {
	h.keyOpen = true
	fmt.Fprintf(h, "<section class=\"key\">\n<h1>Answer key</h1>\n<p>%s</p>\n", paper.Text(title))
}

func (h *htmlPage) paragraph(s string) { fmt.Fprintf(h, "<p>%s</p>\n", s) }

func (h *htmlPage) question(s string, number int) {
	fmt.Fprintf(h, `<div class="question"><p><span class="blank"><small>(%d)</small></span> %s</p>`, number, s)
	fmt.Fprintln(h, `<div class="line"></div></div>`)
}

func (h *htmlPage) listing(plain string) { fmt.Fprint(h, paper.Listing(plain)) }

func (h *htmlPage) definitions(plain []string) {
	fmt.Fprint(h, "<section class=\"reference\">\n<h2>The code</h2>\n<div class=\"listings\">\n")
	for _, definition := range plain {
		h.listing(definition)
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
