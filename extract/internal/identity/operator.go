// Package identity reads whose document this is, from when it holds, and
// whether it is about low-voltage connections at all.
package identity

import (
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/cases"
	"golang.org/x/text/language"

	"navatlas/model"
	"navatlas/normalize"
)

func has(list, word string) bool { return word != "" && strings.Contains(" "+list+" ", " "+word+" ") }

const (
	legalForms = "gmbh mbh ag kg eg e.g. aor a.o.r. adör ador ku gku se e.k. ek ohg gbr kgaa ug ggmbh kdor"
	// Words that stand next to a name and are no part of it.
	notInName = "der die das des den dem ihr ihre ihrer ihres unser unsere ein eine einer bei von vom fur zur zum zu durch an im in mit nach ab " +
		"preisblatt preisblatts preisliste preise bedingungen bestimmungen anlage anhang netzbetreiber netzbetreibers netzbetreiberin herausgeber nav ndav " +
		"niederspannungsanschlussverordnung niederspannung netzanschluss netzanschlusse hausanschluss hausanschlusse seite stand gultig impressum firma " +
		"erganzende kostenubersicht logo copyright baukostenzuschuss entgelte kosten verrechnungssatze kontakt datenschutz eigenbetrieb betriebszweig " +
		"telefon tel sitz amtsgericht nachfolgend nachstehend bereich abteilung postfach"
	connectors = "und & am an der ob bei im vor a. d. u. i. a.d."
)

var (
	// Starts of the names that municipal utilities carry without a legal form.
	utilityStarts = []string{
		"stadtwerk", "gemeindewerk", "verbandsgemeindewerk", "marktwerk", "kreiswerk", "elektrizitatswerk", "e-werk", "ewerk", "uberlandwerk", "zweckverband",
		"versorgungsbetrieb", "kommunalbetrieb", "kommunalunternehmen", "elektrizitatsgenossenschaft", "elektrizitatsversorgung", "stromversorgung",
		"energieversorgung", "evu", "stadtbetrieb", "verbandswerk", "samtgemeindewerk", "amtswerk", "gemeindebetrieb", "wirtschaftsbetrieb", "licht-", "elektra",
	}
	utilityAdjectives = []string{"gemeindlich", "stadtisch", "technisch", "vereinigt", "kommunal"}
	tradeStems        = []string{"werk", "netz", "energie", "strom", "elektr", "versorg", "licht", "kraft", "betrieb"}
	// Firms that a document names and that are not its operator.
	otherFirms = []string{"bank", "sparkasse", "verwaltungs", "beteiligungs", "schlichtung", "telekom", "vodafone", "schufa", "creditreform", "inkasso", "holding", "vertrieb", "google", "verlag", "komplementar"}
)

// A nameWord is a word with the punctuation around it taken off.
type nameWord struct {
	text, fold string
	opens      bool // punctuation or a line break stands before it
	closes     bool
}

func nameWords(p model.Passage, linesApart bool) []nameWord {
	words := make([]nameWord, len(p))
	for i, w := range p {
		text := strings.TrimRight(strings.TrimLeft(w.Text, `„"“»«©`), `,;:“"”»«!?*`)
		abbreviated := i+1 < len(p) && has(legalForms, normalize.Fold(strings.TrimRight(p[i+1].Text, ",.")))
		if bare := strings.Trim(text, "()."); has(legalForms, normalize.Fold(bare)) || len(bare) > 3 && !abbreviated && !has("gebr geschw dipl", normalize.Fold(bare)) && !strings.Contains(bare, ".") && text[0] != '(' {
			text = bare
		}
		words[i] = nameWord{text, normalize.Fold(text), i == 0 || words[i-1].closes || !strings.HasPrefix(w.Text, text),
			!strings.HasSuffix(w.Text, text) || linesApart && w.LineEnd}
	}
	return words
}

func (w nameWord) capital() bool {
	first, _ := utf8.DecodeRuneInString(strings.TrimPrefix(w.text, "("))
	return unicode.IsUpper(first) && !has(notInName, w.fold) && (w.text[0] != '(' || len(w.text) <= 16 && strings.HasSuffix(w.text, ")") && w.fold != "(nav)")
}

func (w nameWord) startsWith(stems []string) bool {
	return slices.ContainsFunc(stems, func(stem string) bool { return strings.HasPrefix(w.fold, stem) })
}

func containsAny(s string, stems []string) bool {
	return slices.ContainsFunc(stems, func(stem string) bool { return strings.Contains(s, stem) })
}

const maxNameWords = 8

