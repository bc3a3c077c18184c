package identity

import (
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
	case w.is("gesellschaft") && l.at(i+1).is("mit") && l.at(i+3).is("haftung"):
		return i + 4
	case !w.is(legalForms...) && !w.endsInForm() || isScrap:
		return i
	case l.at(i+1).is("&", "und", "u.", "+") && l.at(i+2).startsWith("co"):
		for end := i + 3; end < i+7; end++ { // "GmbH & Co. Netz KG"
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

// opensBracketedName reads the first word of "(Stadtwerk Aubach GmbH, …)".
func (w word) opensBracketedName() bool {
	inner, bracketed := strings.CutPrefix(w.fold, "(")
	return bracketed && containsAny(inner, tradeStems) && !strings.Contains(inner, ")")
}

// qualifiesUtility reads the first word of "Vereinigte Stadtwerke", "Neustädter Stadtwerke" and "SWN Stadtwerke".
func (w word) qualifiesUtility() bool {
	return w.startsWith(utilityAdjectives...) && !w.endsWith("unternehmens") || w.endsWith("er") || w.isCapitals() || w.hasInnerCapital()
}

// wordsBefore returns how many of the words before start belong to the name too.
func (l line) wordsBefore(start, form int) int {
	switch w := l[start-1]; {
	case w.isProper() || w.isLocator() || l.isBrand(start-1, form), w.opensBracketedName():
		return 1
	case start == form && !l[form].endsInForm():
		return 0
	case l.joinsNames(start-1) || l.joinsOwner(start-1) || l.joinsPurpose(start-1) || l.joinsTowns(start-1, start):
		return 2
	case l.joinsRiver(start-2) || l.joinsTowns(start-2, start):
		return 3
	}
	return 0
}

// isBrand reports whether the word at i belongs to the name although it opens with no capital.
func (l line) isBrand(i, form int) bool {
	w := l[i]
	if len(w.text) <= 2 || w.is(notInName...) {
		return false
	}
	if !unicode.IsLower(w.first()) {
		return unicode.IsDigit(w.first()) && w.hasInnerCapital()
	}
	switch {
	case l[form].isLowerCase(): // "talwerk gmbh"
	case w.hasInnerCapital(), w.endsWith(brandEndings...), w.is(brandWords...), strings.Contains(w.text, "-") && w.isTrade():
	case w.endsWith("e", "en", "er", "es", "em", "."): // "die örtliche Netz GmbH", "der o.g. Netz GmbH"
		return false
	case l.at(i-1).is("der", "die") && !w.opens: // only an adjective or the name can follow the article
	case i+1 == form && w.opens: // the legal form has no other name
	case i+2 == form && l[i+1].is("netz", "netze"): // "Netz GmbH" alone is no name
	default:
		return false
	}
	return true
}

// joinsPurpose reads the middle of "Gesellschaft für Energie".
func (l line) joinsPurpose(i int) bool {
	return l[i].is("fur") && l.at(i-1).isProper() && l[i-1].endsWith("gesellschaft", "genossenschaft", "werk") && !l[i-1].closes
}

// joinsTowns reports whether the words from..to stand within the place of a
// utility: "Stadtwerke Au - Berg GmbH", "Stadtwerke Au in der Heide GmbH".
func (l line) joinsTowns(from, to int) bool {
	joins := l.at(from).is("-", "in", "vorm") && (to-from == 1 || l.at(from+1).is("der"))
	return joins && l.at(from-2).isUtility() && l[from-1].isProper() && !l[from-1].closes && (!l[to].isTrade() || l[to].is("netz"))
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
	return l.at(i).is("an", "a.", "i.", "ob", "vor") && l.at(i+1).is("der", "d.") && l.at(i-1).isProper() && !l.at(i+2).isTrade()
}

// withTown moves the end of a name over a town that follows its legal form, where
// the name needs one: "ABC AG Neustadt", "Stadtwerke GmbH Bad Tal".
func (l line) withTown(start, form, end int) int {
	if town := l.at(end); l[end-1].closes || !town.isProper() || town.isBracketed() {
		return end
	}
	if form-start == 1 && l[start].isCapitals() {
		return end + 1
	}
	isGeneric := l[form-1].isUtility() && (form-start == 1 || form-start == 2 && l[start].startsWith(utilityAdjectives...))
	townEnd := end + 1
	if l[end].is("bad") && l.at(townEnd).isProper() {
		townEnd++
	}
	// In mid-sentence, the word with a capital is as likely the object.
	if isGeneric && (l.endsPhrase(townEnd) || l[townEnd].is("zur")) {
		return townEnd
	}
	return end
}

// endsPhrase reports whether punctuation, a bracket or the end of the line stands before the word at i.
func (l line) endsPhrase(i int) bool { return l.at(i).opens || l[i].isBracketed() }
