package normalize

import (
	"slices"
	"strings"
	"unicode"

	"navatlas/model"
)

// What the words before a name end in, and the words after one, folded.
var (
	beforeName = []string{
		"werk", "werke", "werken", "werks", "stadt", "gemeinde", "markt", "landkreis", "ortsteil", "amtsgericht", "registergericht",
		"sparkasse", "bank", "genossenschaft", "sitz", "firma", "herr", "herrn", "frau", "dr", "prof", "ing",
		"geschaftsfuhrer", "geschaftsfuhrerin", "geschaftsfuhrung", "vorstand", "vorsitzender", "vorsitzende", "burgermeister", "werkleiter",
		"netzgebiet", "ansprechpartner", "ansprechpartnerin",
	}
	wholeBeforeName = []string{"bad", "sankt", "st", "netz", "netze", "energie", "energieversorgung", "stromversorgung", "elektrizitatsversorgung"}
	legalForms      = []string{"gmbh", "mbh", "ag", "kg", "eg", "se", "aor", "ku", "ohg", "gbr"}
	streetEndings   = []string{"strasse", "str", "weg", "platz", "gasse", "allee", "ring", "damm"}
)

// standsAsName reports whether the ith word stands where a name does: after
// "Stadtwerke", a title or a postcode, before a legal form, or in an address.
func standsAsName(p model.Passage, i int) bool {
	word := p[i].Text
	if !isCapitalised(bare(word)) {
		return false
	}
	const reach = 3 // words in a name, as in "Geschäftsführer Hans Peter Muller"
	for j := i - 1; j >= max(0, i-reach) && !strings.HasSuffix(p[j].Text, ","); j-- {
		before := p[j].Text
		if isPostcode(before) || announcesName(before) {
			return true
		}
		if !isCapitalised(bare(before)) || strings.HasSuffix(before, ".") && len(before) > 2 {
			break
		}
	}
	if i+1 < len(p) && unicode.IsDigit(firstRune(p[i+1].Text)) && endsInAny(Fold(bare(word)), streetEndings) {
		return true
	}
	for j := i + 1; j < min(len(p), i+1+reach) && unicode.IsLetter(lastRune(p[j-1].Text)); j++ {
		after := Fold(bare(p[j].Text))
		if slices.Contains(legalForms, after) || j == i+1 && strings.HasSuffix(word, "er") && slices.Contains(streetEndings, after) {
			return true
		}
		if j+1 < len(p) && unicode.IsDigit(firstRune(p[j].Text)) && isPostcode(p[j+1].Text) {
			return true // a house number
		}
		if !isCapitalised(p[j].Text) {
			break
		}
	}
	return false
}

func isPostcode(word string) bool {
	word = strings.TrimPrefix(word, "D-")
	return len(word) == 5 && strings.Trim(word, "0123456789") == ""
}

func announcesName(word string) bool {
	if !isCapitalised(bare(word)) || strings.HasSuffix(word, ".") && len(word) > len("Dipl.-Ing.") {
		return false
	}
	folded := strings.ReplaceAll(Fold(lastPiece(bare(word))), "ii", "u")
	if strings.HasSuffix(word, ".") && len(folded) > len("prof") {
		return false // the end of a sentence
	}
	return slices.Contains(wholeBeforeName, folded) || slices.ContainsFunc(beforeName, func(ending string) bool {
		return folded == ending || len(ending) > 3 && strings.HasSuffix(folded, ending)
	})
}
