// Package clause recognises the number that opens a clause.
//
// Operators number their clauses in many ways: "2.1.1", "II.", "§ 3", "a)",
// "(1)", "[1]", "1.)", "A.1", "02.1", "3/2", "Teil 2", "Nr. 5". Lines also open
// with things that look much the same and number nothing: an amount ("1.100 €"),
// a date ("1. Juli 2016"), a quantity ("3 x 63 A") or a citation ("§ 9 NAV").
// The word after the number tells most of them apart.
package clause

import (
	"regexp"
	"strings"
	"sync"
	"unicode"
	"unicode/utf8"

	"navatlas/model"
)

// Number returns the clause number that opens the passage, as model.Block.Clause
// wants it, and how many words it takes up. Without one it returns "" and 0.
func Number(p model.Passage) (number string, words int) {
	first, second := word(p, 0), word(p, 1)
	switch {
	case first == "§":
		if section().MatchString(second) && opensSection(word(p, 2)) {
			return "§ " + trim(second), 2
		}
	case strings.HasPrefix(first, "§"):
		if section().MatchString(strings.TrimPrefix(first, "§")) && opensSection(second) {
			return trim(first), 1
		}
	case isDivision(first):
		if ordinal().MatchString(second) && opensSection(word(p, 2)) {
			return first + " " + trim(second), 2
		}
	case isLabel(first):
		// With a full stop or without a title, it is a reference that wrapped here.
		if labelled().MatchString(second) && opensTitle(word(p, 2)) {
			return first + " " + trim(second), 2
		}
	case len(first) <= maxLength && numbers(first, second):
		return trim(first), 1
	}
	return "", 0
}

// Alone reports whether the passage is a clause number and nothing else.
func Alone(p model.Passage) bool {
	_, n := Number(p)
	return n > 0 && n == len(p)
}

// Depth returns how deep a number from [Number] is nested by its own account:
// 1 for "2", "II" and "§ 3", 3 for "2.1.1", and 0 for the mark of a list item
// or paragraph, such as "a)" and "(1)", which may stand at any depth.
func Depth(number string) int {
	if number == "" || strings.HasSuffix(number, ")") || len(number) == 1 && startsLower(number) {
		return 0
	}
	number = number[strings.LastIndexByte(number, ' ')+1:]
	return 1 + strings.Count(number, ".") + strings.Count(number, "/")
}

// maxLength spares ordinary long words the patterns.
const maxLength = 16

const (
	roman = `(?:X{1,2}(?:IX|IV|V?I{0,3})|IX|IV|VI{0,3}|I{1,3})`
	count = `[1-9]\d?`
)

var (
	section = pattern(`[1-9]\d{0,2}[a-z]?[.:]?`)
	ordinal = pattern(`(?:` + count + `|[A-Z]|` + roman + `)[.:]?`)
	// "¢)" is what OCR makes of "c)".
	bracketed = pattern(`\(?(?:` + count + `(?:\.` + count + `)*[a-z]?|[A-Za-z¢]|aa|bb|cc|dd|ee|ii|iii|iv|vi|vii|viii|` + roman + `)\.?\)`)
	dotted    = pattern(`(?:` + count + `|[A-Z]\.?` + count + `|` + roman + `\.` + count + `)(?:\.(?:0|` + count + `))*[a-z]?\.?`)
	lettered  = pattern(`(?:[A-Ha-h]|` + roman + `)\.`)
	bareRoman = pattern(roman)
	labelled  = pattern(count + `(?:\.` + count + `)*:?`)
	// "02.1", "3/2" and "[4]" could as well be a date, a fraction and a footnote.
	unusual = pattern(`0[1-9](?:\.` + count + `)*\.?|\d\d\.0[1-9]|` + count + `/` + count + `|\[` + count + `\]`)
)

func pattern(expr string) func() *regexp.Regexp {
	return sync.OnceValue(func() *regexp.Regexp { return regexp.MustCompile(`^(?:` + expr + `)$`) })
}

