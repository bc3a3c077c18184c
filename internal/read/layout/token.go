package layout

import (
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"navatlas/internal/read/clause"
	"navatlas/model"
)

// This file holds the little that layout knows of German wording: enough to
// tell a price from a label, and a broken line from a finished one.

const footnoteMarks = "*⁰¹²³⁴⁵⁶⁷⁸⁹⁽⁾ᵃᵇᶜᵈᵉᶠ†"

func isDigit(r rune) bool { return r >= '0' && r <= '9' }

func countFunc(s string, f func(rune) bool) (n int) {
	for _, r := range s {
		if f(r) {
			n++
		}
	}
	return n
}

func isFootnoteMark(s string) bool {
	return strings.ContainsAny(s, footnoteMarks) && strings.Trim(s, footnoteMarks+"(),") == ""
}

// isNumber reports whether a word is a figure, with or without sign and currency.
func isNumber(s string) bool {
	if !strings.ContainsFunc(s, isDigit) {
		return false
	}
	s, _, _ = strings.Cut(s, "/")
	return strings.Trim(strings.TrimSuffix(s, "EUR"), "0123456789.,-–—−+€%()"+footnoteMarks) == ""
}

// isAmount reports whether a word is written as money is: "12,50", "80,–", "5€".
func isAmount(s string) bool {
	if !isNumber(s) {
		return false
	}
	_, cents, _ := strings.Cut(s, ",")
	first, _ := utf8.DecodeRuneInString(cents)
	return countFunc(cents, isDigit) >= 2 || strings.ContainsRune("-–—", first) || strings.Contains(s, "€")
}

func isCurrency(s string) bool {
	s, _, _ = strings.Cut(s, "/")
	switch strings.TrimRight(s, footnoteMarks+").,") {
	case "€", "EUR", "Euro", "EURO", "DM", "ct", "Ct", "Cent":
		return true
	}
	return false
}

func isBullet(s string) bool {
	r, n := utf8.DecodeRuneInString(s)
	return n == len(s) && (strings.ContainsRune("•◦▪■□●○‣·-–—►▶➢➤✓o", r) || unicode.Is(unicode.Co, r))
}

// isValue reports whether the words are a figure, with at most a short unit.
func isValue(words []*Word) bool {
	for i, w := range words[:min(len(words), 2)] {
		if isNumber(w.Text) && (i == 0 || utf8.RuneCountInString(words[0].Text) <= 4) {
			return len(words) <= 3 || len(words) <= 6 && isPrice(words)
		}
	}
	return false
}

// isPrice reports whether the words open with a sum of money.
func isPrice(words []*Word) bool {
	if len(words) > 1 && (isCurrency(words[0].Text) || isBullet(words[0].Text)) {
		if isCurrency(words[0].Text) && isNumber(words[1].Text) {
			return true
		}
		words = words[1:]
	}
	if len(words) == 0 || len(words) > 6 {
		return false
	}
	return isAmount(words[0].Text) || len(words) > 1 && isNumber(words[0].Text) && isCurrency(words[1].Text)
}

// namesPriceColumn reports whether the words are typical of a price table's header.
func namesPriceColumn(words []*Word) bool {
	return len(words) <= 5 && !isPrice(words) && !isPrice(words[min(1, len(words)):]) && slices.ContainsFunc(words, func(w *Word) bool {
		s := strings.ToLower(w.Text)
		return strings.Contains(s, "netto") || strings.Contains(s, "brutto")
	})
}

func isTax(s string) bool { return s == "USt." || s == "MwSt." || s == "USt" || s == "MwSt" }

// clauseNumber returns the clause number that opens the words, and its length in words.
func clauseNumber(words []*Word) (string, int) {
	var start [4]model.Word
	n := min(len(words), len(start))
	for i := range n {
		start[i].Text = words[i].Text
	}
	return clause.Number(start[:n])
}

// markerLength counts the words of the bullet, footnote mark or clause number
// that opens the words.
func markerLength(words []*Word) int {
	if len(words) > 1 && (isBullet(words[0].Text) || isFootnoteMark(words[0].Text)) {
		return 1
	}
	_, n := clauseNumber(words)
	return n
}

// dangles reports whether a text cannot end with this word.
func dangles(s string) bool {
	switch s {
	case "und", "oder", "bzw.", "sowie", "der", "die", "das", "des", "dem", "den", "ein", "eine", "einer", "eines", "einem", "einen",
		"mit", "ohne", "für", "von", "vom", "bis", "je", "pro", "jede", "jeden", "jeder", "jedes", "im", "in", "am", "bei", "beim", "zur", "zum", "über", "nach", "durch",
		"inkl.", "einschl.", "zzgl.", "einschließlich", "gemäß", "außerhalb", "innerhalb", "§", "§§", "Abs.", "Nr.", "Ziffer", "Ziff.", "x", "×", "&":
		return true
	}
	return len(s) > 1 && !isNumber(s) && strings.ContainsAny(s[len(s)-1:], ",-/") || strings.HasSuffix(s, "\u00ad")
}

func endsSentence(s string) bool {
	s = strings.TrimRight(s, footnoteMarks+`)"“”`)
	return s != "" && strings.ContainsAny(s[len(s)-1:], ".:!?;") && !dangles(s)
}

func startsLower(s string) bool {
	r, _ := utf8.DecodeRuneInString(s)
	return unicode.IsLower(r)
}
