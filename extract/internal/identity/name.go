package identity

import (
	"slices"
	"strings"
	"unicode"
)

// maxNameWords is the length of the longest name, without its legal form.
const maxNameWords = 8

// A name is one mention of a firm.
type name struct {
	text    string // in the nominative
	hasForm bool
}

// names returns the firms that a line mentions.
func (l line) names() []name {
	var found []name
	for i := 0; i < len(l); i++ {
		if end := l.formEnd(i); end > i {
			if start := l.nameStart(i); start < i {
				found = append(found, name{l[start:l.withTown(start, i, end)].nominative(), true})
			}
			i = end - 1
		} else if start, end, ok := l.utilityAt(i); ok {
			found = append(found, name{l[start:end].nominative(), false})
		}
	}
	return found
}

// formEnd returns the index after the legal form that starts at i, with any "& Co. KG", or i if none does.
func (l line) formEnd(i int) int {
	w := l[i]
	// A lower-case "ag" or "se" is more often a scrap of another word.
	isScrap := len(w.text) == 2 && w.isLowerCase() && !l.at(i-1).endsWith("netz")
	switch {
	case w.is("e.") && l.at(i+1).is("k.", "g.", "k", "g"):
		return i + 2
	case !w.is(legalForms...) || isScrap:
		return i
	case l.at(i+1).is("&", "und", "u.", "+") && l.at(i+2).startsWith("co"):
		for end := i + 3; end < i+6; end++ { // "GmbH & Co. Netz KG"
			if l.at(end).is(legalForms...) {
				return end + 1
			}
		}
	}
	return i + 1
}

// nameStart returns where the name begins whose legal form stands at form.
func (l line) nameStart(form int) int {
	start := form
	for start > 0 && form-start < maxNameWords && !l[start-1].closes && (start == form || !l[start].opens) {
		n := l.wordsBefore(start, form)
		if n == 0 {
			break
		}
		start -= n
	}
	for at := start + 1; at < form; at++ {
		if l[at].startsWith(municipalStarts...) && !l[at-1].qualifiesUtility() {
			return at // what stands before "Stadtwerke" in a title is seldom part of the name
		}
	}
	return start
}

// qualifiesUtility reads the first word of "Vereinigte Stadtwerke", "Neustädter Stadtwerke" and "SWN Stadtwerke".
func (w word) qualifiesUtility() bool {
	return w.startsWith(utilityAdjectives...) || w.endsWith("er") || w.isCapitals()
}

// wordsBefore returns how many of the words before start belong to the name too.
func (l line) wordsBefore(start, form int) int {
	switch w := l[start-1]; {
	case w.isProper() || w.isLowerCaseBrand(l[form]):
		return 1
	case start == form:
		return 0
	case l.joinsNames(start-1) || l.joinsOwner(start-1):
		return 2
	case l.joinsRiver(start - 2):
		return 3
	}
	return 0
}

// isLowerCaseBrand reads "talnetz gmbh", "e-netz Süd AG" and "Tal energie GmbH".
func (w word) isLowerCaseBrand(form word) bool {
	if len(w.text) <= 2 || !unicode.IsLower(w.first()) || w.is(notInName...) {
		return false
	}
	return form.isLowerCase() || strings.Contains(w.text, "-") && w.isTrade() || w.is("netz", "energie")
}

// joinsNames reads the middle of "Gas- und Stromnetz", "Energie & Wasser" and "Neustadt am Berg".
func (l line) joinsNames(i int) bool {
	before, after := l.at(i-1), l[i+1]
	return l[i].is("und", "u.", "&", "am", "an", "ob", "im", "vor", "a.", "d.", "i.", "a.d.") && !l[i].opens &&
		before.isProper() && (before.isTrade() || before.endsWith("-") || !after.isTrade())
}

// joinsOwner reads the article of "Elektrizitätswerk der Gemeinde".
func (l line) joinsOwner(i int) bool {
	return l[i].is("der", "des") && l[i+1].isMunicipality() && l.at(i-1).isProper() && l[i-1].isTrade()
}

