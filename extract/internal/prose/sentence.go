package prose

import (
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"navatlas/model"
	"navatlas/normalize"
)

// abbreviations end in a full stop that ends no sentence.
const abbreviations = " abs abschn abzgl anl art bgbl bspw buchst bzgl bzw ca co desgl dgl dipl dr dto einschl entspr evtl " +
	"exkl ff gem gez ggf ggfs ges gesetzl incl ing inkl insb insg kto lfd lit lt max min mind mio nr off offentl pkt pos " +
	"rd sog st std str tab tel vgl ziff zzgl zzt zuzgl zuzugl "

// afterOrdinal lists the starts of words before which a number's full stop marks an ordinal.
var afterOrdinal = []string{
	"jan", "feb", "mar", "apr", "mai", "jun", "jul", "aug", "sep", "okt", "nov", "dez",
	"wohn", "we", "haushalt", "meter", "kw", "kva", "kilo", "mahn", "zahl", "kundenanlage",
	"tag", "werktag", "kalender", "arbeitstag", "woche", "monat", "jahr",
}

// Sentences cuts a passage at the full stops that end a sentence.
func Sentences(p model.Passage) []model.Passage {
	var sentences []model.Passage
	start := 0
	for i := 0; i+1 < len(p); i++ {
		if endsSentence(p[i].Text, p[i+1].Text, i == start) {
			sentences = append(sentences, p[start:i+1])
			start = i + 1
		}
	}
	if start < len(p) {
		sentences = append(sentences, p[start:])
	}
	return sentences
}

// endsSentence judges a word by the one that follows, and by whether it opens its sentence.
func endsSentence(word, following string, opens bool) bool {
	word = strings.TrimRight(word, `"“”»«`)
	stem, stop := strings.CutSuffix(word, ".")
	if !stop && !strings.HasSuffix(word, "?") && !strings.HasSuffix(word, "!") {
		return false
	}
	first, _ := utf8.DecodeRuneInString(strings.TrimLeft(following, `"„(`))
	if unicode.IsLower(first) || first == utf8.RuneError {
		return false
	}
	stem = normalize.Fold(strings.TrimLeft(stem, `("„`))
	stem = stem[strings.LastIndexByte(stem, '/')+1:] // the unit of "€/m."
	switch {
	case !stop:
		return !strings.HasPrefix(stem, "mm") // OCR reads "mm²" as "mm?"
	case opens && isClauseNumber(stem):
		return false
	case stem == "mwst" || stem == "ust": // abbreviations that often come last
		return unicode.IsUpper(first) && following != "EUR"
	case stem == "m" || stem == "a" || stem == "%" || stem == "€":
		return true
	case couldBeOrdinal(stem):
		return !isDigit(first) && !isCounted(following)
	}
	return !isAbbreviation(stem)
}

func isClauseNumber(stem string) bool {
	return len(stem) <= 5 && strings.Trim(stem, "0123456789.ivx") == ""
}

func couldBeOrdinal(stem string) bool {
	return stem != "" && len(stem) <= 2 && span(stem, isDigit) == len(stem)
}

// isAbbreviation also takes any single letter for one: "z. B.", "d.h."
func isAbbreviation(stem string) bool {
	last := stem[strings.LastIndexByte(stem, '.')+1:]
	initial := utf8.RuneCountInString(last) == 1 && last != ")" && span(last, isDigit) == 0
	return initial || strings.Contains(abbreviations, " "+stem+" ")
}

// isCounted reports whether the word is one of afterOrdinal. "WE" and "kW" must be the whole word.
func isCounted(word string) bool {
	word = normalize.Fold(word)
	return slices.ContainsFunc(afterOrdinal, func(start string) bool {
		return strings.HasPrefix(word, start) && (len(start) > 2 || span(word, unicode.IsLetter) == len(start))
	})
}