// formEnd returns the index after the legal form that starts at i, with any "& Co. KG".
func formEnd(words []nameWord, i int) int {
	if !has(legalForms, words[i].fold) || len(words[i].text) == 2 && words[i].text == words[i].fold && !strings.HasSuffix(words[max(0, i-1)].fold, "netz") {
		if words[i].fold == "e." && i+1 < len(words) && has("k. g. k g", words[i+1].fold) {
			return i + 2
		}
		return i
	}
	if i+3 < len(words) && has("& und u. +", words[i+1].fold) && strings.HasPrefix(words[i+2].fold, "co") {
		for end := i + 3; end < min(len(words), i+6); end++ {
			if has(legalForms, words[end].fold) {
				return end + 1
			}
		}
	}
	return i + 1
}

// nameBefore returns where the name begins whose legal form stands at i.
func nameBefore(words []nameWord, i int) int {
	start := i
	lowerCase := words[i].text == words[i].fold
	for start > 0 && i-start < maxNameWords && (!words[start].opens || start == i && !words[i-1].closes) {
		w := words[start-1]
		switch {
		case w.capital(), !has(notInName, w.fold) && len(w.text) > 2 && unicode.IsLower(rune(w.text[0])) && (lowerCase || strings.Contains(w.text, "-") && containsAny(w.fold, tradeStems) || w.fold == "netz" || w.fold == "energie"):
			start--
		case start < i && start > 1 && has(connectors, w.fold) && w.fold != "der" && w.fold != "bei" && !w.opens && words[start-2].capital() &&
			(containsAny(words[start-2].fold, tradeStems) || strings.HasSuffix(words[start-2].text, "-") || !containsAny(words[start].fold, tradeStems)):
			start -= 2
		case start < i && start > 1 && has("der des", w.fold) && has("stadt gemeinde marktgemeinde marktes", words[start].fold) && words[start-2].capital() && containsAny(words[start-2].fold, tradeStems):
			start -= 2
		case start < i && start > 2 && has("der d.", w.fold) && has("an a. ob vor", words[start-2].fold) && words[start-3].capital() && !containsAny(words[start].fold, tradeStems):
			start -= 3
		default:
			return start
		}
	}
	return start
}

// nameAfter returns where a name without a legal form ends that begins at i with a word such as "Stadtwerke".
func nameAfter(words []nameWord, i int) int {
	end := i + 1
	for end < len(words) && end-i < maxNameWords && !words[end-1].closes && !words[end].opens {
		switch w := words[end]; {
		case end > i+1 && end+1 < len(words) && words[end+1].text != "" && unicode.IsDigit(rune(words[end+1].text[0])) && !w.closes:
			return end // the street
		case w.capital() && w.text[0] != '(' && !has(legalForms, w.fold):
			end++
		case has("und & am a. ob", w.fold) && end+1 < len(words) && words[end+1].capital() && end > i+1 && (w.fold != "und" || has("energie strom gas wasser elektrizitat", words[end-1].fold)) || w.fold == "und" && strings.HasSuffix(words[end-1].text, "-"):
			end += 2
		case end == i+1 && w.fold == "der" && end+2 < len(words) && has("gemeinde stadt marktgemeinde", words[end+1].fold):
			end += 2
		default:
			return end
		}
	}
	return min(end, len(words))
}

// nominative undoes "den Stadtwerken" and "der Technischen Werke".
func nominative(words []nameWord) string {
	parts := make([]string, len(words))
	for i, w := range words {
		parts[i] = w.text
		switch {
		case strings.HasSuffix(w.fold, "werken"), strings.HasSuffix(w.fold, "betrieben"), strings.HasSuffix(w.fold, "netzen"), strings.HasSuffix(w.fold, "werks"):
			parts[i] = w.text[:len(w.text)-1]
		case strings.HasSuffix(w.fold, "werkes"), strings.HasSuffix(w.fold, "verbandes"):
			parts[i] = w.text[:len(w.text)-2]
		case w.startsWith(utilityAdjectives) && strings.HasSuffix(w.fold, "en") && i+1 < len(words) && len(w.fold) < 15:
			if parts[i] = w.text[:len(w.text)-1]; strings.Contains(words[i+1].fold, "werk") && !strings.Contains(words[i+1].fold, "werke") || strings.HasSuffix(words[i+1].fold, "werkes") {
				parts[i] += "s"
			}
		}
	}
	return strings.Join(parts, " ")
}

type candidate struct {
	name    string
	hasForm bool
	weight  int
}

