package identity

import (
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"navatlas/model"
	"navatlas/normalize"
)

// The words of firms' names, folded. They are not in vocabulary.txt because a
// name is read word by word, with its hyphens, stops and capitals.
var (
	legalForms = []string{
		"gmbh", "mbh", "ggmbh", "ag", "se", "kg", "kgaa", "ohg", "gbr", "ug", "eg", "e.g.", "ek", "e.k.",
		"aor", "a.o.r.", "ador", "kdor", "ku", "gku", "o.h.g", "aktiengesellschaft",
	}
	// notInName are words that stand next to a name and are no part of it.
	notInName = []string{
		"der", "die", "das", "des", "den", "dem", "ihr", "ihre", "ihrer", "ihres", "unser", "unsere", "ein", "eine", "einer",
		"bei", "von", "vom", "fur", "zur", "zum", "zu", "durch", "an", "im", "in", "mit", "nach", "ab",
		"preisblatt", "preisblatts", "preisliste", "preise", "entgelte", "kosten", "kostenubersicht", "verrechnungssatze",
		"erganzende", "bedingungen", "bestimmungen", "anlage", "anhang", "seite", "stand", "gultig",
		"nav", "(nav)", "ndav", "niederspannungsanschlussverordnung", "niederspannung", "baukostenzuschuss",
		"netzanschluss", "netzanschlusse", "hausanschluss", "hausanschlusse",
		"netzbetreiber", "netzbetreibers", "netzbetreiberin", "herausgeber", "firma", "nachfolgend", "nachstehend",
		"eigenbetrieb", "eigenbetr", "anstalt", "rechtsform", "betriebszweig", "bereich", "abteilung",
		"impressum", "logo", "copyright", "kontakt", "datenschutz", "telefon", "tel", "postfach", "sitz", "amtsgericht",
	}
	// municipalStarts begin the commonest names of all.
	municipalStarts = []string{"stadtwerk", "gemeindewerk", "verbandsgemeindewerk"}
	// otherUtilityStarts begin the other names that utilities carry without a legal form.
	otherUtilityStarts = []string{
		"marktwerk", "kreiswerk", "verbandswerk", "samtgemeindewerk", "amtswerk", "uberlandwerk", "zweckverband",
		"elektrizitatswerk", "e-werk", "ewerk", "elektrizitatsgenossenschaft", "elektra", "licht-",
		"elektrizitatsversorgung", "stromversorgung", "energieversorgung", "evu",
		"versorgungsbetrieb", "kommunalbetrieb", "stadtbetrieb", "gemeindebetrieb", "wirtschaftsbetrieb", "kommunalunternehmen",
	}
	utilityAdjectives = []string{"gemeindlich", "stadtisch", "technisch", "vereinigt", "kommunal"}
	tradeStems        = []string{"werk", "netz", "energie", "strom", "elektr", "versorg", "licht", "kraft", "betrieb"}
	// brandEndings and brandWords are of the trade, and so part of a name even in lower case.
	brandEndings = []string{"netz", "netze", "energie", "strom", "werke"}
	brandWords   = []string{"net", "grid", "power", "energy", "services", "solutions"}
	// regions tell towns of one name apart, as in "Neustadt in Sachsen".
	regions = []string{"holstein", "westfalen", "sachsen", "thuringen", "hessen", "baden", "franken", "oberbayern"}
	// otherFirms mark the firms that a document names and that are not its operator.
	otherFirms = []string{
		"bank", "sparkasse", "schufa", "creditreform", "inkasso", "schlichtung", "telekom", "vodafone", "google", "verlag",
		"verwaltungs", "beteiligungs", "holding", "komplementar", "vertrieb",
	}
)

func containsAny(s string, stems []string) bool {
	return slices.ContainsFunc(stems, func(stem string) bool { return strings.Contains(s, stem) })
}

// A word is a word of the document with the punctuation around it taken off.
type word struct {
	text, fold string
	opens      bool // punctuation or a line break stands before it
	closes     bool // or after it
}

// A line is a passage in which a name may stand.
type line []word

// lineOf prepares a passage. With linesApart, no name runs over a line break.
func lineOf(p model.Passage, linesApart bool) line {
	l := make(line, len(p))
	for i, w := range p {
		text := withoutPunctuation(w.Text, p[i+1:])
		l[i] = word{
			text: text, fold: normalize.Fold(text),
			opens:  i == 0 || l[i-1].closes || !strings.HasPrefix(w.Text, text),
			closes: !strings.HasSuffix(w.Text, text) || linesApart && w.LineEnd,
		}
	}
	return l
}