// numbers reports whether the single word s numbers a clause that goes on with next.
func numbers(s, next string) bool {
	switch {
	case strings.HasSuffix(s, ")"):
		return bracketed().MatchString(s)
	case lettered().MatchString(s):
		// "d. h." and "e. V." are abbreviations.
		return len(next) != 2 || next[1] != '.'
	case bareRoman().MatchString(s):
		return startsUpper(next) && len(next) > 1 && !isMeasure(next)
	case unusual().MatchString(s):
		return opensTitle(next) && !isMonth(next)
	case !dotted().MatchString(s), isMeasure(next), isMonth(next):
		return false
	case strings.Contains(s, "."):
		return next == "" || !isDigit(next[0]) || strings.HasSuffix(s, ".") || strings.Count(s, ".") > 1
	}
	// A bare "2" or "A1" is a number only before a title.
	return startsUpper(next)
}

// opensSection tells "§ 3 Haftung" from the citation "§ 3 Abs. 2 NAV", by the
// word after the number.
func opensSection(next string) bool {
	switch strings.TrimRight(next, ".,;:)") {
	case "Abs", "Absatz", "Satz", "S", "Buchst", "Buchstabe", "Nr", "Ziffer", "Ziff", "NAV", "NDAV", "EnWG", "BGB", "UStG", "EEG", "MsbG", "ZPO":
		return false
	}
	return !startsLower(next) && !strings.HasPrefix(next, "AVB") && !strings.HasPrefix(next, "StromGVV")
}

// opensTitle reports whether a title or a sentence can start with the word.
func opensTitle(next string) bool {
	return next == "–" || next == "-" || startsUpper(next) && opensSection(next) && !isMeasure(next)
}

// isLabel reports a word that more often cites a clause than opens one.
func isLabel(s string) bool {
	switch s {
	case "Nr.", "Nummer", "Ziffer", "Ziff.", "Punkt", "Art.":
		return true
	}
	return false
}

func isDivision(s string) bool {
	switch s {
	case "Teil", "TEIL", "Abschnitt", "ABSCHNITT", "Kapitel", "Artikel":
		return true
	}
	return false
}

// isMeasure reports whether a number before s counts or measures something.
func isMeasure(s string) bool {
	s, _, _ = strings.Cut(strings.TrimRight(s, ".,;:)*"), "/")
	switch strings.ToLower(s) {
	case "€", "eur", "euro", "cent", "ct", "%", "prozent", "x", "×", "bis", "a", "ampere", "v", "volt", "kv",
		"kw", "kva", "kwh", "kwp", "kilowatt", "mw", "m", "meter", "metern", "mm", "mm²", "mm2", "m²", "qm", "cm", "zoll",
		"we", "wohneinheit", "wohneinheiten", "wohnung", "wohnungen", "haushalt", "haushalte", "haushalten",
		"stück", "stk", "uhr", "std", "stunde", "stunden", "monteurstunde", "monteurstunden", "minuten",
		"tag", "tage", "tagen", "werktage", "werktagen", "woche", "wochen", "monat", "monate", "monaten",
		"jahr", "jahre", "jahren":
		return true
	}
	return false
}

func isMonth(s string) bool {
	switch strings.TrimRight(s, ".,") {
	case "Januar", "Februar", "März", "April", "Mai", "Juni", "Juli", "August", "September", "Oktober", "November", "Dezember",
		"Jan", "Feb", "Apr", "Aug", "Sep", "Sept", "Okt", "Nov", "Dez":
		return true
	}
	return false
}

func word(p model.Passage, i int) string {
	if i < len(p) {
		return p[i].Text
	}
	return ""
}

func trim(s string) string { return strings.TrimRight(s, ".:") }

func isDigit(c byte) bool { return '0' <= c && c <= '9' }

func startsUpper(s string) bool {
	r, _ := utf8.DecodeRuneInString(s)
	return unicode.IsUpper(r)
}

func startsLower(s string) bool {
	r, _ := utf8.DecodeRuneInString(s)
	return unicode.IsLower(r)
}
