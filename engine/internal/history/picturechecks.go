package history

import (
	"fmt"
	"math/big"

	"github.com/forthnum/forthnum/engine/internal/forth"
)

func (r *Recorder) checkPicture(site *forth.Site, word *forth.Word, stack *Node) {
	p := &r.mistakes.picture
	if word.TestsSign() && p.open && (stack.has(quotient|magnitude) || stack.isLow()) &&
		r.Machine.Dialect.Format.Cells == 2 {
		r.warnNothingSigned(site, stack)
	}
	if word.Is(forth.Decides) {
		p.usedUp = nil // what follows may be padding, counted out on purpose
	}
	if word.Is(forth.Types) {
		r.checkType(site, stack)
	}
	if !word.Is(forth.OneDigit | forth.AllDigits | forth.Hold | forth.Sign | forth.EndPicture) {
		return
	}
	if !p.open {
		r.warnNoPicture(site, p.interrupter)
		p.blamed = true
	}
	switch {
	case word.Is(forth.OneDigit | forth.AllDigits):
		r.checkDigit(site, stack)
	case word.Is(forth.Sign):
		r.checkSign(site, word, stack)
	case word.Is(forth.EndPicture):
		r.checkEnd(site, stack)
	case word.Takes() == 1 && stack != nil:
		r.checkHeld(site, stack)
	}
}

func (r *Recorder) warnNoPicture(site *forth.Site, interrupter string) {
	r.warn(NoPicture, site, nil, func() string {
		if interrupter != "" {
			return fmt.Sprintf("%s ran a picture of its own in the middle of this one and overwrote what was held, "+
				"so %s works on the wrong text.", interrupter, site.Token)
		}
		if r.mistakes.picture.ended {
			return fmt.Sprintf("%s comes after the picture has ended, and without <# to start another.", site.Token)
		}
		return fmt.Sprintf("%s comes without <#, so %s still points wherever it was left.",
			site.Token, r.Machine.Dialect.Hold.Pointer)
	})
}

// checkDigit looks at the number that a digit is about to be taken from.
func (r *Recorder) checkDigit(site *forth.Site, high *Node) {
	w := r.Machine.Width
	if high != nil {
		r.confirmWrap(high)
		r.checkUsedUp(site, high)
	}
	if r.Machine.Dialect.Format.Cells != 2 || !r.checkDouble(site, high, true) || r.mistakes.picture.started {
		return
	}
	r.checkWidened(site, high)
	// A typed dialect's <# has already recast its argument as unsigned.
	wasSigned := high.Label.Kind != UnsignedDouble ||
		r.Machine.Typing != nil && (high.has(punctuated) || r.mistakes.picture.signed)
	// Calling an argument ud does not make a typed minus harmless, though -1 is a way to write the largest.
	wasSigned = wasSigned || high.has(negative) && high.Join(w, 2, true).Cmp(big.NewInt(-1)) != 0
	if w.Negative(high.Value) && wasSigned && !high.has(pastSigned|magnitude|fetched) {
		r.warn(UnsignedNegative, site, high, func() string {
			return fmt.Sprintf("%s reads the negative double %s as unsigned, %s.",
				site.Token, high.Join(w, 2, true), high.Join(w, 2, false))
		})
	}
}

func (r *Recorder) checkUsedUp(site *forth.Site, number *Node) {
	used := r.mistakes.picture.usedUp
	if used == nil || used.number != number.Origin {
		return
	}
	warning := r.warn(UsedUp, site, nil, func() string {
		return fmt.Sprintf("The earlier %s converted every digit, so this %s finds nothing left and holds a 0.",
			used.by.Token, site.Token)
	})
	if warning != nil {
		warning.Literal = used.by
	}
}

func (r *Recorder) checkSign(site *forth.Site, word *forth.Word, stack *Node) {
	w, p := r.Machine.Width, &r.mistakes.picture
	tested := stack.At(word.Arg)
	if word.Arg < 0 {
		tested = p.given
	}
	switch {
	case !p.started:
		r.warn(EarlySign, site, nil, func() string {
			return site.Token +
				" comes before the digits. A picture grows from right to left, so a minus ends up after the number."
		})
	case tested == nil && word.Arg < 0:
	case tested == nil, tested.has(magnitude), tested.has(quotient) && word.Arg >= 0, tested.isLow():
		r.warnNothingSigned(site, tested)
	case w.Negative(tested.Value) && p.number.At(1) != nil && p.number.Value == 0 &&
		p.number.Below.Origin == tested.Origin:
		r.warn(UnsignedNegative, site, nil, func() string {
			return fmt.Sprintf("The digits came from %d read as unsigned, %d, and now it gets a minus as well.",
				w.Signed(tested.Value), tested.Value)
		})
	}
}

func (r *Recorder) warnNothingSigned(site *forth.Site, tested *Node) {
	r.warn(NothingSigned, site, nil, func() string {
		finds := "it finds no cell"
		switch {
		case tested.has(quotient):
			finds = "it tests what is left of the number after its digits"
		case tested.isLow() && !tested.has(magnitude):
			finds = "it tests the low cell of a double, and the sign is in the high one"
		case tested != nil && tested.Label.Kind == Flag:
			finds = "its flag comes from a number whose sign was already removed"
		case tested != nil:
			finds = "it tests a number whose sign was already removed"
		}
		return fmt.Sprintf("%s has nothing signed to test: %s.", site.Token, finds)
	})
}

func (r *Recorder) checkEnd(site *forth.Site, stack *Node) {
	w, size := r.Machine.Width, r.Machine.Dialect.Format.Cells
	if size == 2 && !r.checkDouble(site, stack, true) || stack.Depth() < size {
		return
	}
	rest := stack.Join(w, size, size == 1 && stack.signed())
	if rest.Sign() == 0 {
		return
	}
	r.warn(DigitsLeft, site, nil, func() string {
		return fmt.Sprintf("The picture ends with %s still unconverted. %s drops it, so those digits do not appear.",
			rest, site.Token)
	})
}

// checkReleased warns of a nested picture that was begun again and again, and never ended.
func (r *Recorder) checkReleased() {
	seen := map[*forth.Site]bool{}
	for _, outer := range r.mistakes.nested {
		if outer.start == nil {
			continue
		}
		warning := *outer.start
		if seen[warning.site] {
			warning.Text = fmt.Sprintf("%s starts a new picture while its last one still holds part of the hold area. "+
				"Each keeps its room until it is released, so the area fills up.", warning.site.Token)
			r.confirm(warning)
		}
		seen[warning.site] = true
	}
}
