// Package lex holds the little German that layout needs.
//
// Where a file does not mark its structure, the words have to: a line that
// ends in "der" goes on, "1.128,12 €" is a cell, and "netto" heads a column.
// The package answers such questions about a few words at a time. It does not
// say what they mean, which is the business of extraction.
package lex

import (
	"strings"
	"unicode"
	"unicode/utf8"

	"navatlas/model"
)

// At returns the text of the i-th word, or "" if there is none.
func At(p model.Passage, i int) string {
	if 0 <= i && i < len(p) {
		return p[i].Text
	}
	return ""
}

// Last returns the text of the last word, or "" if there is none.
func Last(p model.Passage) string { return At(p, len(p)-1) }

// Width returns the passage's length in characters.
func Width(p model.Passage) int {
	n := max(len(p)-1, 0)
	for i := range p {
		n += utf8.RuneCountInString(p[i].Text)
	}
	return n
}

// IsLower reports whether the word begins with a small letter.
func IsLower(word string) bool {
	r, _ := utf8.DecodeRuneInString(word)
	return unicode.IsLower(r)
}

// IsUpper reports whether the word begins with a capital.
func IsUpper(word string) bool {
	r, _ := utf8.DecodeRuneInString(word)
	return unicode.IsUpper(r)
}

// OneOf reports whether word is among the lower-case words of list, whatever its
// own case. Each word of the list has a space on both sides.
func OneOf(word, list string) bool {
	if word == "" || len(word) > 20 {
		return false
	}
	// Most words are asked about many times, so this allocates nothing.
	key := append(make([]byte, 0, 64), ' ')
	for _, r := range word {
		key = utf8.AppendRune(key, unicode.ToLower(r))
	}
	return strings.Contains(list, string(append(key, ' ')))
}

// linking are the words that cannot end a phrase, with their usual OCR forms.
const linking = " jede jeden jeder jedes der die das den dem des ein eine einen einem einer eines und oder sowie bzw. und/oder als wie" +
	" von vom für fur fiir fir mit ohne bei beim nach zu zum zur in im an am auf aus bis ab je pro über uber unter" +
	" durch gegen zwischen gemäß gem. laut innerhalb außerhalb einschließlich zuzüglich abzüglich dass wenn soweit sofern" +
	" inkl. incl. exkl. einschl. zzgl. ggf. ca. max. mind. lfd. vgl. z.b. d.h. § §§ & "

// references are the words that a clause number follows in a sentence.
const references = " ziffer ziffern ziff. nr. abs. absatz satz punkt pkt. pos. buchstabe lit. "

// Dangles reports whether the passage breaks off where no phrase can end: at a
// hyphen, a comma, an article or a preposition.
func Dangles(p model.Passage) bool {
	last := Last(p)
	return Hyphenated(p) || strings.HasSuffix(last, ",") ||
		IsLinking(last) && (!IsUpper(last) || len(p) > 1 && EndsSentence(p[:len(p)-1]))
}

// IsLinking reports whether the word is an article, preposition or conjunction.
func IsLinking(word string) bool { return OneOf(word, linking) }

// Cites reports whether the passage ends in a word such as "Ziffer", so that a
// clause number after it is a reference.
func Cites(p model.Passage) bool { return len(p) > 1 && OneOf(Last(p), references) }

// Hyphenated reports whether the last word is broken by a hyphen.
func Hyphenated(p model.Passage) bool {
	stem, ok := strings.CutSuffix(Last(p), "-")
	r, _ := utf8.DecodeLastRuneInString(stem)
	return ok && unicode.IsLetter(r)
}

// EndsSentence reports whether the passage ends in a full stop that is not an
// abbreviation's or an ordinal's.
func EndsSentence(p model.Passage) bool {
	last := strings.TrimRight(Last(p), `"“”'»«`+marks)
	if strings.HasSuffix(last, "!") || strings.HasSuffix(last, "?") && !strings.HasSuffix(last, "m?") { // "mm?" is OCR for mm²
		return true
	}
	stem, ok := strings.CutSuffix(last, ".")
	if !ok || IsLinking(last) || OneOf(last, references) || OneOf(last, " z. d. u. co. mwst. ust. stk. std. ") {
		return false
	}
	return len(stem) > 2 || strings.Trim(stem, digits) != ""
}

const (
	digits       = "0123456789"
	baseline     = digits + "+-()abcdefghijklmnoprstuvwxyz"
	superscripts = "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁽⁾ᵃᵇᶜᵈᵉᶠᵍʰⁱʲᵏˡᵐⁿᵒᵖʳˢᵗᵘᵛʷˣʸᶻ"
	// marks refer to footnotes.
	marks = "*†°⁰¹²³⁴⁵⁶⁷⁸⁹⁽⁾"
)

// Superscript raises the characters of s that have a raised form.
func Superscript(s string) string {
	raised := []rune(superscripts)
	return strings.Map(func(r rune) rune {
		if i := strings.IndexRune(baseline, r); i >= 0 {
			return raised[i]
		}
		return r
	}, s)
}

// OpensFootnote reports whether the passage begins with a footnote mark.
func OpensFootnote(p model.Passage) bool {
	r, _ := utf8.DecodeRuneInString(At(p, 0))
	return strings.ContainsRune(marks, r)
}

// IsFormula reports whether the passage is an equation, as opposed to a
// sentence with an equals sign or a line of the legend below a formula.
func IsFormula(p model.Passage) bool {
	equals := -1
	for i := range min(len(p), 5) {
		if strings.Contains(p[i].Text, "=") {
			equals = i
			break
		}
	}
	if equals < 0 || equals > 1 && !IsUpper(At(p, 0)) || len(p) > 40 || EndsSentence(p) || Dangles(p) {
		return false
	}
	operators, prose := 0, 0
	for i, w := range p {
		switch {
		case w.Text == "x", w.Text == "-", w.Text == "/", strings.ContainsAny(w.Text, `×·*+–−\`):
			operators++
		case IsLower(w.Text) && len(w.Text) > 2, i < equals && strings.HasSuffix(w.Text, ":"):
			prose++
		}
	}
	if operators > 0 {
		return prose <= 2*operators
	}
	// A product whose sign is lost has symbols or figures, where a legend has nouns.
	right := p[equals+1:]
	for _, w := range right {
		if len(w.Text) > 6 {
			return false
		}
	}
	return prose == 0 && equals <= 1 && len(right) >= 2
}
