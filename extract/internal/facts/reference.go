package facts

import (
	"slices"
	"strings"

	"github.com/shopspring/decimal"

	"navatlas/extract/internal/prose"
	"navatlas/model"
)

// checkReferences tests the references that the document makes to its own clauses.
func checkReferences(doc *model.Document, all []*statement) []model.Fact {
	var (
		facts       []model.Fact
		live        int64
		citesOthers bool
	)
	numbers := outlineOf(doc)
	foreignNames, isConditions := otherDocumentNames(all)
	for _, s := range all {
		s.facts = nil
		own, others := references(s, numbers, foreignNames)
		citesOthers = citesOthers || others
		for _, ref := range own {
			// A price sheet that has named another document may go on citing it by number alone.
			elsewhere := citesOthers && !isConditions && !numbers.hasSiblings(ref)
			switch {
			case numbers.has(ref):
				live++
			case doc.OCR || elsewhere || !numbers.couldHave(ref):
				s.addDetail(model.FactLostReference, ref.String())
			default:
				s.addDetail(model.FactDeadReference, ref.String())
			}
		}
		facts = append(facts, s.facts...)
	}
	if live > 0 {
		facts = append(facts, model.Fact{
			Kind: model.FactLiveReferences, Value: decimal.NewNullDecimal(decimal.NewFromInt(live)),
			Evidence: []model.Evidence{doc.Cite("", nil)},
		})
	}
	return facts
}

// otherDocumentNames returns the words that name another document than this
// one, going by whether its opening calls it conditions or a price sheet.
func otherDocumentNames(all []*statement) (names vocabulary, isConditions bool) {
	for _, s := range all[:min(len(all), 12)] {
		if s.has(sheetName) {
			break
		}
		if s.has(conditionsName) {
			return otherDocument + "|" + sheetName + "|allgemeine", true
		}
	}
	return otherDocument + "|" + sheetName + "|" + conditionsName, false
}

// references returns what the statement cites within its own document, and
// whether it cites a clause of another.
func references(s *statement, numbers *outline, foreignNames vocabulary) (found []reference, others bool) {
	if s.heading && s.has(pointer) || s.has(otherVersion) {
		return nil, false
	}
	for i := 0; i < s.len() && len(found) < mostFigures; i++ {
		if !mayCite(s.text, i) || opensClause(s, i) {
			continue
		}
		var refs []reference
		c := citation{s.text, i, numbers.slashed}
		switch {
		case isPointer(s, i, numbers):
			c.at++
			refs = c.list()
		case isBareReference(s, i):
			refs = c.list()
		case isInnerReference(s, i):
			refs = slices.DeleteFunc(c.withItems(reference{number: holderOf(s.clause)}), func(r reference) bool { return r.item == "" })
		}
		if len(refs) > 0 && citesOtherDocument(s, i, c.at, foreignNames) {
			others = true
		} else {
			found = append(found, refs...)
		}
		i = max(i, c.at-1)
	}
	return found, others
}

// mayCite spares most tokens the closer tests: a citation starts with a number,
// or with a word directly before one.
func mayCite(t text, i int) bool {
	if t.tokens[i].Kind == prose.Letters && !t.isCapital(i) && t.word(i) != "lit" {
		return false
	}
	return isClauseNumber(t.word(i)) || isClauseNumber(t.word(i+1)) || len(t.word(i+1)) == 1 || isRoman(t, i+1)
}

// opensClause reports the "Nr." of a clause that is itself numbered "Nr. 5".
func opensClause(s *statement, i int) bool {
	return i == 0 && s.index == 0 && len(s.sentence) > 1 && strings.HasSuffix(s.clause, strings.TrimRight(s.sentence[:2].String(), ".:"))
}

// isPointer reports a word that cites a clause by the number after it.
func isPointer(s *statement, i int, numbers *outline) bool {
	switch word := s.word(i); {
	case word == "§":
		return s.slice(i+2, i+9).until(" § | nav ").hasPair(" dieser | vorliegenden ", conditionsName, 2)
	case s.tokens[i].Kind != prose.Letters:
		return false
	case s.is(i, pointer):
		return i > 1 || s.word(0) != "zu"
	case s.is(i, division):
		return numbers.labels[word] || numbers.labels[strings.TrimRight(word, "es")] || word == "art" && numbers.labels["artikel"]
	case s.is(i, letterPointer):
		return isSectionMark(s.text, i+1)
	}
	return s.is(i, weakPointer) && citesByNumber(s, i, numbers.labels["nr"])
}

// citesByNumber reports whether the "Nr." at i cites a clause, which is likelier
// if the document's own clauses are labelled so.
func citesByNumber(s *statement, i int, labelled bool) bool {
	switch {
	case isClauseNumber(s.word(i+2)) && !s.tokens[i+2].Glued: // a telephone number
		return false
	case s.is(i-1, " der | den "): // "die Sätze der Nummer 9", but not "das Haus mit der Nummer 9"
		return labelled || strings.Contains(s.word(i+1), ".") ||
			s.isCapital(i-2) && s.word(i) != "nr" || s.is(i-2, cites) && s.is(i, pluralPointer)
	}
	return s.is(i-1, cites+"|"+citesToo) || i == 0 && s.slice(2, 5).has(applies) || labelled && s.is(i-1, " ( ")
}

// isInnerReference reports a paragraph or letter that is cited within its own
// clause: "nach Absatz 2". Near a law or another number it may be theirs.
func isInnerReference(s *statement, i int) bool {
	return s.is(i, paragraphPointer+"|"+letterPointer) && (i == 0 || !s.isCapital(i-1) && !isClauseNumber(s.word(i-1)) || s.is(i-1, cites+"| die ")) &&
		!s.nearbyHas(lawName+"| § |"+pointer+"|"+weakPointer+"|"+division) && !s.back(1).has(lawName) && !s.under(lawName)
}

// holderOf returns the key of the clause whose paragraphs and items the path is among.
func holderOf(path string) string {
	return strings.Join(pathLevels(slices.DeleteFunc(strings.Fields(path), isItem)), ".")
}

// isBareReference reports a number that is cited without a word such as Ziffer:
// "gilt I. 2.3", "gemäß 2.7".
func isBareReference(s *statement, i int) bool {
	if isRoman(s.text, i) {
		return strings.Contains(s.word(i+1), ".") && s.is(i-1, cites+"| und ")
	}
	return strings.Contains(s.word(i), ".") && s.is(i-1, citesBare) &&
		!strings.Contains(s.word(i), ".0") && s.dateAt(i) == "" && !s.is(i+1, units)
}

func citesOtherDocument(s *statement, start, end int, foreignNames vocabulary) bool {
	// Skip "Satz 2" and further references, to reach the name that they share.
	for s.is(end, restOfCitation+"|"+pointer) || isClauseNumber(s.word(end)) || len(s.word(end)) == 1 {
		end++
	}
	after := s.slice(end, end+4)
	switch {
	case after.opens(thisOne):
		return false
	case after.opens(locatedIn) && after.has(foreignNames), after.opens(foreignNames) && after.word(0) != "§":
		return true
	case after.opens(genitive) && !s.is(end-1, " , | und "):
		return after.has(foreignNames) || !after.slice(0, 3).has(ownSubject+"|"+conditionsName)
	}
	before := s.slice(start-8, start)
	if at := before.last(foreignNames); at >= 0 && !before.slice(at-2, at).has(thisOne) {
		return !before.from(at).has(newThought)
	}
	return s.under("zu ziffer") && strings.Contains(string(foreignNames), string(conditionsName))
}
