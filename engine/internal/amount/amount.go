// Package amount reads a value to format as people write it: 1,000, 0xFF, or in the form that its picture prints.
package amount

import (
	"errors"
	"fmt"
	"math/big"
	"regexp"
	"strings"
)

// The pictures that have a written form of their own. Any other name is a picture of whole numbers.
const (
	money = "money"
	date  = "date"
	time  = "time"
	phone = "phone"
	// Own stands for a picture that the user wrote, which may well put in a point.
	Own = "own"
)

// Amount is a value that has been read.
type Amount struct {
	Value *big.Int
	// Reading says what the text was taken for, as in "12345 cents". It is "" for a plain decimal number.
	Reading string
}

// Read reads text for the named picture. An error says what to write instead.
func Read(text, picture string) (Amount, error) {
	if value, plain := new(big.Int).SetString(text, 10); plain {
		return Amount{Value: value}, nil
	}
	if value, found := readPrinted(text, picture); found {
		unit := map[string]string{time: " seconds", date: " (mmddyyyy)"}[picture]
		return Amount{value, value.String() + unit}, nil
	}
	sign, unsigned := "", strings.TrimPrefix(text, "+")
	if rest, negative := strings.CutPrefix(text, "-"); negative {
		sign, unsigned = "-", rest
	}
	if dollars, found := strings.CutPrefix(unsigned, "$"); found && picture == money {
		return readDollars(sign + dollars)
	}
	if amount, found := readPrefixed(sign, unsigned, picture); found {
		return amount, nil
	}
	whole, fraction, ok := split(sign + unsigned)
	switch {
	case !ok:
		return Amount{}, errors.New(advice(picture))
	case picture == money && fraction != "":
		return readDollars(sign + unsigned)
	case picture == money:
		return Amount{number(whole), fmt.Sprintf("%s cents (for dollars, write %s.00)", number(whole), whole)}, nil
	case fraction == "":
		return Amount{number(whole), number(whole).String()}, nil
	case picture == Own:
		value := number(whole + fraction)
		return Amount{value, value.String() + ", since the point is for the picture to put in"}, nil
	}
	return Amount{}, fmt.Errorf("a double has no fraction, so give a whole decimal number, such as %s, "+
		"or a picture that puts in a point, such as money", number(whole+fraction))
}

func advice(picture string) string {
	const usual = "give a whole decimal number, such as -12345 or 1,000, or "
	examples := map[string]string{money: "123.45", date: "12/25/1983", time: "1:02:05", phone: "415-424-3001"}
	if example, found := examples[picture]; found {
		return usual + "write it as " + picture + " prints it: " + example
	}
	return usual + "one in hex, such as 0xFF"
}

// number reads decimal digits that have been checked.
func number(digits string) *big.Int {
	value, _ := new(big.Int).SetString(digits, 10)
	return value
}

func match(pattern, text string) []string {
	return regexp.MustCompile("^(?:" + pattern + ")$").FindStringSubmatch(text)
}

// split parts a decimal number at its point. Commas must group in threes, so that 1,5 is never taken for 15.
func split(text string) (whole, fraction string, ok bool) {
	parts := match(`(-?)(\d*|[1-9]\d{0,2}(?:,\d{3})+|\d+(?:_\d+)+)(?:\.(\d*))?`, text)
	if parts == nil || parts[2]+parts[3] == "" {
		return "", "", false
	}
	digits := strings.NewReplacer(",", "", "_", "").Replace(parts[2])
	if digits == "" {
		digits = "0"
	}
	return parts[1] + digits, parts[3], true
}

func readDollars(text string) (Amount, error) {
	const places = 2
	whole, fraction, ok := split(text)
	if !ok {
		return Amount{}, errors.New(advice(money))
	}
	if len(fraction) > places {
		return Amount{}, fmt.Errorf("money has two places after the point, and this has %d", len(fraction))
	}
	value := number(whole + fraction + strings.Repeat("0", places-len(fraction)))
	return Amount{value, value.String() + " cents"}, nil
}

// readPrefixed reads a number whose prefix gives its base.
func readPrefixed(sign, text, picture string) (Amount, bool) {
	for prefix, base := range map[string]int{"0x": 16, "$": 16, "0o": 8, "0b": 2, "%": 2} {
		digits, found := strings.CutPrefix(strings.ToLower(text), prefix)
		value, ok := new(big.Int).SetString(sign+digits, base)
		if !found || !ok {
			continue
		}
		reading := value.String()
		if picture == money {
			reading += " cents"
		}
		return Amount{value, fmt.Sprintf("%s, from base %d", reading, base)}, true
	}
	return Amount{}, false
}

// readPrinted reads a date, a time or a phone number back from the form that its picture prints.
func readPrinted(text, picture string) (*big.Int, bool) {
	switch picture {
	case date:
		if parts := match(`(\d\d?)/(\d\d?)/(\d{4})`, text); parts != nil {
			return number(fmt.Sprintf("%s%02s%s", parts[1], parts[2], parts[3])), true
		}
		if parts := match(`(\d{4})-(\d\d)-(\d\d)`, text); parts != nil {
			return number(parts[2] + parts[3] + parts[1]), true
		}
	case time:
		if parts := match(`(\d+):([0-5]\d):([0-5]\d)`, text); parts != nil {
			seconds := new(big.Int)
			for _, part := range parts[1:] {
				seconds.Mul(seconds, big.NewInt(60))
				seconds.Add(seconds, number(part))
			}
			return seconds, true
		}
	case phone:
		if parts := match(`(?:\(?(\d{3})\)?[-. ]?)?(\d{3})[-.](\d{4})`, text); parts != nil {
			return number(strings.Join(parts[1:], "")), true
		}
	}
	return nil, false
}
