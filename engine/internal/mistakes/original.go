package mistakes

import "github.com/forthnum/forthnum/engine/internal/forth"

// Departure is not the learner's mistake, but a step that the real system takes otherwise.
const Departure Mistake = "departure"

func checkOriginal(f *Finder) {
	departs := f.Machine.Dialect.Original.Departs
	if departs == nil || !f.learnerUses() || !f.Word.System || f.Action == forth.Failed {
		return
	}
	use := forth.Use{Name: f.Word.Name, Typed: f.Site.Owner == nil}
	if f.Before != nil {
		use.Top = f.Before.Value
	}
	if says := departs(use); says != "" && !f.atSite[warned{Departure, nil}] {
		f.atSite[warned{Departure, nil}] = true // once is enough
		f.warn(Departure, f.Site, nil, func() string { return says })
	}
}
