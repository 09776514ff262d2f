package mistakes

import (
	"fmt"

	"github.com/forthnum/forthnum/engine/internal/forth"
	"github.com/forthnum/forthnum/engine/internal/history"
)

// The mistakes that this file finds. Literal is the variable's token.
const (
	AddressAsValue Mistake = "address as value"
	UnusedVariable Mistake = "unused variable"
	StoredAddress  Mistake = "stored address"
)

// namedVariable is a use of a variable's name, which gives only its address.
type namedVariable struct {
	warning Warning // as of that step
	// moved says that the cell is that address with something added.
	moved bool
}

// followVariables notes each address that the learner gets by naming a variable, and what is added to one.
func followVariables(f *Finder) {
	if !f.Frame.Learner || f.Action != forth.Ran || f.Word == nil || f.Data == nil || f.Machine.Typing != nil {
		return
	}
	if f.Word.Kind == forth.Variable && f.Machine.Layout.AddressRegister == 0 {
		warning := f.suspect(UnusedVariable, f.Site)
		f.variables.Add(f.Data.Origin, namedVariable{warning: warning})
		return
	}
	if !f.Word.Is(forth.Offsets) {
		return
	}
	var found []*namedVariable
	for i := range f.Word.Takes() {
		if named := f.variableIn(f.Before.At(i)); named != nil {
			found = append(found, named)
		}
	}
	isDifference := f.Word.Operator == '-' && (f.variableIn(f.Before) != nil || isAddress(f.Before))
	if len(found) > 0 && !isDifference { // the difference of two addresses is a number
		f.variables.Add(f.Data.Origin, namedVariable{found[0].warning, true})
	}
}

func (f *Finder) variableIn(cell *history.Node) *namedVariable {
	if cell == nil {
		return nil
	}
	return f.variables.Find(cell.Origin)
}

// checkAddresses looks for a variable's address where its value is needed. To print one unsigned is taken as meant.
func checkAddresses(f *Finder) {
	word, stack := f.Word, f.Before
	if !f.learnerUses() || stack == nil {
		return
	}
	arg := stack.At(word.Arg)
	switch {
	case word.Is(forth.Stores) && !isAddress(stack) && f.literals.Find(stack.Origin) != nil:
		warnStoredAddress(f, stack)
	case word.Is(forth.Prints) && word.Is(forth.TakesSigned) && !word.Is(forth.TakesDouble):
		warnAddress(f, arg, "prints")
	case word.Is(forth.OneDigit|forth.AllDigits) || word.Is(forth.TakesDouble) && word.Kind != forth.Primitive:
		if !arg.At(1).IsHigh() { // an address that lies on a double is another mistake
			warnAddress(f, arg, "converts")
		}
		if word.Is(forth.OneDigit | forth.AllDigits | forth.TakesSigned) {
			warnAddress(f, arg.At(1), "converts")
		}
	case word.Is(forth.TakesSingle) && word.Is(forth.TakesSigned):
		warnAddress(f, arg, "computes with")
	case word.Is(forth.SignedOperands) && !word.Is(forth.SingleOperands) || word.Operator == '*': // MAX may bound one
		warnAddress(f, stack, "computes with")
		warnAddress(f, stack.Below, "computes with")
	}
}

func warnAddress(f *Finder, cell *history.Node, verb string) {
	named := f.variableIn(cell)
	if named == nil {
		return
	}
	name := named.warning.site.Token
	warning := f.warn(AddressAsValue, f.Site, cell, func() string {
		if named.moved {
			return fmt.Sprintf("%s %s %d, which comes from the address of %s, and not from its value.",
				inSentence(f.Site), verb, cell.Value, name)
		}
		return fmt.Sprintf("%s gives its address, %d, and %s %s that, not the value that is kept there.",
			name, cell.Value, inSentence(f.Site), verb)
	})
	if warning != nil {
		warning.Literal = named.warning.site
	}
}

func warnStoredAddress(f *Finder, stack *history.Node) {
	named := f.variableIn(stack.Below)
	if named == nil {
		return
	}
	name := named.warning.site.Token
	warning := f.warn(StoredAddress, f.Site, nil, func() string {
		return fmt.Sprintf("%s takes the top cell for the address, so it writes at %d, and %s is not changed.",
			f.Site.Token, stack.Value, name)
	})
	if warning != nil {
		warning.Literal = named.warning.site
	}
}

// checkUnusedVariables looks for an address that is still on the stack, though the run went on to print.
func checkUnusedVariables(f *Finder) {
	const deepest = 16
	for cell, i := f.Data, 0; cell != nil && i < deepest && len(f.Warnings) == 0; cell, i = cell.Below, i+1 {
		named := f.variableIn(cell)
		if named == nil || named.moved || named.warning.Step >= f.lastPrinted {
			continue
		}
		warning := named.warning
		warning.Literal = warning.site
		warning.Cause = warning.site.Token + " only gives its address, and nothing fetches from that or stores to it."
		f.confirm(warning)
	}
}

func notePrinting(f *Finder) {
	if len(f.Printed) > 0 {
		f.lastPrinted = f.Index
	}
}
