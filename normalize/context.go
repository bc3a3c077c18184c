package normalize

import (
	"slices"
	"strings"
	"unicode"

	"navatlas/model"
	"navatlas/normalize/internal/lexicon"
)

// What a reading gains by fitting its context.
const (
	pairGain       cost = 4 // for each neighbour that it often stands beside
	grammarGain    cost = 5 // for the form that its place in the sentence asks for
	vocabularyGain cost = 1 // for a word that the document spells so elsewhere
)

// A number is the grammatical number that a noun's place asks for.
type number int

const (
	eitherNumber number = iota
	singular
	plural
	noArticle // plural in prose, and either in a price list
)

// A context is what stands around a word.
type context struct {
	before, after string
	number        number
}

func contextOf(p model.Passage, i int) context {
	var c context
	if i > 0 && unicode.IsLetter(lastRune(p[i-1].Text)) {
		c.before = bare(p[i-1].Text)
	}
	if i+1 < len(p) && unicode.IsLetter(lastRune(p[i].Text)) {
		c.after = bare(p[i+1].Text)
	}
	c.number = numberAsked(p[:i])
	return c
}

var (
	singularWords = []string{"ein", "einen", "einem", "eines", "kein", "keinem", "keines", "jeder", "jeden", "jedem", "jedes", "je", "pro", "dem", "des", "das", "im", "am", "vom", "zum", "beim", "diesem", "dieses", "seinem", "ihrem"}
	pluralWords   = []string{"die", "alle", "allen", "aller", "keine", "diese", "mehrere", "mehreren", "beide", "beiden", "solche", "zwei", "drei", "vier"}
	// The gender is not known, and so these fit either number.
	neutralWords = []string{"der", "den", "dieser", "diesen", "dessen", "deren", "seinen", "ihren", "keinen"}
	prepositions = []string{"für", "fur", "fiir", "bei", "von", "auf", "aus", "an", "in", "mit", "über", "durch", "wegen", "und", "oder", "sowie"}
)

// numberAsked looks back over a noun's adjectives for its article. The nouns that
// it serves are masculine or neuter: only those differ from their plural by
// nothing but an umlaut.
func numberAsked(before model.Passage) number {
	asked := eitherNumber
	for _, w := range slices.Backward(before[max(0, len(before)-4):]) {
		word := strings.ToLower(strings.TrimLeft(w.Text, `(„"`))
		switch {
		case slices.Contains(singularWords, word):
			return singular
		case slices.Contains(pluralWords, word):
			return plural
		case slices.Contains(prepositions, word) && asked == eitherNumber:
			return noArticle
		case slices.Contains(neutralWords, word):
			return eitherNumber
		case isCapitalised(w.Text) || len(word) < 5:
			return asked
		case strings.HasSuffix(word, "em"):
			asked = singular
		case strings.HasSuffix(word, "e"):
			asked = plural
		case !strings.HasSuffix(word, "en") && !strings.HasSuffix(word, "er"):
			return asked
		}
	}
	return asked
}

// gain returns how well a reading of word fits.
func (c context) gain(r reading, word string) cost {
	var gain cost
	head := r.text[r.head:]
	if c.before != "" && lexicon.Pair(c.before, r.text) {
		gain += pairGain
	}
	if c.after != "" && lexicon.Pair(head, c.after) {
		gain += pairGain
	}
	if (onlyAddsUmlauts(r.text, word) || hasUmlaut(r.text) && !isCommon(word)) && slices.Contains(comparatives, strings.ToLower(r.text)) {
		// "höher" stands alone, and "hoher" before its noun.
		if isCapitalised(c.after) {
			return gain - grammarGain
		}
		return gain + grammarGain
	}
	if isCapitalised(word) && isUmlautPlural(r.text, word) {
		switch c.number {
		case singular:
			gain -= grammarGain
		case plural:
			gain += grammarGain
		case noArticle:
			if !endsInAny(strings.ToLower(word), pricedNouns) {
				gain += grammarGain
			}
		}
	}
	return gain
}

// The comparatives that differ from a declined positive by an umlaut alone.
var comparatives = []string{"höher", "länger", "kürzer", "stärker", "schwächer", "größer", "älter", "jünger", "näher", "wärmer", "kälter", "härter", "gröber"}

// The nouns whose plural differs from them by an umlaut alone, folded. The first
// are things that a price list names without an article.
var (
	pricedNouns = []string{"graben", "kasten", "boden", "garten", "laden", "ofen", "mantel"}
	otherNouns  = []string{"mangel", "schaden", "hafen", "faden", "nagel"}
)

func endsInAny(word string, endings []string) bool {
	return slices.ContainsFunc(endings, func(ending string) bool { return strings.HasSuffix(word, ending) })
}

// isUmlautPlural reports whether noun is the plural of other, as "Mängel" and
// "Kabelgräben" are of what is left of them without the umlaut.
func isUmlautPlural(noun, other string) bool {
	lower := strings.ToLower(other)
	return (endsInAny(lower, pricedNouns) || endsInAny(lower, otherNouns)) &&
		!endsInAny(strings.ToLower(noun), slices.Concat(pricedNouns, otherNouns)) && endsInAny(Fold(noun), slices.Concat(pricedNouns, otherNouns))
}
