package engine

// Term is part of a row's working: fixed words, or a value. The texts of a row's terms, joined, are one phrase.
type Term struct {
	Text string
	// Short, if set, says the same in fewer columns.
	Short string
	Role  TermRole
}

// TermRole is what a term is to someone doing the conversion by hand.
type TermRole uint8

// The roles.
const (
	GivenTerm   TermRole = iota
	CarriedTerm          // the number that the row starts from
	DigitTerm            // a digit's value
	MadeTerm             // the number that the row makes
)

func words(text string) Term     { return Term{Text: text} }
func carried(number string) Term { return Term{Text: number, Role: CarriedTerm} }
func made(number string) Term    { return Term{Text: number, Role: MadeTerm} }

// workingOf words any row but those that tell where a sign is. It leaves out a character held, which is an answer.
func workingOf(r Row) []Term {
	switch {
	case r.Kind == DigitRow:
		return arithmetic(r)
	case r.Kind == StartRow && r.Reading:
		return []Term{words(`start on "` + r.Token + `"`)}
	case r.Kind == StartRow:
		return phrase("start", " with ", carried(r.After))
	case r.Kind == MarkRow:
		return phrase("a mark", ": total ", made(r.After))
	case r.Kind == EndRow && r.Holding:
		return []Term{words("hand over the text")}
	case r.Kind == EndRow:
		return phrase("end", " with ", made(r.After))
	case r.Kind == BaseRow:
		return []Term{words("BASE becomes " + r.After)}
	case r.Kind == ResultRow && r.Text != "":
		return []Term{words(`printed "` + r.Text + `"`)}
	}
	return []Term{words([...]string{
		SignRow: "the sign", PrefixRow: "a prefix", HoldRow: "hold a character",
		WarningRow: "a mistake", ErrorRow: "the run stops", ResultRow: "the run ends",
	}[r.Kind])}
}

// phrase is some words, joined to a value if there is one.
func phrase(start, joint string, value Term) []Term {
	if value.Text == "" {
		return []Term{words(start)}
	}
	return []Term{words(start + joint), value}
}

func arithmetic(r Row) []Term {
	digit := Term{Text: r.Digit, Role: DigitTerm}
	if r.Holding {
		remainder := Term{Text: ", remainder ", Short: " r "}
		return []Term{carried(r.Before), words(" ÷ "), words(r.Base), words(" = "), made(r.After), remainder, digit}
	}
	terms := []Term{carried(r.Before), words(" × "), words(r.Base), words(" + "), digit, words(" = "), made(r.Exact)}
	if r.Exact != r.After {
		terms = append(terms, Term{Text: ", wraps to ", Short: " wraps to "}, made(r.After))
	}
	return terms
}

// signChange is the working of a row that applies or removes a sign.
func signChange(r Row) []Term {
	return []Term{carried(r.Before), {Text: " becomes ", Short: " → "}, made(r.After)}
}
