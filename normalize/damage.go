package normalize

import (
	"math"
	"strings"

	"navatlas/model"
	"navatlas/normalize/internal/lexicon"
)

// A survey is what a first look at all of a document's words has found.
type survey struct {
	words       int
	withUmlaut  int
	misread     int // words that are plainly a common word misread
	lostUmlauts int // those among them that lack an umlaut
	// signs holds what each word that the lexicon lacks is a misreading of,
	// or "".
	signs map[placed]string
	kinds int // distinct misread words
}

// A placed word is a word with what its place says about its capital.
type placed struct {
	text    string
	anyCase bool
}

// plainGain is how much better than the word as it stands a reading must be to
// count as a sign of damage.
const plainGain cost = 4

func (r *repairer) survey() survey {
	s := survey{signs: map[placed]string{}}
	r.search.umlautCost = 0
	r.eachPiece(func(p model.Passage, i int, text string) {
		s.words++
		if hasUmlaut(text) {
			s.withUmlaut++
		}
		if isUpperCase(text) {
			text = titled(text)
		}
		word := placed{text, isCapitalised(text) && (opensSentence(p, i) || isUpperCase(p[i].Text))}
		if word.cost() < rareWord {
			return
		}
		right, seen := s.signs[word]
		if !seen {
			readings := r.search.readingsWithin(text, word.anyCase, glanceNoise, -plainGain)
			best, standing := readings[0], asItStands(readings, text)
			if best.rarity() < frequentWord && best.cost+plainGain < standing.cost && !isFarFetched(best, standing) && !standsAsName(p, i) {
				right = best.text
				s.kinds++
			}
			s.signs[word] = right
		}
		if right != "" {
			s.misread++
			if hasUmlaut(right) && !hasUmlaut(text) {
				s.lostUmlauts++
			}
		}
	})
	return s
}

// cost returns the word's cost in the lexicon, in the case that it has.
func (w placed) cost() cost {
	if _, rest := cutFirst(w.text); rest != strings.ToLower(rest) {
		return lexicon.Never
	}
	entry := lexicon.Lookup(w.text)
	switch {
	case w.anyCase:
		return entry.Word()
	case isCapitalised(w.text):
		return entry.Capital
	}
	return entry.Lower
}

// damaged reports whether the signs are too many for slips of the keyboard and
// gaps in the lexicon. The longer the text, the smaller the share that proves it.
func (s survey) damaged() bool {
	switch {
	case s.kinds >= 8:
		return s.misread*1000 >= s.words
	case s.kinds >= 3:
		return s.misread*300 >= s.words
	}
	return s.kinds > 0 && s.kinds*60 >= s.words
}

// umlautCost returns how surprising the loss of an umlaut is in this document.
func (s survey) umlautCost() cost {
	lost := float64(s.lostUmlauts) + 0.5
	return cost(-math.Log(lost / (lost + float64(s.withUmlaut))))
}
