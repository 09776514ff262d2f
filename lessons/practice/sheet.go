package practice

import (
	"fmt"
	"strings"
	"time"

	"github.com/forthnum/forthnum/lessons"
)

// Sheet is questions to do on paper, with their key. The same seed gives the same
// sheet in every release, and a longer sheet starts with the questions of a shorter one.
type Sheet struct {
	Topic Topic
	Seed  Seed
	Count int
}

// questions gives each with its number. None is kept, since each holds a whole recorded run.
func (s Sheet) questions(yield func(int, *Question) bool) {
	session := Fixed(s.Topic, s.Seed)
	for i := range s.Count {
		if !yield(i+1, session.Next(Learner{}, time.Time{})) {
			return
		}
	}
}

// command is what prints the sheet again.
func (s Sheet) command() string {
	words := strings.TrimSpace("forthnum practice " + string(s.Topic))
	return fmt.Sprintf("%s --seed %d --count %d", words, s.Seed, s.Count)
}

const machineNote = "F83, with 16-bit cells."

// origin goes only with the key, since the seed is all that it takes to print that.
func (s Sheet) origin() string { return fmt.Sprintf("Seed %d: ", s.Seed) }

// Text is the sheet as plain text.
func (s Sheet) Text(parts Parts) string {
	p := page{title: "%s\n\n", section: "%s\n\n", blank: strings.Repeat("_", 20)}
	return p.write(s, parts)
}

// Markdown is the sheet as Markdown.
func (s Sheet) Markdown(parts Parts) string {
	p := page{title: "# %s\n\n", section: "## %s\n\n", blank: strings.Repeat(`\_`, 20), fenced: true}
	return p.write(s, parts)
}

// Parts says how much of a sheet to print.
type Parts struct{ Questions, Key bool }

// page is a sheet being written in one format.
type page struct {
	strings.Builder
	title, section, blank string
	fenced                bool // code goes between fences, and is not indented
	indent                string
}

func (p *page) write(s Sheet, parts Parts) string {
	fmt.Fprintf(p, p.title, s.Topic.Title())
	p.prose("", machineNote)
	key := &page{blank: p.blank, fenced: p.fenced}
	fmt.Fprintf(key, p.section, "Answer key")
	key.prose("", s.origin()+"`"+s.command()+"`")
	for number, q := range s.questions {
		if parts.Questions {
			p.question(number, q)
		}
		key.answer(number, q)
	}
	if parts.Key {
		p.WriteString(key.String())
	}
	return strings.TrimSuffix(p.String(), "\n")
}

func (p *page) question(number int, q *Question) {
	p.item(number, marked(q.Text[0]))
	if q.task == nil {
		p.code(q.Text[1].String())
		p.prose(p.indent, fmt.Sprintf("Write %s: %s", q.Form, p.blank))
		return
	}
	p.code(q.task.table()...)
	if q.task.broken != "" {
		p.code(strings.Split(q.task.broken, "\n")...)
	}
	p.prose(p.indent, "Answer: "+p.blank+p.blank+p.blank)
}

func (p *page) answer(number int, q *Question) {
	if q.task == nil {
		p.item(number, fmt.Sprintf("`%s`: %s", q.Answer, marked(q.Why)))
		p.code(q.Working...)
		return
	}
	p.item(number, marked(q.Why)+" One solution:")
	p.code(strings.Split(q.Answer, "\n")...)
}

// table is each example with what it should print, and what the broken word prints.
func (t *task) table() []string {
	columns := [][]string{
		append([]string{"Input"}, t.inputs...),
		append([]string{"Should print"}, outputs(t.define(t.forth()), t.inputs)...),
	}
	if t.broken != "" {
		columns = append(columns, append([]string{"Prints"}, outputs(t.broken, t.inputs)...))
	}
	rows := make([]string, len(columns[0]))
	for i := range rows {
		for _, column := range columns {
			rows[i] += fmt.Sprintf("%-*s", widest(column)+3, column[i])
		}
		rows[i] = strings.TrimRight(rows[i], " ")
	}
	return rows
}

func (p *page) item(number int, text string) {
	lead := fmt.Sprintf("%d. ", number)
	p.indent = strings.Repeat(" ", len(lead))
	p.prose(lead, text)
}

// prose wraps text to the right of lead. It breaks only at spaces outside code.
func (p *page) prose(lead, text string) {
	const width = 79
	line, word := lead, ""
	for piece := range strings.FieldsSeq(text) {
		word += piece + " "
		if strings.Count(word, "`")%2 == 1 {
			continue
		}
		if len(line+word)-1 > width && len(line) > len(lead) {
			p.WriteString(strings.TrimRight(line, " ") + "\n")
			line = strings.Repeat(" ", len(lead))
		}
		line, word = line+word, ""
	}
	p.WriteString(strings.TrimRight(line+word, " ") + "\n\n")
}

func (p *page) code(lines ...string) {
	indent := p.indent + "  "
	if p.fenced {
		indent = p.indent
		lines = append(append([]string{"```"}, lines...), "```")
	}
	for _, line := range lines {
		p.WriteString(indent + line + "\n")
	}
	p.WriteString("\n")
}

// marked is a paragraph with its code between backticks.
func marked(paragraph lessons.Paragraph) string {
	text := ""
	for _, span := range paragraph.Spans {
		if span.Code {
			text += "`" + span.Text + "`"
		} else {
			text += span.Text
		}
	}
	return text
}
