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
	numberGain     cost = 5 // for a noun in the number that its article asks for
	vocabularyGain cost = 1 // for a word that the document spells so elsewhere
)

// A number is the grammatical number that a noun's place asks for.
type number int

const (
	eitherNumber number = iota
	singular
	plural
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
	singularWords = strings.Fields("ein einen einem eines kein keinem keines jeder jeden jedem jedes je pro dem des das im am vom zum beim diesem dieses seinem ihrem")
	pluralWords   = strings.Fields("die alle allen aller keine diese mehrere mehreren beide beiden solche zwei drei vier")
	// The gender is not known, and so these fit either number.
	neutralWords = strings.Fields("der den dieser diesen dessen deren seinen ihren keinen")
	// Without an article, a countable noun after one of these is plural.
	prepositions = strings.Fields("für fur fiir bei von auf aus an in mit über durch wegen und oder sowie")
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
		case slices.Contains(pluralWords, word), slices.Contains(prepositions, word) && asked != singular:
			return plural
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

// gain returns how well a reading of word fits. intact says that the word is a
// right one as it stands, so that its rival may be just its plural.
func (c context) gain(r reading, word string, intact bool) cost {
	var gain cost
	head := r.text[r.head:]
	if c.before != "" && lexicon.Pair(c.before, r.text) {
		gain += pairGain
	}
	if c.after != "" && lexicon.Pair(head, c.after) {
		gain += pairGain
	}
	if intact && isCapitalised(word) && isUmlautPlural(r.text, word) {
		switch c.number {
		case singular:
			gain -= numberGain
		case plural:
			gain += numberGain
		}
	}
	return gain
}

// isUmlautPlural reports whether a noun could be the plural of another that it
// differs from by an umlaut alone, as "Mängel", "Schäden" and "Kabelgräben" are.
func isUmlautPlural(noun, other string) bool {
	folded := Fold(noun)
	return noun != other && folded == Fold(other) && hasUmlaut(noun[max(0, len(noun)-7):]) &&
		slices.ContainsFunc([]string{"mangel", "schaden", "graben", "kasten", "boden", "garten", "laden", "ofen", "hafen", "faden", "nagel", "mantel"},
			func(ending string) bool { return strings.HasSuffix(folded, ending) })
}
