package normalize

import (
	"strings"
	"unicode"
	"unicode/utf8"

	"navatlas/model"
	"navatlas/normalize/internal/lexicon"
)

// The costs of a space that was lost, and of one that was read inside a word.
const (
	lostSpace  cost = 8
	straySpace cost = 7
)

// unglued returns the readings of a word as two that cost less than bound. One of
// the two must be a little word, or the second have a capital: any others side by
// side are a compound.
func (s *speller) unglued(word placed, bound cost) []reading {
	var found []reading
	for at, r := range word.text {
		left, right := placed{word.text[:at], word.anyCase}, placed{text: word.text[at:]}
		if len(left.text) < 2 || len(right.text) < 2 || !unicode.IsLetter(r) {
			continue
		}
		capital := unicode.IsUpper(r) && unicode.IsLower(lastRune(left.text))
		// Many a name ends like a little word, so it takes a long word before one.
		littleRight := right.cost() < littleWord && (len(left.text) >= 8 || !isCapitalised(left.text) || len(right.text) > 2)
		feminine := right.text == "in" && strings.HasSuffix(left.text, "er")
		if feminine || !capital && !littleRight && left.cost() >= littleWord {
			continue
		}
		a, b := s.half(left), s.half(right)
		price := a.cost + b.cost + lostSpace
		if capital {
			price -= lostSpace / 2
			if isCapitalised(left.text) && left.cost() >= littleWord && len(left.text) < 8 {
				continue // "StromNetz" is a brand
			}
		}
		if price < bound && max(a.rarity(), b.rarity()) < commonWord {
			found = append(found, reading{a.text + " " + b.text, len(a.text) + 1, a.parts + b.parts, a.noise + b.noise, price})
		}
	}
	return found
}

// half returns the best reading of one side of a lost space.
func (s *speller) half(word placed) reading {
	if price := word.cost(); price < littleWord || len(word.text) < 3 {
		return reading{text: word.text, parts: 1, cost: price}
	}
	return s.search.readings(word.text, word.anyCase, glanceNoise)[0]
}

// rejoined returns the word that a stray space has cut into the ith word and the
// next, as in "regel maBig". One of the halves must be no word as it stands.
func (s *speller) rejoined(p model.Passage, i int) (string, bool) {
	if i+1 == len(p) || s.isSettled(p[i+1]) {
		return "", false
	}
	left, right := placed{lastPiece(p[i].Text), opensSentence(p, i)}, placed{text: firstPiece(p[i+1].Text)}
	whole := left.text + right.text
	if len(left.text) < 2 || len(right.text) < 2 || !unicode.IsLower(firstRune(right.text)) || !unicode.IsLetter(firstRune(left.text)) ||
		utf8.RuneCountInString(whole) < 6 || !isWordLike(whole) || isNotation(p[i].Text+p[i+1].Text) ||
		max(left.cost(), right.cost()) < commonWord || lexicon.Root.Walk(left.text) == 0 {
		return "", false
	}
	best := s.search.readings(whole, left.anyCase, glanceNoise)[0]
	if best.parts != 1 || best.rarity() >= frequentWord || best.cost+straySpace >= s.half(left).cost+s.half(right).cost {
		return "", false
	}
	return p[i].Text[:len(p[i].Text)-len(left.text)] + best.text + p[i+1].Text[len(right.text):], true
}
