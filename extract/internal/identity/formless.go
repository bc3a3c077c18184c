package identity

import "unicode"

// utilityAt finds a name without a legal form, whose word at i is one such as "Stadtwerke".
func (l line) utilityAt(i int) (start, end int, ok bool) {
	w, qualified := l[i], l.at(i-1).startsWith(utilityAdjectives...)
	isWorks := w.isUtility() || qualified && w.is("werke")
	if !isWorks || !w.isProper() {
		return 0, 0, false
	}
	start, end = i, l.nameEnd(i)
	if qualified && l[i-1].isProper() {
		start--
	}
	// An abbreviation alone stands for the operator; what follows it in a sentence is no name.
	return start, end, end > i+1 && (!w.isCapitals() || l.endsPhrase(end))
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
	case w.isProper() && !w.isBracketed() && l.formEnd(end) == end, hasTown && w.isLocator():
		return 1
	case hasTown && l.endsInRiver(start, end):
		return 3
	case w.is("und") && l[end-1].endsWith("-"), // "Licht- und Kraftwerke"
		hasTown && next.isProper() && w.is("&", "am", "a.", "a.d.", "ob"),
		hasTown && w.is("in") && next.is(regions...),
		hasTown && next.isProper() && w.is("und") && l[end-1].is("energie", "strom", "gas", "wasser", "elektrizitat"),
		!hasTown && w.is("der") && next.isMunicipality() && end+2 < len(l):
		return 2
	}
	return 0
}

// endsInRiver reads "a. d. Aue" from i on. Spelt out, it must end a name that
// stands alone, since a sentence may go on "an der Grenze".
func (l line) endsInRiver(start, i int) bool {
	abbreviated := l.at(i + 1).is("d.")
	return l.joinsRiver(i) && l.at(i+2).isProper() && (abbreviated || l[start].opens && l.endsPhrase(i+3))
}
