package practice

import (
	"regexp"
	"slices"
	"strconv"
	"strings"
)

// spelling turns every way of writing an answer into one way. It is false for text that is no answer of its kind.
type spelling func(answer string) (string, bool)

// plainly undoes what a keyboard or a word processor may have done to an answer.
func plainly(answer string) string {
	typographic := strings.NewReplacer("−", "-", "–", "-", "“", `"`, "”", `"`, "‘", "'", "’", "'")
	return strings.TrimSpace(typographic.Replace(answer))
}

// asText reads printed or held text, with or without quotes.
func asText(answer string) (string, bool) {
	text := strings.ToUpper(strings.TrimSpace(strings.Trim(answer, "\"'`")))
	digits := withoutMarks(text)
	return text, digits != "" && strings.Trim(digits, "0123456789ABCDEF") == ""
}

// asDigits reads a number in a base, with or without that base's usual prefix.
func asDigits(base int) spelling {
	marks := map[int]string{2: `%|0B`, 8: `0O`, 10: `#`, 16: `\$|0X`}
	pattern := regexp.MustCompile(`^(-?)(?:` + marks[base] + `)?0*([0-9A-Z]+)$`)
	return func(answer string) (string, bool) {
		text, _ := asText(answer)
		text = strings.NewReplacer(" ", "", ",", "", "_", "").Replace(strings.TrimSuffix(text, "."))
		if base == 16 {
			text = strings.TrimSuffix(text, "H")
		}
		parts := pattern.FindStringSubmatch(text)
		if parts == nil {
			return "", false
		}
		_, err := strconv.ParseInt(parts[2], max(base, 16), 64)
		return parts[1] + parts[2], err == nil
	}
}

// asPair reads two decimal numbers. They come in order, unless one has its name beside it.
func asPair(first, second string) spelling {
	grouped := regexp.MustCompile(`\b\d{1,3}(,\d{3})+\b`)
	number := regexp.MustCompile(`-?\.?\d[\d.]*`)
	hex := regexp.MustCompile(`\d\.?[a-f]\b|\d[a-f]+\d|\b[a-f]+\.?\d|\$|0x`)
	return func(answer string) (string, bool) {
		answer = strings.ToLower(answer)
		if len(number.FindAllString(answer, -1)) > 2 {
			answer = grouped.ReplaceAllStringFunc(answer, withoutMarks)
		}
		places := number.FindAllStringIndex(answer, -1)
		if len(places) != 2 || hex.MatchString(answer) {
			return "", false
		}
		var pair []string
		for _, place := range places {
			pair = append(pair, tidyNumber(answer[place[0]:place[1]]))
		}
		firstAt, secondAt := strings.Index(answer, first), strings.Index(answer, second)
		if secondAt >= 0 && (secondAt < firstAt || firstAt < 0 && secondAt < places[0][0]) {
			slices.Reverse(pair)
		}
		return strings.Join(pair, " "), true
	}
}

// tidyNumber drops leading zeros, and the point that marks a double. A fraction stays as it is.
func tidyNumber(text string) string {
	n, err := strconv.ParseInt(strings.TrimSuffix(text, "."), 10, 64)
	if err != nil {
		return text
	}
	return strconv.FormatInt(n, 10)
}

// asCells reads the low and high cells of a double, each signed or unsigned.
func asCells() spelling {
	read := asPair("lo", "hi")
	return func(answer string) (string, bool) {
		pair, readable := read(answer)
		cells := strings.Fields(pair)
		for i, cell := range cells {
			n, _ := strconv.Atoi(cell)
			if n < 0 && n >= -cellRange/2 {
				cells[i] = strconv.Itoa(n + cellRange)
			}
		}
		return strings.Join(cells, " "), readable
	}
}

func inBase(n, base int) string { return strings.ToUpper(strconv.FormatInt(int64(n), base)) }

// valueOf is zero for text that is not a number in the base.
func valueOf(digits string, base int) int {
	n, _ := strconv.ParseInt(digits, base, 64)
	return int(n)
}

func reversed(text string) string {
	characters := []byte(text)
	slices.Reverse(characters)
	return string(characters)
}

func pair(a, b int) string { return strconv.Itoa(a) + " " + strconv.Itoa(b) }