func candidatesIn(words []nameWord) []candidate {
	var found []candidate
	for i := 0; i < len(words); i++ {
		if end := formEnd(words, i); end > i {
			start := nameBefore(words, i)
			// What stands before "Stadtwerke" in a title is seldom part of the name.
			for at := i - 1; at > start; at-- {
				if words[at].startsWith(utilityStarts[:3]) && !words[at-1].startsWith(utilityAdjectives) && !strings.HasSuffix(words[at-1].fold, "er") && words[at-1].text != strings.ToUpper(words[at-1].text) {
					start = at
				}
			}
			if tail := end; start < i {
				if i-start == 1 && end < len(words) && !words[end-1].closes && words[end].capital() && words[end].text[0] != '(' && words[start].text == strings.ToUpper(words[start].text) {
					tail++ // "ABC AG Neustadt"
				}
				found = append(found, candidate{name: nominative(words[start:tail]), hasForm: true})
			}
			i = end - 1
		} else if w := words[i]; w.capital() && (w.startsWith(utilityStarts) && !strings.Contains(w.fold, "lich") || w.fold == "werke" && i > 0 && words[i-1].startsWith(utilityAdjectives)) {
			start := i
			if i > 0 && words[i-1].startsWith(utilityAdjectives) && words[i-1].capital() {
				start--
			}
			// An abbreviation alone stands for the operator; what follows it in a sentence is no name.
			if end := nameAfter(words, i); end > i+1 && (w.text != strings.ToUpper(w.text) || end == len(words) || words[end-1].closes || words[end].text != "" && words[end].text[0] == '(') {
				found = append(found, candidate{name: nominative(words[start:end])})
			}
		}
	}
	return filterOut(found)
}

func filterOut(found []candidate) []candidate {
	return slices.DeleteFunc(found, func(c candidate) bool { return containsAny(normalize.Fold(c.name), otherFirms) })
}

// Operator returns the legal name of the document's operator, or "" if it names none.
func Operator(doc *model.Document) string {
	var all []candidate
	add := func(p model.Passage, linesApart bool, weight int) {
		for _, c := range candidatesIn(nameWords(p, linesApart)) {
			c.weight = weight
			all = append(all, c)
		}
	}
	var opening model.Passage // a title may be set as one block a line
	for i, block := range doc.Blocks {
		prominent := i < 6 || block.Kind == model.Margin
		add(block.Text, isLetterhead(block), 1+btoi(prominent))
		if i < 6 && len(block.Text) < 4 {
			opening = append(opening, block.Text...)
		}
		for _, row := range block.Rows {
			for _, cell := range row {
				if !cell.FromLeft && !cell.FromAbove {
					add(cell.Text, true, 1)
				}
			}
		}
	}
	if len(all) == 0 {
		add(opening, false, 1)
	}
	best, bestScore := "", 0
	for _, c := range all {
		if score := c.score(all); score > bestScore {
			best, bestScore = c.name, score
		}
	}
	if best == strings.ToUpper(best) {
		best = uncapitalise(best)
	}
	if doc.OCR {
		// No lexicon knows the town, but German names have no "ii" and no "II", OCR's "ü" and "Il".
		best = strings.NewReplacer("ii", "ü", " II", " Il").Replace(best)
	}
	return best
}

// isLetterhead reports whether a block's lines stand each on its own rather than wrap.
func isLetterhead(block model.Block) bool {
	length := 0
	for i, w := range block.Text {
		if length += len(w.Text) + 1; w.LineEnd && i+1 < len(block.Text) {
			if length > 55 {
				return false
			}
			length = 0
		}
	}
	return block.Kind != model.Heading
}

func btoi(b bool) int {
	if b {
		return 1
	}
	return 0
}

// score counts the mentions that agree with a name: its own, and the shorter
// forms that it completes. A name that merely swallows a neighbouring word gains nothing.
func (c candidate) score(all []candidate) int {
	fold, score := normalize.Fold(c.name), 0
	for _, o := range all {
		switch other := normalize.Fold(o.name); {
		case other == fold:
			score += 10 * o.weight
		case c.hasForm && strings.HasPrefix(fold, other+" ") && (!o.hasForm || len(strings.Fields(other)) == 2):
			score += 10 * o.weight
		case strings.HasSuffix(other, " "+fold) && containsAny(fold, tradeStems):
			score += 3 * o.weight
		}
	}
	if containsAny(fold, tradeStems) {
		score *= 2
	}
	if strings.Contains(fold, "netz") {
		score += score / 2 // beside its parent, the grid company is the operator
	}
	if c.hasForm {
		score += 5
	}
	return 2*score - btoi(c.name == strings.ToUpper(c.name))
}

// uncapitalise spells a name that the letterhead sets in capitals as it is written elsewhere.
func uncapitalise(name string) string {
	words := strings.Fields(name)
	forms := []string{"GmbH", "mbH", "eG", "AöR", "Co.", "e.K.", "gKU", "KGaA", "und", "der", "am", "an", "im", "Bad"}
	for i, word := range words {
		if at := slices.IndexFunc(forms, func(form string) bool { return strings.EqualFold(form, word) }); at >= 0 {
			words[i] = forms[at]
		} else if utf8.RuneCountInString(word) > 3 {
			words[i] = cases.Title(language.German).String(word)
		}
	}
	return strings.Join(words, " ")
}
