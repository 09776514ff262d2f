package mistakes

import (
	"fmt"
	"math/big"

	"github.com/forthnum/forthnum/engine/internal/forth"
	"github.com/forthnum/forthnum/engine/internal/history"
)

// The mistakes that this file finds.
const (
	EarlySign     Mistake = "early sign"
	NothingSigned Mistake = "nothing signed"
	DigitsLeft    Mistake = "digits left"
	UsedUp        Mistake = "used up"
	NoPicture     Mistake = "no picture"
	NeverReleased Mistake = "never released"
)

func checkPicture(f *Finder) {
	if !f.learnerUses() {
		return
	}
	site, word, stack := f.Site, f.Word, f.Before
	p := &f.picture
	if word.TestsSign() && p.open && (stack.Has(history.Quotient|history.Magnitude) || stack.IsLow()) &&
		f.Machine.Dialect.Format.Cells == 2 {
		warnNothingSigned(f, site, stack)
	}
	if word.Is(forth.Decides) {
		p.usedUp = nil // what follows may be padding, counted out on purpose
	}
	if word.Is(forth.Types) {
		checkType(f, site, stack)
	}
	if !word.Is(forth.OneDigit | forth.AllDigits | forth.Hold | forth.Sign | forth.EndPicture) {
		return
	}
	if !p.open {
		warnNoPicture(f, site, p.interrupter)
		p.blamed = true
	}
	switch {
	case word.Is(forth.OneDigit | forth.AllDigits):
		checkDigit(f, site, stack)
	case word.Is(forth.Sign):
		checkSign(f, site, word, stack)
	case word.Is(forth.EndPicture):
		checkEnd(f, site, stack)
	case word.Takes() == 1 && stack != nil:
		checkHeld(f, site, stack)
	}
}

func warnNoPicture(f *Finder, site *forth.Site, interrupter string) {
	f.warn(NoPicture, site, nil, func() string {
		if interrupter != "" {
			return fmt.Sprintf("%s ran a picture of its own in the middle of this one and overwrote what was held, "+
				"so %s works on the wrong text.", interrupter, site.Token)
		}
		if f.picture.ended {
			return fmt.Sprintf("%s comes after the picture has ended, and without <# to start another.", site.Token)
		}
		return fmt.Sprintf("%s comes without <#, so %s still points wherever it was left.",
			site.Token, f.Machine.Dialect.Hold.Pointer)
	})
}

// checkDigit looks at the number that a digit is about to be taken from.
func checkDigit(f *Finder, site *forth.Site, high *history.Node) {
	w := f.Machine.Width
	if high != nil {
		confirmWrap(f, high)
		checkUsedUp(f, site, high)
	}
	if f.Machine.Dialect.Format.Cells != 2 || !checkDouble(f, site, high, true) || f.picture.started {
		return
	}
	checkWidened(f, site, high)
	// A typed dialect's <# has already recast its argument as unsigned.
	wasSigned := high.Label.Kind != history.UnsignedDouble ||
		f.Machine.Typing != nil && (high.Has(history.Punctuated) || f.picture.signed)
	// Calling an argument ud does not make a typed minus harmless, though -1 is a way to write the largest.
	wasSigned = wasSigned || high.Has(history.Negative) && high.Join(w, 2, true).Cmp(big.NewInt(-1)) != 0
	if w.Negative(high.Value) && wasSigned && !high.Has(history.PastSigned|history.Magnitude|history.Fetched) {
		f.warn(UnsignedNegative, site, high, func() string {
			return fmt.Sprintf("%s reads the negative double %s as unsigned, %s.",
				site.Token, high.Join(w, 2, true), high.Join(w, 2, false))
		})
	}
}

func checkUsedUp(f *Finder, site *forth.Site, number *history.Node) {
	used := f.picture.usedUp
	if used == nil || used.number != number.Origin {
		return
	}
	warning := f.warn(UsedUp, site, nil, func() string {
		return fmt.Sprintf("The earlier %s converted every digit, so this %s finds nothing left and holds a 0.",
			used.by.Token, site.Token)
	})
	if warning != nil {
		warning.Literal = used.by
	}
}

func checkSign(f *Finder, site *forth.Site, word *forth.Word, stack *history.Node) {
	w, p := f.Machine.Width, &f.picture
	tested := stack.At(word.Arg)
	if word.Arg < 0 {
		tested = p.given
	}
	switch {
	case !p.started:
		f.warn(EarlySign, site, nil, func() string {
			return site.Token + " comes before the digits."
		}).goOn("A picture grows from right to left, so a minus ends up after the number.")
	case tested == nil && word.Arg < 0:
	case tested == nil, tested.Has(history.Magnitude), tested.Has(history.Quotient) && word.Arg >= 0, tested.IsLow():
		warnNothingSigned(f, site, tested)
	case w.Negative(tested.Value) && p.number.At(1) != nil && p.number.Value == 0 &&
		p.number.Below.Origin == tested.Origin:
		f.warn(UnsignedNegative, site, nil, func() string {
			return fmt.Sprintf("The digits came from %d read as unsigned, %d, and now it gets a minus as well.",
				w.Signed(tested.Value), tested.Value)
		})
	}
}

func warnNothingSigned(f *Finder, site *forth.Site, tested *history.Node) {
	f.warn(NothingSigned, site, nil, func() string {
		finds := "it finds no cell"
		switch {
		case tested.Has(history.Quotient):
			finds = "it tests what is left of the number after its digits"
		case tested.IsLow() && !tested.Has(history.Magnitude):
			finds = "it tests the low cell of a double, and the sign is in the high one"
		case tested != nil && tested.Label.Kind == history.Flag:
			finds = "its flag comes from a number whose sign was already removed"
		case tested != nil:
			finds = "it tests a number whose sign was already removed"
		}
		return fmt.Sprintf("%s has nothing signed to test: %s.", site.Token, finds)
	})
}

func checkEnd(f *Finder, site *forth.Site, stack *history.Node) {
	w, size := f.Machine.Width, f.Machine.Dialect.Format.Cells
	if size == 2 && !checkDouble(f, site, stack, true) || stack.Depth() < size {
		return
	}
	rest := stack.Join(w, size, size == 1 && stack.Signed())
	if rest.Sign() == 0 {
		return
	}
	f.warn(DigitsLeft, site, nil, func() string {
		return fmt.Sprintf("The picture ends with %s still unconverted.", rest)
	}).goOn("%s drops it, so those digits do not appear.", site.Token)
}

// checkReleased warns of a nested picture that was begun again and again, and never ended.
func checkReleased(f *Finder) {
	seen := map[*forth.Site]bool{}
	for _, outer := range f.nested {
		if outer.start == nil {
			continue
		}
		warning := *outer.start
		if seen[warning.site] {
			warning.Cause = warning.site.Token +
				" starts a new picture while its last one still holds part of the hold area."
			warning.goOn("Each keeps its room until it is released, so the area fills up.")
			f.confirm(warning)
		}
		seen[warning.site] = true
	}
}

// followUsedUp notes a number whose digits have all been converted.
func followUsedUp(f *Finder) {
	if call := f.returnedFrom(forth.AllDigits); call != nil && call.Parent.Learner && f.Data != nil {
		f.picture.usedUp = &usedUp{f.Data.Origin, call.Site}
	}
}