// withoutPunctuation keeps the stop of an abbreviation ("Gebr.", "i.Bay.") and an opening bracket ("(Saale)").
func withoutPunctuation(printed string, following model.Passage) string {
	if strings.HasSuffix(printed, "-,") { // "Licht-, Kraft- und Wasserwerke"
		return printed
	}
	text := strings.TrimRight(strings.TrimLeft(printed, `„"“»«©`), `,;:“"”»«!?*`)
	bare := strings.Trim(text, "().")
	if bare == text || isLegalForm(bare) {
		return bare
	}
	beforeForm := len(following) > 0 && isLegalForm(strings.TrimRight(following[0].Text, ",."))
	lastPart := bare[strings.LastIndexByte(bare, '.')+1:]
	abbreviated := len(lastPart) <= 3 || beforeForm ||
		slices.Contains([]string{"gebr", "geschw", "dipl"}, normalize.Fold(bare))
	if abbreviated || text[0] == '(' {
		return text
	}
	return bare
}

func isLegalForm(s string) bool { return slices.Contains(legalForms, normalize.Fold(s)) }

// at returns the word at i, or an empty one outside the line.
func (l line) at(i int) word {
	if i < 0 || i >= len(l) {
		return word{opens: true, closes: true}
	}
	return l[i]
}

func (w word) is(folds ...string) bool { return slices.Contains(folds, w.fold) }

func (w word) startsWith(stems ...string) bool {
	return slices.ContainsFunc(stems, func(stem string) bool { return strings.HasPrefix(w.fold, stem) })
}

func (w word) endsWith(endings ...string) bool {
	return slices.ContainsFunc(endings, func(ending string) bool { return strings.HasSuffix(w.fold, ending) })
}

func (w word) first() rune {
	first, _ := utf8.DecodeRuneInString(w.text)
	return first
}

func (w word) isTrade() bool     { return containsAny(w.fold, tradeStems) }
func (w word) isCapitals() bool  { return w.text == strings.ToUpper(w.text) }
func (w word) isLowerCase() bool { return w.text == w.fold }
func (w word) isBracketed() bool { return w.first() == '(' }

// endsInForm reads "Versorgungs-GmbH".
func (w word) endsInForm() bool { return w.endsWith("-gmbh", "-ag") }

// isUtility reads "Stadtwerke", "Elektrizitäts-Werk" and "Tal-Stadtwerke", but no adjective made of them.
func (w word) isUtility() bool {
	if strings.Contains(w.fold, "lich") && !strings.Contains(w.fold, "licht") {
		return false
	}
	first, second, hyphenated := strings.Cut(w.fold, "-")
	tail, joined := word{fold: second}, word{fold: first + second}
	return w.startsWith(municipalStarts...) || w.startsWith(otherUtilityStarts...) ||
		hyphenated && (tail.startsWith(municipalStarts...) || joined.startsWith(otherUtilityStarts...))
}

// hasInnerCapital reads "talNETZ", "24Volt" and "StWN".
func (w word) hasInnerCapital() bool {
	_, size := utf8.DecodeRuneInString(w.text)
	at := strings.IndexFunc(w.text[size:], unicode.IsUpper)
	return at >= 0 && len(w.text[size+at:]) > 1 && !strings.ContainsAny(w.text, "-./(@")
}

// isLocator reads what an abbreviation adds to a town's name: "a.d.Aue", "i.T.", "o.d.T."
func (w word) isLocator() bool {
	return w.startsWith("a.", "i.", "o.", "b.") && unicode.IsLower(w.first()) && !w.isLowerCase() &&
		!w.startsWith("i.a.", "i.v.", "i.h.", "i.s.", "i.d.r.", "i.d.f.") // "in Höhe von" and the like
}

// maxBracketLength is the length in bytes of the longest bracket that can belong to a town: "(Vogtland)".
const maxBracketLength = 16

// isProper reports whether the word has a capital and could be part of a name.
func (w word) isProper() bool {
	inner, bracketed := strings.CutPrefix(w.text, "(")
	if bracketed && (len(w.text) > maxBracketLength || !w.endsWith(")")) {
		return false
	}
	first, _ := utf8.DecodeRuneInString(inner)
	return unicode.IsUpper(first) && !w.is(notInName...)
}
