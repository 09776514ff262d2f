package forth

import (
	"cmp"
	"slices"
	"strings"
)

// applyNotes gives words and tokens the annotations in [Dialect.Notes],
// wherever the dialect's source has written none of its own.
func (m *Machine) applyNotes(notes string) {
	sections := strings.Split(notes, "\n: ")
	for _, section := range sections[1:] {
		name, comments, _ := strings.Cut(section, "\n")
		word := m.Find(name)
		if word == nil {
			panic(m.Dialect.Name + ": the source does not define " + name)
		}
		m.applyWordNotes(word, comments)
	}
}

func (m *Machine) applyWordNotes(word *Word, comments string) {
	shared := Word{Name: word.Name}
	sites := word.Sites
	for _, comment := range joinContinuations(comments) {
		text, indented := strings.CutPrefix(comment, `  \ `)
		if indented {
			sites = applyTokenNote(sites, text)
		} else {
			m.annotateWord(&shared, strings.TrimPrefix(comment, `\ `))
		}
	}
	word.Summary = cmp.Or(word.Summary, shared.Summary)
	word.Roles = cmp.Or(word.Roles, shared.Roles)
	word.Gives = cmp.Or(word.Gives, shared.Gives)
	word.Does = cmp.Or(word.Does, shared.Does)
}

// applyTokenNote offers "TOKEN|TOKEN [labels] note" to the first of the sites
// that has one of those tokens, and returns the sites after that one.
func applyTokenNote(sites []*Site, text string) []*Site {
	tokens, text, _ := strings.Cut(text, " ")
	spellings := strings.Split(tokens, "|")
	at := slices.IndexFunc(sites, func(site *Site) bool { return slices.Contains(spellings, site.Token) })
	if at < 0 {
		return sites
	}
	if site := sites[at]; site.Note == "" && site.Labels == "" {
		site.Labels, site.Note = cutLabels(text)
	}
	return sites[at+1:]
}

// joinContinuations splits text into comments, each on one line.
func joinContinuations(text string) []string {
	var comments []string
	for line := range strings.SplitSeq(strings.TrimRight(text, "\n"), "\n") {
		more, continues := strings.CutPrefix(strings.TrimLeft(line, " "), `\  `)
		if continues {
			comments[len(comments)-1] += " " + more
		} else {
			comments = append(comments, line)
		}
	}
	return comments
}
