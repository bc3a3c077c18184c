package facts

import (
	"slices"
	"strings"

	"github.com/shopspring/decimal"

	"navatlas/extract/internal/prose"
	"navatlas/model"
)

const (
	pointer vocabulary = " ziffer | ziffern | ziff | punkt | punkte | punkten | pkt | abschnitt | abschnitte | abschnitten | abschnitts "
	// These also number things that are no clauses, so they need a word that cites.
	weakPointer vocabulary = " nr | nrn | nummer | nummern | pos | position | positionen "
	cites       vocabulary = " nach | gemass | gem | unter | in | siehe | vgl | gilt | gelten | laut | zu | wie "

	units vocabulary = " % | € | eur| kw| kva | m | meter| a | stund| tag| woche| monat| jahr| werktag| prozent| uhr | wohn"

	conditionsName vocabulary = "bedingungen|bestimmungen| eb | ergb "
	sheetName      vocabulary = "preisblatt|preisliste|preisverzeichnis|preisubersicht"
	otherDocument  vocabulary = " § | abs | absatz | art | anlage | anhang| tab | din | vde | vdew | bdew | fnn | nav |gesetz |gesetzes|verordnung|enwg| bgb|" +
		"vertrag|richtlinie|technische|merkblatt|formular|antrag|vordruck|festlegung|beschluss|anwendungsregel| norm| agb |angebot|satzung|datenblatt"
)

// A reference cites a clause by its number, and perhaps the section that holds it.
type reference struct{ section, number string }

func (r reference) String() string { return strings.TrimSpace(r.section + " " + r.number) }

// checkReferences tests the references that the document makes to its own clauses.
func checkReferences(doc *model.Document, all []*statement) []model.Fact {
	var (
		facts       []model.Fact
		numbers     outline
		live        int64
		citesOthers bool
	)
	foreignNames, isConditions := otherDocumentNames(all)
	for _, s := range all {
		s.facts = nil
		own, others := references(s, foreignNames)
		citesOthers = citesOthers || others
		for _, ref := range own {
			if numbers.known == nil {
				numbers = outlineOf(doc)
			}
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
func references(s *statement, foreignNames vocabulary) (found []reference, others bool) {
	if s.heading && s.has(pointer) || s.has("bisherig|fruher|alte fassung| dort") {
		return nil, false
	}
	for i := 0; i < s.len() && len(found) < mostFigures; i++ {
		start := i
		switch word := s.word(i); {
		case len(word) > len("abschnitten") || s.tokens[i].Kind == prose.Letters && !s.tokens[i].Upper:
			continue
		case s.is(i, pointer) && (i > 1 || s.word(0) != "zu"),
			s.is(i, weakPointer) && (s.is(i-1, cites) || s.is(i-1, " der ") && strings.Contains(s.word(i+1), ".")),
			word == "§" && s.slice(i+2, i+7).until(" § ").hasPair(" dieser ", conditionsName, 2):
			i++
		case !isBareReference(s, i):
			continue
		}
		refs, end := numberList(s.text, i)
		if len(refs) > 0 && citesOtherDocument(s, start, end, foreignNames) {
			others = true
		} else {
			found = append(found, refs...)
		}
		i = max(start, end-1)
	}
	return found, others
}

// isBareReference reports a number that is cited without a word such as Ziffer:
// "gilt I. 2.3", "gemäß 2.7".
func isBareReference(s *statement, i int) bool {
	if isRoman(s.text, i) {
		return strings.Contains(s.word(i+1), ".") && s.is(i-1, cites+"| und ")
	}
	return strings.Contains(s.word(i), ".") && s.is(i-1, " nach | gemass | gem | unter | siehe | vgl ") &&
		!strings.Contains(s.word(i), ".0") && s.dateAt(i) == "" && !s.is(i+1, units)
}

// numberList reads "2.1", "II Ziffer 2", "F.2" and "2 bis 5 und 7" from token i.
func numberList(t text, i int) (refs []reference, end int) {
	for end = i; len(refs) < mostFigures; i = end + 1 {
		var ref reference
		if isSectionMark(t, i) {
			ref.section = strings.ToUpper(t.word(i))
			if i++; t.is(i, pointer+"|"+weakPointer) {
				i++
			}
		}
		if isClauseNumber(t.word(i)) && (len(refs) == 0 || !t.is(i+1, units)) {
			ref.number = t.word(i)
			i++
		}
		if ref == (reference{}) {
			break
		}
		refs, end = append(refs, ref), i
		if !t.is(end, " und | bis | bzw | oder | sowie | , | – | - ") {
			break
		}
	}
	return refs, end
}

func isRoman(t text, i int) bool {
	return i < t.len() && t.tokens[i].Upper && strings.Trim(t.word(i), "ivx") == ""
}

func isSectionMark(t text, i int) bool {
	return isRoman(t, i) || i < t.len() && t.tokens[i].Upper && t.tokens[i].Kind == prose.Letters && len(t.word(i)) == 1
}

func isClauseNumber(word string) bool {
	return word != "" && strings.Trim(word, "0123456789.") == "" &&
		!slices.ContainsFunc(strings.Split(word, "."), func(part string) bool { return len(part) > 2 })
}

func citesOtherDocument(s *statement, start, end int, foreignNames vocabulary) bool {
	const (
		thisOne vocabulary = " dieser | dieses | diesem |vorliegend| oben | unten "
		// After a clause's number, these are the sentence's own subject and name no document.
		parties vocabulary = customer + "|netzbetreiber|werke|kosten|betrag|preis |pauschale|anschluss |bkz|aufwand"
		// Between a name and the number, these start a new thought: "§ 9 NAV und Ziffer 3".
		newThought vocabulary = " und | sowie | oder | gilt | gelten | nach | gemass |verbindung| v m | sind | ist | wird | werden "
	)
	// Skip "Satz 2" and further references, to reach the name that they share.
	for s.is(end, " ff | satz | abs | absatz | buchst| lit | und | bzw | bis | ( | ) | , |"+pointer) || isClauseNumber(s.word(end)) || len(s.word(end)) == 1 {
		end++
	}
	after := s.slice(end, end+4)
	switch {
	case after.opens(thisOne):
		return false
	case after.opens(" im | in | zum | zur ") && after.has(foreignNames), after.opens(foreignNames) && after.word(0) != "§":
		return true
	case after.opens(" der | des | unserer | unseres ") && !s.is(end-1, " , | und "):
		return after.has(foreignNames) || !after.slice(0, 3).has(parties+"|"+conditionsName)
	}
	before := s.slice(start-8, start)
	if at := before.last(foreignNames); at >= 0 && !before.slice(at-2, at).has(thisOne) {
		return !before.from(at).has(newThought)
	}
	return s.under("zu ziffer") && strings.Contains(string(foreignNames), string(conditionsName))
}