func (w word) isMunicipality() bool { return w.is("stadt", "gemeinde", "marktgemeinde", "marktes") }

// joinsRiver reads the two small words of "Neustadt an der Aue".
func (l line) joinsRiver(i int) bool {
	return l.at(i).is("an", "a.", "ob", "vor") && l.at(i+1).is("der", "d.") && l.at(i-1).isProper() && !l.at(i+2).isTrade()
}

// withTown moves the end of a name over the town that follows an abbreviation and its legal form: "ABC AG Neustadt".
func (l line) withTown(start, form, end int) int {
	isAbbreviation := form-start == 1 && l[start].isCapitals()
	if town := l.at(end); isAbbreviation && !l[end-1].closes && town.isProper() && !town.isBracketed() {
		return end + 1
	}
	return end
}

// utilityAt finds a name without a legal form, whose word at i is one such as "Stadtwerke".
func (l line) utilityAt(i int) (start, end int, ok bool) {
	w, qualified := l[i], l.at(i-1).startsWith(utilityAdjectives...)
	isUtility := w.startsWith(municipalStarts...) || w.startsWith(otherUtilityStarts...)
	isAdjective := strings.Contains(w.fold, "lich")
	if (!isUtility || isAdjective) && (!qualified || !w.is("werke")) || !w.isProper() {
		return 0, 0, false
	}
	start, end = i, l.nameEnd(i)
	if qualified && l[i-1].isProper() {
		start--
	}
	// An abbreviation alone stands for the operator; what follows it in a sentence is no name.
	endsPhrase := end == len(l) || l[end-1].closes || l[end].isBracketed()
	return start, end, end > i+1 && (!w.isCapitals() || endsPhrase)
}

// nameEnd returns where the name ends that begins at start.
func (l line) nameEnd(start int) int {
	end := start + 1
	for end < len(l) && end-start < maxNameWords && !l[end].opens {
		n := l.wordsAfter(start, end)
		if n == 0 {
			break
		}
		end += n
	}
	return min(end, len(l))
}

// wordsAfter returns how many of the words from end on belong to the name too.
func (l line) wordsAfter(start, end int) int {
	w, next, hasTown := l[end], l.at(end+1), end > start+1
	switch {
	case hasTown && !w.closes && unicode.IsDigit(next.first()): // the street
		return 0
	case w.isProper() && !w.isBracketed() && !w.is(legalForms...):
		return 1
	case w.is("und") && l[end-1].endsWith("-"), // "Licht- und Kraftwerke"
		hasTown && next.isProper() && w.is("&", "am", "a.", "ob"),
		hasTown && next.isProper() && w.is("und") && l[end-1].is("energie", "strom", "gas", "wasser", "elektrizitat"),
		!hasTown && w.is("der") && next.isMunicipality() && end+2 < len(l):
		return 2
	}
	return 0
}

// caseEndings are the inflected endings of a utility's name, and what they are in the nominative.
var caseEndings = []struct{ inflected, nominative string }{
	{"werken", "werke"}, {"betrieben", "betriebe"}, {"netzen", "netze"},
	{"werks", "werk"}, {"werkes", "werk"}, {"verbandes", "verband"},
}

// nominative joins the words, and undoes "den Stadtwerken" and "der Technischen Werke".
func (l line) nominative() string {
	parts := make([]string, len(l))
	for i, w := range l {
		parts[i] = w.text
		if i+1 < len(l) && w.isInflectedAdjective() {
			parts[i] = w.text[:len(w.text)-len("n")]
			if l[i+1].isSingularWorks() {
				parts[i] += "s" // "des Städtischen Elektrizitätswerks"
			}
		}
		for _, e := range caseEndings {
			if w.endsWith(e.inflected) {
				parts[i] = w.text[:len(w.text)-len(e.inflected)+len(e.nominative)]
			}
		}
	}
	return strings.Join(parts, " ")
}

func (w word) isInflectedAdjective() bool {
	stem, inflected := strings.CutSuffix(w.fold, "en")
	return inflected && slices.Contains(utilityAdjectives, stem)
}

func (w word) isSingularWorks() bool { return w.endsWith("werk", "werks", "werkes") }
