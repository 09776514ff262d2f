package practice

import (
	"strings"

	"github.com/forthnum/forthnum/engine/trace/paper"
	"github.com/forthnum/forthnum/lessons"
)

// HTML is the sheet as a page to print, with its key on a page of its own.
func (s Sheet) HTML(parts Parts) string {
	var page, questions, key strings.Builder
	for _, q := range s.questions {
		questions.WriteString(`<li class="question">` + questionHTML(q) + "</li>\n")
		key.WriteString(`<li class="question">` + answerHTML(q) + "</li>\n")
	}
	page.WriteString(paper.Head(s.Topic.Title()))
	if parts.Questions {
		page.WriteString(paper.NameLine + "<h1>" + paper.Text(s.Topic.Title()) + "</h1>\n")
		page.WriteString("<p>" + machineNote + "</p>\n<ol>\n" + questions.String() + "</ol>\n")
	}
	if parts.Key {
		page.WriteString("<section class=\"key\">\n<h1>Answer key: " + paper.Text(s.Topic.Title()) + "</h1>\n")
		page.WriteString("<p>" + machineNote + " " + s.origin() + paper.Code(s.command()) + "</p>\n")
		page.WriteString("<ol>\n" + key.String() + "</ol>\n</section>\n")
	}
	return page.String() + paper.Foot
}

func questionHTML(q *Question) string {
	const linesForForth = 2
	item := "<p>" + proseHTML(q.Text[0]) + "</p>\n"
	if q.task == nil {
		return item + paper.Listing(q.Text[1].String()) +
			`<p class="ask">Write ` + paper.Text(q.Form) + `: <span class="rule"></span></p>`
	}
	item += paper.Listing(strings.Join(q.task.table(), "\n"))
	if q.task.broken != "" {
		item += paper.Listing(q.task.broken)
	}
	return item + strings.Repeat(`<div class="line"></div>`, linesForForth)
}

func answerHTML(q *Question) string {
	if q.task == nil {
		return "<p><strong>" + paper.Code(q.Answer) + "</strong>: " + proseHTML(q.Why) + "</p>\n" +
			paper.Listing(strings.Join(q.Working, "\n"))
	}
	return "<p>" + proseHTML(q.Why) + " One solution:</p>\n" + paper.Listing(q.Answer)
}

func proseHTML(paragraph lessons.Paragraph) string {
	var prose strings.Builder
	for _, span := range paragraph.Spans {
		if span.Code {
			prose.WriteString(paper.Code(span.Text))
		} else {
			prose.WriteString(paper.Text(span.Text))
		}
	}
	return prose.String()
}
