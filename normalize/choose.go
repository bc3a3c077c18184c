package normalize

import (
	"strings"
	"unicode/utf8"

	"navatlas/normalize/internal/lexicon"
)

const (
	// benefitOfDoubt is how much better a reading must be than the word as it stands.
	benefitOfDoubt cost = 1
	// doubtfulSource is what a rare word loses against its twin with an umlaut:
	// the rare words come from the web, where umlauts are often left off.
	doubtfulSource cost = 3
)

// isOfTheTrade reports whether a reading is made of the trade's words, and
// differs from word by no more than the commonest damage.
func isOfTheTrade(r reading, word string) bool {
	if r.noise > glanceNoise || strings.Contains(r.text, " ") || lexicon.Lookup(word).Word() < frequentWord {
		return false
	}
	if r.parts > 1 {
		return r.rarity() < tradeWord && len(r.text) >= 14 // two short words often make a place
	}
	return r.rarity() < tradeWord
}

// choose returns the reading of a word that fits its context best.
func (s *speller) choose(word placed, c context) reading {
	readings := s.readings(word)
	standing := asItStands(readings, word.text)
	best, least := standing, standing.cost-c.gain(standing, word.text)-benefitOfDoubt
	for _, r := range readings {
		if r.text == word.text || isFarFetched(r, standing) {
			continue
		}
		price := r.cost - c.gain(r, word.text)
		if standing.parts == 1 && standing.cost >= commonWord && onlyAddsUmlauts(r.text, word.text) && !isUmlautPlural(r.text, word.text) {
			price -= doubtfulSource
		}
		if s.vocabulary[r.text] {
			price -= vocabularyGain
		}
		if price < least {
			best, least = r, price
		}
	}
	return best
}

// isFarFetched reports whether a reading takes more damage than its words make
// likely. Costs alone would not tell: they overrate the frequent against a right
// word that the lexicon lacks.
func isFarFetched(r, standing reading) bool {
	switch {
	case onlyAddsUmlauts(r.text, standing.text):
		return false
	case standing.rarity() < tradeWord && (standing.parts == 1 || r.noise > 4):
		return true
	case utf8.RuneCountInString(r.text) <= 5:
		// Some short word is near to anything, a formula's symbols included.
		return r.noise > 4 && r.rarity() >= tradeWord
	case r.noise >= strayLetter:
		return r.rarity() >= commonWord || r.cost+plainGain > standing.cost || standing.parts > 0 && !hasUmlaut(r.text)
	case standing.parts > 0 && !hasUmlaut(r.text):
		return r.noise > glanceNoise || r.rarity() >= frequentWord || r.cost+plainGain > standing.cost
	}
	return r.rarity() >= commonWord && (r.cost+1.5*plainGain > standing.cost || r.parts > 1 && r.noise > glanceNoise)
}

// onlyAddsUmlauts reports whether right is word with dots on some of its letters.
func onlyAddsUmlauts(right, word string) bool {
	return len(right) > len(word) && Fold(right) == Fold(word)
}
